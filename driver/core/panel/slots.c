// SPDX-License-Identifier: GPL-2.0-only

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "core/charset.h"
#include "core/glyph.h"
#include "slots.h"

static int textlcd_exact_code(enum textlcd_rom rom, u32 ch)
{
	return textlcd_is_raw(ch) ? ch - TEXTLCD_RAW_BASE : textlcd_rom_code(rom, ch);
}

u8 textlcd_stand_in(enum textlcd_rom rom, u32 ch)
{
	int code;

	while ((code = textlcd_exact_code(rom, ch)) < 0)
		ch = textlcd_char_plain(ch);
	return textlcd_code_slots(code, false) ? ' ' : code;
}

static int textlcd_find_letter(const struct textlcd_plan *plan, u32 letter)
{
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (plan->letter[slot] == letter)
			return slot;
	return -ENOENT;
}

/* Search from the top down, as programs count up from 0. Prefer an empty slot to an old letter. */
static int textlcd_find_slot(const struct textlcd_plan *plan, const struct textlcd_view *view)
{
	int slots = TEXTLCD_GLYPHS - view->display.config->model->doubtful_slots;
	bool tall = textlcd_display_is_tall(&view->display);
	int stride = tall ? 2 : 1;
	int found = -ENOSPC;

	for (int slot = slots - stride; slot >= 0; slot -= stride) {
		if (textlcd_code_slots(slot, tall) & plan->needed)
			continue;
		if (!plan->letter[slot])
			return slot;
		if (found < 0)
			found = slot;
	}
	return found;
}

/* The code for a character that the ROM lacks. */
static u8 textlcd_plan_letter(struct textlcd_plan *plan, const struct textlcd_view *view, u32 ch)
{
	bool tall = textlcd_display_is_tall(&view->display);
	u32 letter = textlcd_char_fold(ch);
	int slot = textlcd_find_letter(plan, letter);

	if (slot < 0 && textlcd_font_draws(letter))
		slot = textlcd_find_slot(plan, view);
	if (slot < 0)
		return textlcd_stand_in(view->display.rom, ch);

	plan->letter[slot] = letter;
	plan->needed |= textlcd_code_slots(slot, tall);
	return slot;
}

/* Letters make way for programs, and in the tall font only even slots can be shown. */
static void textlcd_plan_evict(struct textlcd_plan *plan, bool tall)
{
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (textlcd_code_slots(slot, tall) & plan->taken || (tall && slot % 2))
			plan->letter[slot] = 0;
}

static void textlcd_plan_dots(struct textlcd_plan *plan, const struct textlcd_view *view)
{
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		int first = slot * TEXTLCD_GLYPH_ROWS;
		u8 *dots = &plan->frame.glyphs[first];

		if (plan->taken & BIT(slot))
			memcpy(dots, &view->glyph_ram[first], TEXTLCD_GLYPH_ROWS);
		else if (!plan->letter[slot] || !textlcd_font_glyph(plan->letter[slot], dots))
			memset(dots, 0, TEXTLCD_GLYPH_ROWS);
	}
}

/* Nearly all text is ASCII, so that is looked up once for each ROM. */
static int textlcd_plan_code(struct textlcd_plan *plan, u32 ch)
{
	int code;

	if (ch < sizeof(plan->ascii) && plan->ascii[ch])
		return plan->ascii[ch];
	code = textlcd_exact_code(plan->rom, ch);
	if (ch < sizeof(plan->ascii) && code > 0)
		plan->ascii[ch] = code;
	return code;
}

void textlcd_plan_update(struct textlcd_plan *plan, const struct textlcd_view *view)
{
	unsigned int cells = textlcd_view_cells(view);
	bool tall = textlcd_display_is_tall(&view->display);
	u8 lacking[TEXTLCD_MAX_CELLS];
	unsigned int count = 0;

	if (plan->rom != view->display.rom)
		memset(plan->ascii, 0, sizeof(plan->ascii));
	plan->rom = view->display.rom;
	plan->taken = view->taken;
	plan->needed = plan->taken;
	textlcd_plan_evict(plan, tall);

	/* Letters that have a slot go first, so that a new one cannot take it from them. */
	for (unsigned int cell = 0; cell < cells; cell++) {
		u32 ch = view->cells[cell];
		int code = textlcd_plan_code(plan, ch);

		if (code >= 0)
			plan->frame.codes[cell] = code;
		else if (textlcd_find_letter(plan, textlcd_char_fold(ch)) >= 0)
			plan->frame.codes[cell] = textlcd_plan_letter(plan, view, ch);
		else
			lacking[count++] = cell;
	}
	for (unsigned int i = 0; i < count; i++) {
		unsigned int cell = lacking[i];

		plan->frame.codes[cell] = textlcd_plan_letter(plan, view, view->cells[cell]);
	}
	textlcd_plan_dots(plan, view);
}
