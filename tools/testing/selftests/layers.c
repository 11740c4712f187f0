// SPDX-License-Identifier: GPL-2.0-only
/* Layers: what they cover, what comes back, and what they cost the bus. */

#include <poll.h>

#include "lib/calls.h"
#include "lib/child.h"
#include "lib/fixture.h"
#include "lib/legible.h"

#define BENEATH	"top\nno data"
/* More than the driver waits for further changes, and then needs for a frame. */
#define SETTLE_MS	1000

static int set_layer(struct display *file, int priority)
{
	return call_file(file->fd, TEXTLCD_SET_LAYER, &(struct textlcd_layer){ priority });
}

/* Fill in @file with the same display, through a new file that is a layer. */
static int open_layer(struct display *file, const struct display *lcd, int priority)
{
	*file = *lcd;
	file->fd = display_open(lcd, O_RDWR);
	return file->fd < 0 ? file->fd : set_layer(file, priority);
}

static int close_layer(struct display *file, struct display *lcd)
{
	close(file->fd);
	file->fd = -1;
	return display_sync(lcd);
}

static int count_layers(struct display *lcd)
{
	return call_file(lcd->fd, TEXTLCD_GET_INFO, &lcd->info) ?: lcd->info.layers;
}

FIXTURE(layer) {
	struct display lcd;
	struct display top;
};

FIXTURE_VARIANT(layer) { const char *node; };
DISPLAY_VARIANT(layer, gpio, "lcd-16x2-4");
DISPLAY_VARIANT(layer, backpack, "lcd-pcf8574-read");

FIXTURE_SETUP(layer)
{
	START_DISPLAY(&self->lcd, variant->node);
	ASSERT_EQ(0, display_print(&self->lcd, BENEATH));
	ASSERT_EQ(0, open_layer(&self->top, &self->lcd, 0));
}

FIXTURE_TEARDOWN(layer)
{
	EXPECT_TRUE(display_no_breach(&self->lcd));
	close(self->top.fd);
	display_stop(&self->lcd);
}

TEST_F(layer, covered_text_goes_on_changing)
{
	ASSERT_EQ(0, display_print(&self->top, "\fVolume 42"));
	ASSERT_EQ(0, put(&self->lcd, 0, 1, TEXTLCD_PUT_ERASE, "newer"));
	EXPECT_GLASS(&self->lcd, "Volume 42");
	ASSERT_EQ(0, close_layer(&self->top, &self->lcd));
	EXPECT_GLASS(&self->lcd, "top\nnewer");
}

TEST_F(layer, only_the_cells_that_differ_are_sent)
{
	struct display *lcd = &self->lcd;

	display_zero(lcd);
	ASSERT_EQ(0, display_sync(&self->top));
	EXPECT_EQ(0, display_look(lcd)->counters.strobes);

	ASSERT_EQ(0, put(&self->top, 0, 1, 0, "no X  "));
	EXPECT_GLASS(lcd, "top\nno X  a");
	EXPECT_EQ(3, lcd->state.counters.data_writes);
	ASSERT_EQ(0, close_layer(&self->top, lcd));
	EXPECT_GLASS(lcd, BENEATH);
	EXPECT_EQ(6, lcd->state.counters.data_writes);
	EXPECT_EQ(0, lcd->state.counters.clears);
}

TEST_F(layer, priority_decides_and_then_the_latest_call)
{
	struct display *lcd = &self->lcd, alert, later;

	ASSERT_EQ(0, open_layer(&alert, lcd, 9) ?: display_print(&alert, "A"));
	ASSERT_EQ(0, display_print(&self->top, "ttt"));
	ASSERT_EQ(0, open_layer(&later, lcd, 0) ?: display_print(&later, "ll"));
	EXPECT_GLASS(lcd, "Alt\nno data");
	ASSERT_EQ(0, set_layer(&self->top, 0) ?: display_print(&self->top, "TT"));
	EXPECT_GLASS(lcd, "ATp\nno data");
	ASSERT_EQ(0, set_layer(&alert, -1) ?: display_print(&alert, "aaaa"));
	EXPECT_GLASS(lcd, "TTaa\nno data");
}

TEST_F(layer, new_text_follows_old_with_no_flash_though_another_file_syncs)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(&self->top, "\fVolume 42"));
	display_watch(lcd);
	ASSERT_EQ(0, set_layer(&self->top, 0));
	if (!fork())
		_exit(!!display_sync(lcd));
	sleep_ms(7);
	ASSERT_EQ(0, display_print(&self->top, "\fVolume 43"));
	EXPECT_GLASS(lcd, "Volume 43");
	/* That kernel may need longer to start a process than the driver waits for the text. */
	if (!on_debug_kernel())
		EXPECT_EQ(1, lcd->state.watch.changes);
	wait(NULL);
}

TEST_F(layer, the_call_again_uncovers_if_no_text_follows)
{
	ASSERT_EQ(0, display_print(&self->top, "\fVolume 42") ?: set_layer(&self->top, 0));
	sleep_ms(SETTLE_MS);
	EXPECT_GLASS(&self->lcd, BENEATH);
}

