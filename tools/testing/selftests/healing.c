// SPDX-License-Identifier: GPL-2.0-only
/* The glass comes back by itself, from any state, and nobody sees the mending. */

#include "lib/fixture.h"
#include "lib/pattern.h"

#define SEED	1

#define DRAWN(lcd, node) do {						\
	START_DISPLAY(lcd, node);					\
	ASSERT_EQ(0, pattern_draw(lcd, SEED));				\
} while (0)

FIXTURE_VARIANT(noise) { enum sim_fault_kind kind; u32 value; };
DISPLAY_FIXTURE_WITH(noise, DRAWN(&self->lcd, "lcd-16x2-4"));

FIXTURE_VARIANT_ADD(noise, stray_pulse) { SIM_FAULT_STRAY_PULSE };
FIXTURE_VARIANT_ADD(noise, cursor_on) { SIM_FAULT_INSTRUCTION, 0x0f };
FIXTURE_VARIANT_ADD(noise, display_off) { SIM_FAULT_INSTRUCTION, 0x08 };
FIXTURE_VARIANT_ADD(noise, auto_shift) { SIM_FAULT_INSTRUCTION, 0x07 };
FIXTURE_VARIANT_ADD(noise, leftward) { SIM_FAULT_INSTRUCTION, 0x04 };
FIXTURE_VARIANT_ADD(noise, one_line) { SIM_FAULT_INSTRUCTION, 0x24 };
FIXTURE_VARIANT_ADD(noise, eight_bit) { SIM_FAULT_INSTRUCTION, 0x38 };
FIXTURE_VARIANT_ADD(noise, shift) { SIM_FAULT_INSTRUCTION, 0x1c };
FIXTURE_VARIANT_ADD(noise, clear) { SIM_FAULT_INSTRUCTION, 0x01 };
FIXTURE_VARIANT_ADD(noise, glyph_ram) { SIM_FAULT_GLYPH_RAM, 7 };
FIXTURE_VARIANT_ADD(noise, text_ram) { SIM_FAULT_TEXT_RAM, 7 };
FIXTURE_VARIANT_ADD(noise, power_dip) { SIM_FAULT_POWER_DIP };

TEST_F(noise, one_refresh_mends_it)
{
	struct display *lcd = &self->lcd;

	display_fault(lcd, variant->kind, variant->value);
	sleep_ms(60000);
	ASSERT_FALSE(pattern_matches(lcd, SEED) && !lcd->state.glass.chip[0].underline);

	ASSERT_EQ(0, display_refresh(lcd));
	EXPECT_TRUE(pattern_shown(lcd, SEED));
	EXPECT_FALSE(lcd->state.glass.chip[0].underline || lcd->state.glass.chip[0].blink);
}

DISPLAY_FIXTURE_WITH(defaults, START_DISPLAY_AS_IS(&self->lcd, "lcd-16x2-4"));

TEST_F(defaults, a_panel_plugged_in_late_is_right_in_five_seconds)
{
	struct display *lcd = &self->lcd;

	EXPECT_EQ(5000, display_get(lcd, "refresh_ms"));
	display_fault(lcd, SIM_FAULT_UNPLUG, 0);
	ASSERT_EQ(0, pattern_draw(lcd, SEED));
	/* The wait is longest just after a refresh. */
	ASSERT_EQ(0, display_refresh(lcd));
	display_fault(lcd, SIM_FAULT_PLUG, 0);
	sleep_ms(5100);
	ASSERT_EQ(0, display_stop_refreshing(lcd));
	EXPECT_TRUE(pattern_shown(lcd, SEED));
}

TEST_F(defaults, a_busy_writer_does_not_put_off_the_refresh)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "\f\nstays"));
	display_fault(lcd, SIM_FAULT_TEXT_RAM, 7);
	for (unsigned int tick = 0; tick < 52; tick++) {
		ASSERT_EQ(0, display_print(lcd, tick % 2 ? "\e[Htock" : "\e[Htick"));
		sleep_ms(100);
	}
	ASSERT_EQ(0, display_stop_refreshing(lcd));
	EXPECT_GLASS(lcd, "tock\nstays");
}

