/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the GPIO chip of a wiring. */
#ifndef LCDCTL_GPIOCHIP_H
#define LCDCTL_GPIOCHIP_H

#include "params/wiring.h"

#define PI_5_LABEL	"pinctrl-rp1"

/* Open the chip, and see that the lines exist and are free; or fail. No pin moves. */
void gpiochip_find(const struct wiring *wiring);

/* Open the chip of a Raspberry Pi's header, if there is one that this user may open. */
bool gpiochip_open_header(void);

/* As gpiochip_line_holder(), in words for a message. */
const char *gpiochip_describe_holder(unsigned int offset);

#endif
