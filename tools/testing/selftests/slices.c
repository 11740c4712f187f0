// SPDX-License-Identifier: GPL-2.0-only
/*
 * On a slow bus a refresh comes in slices, with new text between them. These tests
 * count what is sent. The benchmark has the times.
 */

#include "lib/fixture.h"
#include "lib/pattern.h"

#define SEED		1
#define PERIOD_MS	1000

/* The most that one slice may write to RAM. */
#define SLICE_BYTES	8

DISPLAYS_FIXTURE(slow_bus);
DISPLAY_VARIANT(slow_bus, expander, "lcd-backpack");
DISPLAY_VARIANT(slow_bus, pcf8574, "lcd-pcf8574");
DISPLAY_VARIANT(slow_bus, aip31068, "lcd-aip31068");

static int start_refreshing(struct display *lcd)
{
	return pattern_draw(lcd, SEED) ?: display_set(lcd, "refresh_ms", "1000");
}

static u64 bytes_written(struct display *lcd)
{
	return display_look(lcd)->counters.data_writes;
}

/* Returns in the middle of a slice that writes to RAM. */
static bool wait_for_a_slice(struct display *lcd)
{
	u64 before = bytes_written(lcd);

	return EVENTUALLY(bytes_written(lcd) != before, 2);
}

TEST_F(slow_bus, the_cursor_is_back_after_each_slice)
{
	struct display *lcd = &self->lcd;
	u64 at_last_sight = 0;

	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow");
	ASSERT_EQ(0, start_refreshing(lcd) ?: display_print(lcd, "\e[LC"));
	display_zero(lcd);
	ASSERT_TRUE(wait_for_a_slice(lcd));
	for (unsigned int ms = 0; ms < PERIOD_MS / 3; ms += 2) {
		ASSERT_GE(at_last_sight + SLICE_BYTES, bytes_written(lcd));
		if (lcd->state.glass.cursor == pattern_cursor(lcd))
			at_last_sight = lcd->state.counters.data_writes;
		sleep_ms(2);
	}
	EXPECT_LE(lcd->info.columns * lcd->info.rows, at_last_sight);
}

TEST_F(slow_bus, new_text_waits_for_one_slice_at_most)
{
	struct display *lcd = &self->lcd;

	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow");
	ASSERT_EQ(0, start_refreshing(lcd));
	ASSERT_TRUE(wait_for_a_slice(lcd));
	for (unsigned int tick = 0; tick < 8; tick++) {
		u64 before = bytes_written(lcd);

		ASSERT_EQ(0, display_print(lcd, tick % 2 ? "\e[H<" : "\e[H>"));
		EXPECT_GE(before + SLICE_BYTES + 1, bytes_written(lcd));
		EXPECT_EQ(tick % 2 ? '<' : '>', lcd->state.glass.code[0]);
	}
	EXPECT_EQ(0, display_counter(lcd, "refreshes"));
}

/* The worst moment is just after a refresh has reset the controller. */
TEST_F(slow_bus, damage_during_a_refresh_heals_within_the_period)
{
	static const enum sim_fault_kind kinds[] = { SIM_FAULT_POWER_DIP, SIM_FAULT_STRAY_PULSE };
	struct display *lcd = &self->lcd;

	/* A controller without data lines has no pulses either. */
	for (unsigned int i = 0; i < (lcd->info.bus_width ? ARRAY_SIZE(kinds) : 1); i++) {
		ASSERT_EQ(0, start_refreshing(lcd));
		ASSERT_TRUE(wait_for_a_slice(lcd));
		display_fault(lcd, kinds[i], 0);
		sleep_ms(PERIOD_MS / 3);
		ASSERT_FALSE(pattern_matches(lcd, SEED));
		sleep_ms(on_debug_kernel() ? 3 * PERIOD_MS : PERIOD_MS * 2 / 3);
		ASSERT_EQ(0, display_stop_refreshing(lcd));
		EXPECT_TRUE(pattern_shown(lcd, SEED));
	}
	display_zero(lcd);
}

TEST_F(slow_bus, a_writer_that_never_pauses_does_not_put_off_the_refresh)
{
	struct display *lcd = &self->lcd;
	unsigned int tick = 0;

	ASSERT_EQ(0, display_print(lcd, "\f\nstays") ?: display_set(lcd, "refresh_ms", "100"));
	display_fault(lcd, SIM_FAULT_TEXT_RAM, 7);
	while (display_counter(lcd, "refreshes") == 0 || tick % 2) {
		ASSERT_GT(200, tick);
		ASSERT_EQ(0, display_print(lcd, tick++ % 2 ? "\e[Htock" : "\e[Htick"));
	}
	ASSERT_EQ(0, display_stop_refreshing(lcd));
	EXPECT_GLASS(lcd, "tock\nstays");
}

TEST_HARNESS_MAIN
