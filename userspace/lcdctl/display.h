/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

/* The display that the user chose: at most one is set. */
extern struct target {
	const char *device;
	const char *gpio;
	const char *sim;
} target;

void display_close(void);

#endif
