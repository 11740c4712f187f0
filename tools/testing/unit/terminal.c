// SPDX-License-Identifier: GPL-2.0-only
/* The corners of typing. The kselftests have the main cases, on the glass. */

#include "core/input/put.h"
#include "lib/check.h"

#define RAW_DF	"\uf0df"

static const struct rig_kind small = { 4, 2, 4 };
static struct rig rig, other;

static const struct {
	u32 overflow;
	u32 entry;
	const char *stream;
	const char *text;
} cases[] = {
	{ .stream = "abcd\033[K", "abcd\n    \n" },
	{ .stream = "abcd\r\r\nx", "abcd\nx   \n" },
	{ .stream = "abcd\rx\n", "x   \n    \n" },
	{ .stream = "abcde\u0308", "abcd\n    \n" },
	{ .stream = "abcu\u200b\u0308", "abcü\n    \n" },
	{ .stream = "u\033[C\u0308", "u   \n    \n" },
	{ .stream = "ab\033[99;99Hx\b\033[K\033[9X", "ab  \n    \n" },
	{ .stream = "\033[99B\033[99Cx\033[99A\033[99Dy", "y   \n   x\n" },
	{ .stream = "\033[Lx0000000000000000000000000002;x", "  x \n    \n" },
	{ .stream = "\033[Lx;a\033[Lx1z;b", "ab  \n    \n" },
	{ .stream = "\033[LG0.....................ab", ".ab \n    \n" },
	{ .stream = "\033]0;title\nab", "    \nab  \n" },
	{ .stream = "\033]P1ff0000a\033]Rb\033[m\017c", "abc \n    \n" },
	{ .stream = "\033[°\033(°", "°°  \n    \n" },
	{ .stream = "\xdf\033[Ca", RAW_DF " a \n    \n" },
	{ TEXTLCD_OVERFLOW_WRAP, 0, "abcdefghi", "ibcd\nefgh\n" },
	{ TEXTLCD_OVERFLOW_SCROLL, 0, "a\nb\n\n", "b   \n    \n" },
	{ TEXTLCD_OVERFLOW_SCROLL, 0, "a\nb\n\r\033[K\033[Cc", "b   \n c  \n" },
	{ TEXTLCD_OVERFLOW_SCROLL, 0, "a\nb\033[3Hx", "a   \nb   \n" },
	{ TEXTLCD_OVERFLOW_SCROLL, 0, "abcdefgu\u0308", "abcd\nefgü\n" },
	{ TEXTLCD_OVERFLOW_WIDE, 0, "abcdef\033[LL\033[LL", "cdef\n    \n" },
	{ 0, TEXTLCD_ENTRY_LEFTWARD, "\fabcde\nx", "dcba\n   x\n" },
	{ 0, TEXTLCD_ENTRY_LEFTWARD, "\fabc\b", "  ba\n    \n" },
	{ 0, TEXTLCD_ENTRY_AUTOSHIFT, "\033[4Gabcde\b", "bcd \n    \n" },
};

TEST(whole_and_byte_by_byte)
{
	for (size_t i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		const char *stream = cases[i / 2].stream;

		rig_init(&rig, &small);
		rig.stack.shared.overflow = cases[i / 2].overflow;
		rig.stack.shared.entry = cases[i / 2].entry;
		while (i % 2 && *stream)
			rig_write(&rig, (char[]){ *stream++, 0 });
		rig_write(&rig, stream);
		EXPECT_STREQ(cases[i / 2].text, rig_text(&rig))
			TH_LOG("case %zu", i / 2);
	}
}

static void interrupt(const char *text)
{
	textlcd_terminal_init(&other.terminal, true);
	textlcd_terminal_write(&other.terminal, &rig.stack.shared, (const u8 *)text, strlen(text));
}

TEST(a_character_is_finished_in_place_after_another_writer)
{
	rig_init(&rig, &small);
	rig_write(&rig, "a\xe2");
	interrupt("\033[2Hxy");
	rig_write(&rig, "\x82\xac");
	EXPECT_STREQ("a€  \nxy  \n", rig_text(&rig));
}

TEST(but_not_over_that_writers_text)
{
	rig_init(&rig, &small);
	rig_write(&rig, "a\xc2");
	interrupt("\fxyz");
	rig_write(&rig, "\xb0");
	EXPECT_STREQ("xyz \n    \n", rig_text(&rig));
}

TEST(a_notice_is_wrapped_cut_and_only_text)
{
	rig_init(&rig, &small);
	textlcd_put_message(&rig.stack.shared, "abcu\u0308\033[Hxyz");
	EXPECT_STREQ("abcü\n\uf01b[Hx\n", rig_text(&rig));
	textlcd_put_message(&rig.stack.shared, "abcd\ne");
	EXPECT_STREQ("abcd\ne   \n", rig_text(&rig));
	textlcd_put_message(&rig.stack.shared, "abc👩\u200d💻d");
	EXPECT_STREQ("abc👩\nd   \n", rig_text(&rig));
	textlcd_put_message(&rig.stack.shared, "abcﬁx");
	EXPECT_STREQ("abc \nfix \n", rig_text(&rig));
}
