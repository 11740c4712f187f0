// SPDX-License-Identifier: GPL-2.0-only
/* The panel is read with hit,read-enable, and never without. */

#include "lib/fixture.h"
#include "lib/pattern.h"

DISPLAYS_FIXTURE(unread);
DISPLAY_VARIANT(unread, 4bit, "lcd-rw-4");
DISPLAY_VARIANT(unread, 8bit, "lcd-rw-8");
DISPLAY_VARIANT(unread, sleeping, "lcd-sleeping");
DISPLAY_VARIANT(unread, backpack, "lcd-backpack");
DISPLAY_VARIANT(unread, other_backpack, "lcd-other-backpack");
DISPLAY_VARIANT(unread, pcf8574, "lcd-pcf8574");

/* The expanders start with every line high: lowering R/W before E would be a breach. */
TEST_F(unread, rw_stays_low_from_probe_to_removal)
{
	struct display *lcd = &self->lcd;
	struct textlcd_ram ram = {};

	EXPECT_EQ(0, display_look(lcd)->pins & SIM_RW);
	EXPECT_EQ(0, pattern_draw(lcd, 1) ?: display_refresh(lcd));
	EXPECT_EQ(EOPNOTSUPP, ioctl(lcd->fd, TEXTLCD_READ_RAM, &ram) ? errno : 0);
	EXPECT_EQ(0, ioctl(lcd->fd, TEXTLCD_RESET) ?: display_sync(lcd));
	EXPECT_EQ(0, display_unbind(lcd));

	EXPECT_EQ(0, display_look(lcd)->counters.rw_rises);
	EXPECT_EQ(0, lcd->state.counters.releases);
}

DISPLAYS_FIXTURE(readable);
DISPLAY_VARIANT(readable, 4bit, "lcd-read-4");
DISPLAY_VARIANT(readable, 8bit, "lcd-read-8");
DISPLAY_VARIANT(readable, 40x4, "lcd-read-40x4-4");
DISPLAY_VARIANT(readable, pi5, "lcd-pi5-read");
DISPLAY_VARIANT(readable, wires, "lcd-wires-4");
DISPLAY_VARIANT(readable, sleeping, "lcd-sleeping-read");
DISPLAY_VARIANT(readable, pcf8574, "lcd-pcf8574-read");

TEST_F(readable, the_ioctl_gives_the_real_ram)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, pattern_draw(lcd, 1));
	for (unsigned int chip = 0; chip < lcd->info.controllers; chip++) {
		struct sim_fault text = { SIM_FAULT_TEXT_RAM, 3, chip };
		struct sim_fault glyphs = { SIM_FAULT_GLYPH_RAM, 4, chip };
		struct textlcd_ram ram = { .controller = chip };
		struct sim_registers held;

		ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_FAULT, &text));
		ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_FAULT, &glyphs));
		held = display_look(lcd)->glass.chip[chip];

		ASSERT_EQ(0, ioctl(lcd->fd, TEXTLCD_READ_RAM, &ram));
		EXPECT_EQ(held.address, ram.status);
		EXPECT_EQ(0, memcmp(held.text, ram.text, sizeof(ram.text)));
		for (unsigned int i = 0; i < sizeof(ram.glyphs); i++)
			ASSERT_EQ(held.glyphs[i] & 0x1f, ram.glyphs[i] & 0x1f);
	}
}

TEST_F(readable, a_refresh_counts_mismatches)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, pattern_draw(lcd, 1) ?: display_refresh(lcd));
	EXPECT_EQ(0, display_counter(lcd, "mismatches"));

	display_fault(lcd, SIM_FAULT_INSTRUCTION, 0x82);
	display_fault(lcd, SIM_FAULT_INSTRUCTION, SIM_RS | '?');
	display_fault(lcd, SIM_FAULT_INSTRUCTION, SIM_RS | '?');
	for (unsigned int i = 0; i < 2; i++) {
		ASSERT_EQ(0, display_refresh(lcd));
		EXPECT_EQ(2, display_counter(lcd, "mismatches"));
		EXPECT_TRUE(pattern_shown(lcd, 1));
	}
}

TEST_F(readable, removal_leaves_the_bus_to_the_host)
{
	struct textlcd_ram ram = {};

	ASSERT_EQ(0, ioctl(self->lcd.fd, TEXTLCD_READ_RAM, &ram));
	ASSERT_EQ(0, display_unbind(&self->lcd));
	EXPECT_EQ(0, display_look(&self->lcd)->pins & (SIM_E1 | SIM_E2 | SIM_RW));
}

