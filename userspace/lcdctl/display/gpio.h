/* SPDX-License-Identifier: GPL-2.0-only */
/* What the open display offers if it is on --gpio. */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include "params/wiring.h"

const struct wiring *gpio_wiring(void);

/* Drive these pins high and the others low. R/W stays low. */
void gpio_hold(unsigned int pins);

#endif
