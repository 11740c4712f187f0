// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "glyph.h"
#include "view.h"

static void textlcd_view_take_cursor(struct textlcd_view *view, const struct textlcd_screen *screen)
{
	view->cursor_style = screen->on ? screen->cursor_style : 0;
	view->cursor = view->cursor_style ? textlcd_screen_cursor_cell(screen) : TEXTLCD_NOWHERE;
}

void textlcd_view_screen(struct textlcd_view *view, const struct textlcd_screen *screen)
{
	view->display = *screen->display;
	view->on = screen->on;
	textlcd_view_take_cursor(view, screen);
	textlcd_screen_window(screen, view->cells);
	memcpy(view->glyph_ram, screen->glyph_ram, sizeof(view->glyph_ram));
	view->taken = textlcd_glyph_taken(screen);
}
