// SPDX-License-Identifier: GPL-2.0-only
/* A 20x4 behind a PCF8574: both drivers through gpio-pcf857x, and ours directly. */

#include <stdio.h>
#include <unistd.h>

#include "bench.h"

#define THROUGH_GPIO	"bench-backpack"
#define DIRECT		"lcd-pcf8574"
#define DIRECT_400_KHZ	"bench-pcf8574-400"

/* Four bytes of nine clocks for each of 80 characters, at 100 kHz. */
#define LIMIT_US	(80 * 4 * 90.0)

#define WATCH_NS	3000000000ULL
#define POLL_US		250

/* Returns when to stop watching. By then there have been two refreshes or more. */
static u64 start_refreshing(struct display *lcd, const char *node)
{
	bench_start(lcd, OURS, node, 0);
	must(display_print(lcd, "\033[LC"));
	must(display_set(lcd, "refresh_ms", "1000"));
	return now_ns() + WATCH_NS;
}

static void stop_refreshing(struct display *lcd)
{
	if (display_counter(lcd, "refreshes") < 2)
		errx(EXIT_FAILURE, "%s: there was no refresh to measure", lcd->node);
	must(display_set(lcd, "refresh_ms", "0"));
	must(display_print(lcd, "\fend"));
	bench_verify(lcd, "end");
	bench_stop(lcd, OURS);
}

/* The worst moment to write is just as a refresh has taken the bus. */
static double longest_wait_ms(const char *node)
{
	struct display lcd;
	u64 end = start_refreshing(&lcd, node), longest = 0;

	for (unsigned int round = 0; now_ns() < end; round++) {
		u64 calls = display_look(&lcd)->calls.total, took;

		while (display_look(&lcd)->calls.total == calls)
			usleep(POLL_US);
		took = bench_time_to_glass(&lcd, 'A' + round % 26);
		longest = max(longest, took);
		must(display_sync(&lcd));
	}
	stop_refreshing(&lcd);
	return longest / 1e6;
}

static double longest_hidden_cursor_ms(const char *node)
{
	struct display lcd;
	u64 end = start_refreshing(&lcd, node), last_seen = now_ns(), longest = 0;

	while (display_look(&lcd)->now < end) {
		longest = max(longest, lcd.state.now - last_seen);
		if (lcd.state.glass.cursors)
			last_seen = lcd.state.now;
		usleep(POLL_US);
	}
	stop_refreshing(&lcd);
	return longest / 1e6;
}

/* From a script's call of write_string() until the controller has finished. */
static double rplcd_ms(const char *node)
{
	char text[20 * 4 + 1] = "", command[128];
	unsigned long long began;
	struct display lcd;
	FILE *script;
	double took;

	for (size_t i = 0; i < sizeof(text) - 1; i++)
		text[i] = 'A' + i % 26;
	snprintf(command, sizeof(command), "python/run rplcd.py %s", text);

	bench_start(&lcd, OURS, node, 0);
	script = popen(command, "r");
	if (!script || fscanf(script, "%llu", &began) != 1 || pclose(script))
		errx(EXIT_FAILURE, "rplcd.py has failed");
	took = (display_look(&lcd)->ready_at - began) / 1e6;
	bench_verify(&lcd, text);
	bench_stop(&lcd, OURS);
	return took;
}

static void row(const char *work, int digits, const char *unit, double peer, double gpio,
		double direct)
{
	printf("| %s | %.*f%s | %.*f%s | %.*f%s |\n", work, digits, peer, unit, digits, gpio, unit,
	       digits, direct, unit);
}

/* The in-tree driver has no such figure. */
static void own_row(const char *work, double (*measure_ms)(const char *node))
{
	printf("| %s | | %.1f ms | %.1f ms |\n", work, measure_ms(THROUGH_GPIO),
	       measure_ms(DIRECT));
}

void bench_backpack(void)
{
	struct result peer = bench_measure(PEER, THROUGH_GPIO, 0, EVERY_CELL);
	struct result gpio = bench_measure(OURS, THROUGH_GPIO, 0, EVERY_CELL);
	struct result direct = bench_measure(OURS, DIRECT, 0, EVERY_CELL);

	puts("| Backpack at 100 kHz | In-tree | textlcd, gpio-pcf857x | textlcd, direct |");
	puts("|---|---|---|---|");
	row("Every cell new", 1, " ms", peer.done / 1e3, gpio.done / 1e3, direct.done / 1e3);
	row("The same, against the limit", 3, "", peer.done / LIMIT_US, gpio.done / LIMIT_US,
	    direct.done / LIMIT_US);
	row("Transfers for it", 0, "", peer.calls, gpio.calls, direct.calls);
	row("Longest transfer", 1, " ms", peer.longest / 1e3, gpio.longest / 1e3,
	    direct.longest / 1e3);
	row("CPU time for it", 0, " µs", peer.cpu, gpio.cpu, direct.cpu);
	row("Form feed and the same text with one cell new", 1, " ms",
	    bench_measure(PEER, THROUGH_GPIO, 0, ONE_CELL).done / 1e3,
	    bench_measure(OURS, THROUGH_GPIO, 0, ONE_CELL).done / 1e3,
	    bench_measure(OURS, DIRECT, 0, ONE_CELL).done / 1e3);
	own_row("Every cell new, from Python through the RPLCD stand-in", rplcd_ms);
	own_row("Longest wait of new text behind a refresh", longest_wait_ms);
	own_row("Longest time that a refresh hides the cursor", longest_hidden_cursor_ms);
	printf("| Every cell new, at 400 kHz | | | %.1f ms |\n",
	       bench_measure(OURS, DIRECT_400_KHZ, 0, EVERY_CELL).done / 1e3);
}
