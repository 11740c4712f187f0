// SPDX-License-Identifier: GPL-2.0-only
/* What the glass must show for a screen, worked out without the renderer. */

#include <string.h>

#include "core/charset.h"
#include "core/glyph.h"
#include "rig.h"

#define GLYPH_CODES	16

static u32 char_at(const struct textlcd_screen *screen, int cell)
{
	int column = (cell % screen->columns + screen->shift) % screen->ring;

	return screen->cells[cell / screen->columns * screen->ring + column];
}

/* A line mode other than the display's own leaves some cells dark. */
static bool may_be_dark(const struct textlcd_screen *screen)
{
	const struct textlcd_display *display = screen->display;

	return !screen->on || display->one_line != textlcd_config_one_line(display->config);
}

static bool slot_is_free(const struct textlcd_screen *screen, const struct sim_glass *glass)
{
	bool tall = textlcd_display_is_tall(screen->display);
	int slots = TEXTLCD_GLYPHS - screen->display->config->model->doubtful_slots;
	u8 used = textlcd_glyph_taken(screen);

	for (int cell = 0; cell < screen->columns * screen->rows; cell++)
		used |= textlcd_code_slots(glass->code[cell], tall);
	for (int slot = 0; slot < slots; slot++)
		if (!(textlcd_code_slots(slot, tall) & used))
			return !may_be_dark(screen);
	return false;
}

static const char *verify_raw(const struct textlcd_screen *screen, const struct sim_glass *glass,
			      int cell, u8 code)
{
	bool tall = textlcd_display_is_tall(screen->display);
	const u8 *dots = &screen->glyph_ram[(code & (tall ? 6 : 7)) * 8];

	if (glass->code[cell] != code)
		return "a raw code is wrong";
	if (code < GLYPH_CODES && memcmp(glass->dots[cell], dots, tall ? SIM_DOT_ROWS : 8))
		return "a program's glyph is wrong";
	return NULL;
}

static const char *verify_cell(const struct textlcd_screen *screen, const struct sim_glass *glass,
			       int cell)
{
	enum textlcd_rom rom = screen->display->rom;
	u32 ch = char_at(screen, cell);
	u8 dots[SIM_DOT_ROWS] = {};
	int code = glass->code[cell];

	if (code == SIM_DARK)
		return may_be_dark(screen) ? NULL : "a cell is dark";
	if (!screen->on)
		return "the display is on";
	if (textlcd_is_raw(ch))
		return verify_raw(screen, glass, cell, ch - TEXTLCD_RAW_BASE);
	if (textlcd_rom_code(rom, ch) >= 0)
		return code == textlcd_rom_code(rom, ch) ? NULL : "a ROM code is wrong";

	if (code < GLYPH_CODES && !textlcd_font_glyph(ch, dots))
		return "a letter without a shape has a slot";
	if (code < GLYPH_CODES)
		return memcmp(glass->dots[cell], dots, sizeof(dots)) ? "a letter is wrong" : NULL;
	if (textlcd_font_draws(ch) && slot_is_free(screen, glass))
		return "a letter has a stand-in, and a slot is free";
	while (textlcd_rom_code(rom, ch) < 0)
		ch = textlcd_char_plain(ch);
	return code == textlcd_rom_code(rom, ch) ? NULL : "a stand-in is wrong";
}

static const char *verify_cursor(const struct textlcd_screen *screen, const struct sim_glass *glass)
{
	int cell = screen->cursor_style ? textlcd_screen_cursor_cell(screen) : TEXTLCD_NOWHERE;
	u32 style = (glass->underline ? TEXTLCD_CURSOR_UNDERLINE : 0) |
		    (glass->blink ? TEXTLCD_CURSOR_BLINK : 0);

	if (cell == TEXTLCD_NOWHERE || glass->code[cell] == SIM_DARK)
		return glass->cursors ? "a cursor shows" : NULL;
	if (glass->cursors != 1 || glass->cursor != cell || style != screen->cursor_style)
		return "the cursor is wrong";
	return NULL;
}

const char *rig_verify(const struct rig *rig)
{
	const struct sim_counters *counters = &rig->panel.counters;
	const char *wrong = NULL;
	struct sim_glass glass;

	for (int kind = 0; kind < SIM_BREACHES; kind++)
		if (counters->breach[kind])
			return sim_breach_names[kind];
	if (counters->rw_rises && !(rig->config.capabilities & TEXTLCD_CAP_READ))
		return "R/W went high";

	sim_panel_look(&rig->panel, &glass);
	for (int cell = 0; cell < rig->screen.columns * rig->screen.rows && !wrong; cell++)
		wrong = verify_cell(&rig->screen, &glass, cell);
	return wrong ?: verify_cursor(&rig->screen, &glass);
}
