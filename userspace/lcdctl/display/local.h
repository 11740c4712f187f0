/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's core inside this process: the part that --gpio, --i2c and --sim share. */
#ifndef LCDCTL_LOCAL_H
#define LCDCTL_LOCAL_H

#include "backend.h"
#include "core/panel/render.h"
#include "params/wiring.h"

/**
 * struct panel_ops - what shows the screen. Errors are -errno.
 * @draw: make the panel match @view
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

#endif
