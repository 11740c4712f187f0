// SPDX-License-Identifier: GPL-2.0-only
/* What each ioctl does to the glass. Glyphs are in ioctl-glyphs.c, the light in light.c. */

#include <limits.h>

#include "lib/calls.h"
#include "lib/fixture.h"
#include "lib/legible.h"

#define FULL		"0123456789abcdef"
#define LABEL		"thirty-one bytes, and not more."
#define READABLE	(TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_READ)
#define BOTH_PWMS	(TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING | TEXTLCD_CAP_CONTRAST)

/* As 100 times the row, plus the column. */
static int cursor(struct display *lcd)
{
	struct textlcd_position at;

	return call(lcd, TEXTLCD_GET_CURSOR, &at) ?: 100 * at.row + at.column;
}

FIXTURE_VARIANT(info) {
	const char *node;
	struct textlcd_info is;
};

DISPLAY_FIXTURE(info, variant->node);

/* Columns, rows, ring, ROM, bus width, controllers, capabilities, model and label. */
#define INFO(label, node, ...) FIXTURE_VARIANT_ADD(info, label) {			\
	node, { TEXTLCD_ABI_VERSION, __VA_ARGS__, .glyph_slots = TEXTLCD_GLYPHS }	\
}

INFO(plain, "lcd-16x2-4", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, TEXTLCD_CAP_BACKLIGHT, "hd44780u");
INFO(one_line, "lcd-16x1-8", 16, 1, 80, TEXTLCD_ROM_A00, 8, 1, TEXTLCD_CAP_BACKLIGHT, "hd44780u");
INFO(readable, "lcd-read-40x4-4", 40, 4, 40, TEXTLCD_ROM_A00, 4, 2, READABLE, "hd44780u");
INFO(pwm, "light-pwm", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, BOTH_PWMS, "hd44780u");
INFO(labelled, "probe-settings", 16, 2, 40, TEXTLCD_ROM_A02, 4, 1, 0, "st7066u", LABEL);
INFO(in_tree, "intree-20x4-8", 20, 4, 40, TEXTLCD_ROM_A00, 8, 1, TEXTLCD_CAP_BACKLIGHT, "hd44780u");
INFO(ws0010, "lcd-ws0010-4", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, 0, "ws0010");
INFO(cfah1602b, "lcd-cfah1602b", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, 0, "cfah1602b-ymi-jp");
INFO(cfap1602a, "lcd-cfap1602a", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, 0, "cfap1602a-y-jcs");
INFO(cfah1602d, "lcd-cfah1602d", 16, 2, 40, TEXTLCD_ROM_ST7066_0B, 4, 1, 0, "cfah1602d-yti-et");
INFO(cfah1604b, "lcd-cfah1604b", 16, 4, 40, TEXTLCD_ROM_ST7066_0B, 4, 1, 0, "cfah1604b-tmi-et");
INFO(h1602b, "lcd-h1602b", 16, 2, 40, TEXTLCD_ROM_A00, 4, 1, 0, "h1602b");

TEST_F(info, is_what_the_compatible_and_the_wiring_imply)
{
	static const char *const degrees[] = {
		[TEXTLCD_ROM_A00] = "\337", [TEXTLCD_ROM_A02] = "\260",
		[TEXTLCD_ROM_ST7066_0B] = "\262",
	};

	EXPECT_STREQ(variant->is.model, self->lcd.info.model);
	EXPECT_EQ(0, memcmp(&variant->is, &self->lcd.info, sizeof(variant->is)));
	ASSERT_EQ(0, display_print(&self->lcd, "\e%G°"));
	EXPECT_GLASS(&self->lcd, degrees[variant->is.rom]);
}

DISPLAY_FIXTURE(screen, "lcd-16x2-4");

TEST_F(screen, clear)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "one\ntwo\e[LR"));
	ASSERT_EQ(0, call(lcd, TEXTLCD_CLEAR, NULL));
	EXPECT_GLASS(lcd, "");
	ASSERT_EQ(0, display_print(lcd, "A"));
	EXPECT_GLASS(lcd, "A");
}

