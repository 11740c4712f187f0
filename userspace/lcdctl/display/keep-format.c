// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes of a keep= file. Documentation/development/keep-file.md gives the format.
 *
 * Release 1.0 wrote a C struct as it lay in memory. The format has the fields of that
 * struct in the same order, so one reader serves both: in an old file it steps over the
 * pointers, the padding and the fields that were dropped.
 */

#include <errno.h>
#include <linux/kernel.h>
#include <stdint.h>
#include <string.h>

#include "core/glyph.h"
#include "keep.h"

#define MAGIC		"lcdctl keep\n"
#define FORMAT_VERSION	1
#define HEADER_SIZE	16
#define FILE_SIZE	830
#define CHECKSUM_SIZE	8

/* Release 1.0: the magic in 32 bytes, the checksum, and the struct. */
#define OLD_MAGIC	"lcdctl 1.0.0 screen\n"
#define OLD_STRUCT_AT	40
#define OLD_STRUCT_32	828
#define OLD_STRUCT_64	864

#define UNICODE_MAX	0x10ffff
/* An escape can move the cursor far outside the screen, though never this far. */
#define POSITION_MAX	INT16_MAX

/**
 * struct reader - a place in a file
 * @at: the next byte
 * @old_pointer_size: 4 or 8 in a file of release 1.0, else 0
 * @invalid: a field was out of range. The core trusts its screen, so each one is checked.
 */
struct reader {
	const u8 *at;
	size_t old_pointer_size;
	bool invalid;
};

/* FNV-1a. */
static u64 checksum(const u8 *bytes, size_t length)
{
	u64 sum = 0xcbf29ce484222325;

	while (length--)
		sum = (sum ^ *bytes++) * 0x100000001b3;
	return sum;
}

static void put_field(u8 **at, size_t size, u64 value)
{
	for (; size--; value >>= 8)
		*(*at)++ = value;
}

static u64 little_endian(const u8 *bytes, size_t size)
{
	u64 value = 0;

	while (size--)
		value = value << 8 | bytes[size];
	return value;
}

static s32 get_field(struct reader *reader, size_t size, s32 least, s32 most)
{
	s32 value = little_endian(reader->at, size);

	reader->at += size;
	if (value >= least && value <= most)
		return value;
	reader->invalid = true;
	return least;
}

static void skip_if_old(struct reader *reader, size_t size)
{
	if (reader->old_pointer_size)
		reader->at += size;
}

size_t keep_encode(u8 bytes[KEEP_SIZE_MAX], const struct textlcd_screen *screen)
{
	u8 *at = mempcpy(bytes, MAGIC, strlen(MAGIC));

	put_field(&at, 4, FORMAT_VERSION);
	put_field(&at, 4, screen->columns);
	put_field(&at, 4, screen->rows);
	put_field(&at, 4, screen->ring);
	for (int cell = 0; cell < TEXTLCD_MAX_CELLS; cell++)
		put_field(&at, 4, screen->cells[cell]);
	put_field(&at, 4, screen->cursor.column);
	put_field(&at, 4, screen->cursor.row);
	put_field(&at, 1, screen->cursor.at_edge);
	put_field(&at, 4, screen->cursor.last);
	put_field(&at, 4, screen->cursor.before_return);
	put_field(&at, 4, screen->saved.column);
	put_field(&at, 4, screen->saved.row);
	put_field(&at, 4, screen->shift);
	put_field(&at, 4, screen->on);
	put_field(&at, 4, screen->cursor_style);
	put_field(&at, 4, screen->entry);
	put_field(&at, 4, screen->overflow);
	put_field(&at, 1, screen->display->one_line);
	put_field(&at, 1, screen->display->tall);
	put_field(&at, 1, screen->display->light);
	put_field(&at, 4, screen->display->brightness);
	put_field(&at, 4, screen->display->contrast);
	at = mempcpy(at, screen->glyph_ram, TEXTLCD_GLYPH_RAM);
	put_field(&at, 1, screen->defined);
	put_field(&at, 1, screen->lower_halves);
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		put_field(&at, 4, (uintptr_t)screen->borrower[slot]);
	put_field(&at, CHECKSUM_SIZE, checksum(bytes, at - bytes));
	return at - bytes;
}

