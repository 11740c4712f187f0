// SPDX-License-Identifier: GPL-2.0-only
/* selftest: a pattern for a person to judge, and a RAM test if the panel can be read. */

#include <string.h>

#include "page.h"
#include "ramtest.h"

/* From '0' and '@', one bit changes at a time. Every ROM has these. */
#define PATTERN	"01248@P`"

static const char reading_4_bits[] =
	"  1, 2, 4 or 8 is a 0         D4, D5, D6 or D7, in that order, is dead\n"
	"  two of those change places  their two lines are swapped\n"
	"  kana, or other symbols      D7 is stuck high, or swapped with another line\n";

static const char reading_8_bits[] =
	"  1, 2, 4 or 8 is a 0         D0, D1, D2 or D3, in that order, is dead\n"
	"  0 is a 1, 2, 4 or 8         that line is stuck high\n"
	"  two of those change places  their two lines are swapped\n"
	"  @, P or ` is wrong          D6, D4 or D5, in that order, is at fault\n"
	"  kana, or other symbols      D7 is stuck high, or swapped with another line\n";

/* Instructions share the lines, so a bad one often keeps the pattern from showing at all. */
static const char reading_any[] =
	"  a row of blocks             the panel never woke: check E, RS, D4 to D7, and R/W\n"
	"  nothing, or scattered text  try the contrast, then the order of the data lines\n"
	"  rows out of place           the size is wrong: check display_width and display_height\n";

/* The pattern, and then each row's number with dots up to a mark at the far edge. */
static void fill_row(struct page *page, unsigned int row)
{
	u32 *cells = page->cells[row];

	for (unsigned int column = 0; column < page->width; column++)
		cells[column] = column + 1 < page->width ? '.' : '<';
	if (row)
		cells[0] = '0' + row;
	for (unsigned int i = 0; !row && i < min(strlen(PATTERN), page->width); i++)
		cells[i] = PATTERN[i];
}

static void show_pattern(struct page *page)
{
	puts("The display should show:\n");
	for (unsigned int row = 0; row < page->height; row++) {
		fill_row(page, row);
		fputs("  ", stdout);
		for (unsigned int column = 0; column < page->width; column++)
			putchar(page->cells[row][column]);
		putchar('\n');
	}
	printf("\nIf it does not:\n\n%s%s\n",
	       display_info()->bus_width == 4 ? reading_4_bits : reading_8_bits, reading_any);
	page_show(page);
}

static void run_selftest(int count, char **operands)
{
	const struct textlcd_info *info;
	const char *fault = NULL;
	struct page page;

	page_open_screen(&page);
	info = display_info();
	display_set(TEXTLCD_SET_DISPLAY, 1);
	if (info->capabilities & TEXTLCD_CAP_READ)
		fault = ram_test();
	show_pattern(&page);

	if (fault)
		fail("the RAM test failed: %s", fault);
	if (info->capabilities & TEXTLCD_CAP_READ)
		puts("The RAM test passed. Whether the glass shows it, only you can see.");
	else
		puts("This panel cannot be read back, so only you can tell whether it does.");
}

const struct command selftest_command = {
	.name = "selftest",
	.synopsis = "",
	.summary = "show a pattern that reveals a bad data line, and test the RAM",
	.details = "It replaces the screen. The RAM test needs pin_rw and read_enable.\n",
	.run = run_selftest,
};
