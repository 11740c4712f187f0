// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the slots run out, the driver shows Latin stand-ins for the remaining letters. In a row
 * that runs from right to left, those would read backwards among the Hebrew ones. So the
 * shapes of the whole screen are counted first.
 */

#include <string.h>

#include "core/charset.h"
#include "core/utf8.h"
#include "direction.h"
#include "text/bidi.h"

/* The different shapes that want a slot. One more than there are slots is enough to know. */
struct shapes {
	u32 letters[TEXTLCD_GLYPHS + 1];
	unsigned int count;
};

static void add_shape(struct shapes *shapes, u32 ch)
{
	u32 letter = textlcd_char_fold(ch);

	if (textlcd_rom_code(display_info()->rom, ch) >= 0 || !textlcd_font_draws(letter))
		return;
	for (unsigned int i = 0; i < shapes->count; i++)
		if (shapes->letters[i] == letter)
			return;
	if (shapes->count < ARRAY_SIZE(shapes->letters))
		shapes->letters[shapes->count++] = letter;
}

static void add_shapes_around(struct shapes *shapes, const struct area *area)
{
	char text[TEXTLCD_TEXT_MAX + 1];
	int column = 0, row = 0;
	u32 ch;

	display_read(text);
	for (const char *at = text; *at;) {
		at += textlcd_utf8_decode((const u8 *)at, strlen(at), &ch);
		if (ch == '\n') {
			column = 0;
			row++;
			continue;
		}
		if (row < area->at.row || row >= area->at.row + area->height ||
		    column < area->at.column || column >= area->at.column + area->width)
			add_shape(shapes, ch);
		column++;
	}
}

bool direction_can_show_hebrew(const struct text *text, const struct area *area)
{
	bool tall = display_get(TEXTLCD_GET_FONT) == TEXTLCD_FONT_5X10;
	unsigned int slots = display_free_slots(TEXTLCD_GLYPHS, tall);
	struct shapes shapes = {};
	static bool noted;

	for (size_t i = 0; i < text->length; i++)
		add_shape(&shapes, text->cells[i]);
	add_shapes_around(&shapes, area);
	if (bidi_is_available && shapes.count <= slots)
		return true;

	if (!noted && bidi_is_available)
		note("Hebrew is transliterated, as its shapes need more than %u slots; shorten it",
		     slots);
	else if (!noted)
		note("Hebrew is transliterated, as FriBidi is missing; build with libfribidi-dev");
	noted = true;
	return false;
}