TEST_F(screen, home)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "one\ntwo\e[LR"));
	ASSERT_EQ(0, call(lcd, TEXTLCD_HOME, NULL));
	EXPECT_GLASS(lcd, "one\ntwo");
	ASSERT_EQ(0, display_print(lcd, "A"));
	EXPECT_GLASS(lcd, "Ane\ntwo");
}

TEST_F(screen, reset_restores_modes_and_keeps_light_and_overflow)
{
	struct textlcd_glyph glyph = { .height = 8 };
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "one\ntwo\e[LG0ff;\e[LR\e[LC\e[Ld\e[Ln\e[LF\e[L-"));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_ENTRY_MODE, TEXTLCD_ENTRY_LEFTWARD));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_WRAP));
	ASSERT_EQ(0, call(lcd, TEXTLCD_RESET, NULL));
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(0, lcd->state.glass.cursors);
	EXPECT_FALSE(lcd->state.glass.backlight);
	EXPECT_EQ(-ENOENT, call(lcd, TEXTLCD_GET_GLYPH, &glyph));
	ASSERT_EQ(0, display_print(lcd, FULL "AB"));
	EXPECT_GLASS(lcd, FULL "\nAB");
}

TEST_F(screen, reset_wakes_the_panel_anew)
{
	struct display *lcd = &self->lcd;

	display_fault(lcd, SIM_FAULT_BUS_WIDTH, 8);
	ASSERT_EQ(0, call(lcd, TEXTLCD_RESET, NULL));
	ASSERT_EQ(0, display_print(lcd, "one\ntwo"));
	EXPECT_GLASS(lcd, "one\ntwo");
}

TEST_F(screen, set_and_move_the_cursor)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_UNDERLINE));
	ASSERT_EQ(0, move(lcd, TEXTLCD_SET_CURSOR, 5, 1));
	EXPECT_EQ(21, display_look(lcd)->glass.cursor);
	EXPECT_EQ(105, cursor(lcd));
	ASSERT_EQ(0, move(lcd, TEXTLCD_MOVE_CURSOR, -3, -1));
	EXPECT_EQ(2, display_look(lcd)->glass.cursor);
	ASSERT_EQ(0, display_print(lcd, "A"));
	EXPECT_GLASS(lcd, "  A");
	EXPECT_EQ(3, cursor(lcd));
}

TEST_F(screen, the_cursor_may_be_anywhere_in_the_ring)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "\e[LC"));
	ASSERT_EQ(0, move(lcd, TEXTLCD_SET_CURSOR, 39, 0));
	EXPECT_EQ(0, display_look(lcd)->glass.cursors);
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_SHIFT, 38));
	EXPECT_EQ(1, display_look(lcd)->glass.cursor);
}

TEST_F(screen, a_cursor_off_the_screen_is_reported_at_the_nearest_cell)
{
	ASSERT_EQ(0, display_print(&self->lcd, "\e[Lx99y9;"));
	EXPECT_EQ(139, cursor(&self->lcd));
}

TEST_F(screen, cursor_style)
{
	const struct sim_glass *glass = &self->lcd.state.glass;
	struct display *lcd = &self->lcd;

	EXPECT_EQ(0, get(lcd, TEXTLCD_GET_CURSOR_STYLE));
	for (int style = 3; style >= 0; style--) {
		ASSERT_EQ(0, set(lcd, TEXTLCD_SET_CURSOR_STYLE, style));
		EXPECT_EQ(style, get(lcd, TEXTLCD_GET_CURSOR_STYLE));
		display_look(lcd);
		EXPECT_EQ(!!(style & TEXTLCD_CURSOR_UNDERLINE), glass->underline);
		EXPECT_EQ(!!(style & TEXTLCD_CURSOR_BLINK), glass->blink);
	}
}