static int stay_alive(struct display *lcd, int n)
{
	struct display layer;

	return open_layer(&layer, lcd, 0) || display_print(&layer, "alive") || raise(SIGSTOP);
}

TEST_F(layer, goes_when_its_writer_is_killed)
{
	pid_t child = child_start(&self->lcd, stay_alive, 0);

	ASSERT_EQ(child, waitpid(child, NULL, WUNTRACED));
	EXPECT_GLASS(&self->lcd, "alive\nno data");
	ASSERT_EQ(128 + SIGKILL, child_kill(child));
	sleep_ms(SETTLE_MS);
	EXPECT_GLASS(&self->lcd, BENEATH);
}

/* Show the file's eight glyphs from @column on. The top row of each has its number plus @base. */
static int show_glyphs(struct display *file, int column, u8 base)
{
	struct textlcd_put put = { .at = { column, 1 }, .length = TEXTLCD_GLYPHS };
	int err = 0;

	for (u8 slot = 0; slot < TEXTLCD_GLYPHS && !err; slot++) {
		struct textlcd_glyph glyph = { .slot = slot, .height = 8, .dots = { base + slot } };

		put.data[slot] = slot;
		err = call_file(file->fd, TEXTLCD_DEFINE_GLYPH, &glyph);
	}
	return err ?: call(file, TEXTLCD_PUT, &put);
}

static bool glyphs_shown(struct display *lcd, int column, u8 base)
{
	const struct sim_glass *glass = &display_look(lcd)->glass;

	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (glass->dots[glass->columns + column + slot][0] != base + slot)
			return false;
	return true;
}

TEST_F(layer, slots_go_to_the_topmost_shapes_and_come_back)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, show_glyphs(lcd, 0, 1) ?: show_glyphs(&self->top, 8, 11));
	EXPECT_TRUE(glyphs_shown(lcd, 8, 11));
	EXPECT_EQ(' ', lcd->state.glass.code[16]);
	ASSERT_EQ(0, close_layer(&self->top, lcd));
	EXPECT_TRUE(glyphs_shown(lcd, 0, 1));
}

TEST_F(layer, letters_get_the_slots_of_covered_glyphs)
{
	ASSERT_EQ(0, show_glyphs(&self->lcd, 0, 1) ?: display_print(&self->top, "\fŁódź"));
	EXPECT_READS(&self->lcd, "Łódź");
}

TEST_F(layer, shift_and_cursor_are_its_own)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_UNDERLINE));
	EXPECT_EQ(16 + 7, display_look(lcd)->glass.cursor);
	ASSERT_EQ(0, put(&self->top, 10, 0, 0, "up") ?: set(&self->top, TEXTLCD_SET_SHIFT, 5));
	EXPECT_GLASS(lcd, "top  up\nno data");
	EXPECT_EQ(0, lcd->state.glass.cursors);

	ASSERT_EQ(0, move(&self->top, TEXTLCD_SET_CURSOR, 11, 0));
	ASSERT_EQ(0, set(&self->top, TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_CURSOR_BLINK));
	EXPECT_EQ(6, display_look(lcd)->glass.cursor);
	ASSERT_EQ(0, close_layer(&self->top, lcd));
	EXPECT_EQ(16 + 7, display_look(lcd)->glass.cursor);
}

TEST_F(layer, the_light_is_the_displays)
{
	ASSERT_EQ(0, set(&self->top, TEXTLCD_SET_BACKLIGHT, 0));
	ASSERT_EQ(0, close_layer(&self->top, &self->lcd));
	EXPECT_FALSE(display_look(&self->lcd)->glass.backlight);
}

TEST_F(layer, heals_with_what_is_beneath)
{
	ASSERT_EQ(0, put(&self->top, 3, 1, 0, "X  "));
	display_fault(&self->lcd, SIM_FAULT_POWER_DIP, 0);
	sleep_ms(SETTLE_MS);
	ASSERT_EQ(0, display_refresh(&self->lcd));
	EXPECT_GLASS(&self->lcd, "top\nno X  a");
	display_zero(&self->lcd);
}

static const char *first_row(struct display *file)
{
	static char text[6];

	return pread(file->fd, text, 5, 0) == 5 ? text : strerror(errno);
}

static bool has_news(struct display *file)
{
	return poll(&(struct pollfd){ .fd = file->fd, .events = POLLPRI }, 1, 0);
}

TEST_F(layer, reads_its_own_text_and_others_read_the_top)
{
	struct display *lcd = &self->lcd, *top = &self->top;

	ASSERT_EQ(0, put(top, 1, 0, 0, "a"));
	EXPECT_STREQ(" a   ", first_row(top));
	EXPECT_STREQ("tap  ", first_row(lcd));

	ASSERT_EQ(0, put(lcd, 1, 0, 0, "i"));
	EXPECT_FALSE(has_news(lcd));
	ASSERT_EQ(0, put(lcd, 2, 0, 0, "n"));
	EXPECT_TRUE(has_news(lcd));
	EXPECT_FALSE(has_news(top));
	EXPECT_STREQ("tan  ", first_row(lcd));

	ASSERT_EQ(0, put(top, 1, 0, 0, "e"));
	EXPECT_TRUE(has_news(lcd) && has_news(top));
}

