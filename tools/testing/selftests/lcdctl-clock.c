// SPDX-License-Identifier: GPL-2.0-only
/* The manual's clock, on a backpack that is unplugged and refuses bytes at random. */

#include <linux/kernel.h>
#include <signal.h>
#include <time.h>

#include "lib/child.h"
#include "lib/fixture.h"
#include "lib/random.h"

#define BLOCK		0xff
#define DEADLINE_MS	2000

FIXTURE(clock) { struct display lcd; };

FIXTURE_SETUP(clock)
{
	START_DISPLAY_AS_IS(&self->lcd, "lcd-pcf8574-mjkdz");
}

FIXTURE_TEARDOWN(clock)
{
	display_stop(&self->lcd);
}

static int run_clock(struct display *lcd, int unused)
{
	setpgid(0, 0);
	return execlp("sh", "sh", "lib/clock.sh", NULL);
}

/* Read the seven segments of the digit that starts at @column. */
static char digit_at(const struct sim_glass *glass, unsigned int column)
{
	static const char * const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};
	unsigned int upper = column, lower = glass->columns + column;
	bool lit[] = {
		glass->dots[upper + 1][0], glass->code[upper + 2] == BLOCK,
		glass->code[lower + 2] == BLOCK, glass->dots[lower + 1][7],
		glass->code[lower] == BLOCK, glass->code[upper] == BLOCK, glass->dots[upper + 1][7],
	};
	char segments[8] = "", *end = segments;

	for (unsigned int i = 0; i < ARRAY_SIZE(lit); i++)
		if (lit[i])
			*end++ = 'a' + i;
	for (unsigned int digit = 0; digit < ARRAY_SIZE(digits); digit++)
		if (!strcmp(segments, digits[digit]))
			return '0' + digit;
	return '?';
}

/* The clock looks at the time once a second, so in a minute's first seconds it may lag. */
static bool shows_the_time(struct display *lcd)
{
	const struct sim_glass *glass = &display_look(lcd)->glass;
	char shown[] = {
		digit_at(glass, 0), digit_at(glass, 4), digit_at(glass, 8), digit_at(glass, 12), 0,
	};
	time_t now = time(NULL);
	char right[8];

	for (time_t then = now - 1; then <= now; then++) {
		strftime(right, sizeof(right), "%H%M", localtime(&then));
		if (!strcmp(shown, right))
			return true;
	}
	return false;
}

/* Milliseconds until it does, or more than DEADLINE_MS. */
static unsigned int time_to_recover(struct display *lcd)
{
	u64 start = now_ns();

	while (!shows_the_time(lcd) && now_ns() - start <= (DEADLINE_MS + 1) * 1000000ULL)
		sleep_ms(10);
	return (now_ns() - start) / 1000000;
}

/* It comes back cold, and answers while its controller is still in reset. */
static int unplug(struct display *lcd)
{
	display_outage(lcd, 0, ~0U);
	sleep_ms(below(2) ? below(3000) : below(90000));
	return display_repower(lcd);
}

/* Refuse one byte of one of the next transfers, and wait until that has happened. */
static bool refuse_a_byte(struct display *lcd)
{
	struct lcdsim_outage outage = { .after = below(8), .calls = 1, .bytes = below(20) };
	u64 failed = display_look(lcd)->calls.failed;

	return !ioctl(lcd->sim, LCDSIM_OUTAGE, &outage) &&
	       EVENTUALLY(display_look(lcd)->calls.failed > failed, 100);
}

TEST_F_TIMEOUT(clock, shows_the_right_minute_soon_after_each_fault, 2 * 3600)
{
	u64 end = now_ns() + (on_long_run() ? 3600 : 180) * 1000000000ULL;
	unsigned int faults, slowest = 0;
	struct display *lcd = &self->lcd;
	pid_t script = child_start(lcd, run_clock, 0);

	srand48(1);
	for (faults = 0; now_ns() < end; faults++) {
		unsigned int took;

		sleep_ms(below(10000));
		ASSERT_TRUE(faults % 2 ? refuse_a_byte(lcd) : !unplug(lcd));
		took = time_to_recover(lcd);
		slowest = max(slowest, took);
		if (took > DEADLINE_MS) {
			display_dump(lcd);
			break;
		}
	}
	TH_LOG("%u faults; the slowest recovery took %u ms", faults, slowest);
	EXPECT_GE(DEADLINE_MS, slowest);
	EXPECT_TRUE(child_running(script));
	kill(-script, SIGKILL);
	child_wait(script);
}

TEST_HARNESS_MAIN
