/* SPDX-License-Identifier: GPL-2.0-only */
/* The ioctls that the screen alone can answer: not SET_LAYER, nor those that need the panel. */
#ifndef TEXTLCD_IOCTL_H
#define TEXTLCD_IOCTL_H

#include <linux/types.h>

#include "core/screen.h"

bool textlcd_ioctl_is_for_screen(unsigned int cmd);

/* Does @cmd change the screen, and so need a file that is open for writing? */
bool textlcd_ioctl_is_change(unsigned int cmd);

/*
 * Carry out @cmd on @arg, which is ordinary memory. @caller is any pointer
 * that tells open files apart. Returns 0, or -errno with nothing changed.
 */
int textlcd_screen_ioctl(struct textlcd_screen *screen, const void *caller, unsigned int cmd,
			 void *arg);

#endif