static double idle_seconds(void)
{
	char text[64];

	file_read(text, sizeof(text), "/proc/uptime");
	return atof(strchr(text, ' '));
}

/* Of the whole machine, so the kernel's own housekeeping counts against the driver. */
TEST_F(defaults, an_idle_display_costs_under_a_thousandth_of_a_cpu)
{
	const unsigned int seconds = 1000;
	double busy;

	if (on_debug_kernel())
		SKIP(return, "the debug kernel's own cost hides it");
	ASSERT_EQ(0, pattern_draw(&self->lcd, SEED));
	sleep_ms(60000);
	busy = now_ns() / -1e9 + idle_seconds();
	sleep_ms(seconds * 1000);
	busy += now_ns() / 1e9 - idle_seconds();
	TH_LOG("%.3f%% of a CPU", busy * 100 / seconds);
	EXPECT_LE(seconds / 5 - 1, display_counter(&self->lcd, "refreshes"));
	EXPECT_TRUE(busy < seconds / 1000.0);
}

DISPLAY_FIXTURE_WITH(st7032, START_DISPLAY_AS_IS(&self->lcd, "lcd-st7032"));

TEST_F(st7032, heals_by_itself_after_a_power_dip)
{
	struct display *lcd = &self->lcd;

	display_fault(lcd, SIM_FAULT_POWER_DIP, 0);
	sleep_ms(5000);
	ASSERT_EQ(0, display_stop_refreshing(lcd));
	EXPECT_GLASS(lcd, "textlcd");
}

FIXTURE_VARIANT(fast_glass) { const char *node; };
DISPLAY_FIXTURE_WITH(fast_glass, START_DISPLAY_AS_IS(&self->lcd, variant->node));
DISPLAY_VARIANT(fast_glass, pled, "lcd-cfap1602a");
DISPLAY_VARIANT(fast_glass, oled, "lcd-ws0010-4");

TEST_F(fast_glass, is_left_alone)
{
	EXPECT_EQ(0, display_get(&self->lcd, "refresh_ms"));
	display_zero(&self->lcd);
	sleep_ms(60000);
	EXPECT_EQ(0, display_look(&self->lcd)->calls.total);
}

FIXTURE_VARIANT(healthy) { const char *node; const char *modes; unsigned int refreshes; };
DISPLAY_FIXTURE_WITH(healthy, DRAWN(&self->lcd, variant->node));

FIXTURE_VARIANT_ADD(healthy, 4bit) { "lcd-16x2-4", "\e[LC", 1000 };
FIXTURE_VARIANT_ADD(healthy, 8bit) { "lcd-20x4-8", "\e[LB", 20 };
FIXTURE_VARIANT_ADD(healthy, 40x4) { "lcd-40x4-4", "\e[LC\e[LB", 20 };
FIXTURE_VARIANT_ADD(healthy, shifted) { "lcd-20x4-4", "\e[LC\e[LL", 20 };
FIXTURE_VARIANT_ADD(healthy, split) { "lcd-split-4", "\e[LC", 20 };
FIXTURE_VARIANT_ADD(healthy, tall_font) { "lcd-16x1-4", "\e[LC\e[LF", 20 };
FIXTURE_VARIANT_ADD(healthy, display_off) { "lcd-16x2-4", "\e[LC\e[Ld", 20 };
FIXTURE_VARIANT_ADD(healthy, pulled_up) { "lcd-pulled-up", "\e[Lc", 20 };
FIXTURE_VARIANT_ADD(healthy, read) { "lcd-read-4", "\e[LC", 20 };
FIXTURE_VARIANT_ADD(healthy, ws0010) { "lcd-ws0010-4", "\e[LC", 20 };
FIXTURE_VARIANT_ADD(healthy, backpack) { "lcd-backpack", "\e[LC", 5 };
FIXTURE_VARIANT_ADD(healthy, pcf8574) { "lcd-pcf8574", "\e[LC", 2 };