DISPLAYS_FIXTURE(busy_flag);
DISPLAY_VARIANT(busy_flag, 4bit, "lcd-read-4");
DISPLAY_VARIANT(busy_flag, 8bit, "lcd-read-8");

/* The time for ten frames, until the controller has finished the last. */
static u64 time_frames(struct display *lcd)
{
	u64 start = now_ns();

	for (unsigned int seed = 0; seed < 10; seed++)
		if (pattern_draw(lcd, seed) || !pattern_shown(lcd, seed))
			return 0;
	return lcd->state.ready_at - start;
}

FIXTURE_VARIANT(polled) {
	const char *node;
	const char *timed_node;
	u32 clock_hz;
};

DISPLAY_FIXTURE(polled, variant->node);
FIXTURE_VARIANT_ADD(polled, 4bit) { "lcd-read-4", "lcd-20x4-4", 270000 };
FIXTURE_VARIANT_ADD(polled, 8bit) { "lcd-read-8", "lcd-20x4-8", 270000 };
FIXTURE_VARIANT_ADD(polled, slowest_clock) { "lcd-read-4", "lcd-20x4-4", 190000 };
FIXTURE_VARIANT_ADD(polled, pi5) { "lcd-pi5-read", "lcd-pi5-4", 270000 };

static u64 time_frames_at(struct display *lcd, u32 clock_hz)
{
	display_fault(lcd, SIM_FAULT_CLOCK, clock_hz);
	if (display_refresh(lcd))
		return 0;
	return time_frames(lcd);
}

/* The margin of 1% is for the kernel's own timer ticks. */
TEST_F(polled, frames_are_no_slower_than_with_timed_waits)
{
	struct display *lcd = &self->lcd;
	u64 polled, timed;

	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow");
	polled = time_frames_at(lcd, variant->clock_hz);
	EXPECT_LT(0, polled);
	EXPECT_LT(0, lcd->state.counters.status_reads);
	EXPECT_TRUE(display_no_breach(lcd));

	display_stop(lcd);
	ASSERT_EQ(0, display_start(lcd, variant->timed_node));
	timed = time_frames_at(lcd, variant->clock_hz);
	TH_LOG("polled in %llu us, timed in %llu us", polled / 1000, timed / 1000);
	EXPECT_GE(timed + timed / 100, polled);
}

TEST_F(busy_flag, if_stuck_is_given_up_and_logged_once)
{
	struct display *lcd = &self->lcd;
	int log = log_open();

	display_fault(lcd, SIM_FAULT_STUCK_BUSY, 1);
	for (unsigned int seed = 0; seed < 4; seed++) {
		ASSERT_EQ(0, pattern_draw(lcd, seed));
		ASSERT_TRUE(pattern_shown(lcd, seed));
		ASSERT_EQ(0, display_refresh(lcd));
	}
	EXPECT_LT(0, display_counter(lcd, "stuck"));
	EXPECT_EQ(1, log_count(log, "textlcd"));
}

/* An empty bus reads as never busy, which must not shorten any wait. */
TEST_F(busy_flag, of_an_absent_panel_is_not_trusted)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_unbind(lcd) ?: display_repower(lcd));
	display_fault(lcd, SIM_FAULT_UNPLUG, 0);
	ASSERT_EQ(0, display_bind(lcd) ?: pattern_draw(lcd, 1));
	display_fault(lcd, SIM_FAULT_PLUG, 0);
	ASSERT_EQ(0, display_refresh(lcd));
	EXPECT_TRUE(pattern_shown(lcd, 1));
}

/* An oscillator drifts with heat and supply. That must not cost a frame. */
TEST_F(busy_flag, follows_a_controller_that_slows_down)
{
	struct display *lcd = &self->lcd;
	unsigned int seed = 0;

	for (u32 hz = 350000; hz >= 190000; hz -= 20000) {
		display_fault(lcd, SIM_FAULT_CLOCK, hz);
		for (unsigned int frame = 0; frame < 3; frame++, seed++) {
			ASSERT_EQ(0, pattern_draw(lcd, seed));
			ASSERT_TRUE(pattern_shown(lcd, seed)) TH_LOG("at %u Hz", hz);
		}
	}
	EXPECT_EQ(0, lcd->state.counters.breach[SIM_BREACH_CONTENTION]);
	display_zero(lcd);
}

TEST_HARNESS_MAIN
