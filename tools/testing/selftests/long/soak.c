// SPDX-License-Identifier: GPL-2.0-only
/* A day of a ticking clock, with the default refresh and a fault every hour. */

#include "../lib/fixture.h"

#define HOUR	3600

DISPLAY_FIXTURE_WITH(soak, START_DISPLAY_AS_IS(&self->lcd, "lcd-16x2-4"));

/* As a shell script would: open, clear, write, close. The letters have to be drawn. */
static int tick(struct display *lcd, unsigned int second, char *clock)
{
	int fd = display_open(lcd, O_WRONLY);

	sprintf(clock, "%02u:%02u:%02u", second / HOUR, second / 60 % 60, second % 60);
	if (dprintf(fd, "\f%s\n%s", clock, second % 60 == 30 ? "Łódź" : "") < 0)
		return -errno;
	return close(fd) ? -errno : 0;
}

TEST_F_TIMEOUT(soak, a_day, 25 * HOUR)
{
	static const enum sim_fault_kind faults[] = {
		SIM_FAULT_STRAY_PULSE, SIM_FAULT_POWER_DIP, SIM_FAULT_TEXT_RAM,
	};
	struct display *lcd = &self->lcd;
	long first_hour = 0, last_hour;
	char clock[32];

	for (unsigned int second = 0; second < 24 * HOUR; second++) {
		ASSERT_EQ(0, tick(lcd, second, clock));
		if (second % HOUR == HOUR / 2) {
			ASSERT_TRUE(display_no_breach(lcd));
			display_fault(lcd, faults[second / HOUR % ARRAY_SIZE(faults)], 0);
		}
		if (second % HOUR == HOUR / 2 + 10)
			display_zero(lcd);
		if (second % 60 == 10)
			ASSERT_GLASS(lcd, clock);
		if (second == HOUR)
			first_hour = kernel_memory_kib();
		sleep_ms(1000);
	}

	EXPECT_GLASS(lcd, "23:59:59");
	last_hour = kernel_memory_kib();
	TH_LOG("%lld frames, %lld refreshes; kernel memory %ld KiB after an hour, %ld at the end",
	       display_counter(lcd, "frames"), display_counter(lcd, "refreshes"), first_hour,
	       last_hour);
	/* The smallest leak, 8 bytes a tick, would be 650 KiB. */
	EXPECT_GT(first_hour + 128, last_hour);
}

TEST_HARNESS_MAIN
