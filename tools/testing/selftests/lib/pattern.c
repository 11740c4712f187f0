// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "pattern.h"

#define CURSOR_COLUMN	3

/* Raw codes from 0x80 stay out, as they could spell UTF-8; so does what some ROMs lack. */
static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!#%&+";

/* A prime number of letters, so that no two rows of any size are alike. */
static u8 code(unsigned int seed, unsigned int cell)
{
	if ((cell + seed) % 5 == 0)
		return (cell / 5 + seed) % TEXTLCD_GLYPHS;
	return letters[(cell + seed * 7) % (sizeof(letters) - 1)];
}

static u8 dots(unsigned int seed, unsigned int slot, unsigned int y)
{
	return (seed * 11 + slot * 3 + y * 7 + 1) % 32;
}

unsigned int pattern_cursor(const struct display *lcd)
{
	return (lcd->info.rows - 1) * lcd->info.columns + CURSOR_COLUMN;
}

int pattern_write(struct display *lcd, unsigned int seed)
{
	char text[512], *end = text;

	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		end += sprintf(end, "\e[LG%u", slot);
		for (unsigned int y = 0; y < 8; y++)
			end += sprintf(end, "%02x", dots(seed, slot, y));
		*end++ = ';';
	}
	for (unsigned int cell = 0; cell < lcd->info.columns * lcd->info.rows; cell++) {
		if (cell % lcd->info.columns == 0)
			end += sprintf(end, "\e[Lx0y%u;", cell / lcd->info.columns);
		*end++ = code(seed, cell);
	}
	end += sprintf(end, "\e[Lx%u;", CURSOR_COLUMN);
	return write(lcd->fd, text, end - text) < 0 ? -errno : 0;
}

int pattern_draw(struct display *lcd, unsigned int seed)
{
	return pattern_write(lcd, seed) ?: display_sync(lcd);
}

static const char *mismatch(struct display *lcd, unsigned int seed, unsigned int *cell)
{
	const struct sim_glass *glass = &display_look(lcd)->glass;
	bool two_lines = glass->rows > 1 || lcd->setup.config.split;
	bool eight_bit = lcd->info.bus_width != 4;

	for (*cell = 0; *cell < glass->columns * glass->rows; ++*cell) {
		u8 expected = code(seed, *cell);

		if (glass->code[*cell] != expected)
			return "code";
		for (unsigned int y = 0; y < 8 && expected < TEXTLCD_GLYPHS && lcd->sim >= 0; y++)
			if (glass->dots[*cell][y] != dots(seed, expected, y))
				return "dots";
	}
	for (const struct sim_registers *reg = glass->chip; reg < glass->chip + glass->chips; reg++)
		if (reg->two_lines != two_lines || (reg->tall && !two_lines) || reg->shift ||
		    reg->autoshift || !reg->increment || reg->half_byte ||
		    reg->eight_bit != eight_bit)
			return "modes";
	return NULL;
}

bool pattern_matches(struct display *lcd, unsigned int seed)
{
	unsigned int cell;

	return !mismatch(lcd, seed, &cell);
}

bool pattern_shown(struct display *lcd, unsigned int seed)
{
	unsigned int cell;
	const char *wrong = mismatch(lcd, seed, &cell);

	if (wrong) {
		fprintf(stderr, "# pattern %u: wrong %s, at cell %u\n", seed, wrong, cell);
		display_dump(lcd);
	}
	return !wrong;
}
