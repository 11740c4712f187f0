/* SPDX-License-Identifier: GPL-2.0-only */
/* A display under test: its device, and the simulated panel behind it. Errors are -errno. */
#ifndef SELFTESTS_DISPLAY_H
#define SELFTESTS_DISPLAY_H

#include <linux/textlcd.h>

#include "control.h"

/* In place of a node: a simulated 16x2, or without the simulator the real /dev/lcd. */
#define ANY_DISPLAY	NULL

/* A panel ignores the bus for less than this after it gets power. */
#define PANEL_RESET_MS	50

/**
 * struct display - a display under test
 * @node: its name in the device tree
 * @name: its name in /dev and sysfs
 * @fd: its device, open for reading and writing
 * @sim: its /dev/lcdsimN, or -1 on real hardware
 * @info: what the driver says it is
 * @setup: the panel that it was given
 * @state: what display_look() last saw
 */
struct display {
	const char *node;
	char name[16];
	int fd;
	int sim;
	struct textlcd_info info;
	struct lcdsim_setup setup;
	struct lcdsim_state state;
};

bool have_simulator(void);
/* KASAN and lockdep make everything many times slower, in guest time too. */
bool on_debug_kernel(void);
/* With LONG_RUN=1 in the environment, campaigns and floods have their full size. */
bool on_long_run(void);
/* Why a test on @node cannot run here, or NULL. */
const char *display_missing(const char *node);

/* Give the node a cold panel. A process's first call unbinds what others left behind. */
int display_power(struct display *lcd, const char *node);
/* Another cold panel, after a change to @lcd->setup. */
int display_repower(struct display *lcd);
/*
 * Bind textlcd, open the device, and turn the periodic refresh off: a look at the
 * glass could find it in one-line mode, or without its cursor. Returns probe's error.
 */
int display_bind(struct display *lcd);
/* The same, with the refresh that the device tree or the driver chose. */
int display_bind_as_is(struct display *lcd);
/* Power, bind, and wait for the boot text. A real display is reset instead. */
int display_start(struct display *lcd, const char *node);
/* Leaves @lcd->fd open. */
int display_unbind(struct display *lcd);
/* Close and unbind. */
void display_stop(struct display *lcd);

/* Open the device once more. */
int display_open(const struct display *lcd, int flags);
/* One write(), then wait for the panel. */
int display_write(struct display *lcd, const void *bytes, size_t length);
int display_print(struct display *lcd, const char *text);
int display_sync(struct display *lcd);

/* A sysfs attribute; and a number from one, or from the counters in debugfs. */
int display_set(const struct display *lcd, const char *attribute, const char *value);
long long display_get(const struct display *lcd, const char *attribute);
long long display_counter(const struct display *lcd, const char *name);

/* Run exactly one refresh, and wait for it. During an outage it only returns the error. */
int display_refresh(struct display *lcd);
/* Turn the periodic refresh off again, and wait until the pins rest. */
int display_stop_refreshing(struct display *lcd);

/* Does not wait for the panel. On real hardware it has only the codes that were sent. */
const struct lcdsim_state *display_look(struct display *lcd);

/*
 * Does the glass show @rows: codes, with a newline after each row? Cells and
 * rows that are left out must be blank. Write glyph 0 as its alias, \10.
 * Neither this nor the next waits; both print what they saw if it is wrong.
 */
bool display_shows(struct display *lcd, const char *rows);
/* Has the timing been kept since the panel got power, or since display_zero()? */
bool display_no_breach(struct display *lcd);
void display_dump(struct display *lcd);

void display_zero(struct display *lcd);
void display_watch(struct display *lcd);
/* Now, on the first controller. */
void display_fault(struct display *lcd, enum sim_fault_kind kind, u32 value);
void display_outage(struct display *lcd, u32 after, u32 calls);

u64 now_ns(void);
void sleep_ms(unsigned int ms);

/* Does @condition come true within a minute? It is tried every @step_ms. */
#define EVENTUALLY(condition, step_ms) ({				\
	u64 _give_up = now_ns() + 60000000000ULL;			\
	bool _met;							\
									\
	while (!(_met = (condition)) && now_ns() < _give_up)		\
		sleep_ms(step_ms);					\
	_met;								\
})

/* What the kernel has allocated for itself, in KiB. */
long kernel_memory_kib(void);

/* The kernel log from now on. */
int log_open(void);
/* Consume the new lines, and count those with @part in them. */
int log_count(int log, const char *part);

#endif