TEST_F(screen, display_off_keeps_the_contents)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "one"));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_DISPLAY, 0));
	ASSERT_EQ(0, display_print(lcd, "\ntwo"));
	EXPECT_EQ(0, get(lcd, TEXTLCD_GET_DISPLAY));
	EXPECT_EQ(SIM_DARK, display_look(lcd)->glass.code[0]);
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_DISPLAY, 1));
	EXPECT_EQ(1, get(lcd, TEXTLCD_GET_DISPLAY));
	EXPECT_GLASS(lcd, "one\ntwo");
}

TEST_F(screen, shift)
{
	static const struct {
		unsigned long request;
		int value, shift;
		const char *glass;
	} steps[] = {
		{ TEXTLCD_SET_SHIFT,	2,	 2,	"cd\ngh" },
		{ TEXTLCD_SHIFT,	1,	 3,	"d\nh" },
		{ TEXTLCD_SHIFT,	-5,	 38,	"  abcd\n  efgh" },
		{ TEXTLCD_SHIFT,	83,	 1,	"bcd\nfgh" },
		{ TEXTLCD_SHIFT,	INT_MIN, 33,	"       abcd\n       efgh" },
		{ TEXTLCD_SHIFT,	INT_MAX, 0,	"abcd\nefgh" },
		{ TEXTLCD_SET_SHIFT,	39,	 39,	" abcd\n efgh" },
	};
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "abcd\nefgh"));
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, set(lcd, steps[i].request, steps[i].value));
		EXPECT_EQ(steps[i].shift, get(lcd, TEXTLCD_GET_SHIFT));
		EXPECT_GLASS(lcd, steps[i].glass);
	}
}

TEST_F(screen, entry_mode)
{
	static const struct {
		u32 mode;
		const char *glass;
	} modes[] = {
		{ 0,						    "        abc" },
		{ TEXTLCD_ENTRY_LEFTWARD,			    "      cba" },
		{ TEXTLCD_ENTRY_AUTOSHIFT,			    "     abc" },
		{ TEXTLCD_ENTRY_LEFTWARD | TEXTLCD_ENTRY_AUTOSHIFT, "         cba" },
	};
	struct display *lcd = &self->lcd;

	for (unsigned int i = 0; i < ARRAY_SIZE(modes); i++) {
		ASSERT_EQ(0, set(lcd, TEXTLCD_SET_ENTRY_MODE, modes[i].mode));
		EXPECT_EQ(modes[i].mode, get(lcd, TEXTLCD_GET_ENTRY_MODE));
		ASSERT_EQ(0, display_print(lcd, "\f\e[Lx8;abc"));
		EXPECT_GLASS(lcd, modes[i].glass);
	}
}

TEST_F(screen, leftward_rows_start_at_the_right)
{
	ASSERT_EQ(0, set(&self->lcd, TEXTLCD_SET_ENTRY_MODE, TEXTLCD_ENTRY_LEFTWARD));
	ASSERT_EQ(0, display_print(&self->lcd, "\f" FULL "lost\nabx\bc"));
	EXPECT_GLASS(&self->lcd, "fedcba9876543210\n             cba");
}

TEST_F(screen, font)
{
	const struct sim_glass *glass = &self->lcd.state.glass;
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "one\ntwo"));
	for (int font = TEXTLCD_FONT_5X10; font >= 0; font--) {
		ASSERT_EQ(0, set(lcd, TEXTLCD_SET_FONT, font));
		EXPECT_EQ(font, get(lcd, TEXTLCD_GET_FONT));
		display_look(lcd);
		EXPECT_EQ('o', glass->code[0]);
		EXPECT_EQ(font == TEXTLCD_FONT_5X8 ? 't' : SIM_DARK, glass->code[16]);
		EXPECT_EQ(font == TEXTLCD_FONT_5X10, glass->chip[0].tall);
	}
}