static void get_screen(struct reader *in, struct textlcd_screen *screen)
{
	skip_if_old(in, in->old_pointer_size);
	screen->columns = get_field(in, 4, 1, TEXTLCD_RAM_CELLS);
	screen->rows = get_field(in, 4, 1, TEXTLCD_MAX_ROWS);
	screen->ring = get_field(in, 4, 1, TEXTLCD_MAX_CELLS / screen->rows);
	for (int cell = 0; cell < TEXTLCD_MAX_CELLS; cell++)
		screen->cells[cell] = get_field(in, 4, 0, UNICODE_MAX);
	screen->cursor.column = get_field(in, 4, 0, POSITION_MAX);
	screen->cursor.row = get_field(in, 4, 0, POSITION_MAX);
	screen->cursor.at_edge = get_field(in, 1, 0, 1);
	skip_if_old(in, 3);
	screen->cursor.last = get_field(in, 4, TEXTLCD_NOWHERE, screen->rows * screen->ring - 1);
	screen->cursor.before_return = get_field(in, 4, TEXTLCD_NOWHERE, POSITION_MAX);
	screen->saved.column = get_field(in, 4, 0, POSITION_MAX);
	screen->saved.row = get_field(in, 4, 0, POSITION_MAX);
	screen->shift = get_field(in, 4, 0, screen->ring - 1);
	screen->on = get_field(in, 4, 0, 1);
	screen->cursor_style = get_field(in, 4, 0, TEXTLCD_CURSOR_UNDERLINE | TEXTLCD_CURSOR_BLINK);
	screen->entry = get_field(in, 4, 0, TEXTLCD_ENTRY_LEFTWARD | TEXTLCD_ENTRY_AUTOSHIFT);
	screen->overflow = get_field(in, 4, 0, TEXTLCD_OVERFLOW_WIDE);
	skip_if_old(in, 4);
	screen->display->one_line = get_field(in, 1, 0, 1);
	screen->display->tall = get_field(in, 1, 0, 1);
	skip_if_old(in, 1);
	screen->display->light = get_field(in, 1, 0, 1);
	screen->display->brightness = get_field(in, 4, 1, TEXTLCD_LEVEL_MAX);
	screen->display->contrast = get_field(in, 4, 0, TEXTLCD_LEVEL_MAX);
	skip_if_old(in, 8);
	for (int row = 0; row < TEXTLCD_GLYPH_RAM; row++)
		screen->glyph_ram[row] = get_field(in, 1, 0, TEXTLCD_ROW_DOTS);
	screen->defined = get_field(in, 1, 0, UINT8_MAX);
	screen->lower_halves = get_field(in, 1, 0, UINT8_MAX);
	skip_if_old(in, 2);
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		uintptr_t pid = get_field(in, in->old_pointer_size ?: 4, 0, INT32_MAX);

		screen->borrower[slot] = (const void *)pid;
	}
}

static bool is_old_file(const u8 *bytes, size_t length, size_t struct_size)
{
	return length >= OLD_STRUCT_AT + struct_size &&
	       !memcmp(bytes, OLD_MAGIC, sizeof(OLD_MAGIC)) &&
	       little_endian(bytes + OLD_STRUCT_AT - CHECKSUM_SIZE, CHECKSUM_SIZE) ==
	       checksum(bytes + OLD_STRUCT_AT, struct_size);
}

/* Does the file start with @magic, as far as it goes? */
static bool has_magic(const u8 *bytes, size_t length, const char *magic)
{
	return !memcmp(bytes, magic, min(length, strlen(magic)));
}

static int check_file(const u8 *bytes, size_t length)
{
	const size_t summed = FILE_SIZE - CHECKSUM_SIZE;

	if (has_magic(bytes, length, OLD_MAGIC) && length < OLD_STRUCT_AT + OLD_STRUCT_32)
		return -ENODATA;
	if (!has_magic(bytes, length, MAGIC))
		return -EINVAL;
	if (length >= HEADER_SIZE && little_endian(bytes + strlen(MAGIC), 4) > FORMAT_VERSION)
		return -ENOTSUP;
	if (length < FILE_SIZE)
		return -ENODATA;
	if (little_endian(bytes + summed, CHECKSUM_SIZE) != checksum(bytes, summed))
		return -EINVAL;
	return 0;
}

int keep_decode(struct textlcd_screen *screen, const u8 *bytes, size_t length)
{
	struct reader reader = { .at = bytes + OLD_STRUCT_AT };

	if (is_old_file(bytes, length, OLD_STRUCT_64)) {
		reader.old_pointer_size = 8;
	} else if (is_old_file(bytes, length, OLD_STRUCT_32)) {
		reader.old_pointer_size = 4;
	} else {
		int error = check_file(bytes, length);

		if (error)
			return error;
		reader.at = bytes + HEADER_SIZE;
	}
	get_screen(&reader, screen);
	return reader.invalid ? -EINVAL : 0;
}