TEST_F(layer, a_bad_argument_changes_nothing)
{
	struct textlcd_layer bad = { .padding[2] = 1 };
	struct display *lcd = &self->lcd, reader = *lcd;

	ASSERT_EQ(0, display_print(&self->top, "up "));
	EXPECT_EQ(-EINVAL, call(&self->top, TEXTLCD_SET_LAYER, &bad));
	EXPECT_EQ(-EINVAL, call(lcd, TEXTLCD_SET_LAYER, &bad));
	reader.fd = display_open(lcd, O_RDONLY);
	EXPECT_EQ(-EBADF, set_layer(&reader, 0));

	EXPECT_EQ(1, count_layers(lcd));
	ASSERT_EQ(0, put(lcd, 0, 0, 0, "shared"));
	EXPECT_GLASS(lcd, "up red\nno data");
}

TEST_F(layer, one_too_many_is_refused_until_another_goes)
{
	struct display *lcd = &self->lcd, file;

	for (unsigned int count = 1; count < TEXTLCD_MAX_LAYERS; count++)
		ASSERT_EQ(0, open_layer(&file, lcd, 0));
	EXPECT_EQ(TEXTLCD_MAX_LAYERS, count_layers(lcd));
	EXPECT_EQ(0, set_layer(&file, 1));
	EXPECT_EQ(-ENOSPC, open_layer(&file, lcd, 0));
	ASSERT_EQ(0, close_layer(&self->top, lcd));
	ASSERT_EQ(0, set_layer(&file, 0) ?: display_print(&file, "last"));
	EXPECT_GLASS(lcd, "last\nno data");
}

TEST_F(layer, does_not_outlive_an_unbind)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(&self->top, "\fold") ?: display_unbind(lcd));
	EXPECT_EQ(-ENODEV, display_print(&self->top, "x"));
	EXPECT_EQ(-ENODEV, set_layer(&self->top, 0));
	EXPECT_STREQ(strerror(ENODEV), first_row(&self->top));
	ASSERT_EQ(0, display_bind(lcd) ?: display_print(lcd, "new"));
	EXPECT_EQ(0, count_layers(lcd));
	EXPECT_GLASS(lcd, "new");
}

DISPLAY_FIXTURE(last_words, "lcd-pcf8574");

TEST_F(last_words, no_layer_covers_them)
{
	struct display *lcd = &self->lcd, top;

	ASSERT_EQ(0, open_layer(&top, lcd, 9) ?: display_print(&top, "\fRAID ok"));
	ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_SHUTDOWN, lcd->node));
	EXPECT_GLASS(lcd, "Safe to unplug");
}

DISPLAYS_FIXTURE(race);
DISPLAY_VARIANT(race, gpio, "lcd-20x4-4");
DISPLAY_VARIANT(race, backpack, "lcd-pcf8574");

/* This ignores errors, as the display may be gone at any moment. */
static int pop_up_for_ever(struct display *lcd, int n)
{
	for (struct display file;; close(file.fd)) {
		open_layer(&file, lcd, n % 3);
		dprintf(file.fd, "\fŁódź %d", n);
		first_row(&file);
		set_layer(&file, n % 2);
		has_news(&file);
		show_glyphs(&file, n % 8, n % 16);
		sleep_ms(1 + n % 5);
	}
	return 0;
}

/* On the debug kernel, KASAN, lockdep and kmemleak are the judges. */
TEST_F(race, layers_are_opened_and_killed_during_unbind)
{
	struct display *lcd = &self->lcd;
	pid_t writers[6];

	for (unsigned int n = 0; n < ARRAY_SIZE(writers); n++)
		writers[n] = child_start(lcd, pop_up_for_ever, n);
	for (unsigned int round = 0; round < 12; round++) {
		pid_t *victim = &writers[round % ARRAY_SIZE(writers)];

		sleep_ms(20 + round * 13 % 90);
		kill(*victim, SIGKILL);
		ASSERT_EQ(0, display_unbind(lcd) ?: display_bind(lcd));
		ASSERT_EQ(128 + SIGKILL, child_wait(*victim));
		*victim = child_start(lcd, pop_up_for_ever, round);
	}
	for (unsigned int n = 0; n < ARRAY_SIZE(writers); n++)
		EXPECT_EQ(128 + SIGKILL, child_kill(writers[n]));

	EXPECT_EQ(0, count_layers(lcd));
	ASSERT_EQ(0, display_print(lcd, "\fshared"));
	EXPECT_GLASS(lcd, "shared");
}

TEST_HARNESS_MAIN