TEST_F(healthy, refresh_is_invisible)
{
	unsigned int refreshes = on_debug_kernel() ? 1 : variant->refreshes;
	struct display *lcd = &self->lcd;
	const struct lcdsim_state *state = &lcd->state;
	s32 cursor;

	ASSERT_EQ(0, display_print(lcd, variant->modes));
	ASSERT_TRUE(display_no_breach(lcd));
	cursor = state->glass.cursor;
	display_zero(lcd);
	display_watch(lcd);
	for (unsigned int i = 0; i < refreshes; i++)
		ASSERT_EQ(0, display_refresh(lcd));

	display_look(lcd);
	EXPECT_EQ(refreshes, display_counter(lcd, "refreshes"));
	EXPECT_LE(refreshes * lcd->info.columns * lcd->info.rows,
		  state->counters.data_writes + state->counters.data_reads);
	EXPECT_EQ(0, state->watch.changes);
	EXPECT_EQ(0, state->watch.blankings);
	EXPECT_EQ(0, state->watch.stray_cursors);
	EXPECT_EQ(0, state->counters.clears);
	EXPECT_EQ(0, state->counters.shifts);
	EXPECT_EQ(0, state->counters.light_changes);
	EXPECT_EQ(cursor, state->glass.cursor);
	EXPECT_EQ(0, display_counter(lcd, "mismatches"));
}

DISPLAYS_FIXTURE(wake_up);
DISPLAY_VARIANT(wake_up, 4bit, "lcd-16x2-4");
DISPLAY_VARIANT(wake_up, 8bit, "lcd-16x2-8");
DISPLAY_VARIANT(wake_up, 40x4, "lcd-40x4-4");
DISPLAY_VARIANT(wake_up, read, "lcd-read-4");
DISPLAY_VARIANT(wake_up, pi5, "lcd-pi5-4");

TEST_F(wake_up, is_in_one_line_mode_for_under_500_us)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow");
	ASSERT_TRUE(display_no_breach(&self->lcd));
	display_zero(&self->lcd);
	for (unsigned int i = 0; i < 20; i++)
		ASSERT_EQ(0, display_refresh(&self->lcd));
	TH_LOG("%llu us", display_look(&self->lcd)->counters.one_line_ns / 1000);
	EXPECT_GT(500000, self->lcd.state.counters.one_line_ns);
}

DISPLAYS_FIXTURE(restart);
DISPLAY_VARIANT(restart, 4bit, "lcd-16x2-4");
DISPLAY_VARIANT(restart, 8bit, "lcd-16x2-8");
DISPLAY_VARIANT(restart, pulled_up, "lcd-pulled-up");
DISPLAY_VARIANT(restart, 40x4, "lcd-40x4-4");
DISPLAY_VARIANT(restart, read, "lcd-read-4");
DISPLAY_VARIANT(restart, clone, "lcd-clone-4");
DISPLAY_VARIANT(restart, ws0010, "lcd-ws0010-4");

/* Half a byte in with each nibble, then whole in either width; always shifted and leftward. */
TEST_F(restart, from_any_state)
{
	struct display *lcd = &self->lcd;

	for (unsigned int state = 0; state < 18; state += on_debug_kernel() ? 17 : 1) {
		ASSERT_EQ(0, display_unbind(lcd) ?: display_repower(lcd));
		for (unsigned int chip = 0; chip < lcd->info.controllers; chip++) {
			const struct sim_fault faults[] = {
				{ SIM_FAULT_BUS_WIDTH, 4, chip },
				{ SIM_FAULT_INSTRUCTION, 0x18, chip },
				{ SIM_FAULT_INSTRUCTION, 0x05, chip },
				{ state < 16 ? SIM_FAULT_HALF_BYTE : SIM_FAULT_BUS_WIDTH,
				  state < 16 ? (state + chip) % 16 : 4 << (state - 16), chip },
			};

			for (unsigned int i = 0; i < ARRAY_SIZE(faults); i++)
				ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_FAULT, &faults[i]));
		}
		ASSERT_EQ(0, display_bind(lcd) ?: pattern_draw(lcd, state));
		ASSERT_TRUE(pattern_shown(lcd, state) && display_no_breach(lcd))
			TH_LOG("from state %u", state);
	}
}

TEST_HARNESS_MAIN