TEST_F(screen, overflow)
{
	static const char *const glass[] = {
		[TEXTLCD_OVERFLOW_CLIP] = "ne\n123456789abcdef",
		[TEXTLCD_OVERFLOW_WRAP] = "Be\n123456789abcdef",
		[TEXTLCD_OVERFLOW_SCROLL] = "123456789abcdef\nB",
		[TEXTLCD_OVERFLOW_WIDE] = "ne\n123456789abcdefA",
	};
	struct display *lcd = &self->lcd;

	for (int mode = 0; mode < ARRAY_SIZE(glass); mode++) {
		ASSERT_EQ(0, set(lcd, TEXTLCD_SET_OVERFLOW, mode));
		EXPECT_EQ(mode, get(lcd, TEXTLCD_GET_OVERFLOW));
		ASSERT_EQ(0, display_print(lcd, "\fone\n" FULL "AB\e[LL"));
		EXPECT_GLASS(lcd, glass[mode]);
	}
}

TEST_F(screen, put)
{
	static const struct {
		int column, row;
		u32 flags;
		const char *text, *glass;
	} puts[] = {
		{ 2, 1, 0, "Ł°\1\337", FULL "\n01Ł°\uf001\uf0df6789abcdef" },
		{ 2, 0, 0, "A\nB\nlost", "01A3456789abcdef\n01B3456789abcdef" },
		{ 14, 0, 0, "ABhidden", "0123456789abcdAB\n" FULL },
		{ 0, 0, 0, "", FULL "\n" FULL },
		{ 0, 0, TEXTLCD_PUT_RAW, "\n\e\\°",
		  "\uf00a\uf01b\uf05c\uf0c2\uf0b056789abcdef\n" FULL },
		{ 2, 0, TEXTLCD_PUT_ERASE, "A", "01A\n" FULL },
		{ 2, 0, TEXTLCD_PUT_ERASE, "A\nBC", "01A\n01BC" },
		{ 0, 1, TEXTLCD_PUT_ERASE, "", FULL },
		{ 2, 1, TEXTLCD_PUT_CLEAR, "A", "\n  A" },
	};
	struct display *lcd = &self->lcd;

	for (unsigned int i = 0; i < ARRAY_SIZE(puts); i++) {
		ASSERT_EQ(0, display_print(lcd, "\f" FULL "\n" FULL "\e[Lx7;"));
		ASSERT_EQ(0, put(lcd, puts[i].column, puts[i].row, puts[i].flags, puts[i].text));
		EXPECT_READS(lcd, puts[i].glass);
		EXPECT_EQ(107, cursor(lcd));
	}
}

TEST_F(screen, put_ignores_the_modes_and_fills_the_ring)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_SCROLL));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_ENTRY_MODE, TEXTLCD_ENTRY_LEFTWARD));
	ASSERT_EQ(0, put(lcd, 37, 1, 0, "abclost"));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_SHIFT, 37));
	EXPECT_GLASS(lcd, "\nabc");
	ASSERT_EQ(0, put(lcd, 0, 0, TEXTLCD_PUT_CLEAR, "unshifted"));
	EXPECT_GLASS(lcd, "unshifted");
}

TEST_F(screen, get_frame_waits_and_gives_what_the_glass_shows)
{
	static const char text[] = "Łódź\n21°C";
	struct display *lcd = &self->lcd;
	const struct sim_glass *glass;
	struct textlcd_frame frame;

	ASSERT_EQ(strlen(text), write(lcd->fd, text, strlen(text)));
	ASSERT_EQ(0, call_file(lcd->fd, TEXTLCD_GET_FRAME, &frame));
	ASSERT_READS(lcd, text);
	glass = &lcd->state.glass;
	for (unsigned int cell = 0; cell < 32; cell++)
		EXPECT_EQ(glass->code[cell], frame.codes[cell]);
	EXPECT_EQ(0, memcmp(glass->dots[0], &frame.glyphs[8 * frame.codes[0]], 8));
}

TEST_HARNESS_MAIN
