// SPDX-License-Identifier: GPL-2.0-only
/* Timing, where no slow GPIO call can hide a missing delay. */

#include <errno.h>
#include <stdint.h>

#include "lib/check.h"

static const struct rig_kind plain = { 20, 4, 4 };
static const struct rig_kind readable = { 20, 4, 4, .readable = true, .panel_hz = 270000 };
static struct rig rig;

/* Every cell new. */
static void fill(int round)
{
	for (int cell = 0; cell < rig.stack.shared.rows * rig.stack.shared.ring; cell++)
		rig.stack.shared.cells[cell] = 'A' + (cell + round) % 26;
}

static void fault(enum sim_fault_kind kind, u32 value)
{
	if (!sim_panel_fault(&rig.panel, rig.now, &(struct sim_fault){ kind, value }))
		abort();
}

TEST(every_kind_keeps_the_timing_and_hardly_spins)
{
	for (unsigned int i = 0; i < rig_kind_count; i++) {
		rig_init(&rig, &rig_kinds[i]);
		for (int round = 0; round < 4; round++) {
			fill(round);
			rig_write(&rig, "\033[LC\033[HŁ");
			if (round == 2)
				textlcd_render_invalidate(&rig.render);
			ASSERT_DRAWN(&rig)
				TH_LOG("kind %u, round %d", i, round);
		}
		EXPECT_GE(2000, rig.longest_spin);
		EXPECT_EQ(0, rig.render.mismatches);
	}
}

TEST(interrupts_never_shorten_a_wait)
{
	for (unsigned int seed = 0; seed < 200; seed++) {
		rig_init(&rig, &readable);
		rig.jitter_ns = 30000;
		rig.random = seed;
		for (int round = 0; round < 3; round++) {
			fill(round);
			ASSERT_DRAWN(&rig)
				TH_LOG("seed %u", seed);
		}
	}
}

/* A job begins at the oscillator's next edge, so its length varies by up to a cycle in ten. */
static void vary_clock(struct rig *varied)
{
	fault(SIM_FAULT_CLOCK, 270000 + rand_r(&varied->random) % 27000);
}

TEST(jobs_of_varying_length_lose_nothing)
{
	for (unsigned int seed = 0; seed < 50; seed++) {
		rig_init(&rig, &readable);
		rig.random = seed;
		rig.on_strobe = vary_clock;
		for (int round = 0; round < 3; round++) {
			fill(round);
			ASSERT_DRAWN(&rig)
				TH_LOG("seed %u", seed);
		}
	}
}

/* The time from the start of a new frame until the controller has finished it. */
static u64 time_frame(const struct rig_kind *kind)
{
	u64 start;

	rig_init(&rig, kind);
	rig_draw(&rig);
	rig.now += 10000000;
	rig.panel.counters = (struct sim_counters){};
	start = rig.now;
	fill(0);
	if (rig_draw(&rig) || rig_verify(&rig))
		return UINT64_MAX;
	return sim_panel_ready_at(&rig.panel) - start;
}

TEST(polling_is_never_slower_than_timed_waits)
{
	for (u32 hz = 190000; hz <= 350000; hz += 5000) {
		struct rig_kind kind = { 20, 4, 4, .panel_hz = hz };
		u64 timed = time_frame(&kind);

		kind.readable = true;
		ASSERT_NE(UINT64_MAX, timed);
		ASSERT_TRUE(time_frame(&kind) <= timed)
			TH_LOG("%u Hz", hz);
		/* Only a controller that is ready at the nominal time is polled. */
		EXPECT_EQ(hz >= 270000, rig.panel.counters.status_reads > 0)
			TH_LOG("%u Hz", hz);
	}
}

/* Below 190 kHz it is slower than the timed waits allow for. */
TEST(a_controller_that_has_slowed_down_loses_nothing)
{
	for (u32 hz = 50000; hz < 270000; hz += hz < 170000 ? 20000 : 5000) {
		rig_init(&rig, &readable);
		ASSERT_DRAWN(&rig);
		fault(SIM_FAULT_CLOCK, hz);
		for (int round = 0; round < 2; round++) {
			fill(round);
			ASSERT_DRAWN(&rig)
				TH_LOG("%u Hz", hz);
		}
	}
}

TEST(a_stuck_flag_gives_way_to_timed_waits)
{
	rig_init(&rig, &readable);
	ASSERT_DRAWN(&rig);
	fault(SIM_FAULT_STUCK_BUSY, 1);
	fill(0);
	ASSERT_DRAWN(&rig);
	EXPECT_LE(1, textlcd_render_stuck(&rig.render));
}

TEST(a_failed_call_anywhere_is_reported_and_mended)
{
	for (u32 call = 1; call < 300; call++) {
		rig_init(&rig, call % 2 ? &plain : &readable);
		ASSERT_DRAWN(&rig);
		fill(0);
		rig.fail_after = call;
		ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
		rig.now += 10000000;
		ASSERT_DRAWN(&rig)
			TH_LOG("call %u", call);
	}
}

/* The driver sends no Clear, but half a byte that is cut off can become one. */
TEST(after_a_failure_it_waits_out_the_longest_clear)
{
	rig_init(&rig, &(struct rig_kind){ 16, 2, 4, .ws0010 = true });
	ASSERT_DRAWN(&rig);
	fill(0);
	rig.fail_after = 1;
	ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
	fault(SIM_FAULT_INSTRUCTION, 0x01);
	ASSERT_DRAWN(&rig);
}

TEST(a_failure_does_not_shorten_the_wait_for_power)
{
	rig_init(&rig, &plain);
	rig.bus.error = -EREMOTEIO;
	ASSERT_DRAWN(&rig);
}
