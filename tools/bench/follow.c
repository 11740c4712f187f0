// SPDX-License-Identifier: GPL-2.0-only
/* A log that comes faster than a backpack can show it, through lcdctl print --follow. */

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

/* A line takes two rows of the 20x4. */
#define FIRST_ROW	"Dec 21 15:00:00 pi"
#define SECOND_ROW	"sensor[412]: %d"

static pid_t start_lcdctl(int ends[2])
{
	pid_t child = must(fork());

	if (child)
		return child;
	must(dup2(ends[0], STDIN_FILENO));
	execlp("lcdctl", "lcdctl", "print", "--follow", NULL);
	err(EXIT_FAILURE, "lcdctl");
}

static void follow_row(int lines)
{
	struct display lcd;
	struct rusage usage;
	int ends[2], status;
	char rows[128];
	pid_t child;
	u64 took;

	bench_start(&lcd, OURS, "lcd-pcf8574", 0);
	must(pipe2(ends, O_CLOEXEC));
	took = now_ns();
	child = start_lcdctl(ends);
	close(ends[0]);
	for (int line = 1; line <= lines; line++)
		must(dprintf(ends[1], FIRST_ROW " " SECOND_ROW "\n", line));
	close(ends[1]);
	if (wait4(child, &status, 0, &usage) != child || status)
		errx(EXIT_FAILURE, "lcdctl print --follow has failed");
	took = now_ns() - took;

	sprintf(rows, FIRST_ROW "\n" SECOND_ROW "\n" FIRST_ROW "\n" SECOND_ROW, lines - 1, lines);
	bench_verify(&lcd, rows);
	bench_stop(&lcd, OURS);
	printf("| %d lines | %.0f ms | %ld KiB |\n", lines, took / 1e6, usage.ru_maxrss);
}

void bench_follow(void)
{
	puts("| lcdctl print --follow, on a backpack | Time | Peak memory |\n|---|---|---|");
	follow_row(1000);
	follow_row(10000);
}
