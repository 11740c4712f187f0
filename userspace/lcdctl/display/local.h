/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's core inside this process: the part that --gpio, --i2c and --sim share. */
#ifndef LCDCTL_LOCAL_H
#define LCDCTL_LOCAL_H

#include "backend.h"
#include "core/panel/render.h"
#include "params/wiring.h"

/**
 * struct panel_ops - what shows the screen. Errors are -errno.
 * @draw: make the panel match @view. A command that keeps running calls this now and then,
 *	even with no change, and outlives every error but -ENODEV.
 * @read_ram: as the ioctl. Only with TEXTLCD_CAP_READ.
 */
struct panel_ops {
	int (*draw)(const struct textlcd_view *view);
	int (*read_ram)(struct textlcd_ram *ram);
};

/* @wiring must last as long as the program. */
const struct display_ops *local_open(const struct wiring *wiring, const struct panel_ops *ops);

/* Draw on a real panel. As the driver does against noise, send everything every few seconds. */
int local_render(struct textlcd_render *render, const struct textlcd_view *view);

/* The wiring of the open display, or NULL if the driver runs it. */
const struct wiring *local_wiring(void);

/* On --gpio: drive these pins high and the others low. R/W stays low. */
void gpio_hold(unsigned int pins);

/* On --i2c: the chip's address. This fails if it is auto, and nothing answers. */
long i2c_address(void);

/* On --i2c: read from a backpack, or fail. A native controller cannot be asked, and gives false. */
bool i2c_check_answer(void);

#endif
