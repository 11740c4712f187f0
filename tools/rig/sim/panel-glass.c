// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's glass: which RAM each cell shows, and the watch on it. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "panel-private.h"

#define ROM_SHAPE	BIT_ULL(63)

/* A cell is wired to one line of one controller, so many places along. */
struct wiring {
	unsigned int chip;
	unsigned int line;
	unsigned int place;
};

int sim_text_index(bool two_lines, u8 address)
{
	if (!two_lines)
		return address < 80 ? address : -1;
	if ((address & 0x3f) >= 40)
		return -1;
	return (address & 0x3f) + (address & 0x40 ? 40 : 0);
}

static struct wiring wiring_of(const struct sim_panel *panel, unsigned int cell)
{
	const struct sim_config *config = &panel->config;
	unsigned int width = config->split ? config->columns / 2 : config->columns;
	unsigned int row = cell / width;
	struct wiring at = { .line = row % 2, .place = cell % width };

	if (panel->chips == 2)
		at.chip = row / 2;
	else if (row >= 2)
		at.place += config->lower_rows ?: width;
	return at;
}

/* An ST7032 may be wired for 16, 8 or 6 such codes, or none. This one has 6. */
static unsigned int glyph_codes(const struct sim_panel *panel)
{
	return sim_is(panel, SIM_ST7032) ? 6 : 16;
}

static bool is_driven(const struct sim_panel *panel, const struct sim_registers *reg)
{
	return reg->display_on && (!sim_is(panel, SIM_ST7032) || reg->st7032.follower);
}

/* Which byte of display RAM shows there, or -1. */
static int shown_index(const struct sim_panel *panel, bool two_lines, struct wiring at)
{
	const struct sim_registers *reg = &panel->chip[at.chip].reg;

	if (!is_driven(panel, reg))
		return -1;
	if (two_lines)
		return at.place < 40 ? at.line * 40 + (at.place + reg->shift) % 40 : -1;
	return at.line ? -1 : (at.place + reg->shift) % 80;
}

/* The cursor is not hidden while the counter is in glyph RAM: it shows at that number. */
static bool has_cursor(const struct sim_registers *reg, bool two_lines, int index)
{
	return (reg->underline || reg->blink) && index >= 0 &&
	       index == sim_text_index(two_lines, reg->address);
}

static bool is_tall(const struct sim_registers *reg)
{
	return reg->tall && !reg->two_lines;
}

static void glyph_dots(const struct sim_registers *reg, bool tall, u8 code, u8 *dots)
{
	const u8 *rows = &reg->glyphs[(code & (tall ? 6 : 7)) * 8];

	for (unsigned int y = 0; y < SIM_DOT_ROWS; y++)
		dots[y] = tall || y < 8 ? rows[y] & 0x1f : 0;
}

static unsigned int cells(const struct sim_panel *panel)
{
	return panel->config.columns * panel->config.rows;
}

void sim_panel_look(const struct sim_panel *panel, struct sim_glass *glass)
{
	memset(glass, 0, sizeof(*glass));
	glass->columns = panel->config.columns;
	glass->rows = panel->config.rows;
	glass->chips = panel->chips;
	glass->cursor = -1;
	glass->brightness = 100 - 25 * panel->chip[0].reg.dimming;
	glass->drive_mv = sim_st7032_drive_mv(panel, &panel->chip[0].reg.st7032);
	glass->backlight = panel->pins & SIM_LIGHT && !panel->unplugged;
	for (unsigned int i = 0; i < panel->chips; i++)
		glass->chip[i] = panel->chip[i].reg;

	for (unsigned int cell = 0; cell < cells(panel); cell++) {
		struct wiring at = wiring_of(panel, cell);
		const struct sim_registers *reg = &glass->chip[at.chip];
		int index = shown_index(panel, reg->two_lines, at);

		glass->code[cell] = index < 0 ? SIM_DARK : reg->text[index];
		if (glass->code[cell] < glyph_codes(panel))
			glyph_dots(reg, is_tall(reg), glass->code[cell], glass->dots[cell]);
		if (has_cursor(reg, reg->two_lines, index) && !glass->cursors++) {
			glass->cursor = cell;
			glass->underline = reg->underline;
			glass->blink = reg->blink;
		}
	}
}

/* Equal for cells that look alike: a glyph is its dots in any slot, and all blanks are 0. */
static u64 shape_of(const struct sim_panel *panel, const struct sim_registers *reg, bool tall,
		    int index)
{
	u8 dots[SIM_DOT_ROWS];
	u64 shape = 0;

	if (index < 0 || reg->text[index] == 0x20)
		return 0;
	if (reg->text[index] >= glyph_codes(panel))
		return ROM_SHAPE | reg->text[index];

	glyph_dots(reg, tall, reg->text[index], dots);
	for (unsigned int y = 0; y < SIM_DOT_ROWS; y++)
		shape = shape << 5 | dots[y];
	return shape;
}

static void compare_cell(struct sim_panel *panel, unsigned int cell)
{
	struct sim_sight *sight = &panel->sight;
	struct sim_watch *watch = &panel->watch;
	struct wiring at = wiring_of(panel, cell);
	const struct sim_registers *reg = &panel->chip[at.chip].reg;
	int index = shown_index(panel, sight->two_lines[at.chip], at);
	u64 shape = shape_of(panel, reg, sight->tall[at.chip], index);

	if (shape != sight->shape[cell]) {
		sight->shape[cell] = shape;
		watch->changes++;
		watch->changed[cell] += watch->changed[cell] < 255;
	}
	if (!has_cursor(reg, sight->two_lines[at.chip], index))
		return;
	if (!sight->armed)
		sight->cursor[at.chip] = cell;
	else if (sight->cursor[at.chip] != cell)
		watch->stray_cursors++;
}

static void compare(struct sim_panel *panel)
{
	for (unsigned int i = 0; i < panel->chips; i++) {
		bool on = is_driven(panel, &panel->chip[i].reg);

		panel->watch.blankings += panel->sight.on[i] && !on;
		panel->sight.on[i] = on;
	}
	for (unsigned int cell = 0; cell < cells(panel); cell++)
		compare_cell(panel, cell);
}

void sim_panel_watch(struct sim_panel *panel)
{
	struct sim_sight *sight = &panel->sight;

	sight->armed = false;
	for (unsigned int i = 0; i < panel->chips; i++) {
		sight->two_lines[i] = panel->chip[i].reg.two_lines;
		sight->tall[i] = is_tall(&panel->chip[i].reg);
		sight->cursor[i] = -1;
	}
	compare(panel);
	memset(&panel->watch, 0, sizeof(panel->watch));
	sight->armed = true;
}

void sim_observe(struct sim_panel *panel, u64 now)
{
	for (unsigned int i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];
		bool one_line = chip->reg.display_on && !chip->reg.two_lines;

		if (one_line == chip->in_one_line)
			continue;
		chip->in_one_line = one_line;
		if (one_line)
			chip->one_line_since = now;
		else if (now - chip->one_line_since > panel->counters.one_line_ns)
			panel->counters.one_line_ns = now - chip->one_line_since;
	}
	if (panel->sight.armed)
		compare(panel);
}
