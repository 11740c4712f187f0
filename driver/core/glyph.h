/* SPDX-License-Identifier: GPL-2.0-only */
/* The glyphs that programs define, and who holds which slot. */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#include <linux/types.h>

#include "screen.h"

/* The five dots in a row of glyph RAM. */
#define TEXTLCD_ROW_DOTS	0x1f

/* Glyph RAM has eight slots of eight rows. A set of slots is a bit mask. */

/* Does a cell that holds @ch show a slot? Sixteen codes do. */
static inline bool textlcd_is_glyph(u32 ch)
{
	return ch - TEXTLCD_RAW_BASE < 2 * TEXTLCD_GLYPHS;
}

/* The slots that one glyph takes, and its bytes. */
static inline unsigned int textlcd_glyph_slots(bool tall)
{
	return tall ? 2 : 1;
}

static inline size_t textlcd_glyph_size(bool tall)
{
	return textlcd_glyph_slots(tall) * TEXTLCD_GLYPH_ROWS;
}

/* Where @glyph_ram has the dots that a cell with the glyph @ch shows. */
static inline const u8 *textlcd_glyph_dots(const u8 *glyph_ram, u32 ch, bool tall)
{
	return &glyph_ram[(ch & (tall ? 6 : 7)) * TEXTLCD_GLYPH_ROWS];
}

/* The slots that a controller code shows: none, one, or two in the tall font. */
u8 textlcd_code_slots(unsigned int code, bool tall);

/* The slots that programs hold or their cells show. The rest are for letters that the ROM lacks. */
u8 textlcd_glyph_taken(const struct textlcd_screen *screen);

/* Set the first @rows of a slot, and hold it until it is released. */
void textlcd_glyph_store(struct textlcd_screen *screen, unsigned int slot, const u8 *dots,
			 unsigned int rows);

/* These carry out TEXTLCD_DEFINE_GLYPH, TEXTLCD_GET_GLYPH and TEXTLCD_RELEASE_GLYPH. */
int textlcd_glyph_define(struct textlcd_screen *screen, const void *caller,
			 struct textlcd_glyph *glyph);
int textlcd_glyph_get(const struct textlcd_screen *screen, struct textlcd_glyph *glyph);
int textlcd_glyph_release(struct textlcd_screen *screen, const void *caller, u32 slot);

/* Release every slot that @caller has borrowed. */
void textlcd_glyph_release_all(struct textlcd_screen *screen, const void *caller);

/* Forget every glyph, whoever holds it. */
void textlcd_glyph_reset(struct textlcd_screen *screen);

#endif
