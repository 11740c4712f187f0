// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions travel on the lines under test, so after a fault nothing need be
 * where it was put. Two things hold even then. A dead line reads the same in
 * every byte. And while a swap undoes itself on the way back, it does not in
 * the address counter, which the controller counts up by itself.
 */

#include <errno.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "display.h"
#include "ramtest.h"

/* The driver's own refresh may move the address counter between a write and a read. */
#define TRIES	3

/**
 * struct evidence - what all reads so far have shown
 * @high: the bits that were 1 at least once
 * @low: and 0
 * @wrong: some RAM did not hold what it was sent
 */
struct evidence {
	u8 high;
	u8 low;
	bool wrong;
};

static char verdict[160];

static void weigh(struct evidence *evidence, const u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		evidence->high |= bytes[i];
		evidence->low |= ~bytes[i];
	}
}

/* A broken bus may make the driver report a frame as lost: that is evidence too. */
static void read_ram(struct evidence *evidence, struct textlcd_ram *ram, unsigned int controller)
{
	*ram = (struct textlcd_ram) { .controller = controller };
	if (display_try(TEXTLCD_READ_RAM, ram, EIO)) {
		evidence->wrong = true;
		return;
	}
	weigh(evidence, &(u8) { ram->status }, 1);
	weigh(evidence, ram->text, sizeof(ram->text));
	weigh(evidence, ram->glyphs, sizeof(ram->glyphs));
}

static void fill(unsigned int row, unsigned int cells, u8 code)
{
	struct textlcd_put put = { .at.row = row, .flags = TEXTLCD_PUT_RAW, .length = cells };

	memset(put.data, code, cells);
	display_control(TEXTLCD_PUT, &put);
}

static void try_code(struct evidence *evidence, u8 code)
{
	const struct textlcd_info *info = display_info();
	unsigned int found = 0;
	struct textlcd_ram ram;

	for (unsigned int row = 0; row < info->rows; row++)
		fill(row, info->columns, code);
	for (unsigned int controller = 0; controller < info->controllers; controller++) {
		read_ram(evidence, &ram, controller);
		for (size_t i = 0; i < sizeof(ram.text); i++)
			found += ram.text[i] == code;
	}
	evidence->wrong |= found < info->columns * info->rows;
}

/* Change the first @cells alone, and read the address after them. */
static u8 count_to(struct evidence *evidence, unsigned int cells)
{
	static u8 code = 'A';
	struct textlcd_ram ram;

	fill(0, cells, code++);
	read_ram(evidence, &ram, 0);
	return ram.status;
}

static bool name_swap(struct evidence *evidence)
{
	const struct textlcd_info *info = display_info();
	unsigned int first = info->bus_width == 4 ? 4 : 0;

	/* No further than 8, where a split row goes on at another address. */
	for (unsigned int bit = 0; bit < 4 && BIT(bit) <= info->columns; bit++) {
		unsigned int tries = TRIES;
		u8 address;

		do
			address = count_to(evidence, BIT(bit));
		while (address != BIT(bit) && --tries);
		if (!tries && __builtin_popcount(address) == 1 && address < BIT(info->bus_width)) {
			sprintf(verdict, "D%u and D%u are swapped; exchange the wires, or their pin parameters",
				first + bit, first + ffs(address) - 1);
			return true;
		}
	}
	return false;
}

/* On four lines, each carries a bit of both nibbles. */
static u8 lines_without(u8 bits)
{
	return display_info()->bus_width == 4 ? ~(bits | bits << 4) & 0xf0 : ~bits;
}

static bool name_dead_lines(const struct evidence *evidence)
{
	u8 low = lines_without(evidence->high), high = lines_without(evidence->low);
	char *end = verdict;

	if ((low | high) == lines_without(0)) {
		strcpy(verdict, "the panel does not answer; check its supply, E, RS and R/W");
		return true;
	}
	for (unsigned int line = 0; line < 8; line++)
		if ((low | high) & BIT(line))
			end += sprintf(end, "%sD%u stays %s", end > verdict ? ", " : "", line,
				       low & BIT(line) ? "low" : "high");
	strcpy(end, "; look for a break or a short there");
	return low | high;
}

const char *ram_test(void)
{
	static const u8 codes[] = { 0xff, 0x55, 0xaa, 0x33, 0xcc, 0xf0, 0x1f, 0x20 };
	struct evidence evidence = {};

	/* A cursor or a shift would move the address, and the first code must be a change. */
	display_control(TEXTLCD_HOME, NULL);
	display_set(TEXTLCD_SET_CURSOR_STYLE, 0);
	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		try_code(&evidence, codes[i]);
	if (name_dead_lines(&evidence) || name_swap(&evidence))
		return verdict;
	return evidence.wrong ? "every line moves, yet bytes come back changed; check the order of the data lines, then RS" : NULL;
}
