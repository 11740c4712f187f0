// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel allocates and keeps, by its own trace of the slab allocator. */

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/debug/tracing/"
#define FILES		16

static struct block {
	unsigned long long address;
	size_t size;
	bool ours;
} blocks[8192];

static void trace_start(void)
{
	static const char * const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};

	must(file_write("0", TRACING "tracing_on"));
	must(file_write("0", TRACING "options/hash-ptr"));
	close(must(open(TRACING "trace", O_WRONLY | O_TRUNC)));
	for (size_t i = 0; i < ARRAY_SIZE(events); i++)
		must(file_write("1", TRACING "events/kmem/%s/enable", events[i]));
	must(file_write("1", TRACING "tracing_on"));
}

/* A @size of 0 frees. */
static void account(unsigned long long address, size_t size, bool ours)
{
	for (struct block *block = blocks; block < blocks + ARRAY_SIZE(blocks); block++) {
		if (block->address == address || !block->address) {
			*block = (struct block){ address, size, ours };
			return;
		}
	}
	errx(EXIT_FAILURE, "too many allocations to follow");
}

/* @ours counts only what the module allocated itself. */
static long bytes_kept(bool ours)
{
	long kept = 0;

	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
		if (blocks[i].ours || !ours)
			kept += blocks[i].size;
	return kept;
}

static void trace_stop(void)
{
	char line[512];
	FILE *trace;

	/* Much is freed only after a grace period. */
	sleep_ms(2000);
	must(file_write("0", TRACING "tracing_on"));
	trace = fopen(TRACING "trace", "r");
	if (!trace)
		err(EXIT_FAILURE, TRACING "trace");

	memset(blocks, 0, sizeof(blocks));
	while (fgets(line, sizeof(line), trace)) {
		const char *address = strstr(line, " ptr=");
		const char *size = strstr(line, " bytes_alloc=");

		if (address)
			account(strtoull(strchr(address, '=') + 1, NULL, 16),
				size ? atol(strchr(size, '=') + 1) : 0, strstr(line, "[textlcd]"));
	}
	fclose(trace);
	must(file_write("0", TRACING "events/kmem/enable"));
}

static void row(const char *name, long overhead, int count)
{
	trace_stop();
	printf("| %s | %ld | %ld |\n", name, bytes_kept(true) / count,
	       (bytes_kept(false) - overhead) / count);
}

void bench_memory(void)
{
	struct display lcd;
	int fds[FILES];
	long overhead;

	/* Once through first, so that the paths that we open are cached. */
	bench_start(&lcd, OURS, NODE, 0);
	bench_stop(&lcd, OURS);
	for (int i = 0; i < 2; i++) {
		trace_start();
		trace_stop();
	}
	overhead = bytes_kept(false);

	puts("| Memory, in bytes | The driver's own | With the kernel's objects |\n|---|---|---|");
	must(display_power(&lcd, NODE));
	trace_start();
	must(rig_bind("textlcd", NODE));
	row("A display with a backlight", overhead, 1);

	must(rig_device_name(NODE, lcd.name, sizeof(lcd.name)));
	trace_start();
	for (int i = 0; i < FILES; i++)
		fds[i] = must(display_open(&lcd, O_RDWR));
	row("An open file", overhead, FILES);

	trace_start();
	for (int i = 0; i < FILES; i++)
		must(ioctl(fds[i], TEXTLCD_SET_LAYER, &(struct textlcd_layer){}));
	row("Its layer", overhead, FILES);

	for (int i = 0; i < FILES; i++)
		close(fds[i]);
	display_stop(&lcd);
}
