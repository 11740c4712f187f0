/* SPDX-License-Identifier: GPL-2.0-only */
/* The view: all that the glass should show at one moment. The panel is only a cache of it. */
#ifndef TEXTLCD_VIEW_H
#define TEXTLCD_VIEW_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_view - a snapshot, which later changes to the screens leave alone
 * @display: the light, the contrast, the ROM and the font
 * @on: the panel is switched on
 * @cursor: the visible cell that shows the cursor, or TEXTLCD_NOWHERE
 * @cursor_style: its TEXTLCD_CURSOR_* flags
 * @cells: the code point in each visible cell, row after row
 * @glyph_ram: the programs' glyphs
 * @taken: a bit for each slot of @glyph_ram that is in use
 */
struct textlcd_view {
	struct textlcd_display display;
	bool on;
	int cursor;
	u32 cursor_style;
	u32 cells[TEXTLCD_MAX_CELLS];
	u8 glyph_ram[TEXTLCD_GLYPH_RAM];
	u8 taken;
};

/* Fill in @view with @screen alone. */
void textlcd_view_screen(struct textlcd_view *view, const struct textlcd_screen *screen);

static inline unsigned int textlcd_view_cells(const struct textlcd_view *view)
{
	return view->display.config->columns * view->display.config->rows;
}

#endif
