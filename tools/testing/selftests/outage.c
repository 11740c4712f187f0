// SPDX-License-Identifier: GPL-2.0-only
/* An expander that does not answer. */

#include "lib/calls.h"
#include "lib/fixture.h"
#include "lib/pattern.h"

#define FOR_EVER	~0U
/* That of i2c-bcm2835. */
#define TIMEOUT_MS	1000

DISPLAYS_FIXTURE(outage);
DISPLAY_VARIANT(outage, sleeping, "lcd-sleeping");
DISPLAY_VARIANT(outage, sleeping_read, "lcd-sleeping-read");
DISPLAY_VARIANT(outage, write_only, "lcd-sleeping-write-only");
DISPLAY_VARIANT(outage, backpack, "lcd-backpack");

TEST_F(outage, is_reported_logged_once_and_retried_with_back_off)
{
	struct display *lcd = &self->lcd;
	int log = log_open();
	u64 early;

	display_outage(lcd, 0, FOR_EVER);
	EXPECT_EQ(-EIO, pattern_draw(lcd, 1));
	EXPECT_EQ(-EIO, pattern_draw(lcd, 2));

	/* The first second has more tries than a later one. */
	sleep_ms(1000);
	early = display_look(lcd)->calls.failed;
	sleep_ms(60000);
	EXPECT_LT(early, display_look(lcd)->calls.failed);
	EXPECT_GT(early * 20, lcd->state.calls.failed);
	EXPECT_LT(0, display_counter(lcd, "errors"));
	EXPECT_EQ(1, log_count(log, "textlcd"));

	display_outage(lcd, 0, 0);
	sleep_ms(30000);
	EXPECT_TRUE(pattern_shown(lcd, 2));
	EXPECT_EQ(0, display_sync(lcd));
}

TEST_F(outage, at_any_call_is_mended_without_a_refresh)
{
	unsigned int calls = on_debug_kernel() ? 3 : 24;
	struct display *lcd = &self->lcd;

	if (!display_look(lcd)->reports_errors)
		SKIP(return, "this kernel hides a failed GPIO write from drivers");
	for (unsigned int call = 0; call < calls; call++) {
		display_outage(lcd, call, 1 + call % 3);
		pattern_draw(lcd, call);
		sleep_ms(10000);
		ASSERT_TRUE(pattern_shown(lcd, call));
	}
	EXPECT_LE(calls, display_look(lcd)->calls.failed);
	EXPECT_EQ(0, lcd->state.counters.breach[SIM_BREACH_CONTENTION]);
	display_zero(lcd);
}

TEST_F(outage, again_and_again_does_not_flood_the_log)
{
	struct display *lcd = &self->lcd;
	int log = log_open();

	ASSERT_LE(0, log);
	for (unsigned int i = 0; i < 12; i++) {
		display_outage(lcd, 0, FOR_EVER);
		ASSERT_EQ(-EIO, display_print(lcd, i % 2 ? "\fone" : "\ftwo"));
		display_outage(lcd, 0, 0);
		ASSERT_EQ(0, display_sync(lcd));
	}
	EXPECT_EQ(1, log_count(log, "textlcd"));
	display_zero(lcd);
}

/* This holds on a kernel that hides the errors, too. */
TEST_F(outage, is_mended_by_the_refresh)
{
	struct display *lcd = &self->lcd;

	display_outage(lcd, 31, FOR_EVER);
	pattern_draw(lcd, 1);
	ASSERT_FALSE(pattern_matches(lcd, 1));
	display_outage(lcd, 0, 0);
	ASSERT_EQ(0, display_sync(lcd));
	ASSERT_EQ(0, display_refresh(lcd));
	EXPECT_TRUE(pattern_shown(lcd, 1));
	display_zero(lcd);
}

/* An I2C bus whose clock is stuck low, on a kernel that hides failed writes from drivers. */
static void stick_after(struct display *lcd, u32 calls)
{
	struct lcdsim_outage outage = { calls, FOR_EVER, TIMEOUT_MS, .hide_errors = true };

	call_file(lcd->sim, LCDSIM_OUTAGE, &outage);
}

static u64 timeouts(struct display *lcd)
{
	return display_look(lcd)->calls.failed;
}

DISPLAYS_FIXTURE(stuck_bus);
DISPLAY_VARIANT(stuck_bus, sleeping, "lcd-sleeping");
DISPLAY_VARIANT(stuck_bus, write_only, "lcd-sleeping-write-only");

TEST_F(stuck_bus, costs_shutdown_one_timeout)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, pattern_draw(lcd, 1));
	stick_after(lcd, 0);
	ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_SHUTDOWN, lcd->node));
	EXPECT_EQ(1, timeouts(lcd));
	display_outage(lcd, 0, 0);
}

TEST_F(stuck_bus, costs_unbind_one_timeout)
{
	stick_after(&self->lcd, 0);
	ASSERT_EQ(0, display_unbind(&self->lcd));
	EXPECT_EQ(1, timeouts(&self->lcd));
}

TEST_F(stuck_bus, costs_a_refresh_one_timeout)
{
	struct display *lcd = &self->lcd;

	stick_after(lcd, 0);
	EXPECT_EQ(-ETIMEDOUT, display_refresh(lcd));
	EXPECT_EQ(1, timeouts(lcd));
	display_outage(lcd, 0, 0);
}

/* Once the back-off has grown, each timeout is followed by as long a pause. */
TEST_F(stuck_bus, a_steady_writer_does_not_shorten_the_back_off)
{
	struct display *lcd = &self->lcd;
	u64 before = 0;

	stick_after(lcd, 0);
	for (unsigned int tenth = 0; tenth < 300; tenth++) {
		if (tenth == 100)
			before = timeouts(lcd);
		ASSERT_LT(0, dprintf(lcd->fd, "\f%u", tenth));
		sleep_ms(100);
	}
	/* That makes ten in 20 s, and one more for the time that the writes themselves take. */
	EXPECT_GE(11, timeouts(lcd) - before);
	EXPECT_LE(9, timeouts(lcd) - before);
	display_outage(lcd, 0, 0);
	ASSERT_EQ(0, display_sync(lcd));
	EXPECT_GLASS(lcd, "299");
	display_zero(lcd);
}

/* One timeout is the write that stalls, and the other is the check that follows it. */
TEST_F(stuck_bus, in_mid_frame_costs_two_timeouts_and_heals)
{
	struct display *lcd = &self->lcd;
	u64 start = now_ns();

	stick_after(lcd, 31);
	EXPECT_EQ(-ETIMEDOUT, pattern_draw(lcd, 1));
	EXPECT_GT(3 * TIMEOUT_MS, (now_ns() - start) / 1000000);
	display_outage(lcd, 0, 0);
	sleep_ms(10000);
	EXPECT_TRUE(pattern_shown(lcd, 1));
	display_zero(lcd);
}

DISPLAY_FIXTURE(backlight, "lcd-sleeping");

TEST_F(backlight, a_failed_write_is_reported_and_retried)
{
	struct lcdsim_outage one_call = { .calls = 1, .hide_errors = true };
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, call_file(lcd->sim, LCDSIM_OUTAGE, &one_call));
	EXPECT_EQ(-EIO, set(lcd, TEXTLCD_SET_BACKLIGHT, 0));
	sleep_ms(1000);
	EXPECT_FALSE(display_look(lcd)->glass.backlight);
}

TEST_HARNESS_MAIN
