// SPDX-License-Identifier: GPL-2.0-only
/* What it costs to compose the screens: one changed cell, under more and more layers. */

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS	20

/* Layer @number covers one cell of the last two rows, so every screen has to be looked at. */
static int open_layer(struct display *lcd, int number)
{
	int fd = must(display_open(lcd, O_WRONLY));

	if (ioctl(fd, TEXTLCD_SET_LAYER, &(struct textlcd_layer){}))
		err(EXIT_FAILURE, "TEXTLCD_SET_LAYER");
	must(dprintf(fd, "\033[Lx%dy%d; ", number % 20, 2 + number / 20));
	return fd;
}

/* The mean time of write() and fsync() on @fd, in microseconds. */
static double change_one_cell(struct display *lcd, int fd)
{
	u64 total = 0;

	for (int round = 0; round < ROUNDS; round++) {
		char text[] = { '\033', '[', 'H', 'A' + round, '\0' };
		u64 began;

		sleep_ms(20);
		began = now_ns();
		if (write(fd, text, sizeof(text) - 1) < 0 || fsync(fd))
			err(EXIT_FAILURE, "write");
		total += now_ns() - began;
		bench_verify(lcd, &text[3]);
	}
	return total / 1e3 / ROUNDS;
}

static void row(int layers)
{
	int fds[TEXTLCD_MAX_LAYERS];
	struct display lcd;

	bench_start(&lcd, OURS, NODE, 0);
	for (int i = 0; i < layers; i++)
		fds[i] = open_layer(&lcd, i);
	must(display_sync(&lcd));

	printf("| %d | %.0f µs |", layers, change_one_cell(&lcd, lcd.fd));
	if (layers)
		printf(" %.0f µs", change_one_cell(&lcd, fds[layers - 1]));
	puts(" |");

	for (int i = 0; i < layers; i++)
		close(fds[i]);
	bench_stop(&lcd, OURS);
}

void bench_layers(void)
{
	puts("| Layers | One cell new on the shared screen | On the top layer |\n|---|---|---|");
	row(0);
	row(1);
	row(TEXTLCD_MAX_LAYERS);
}
