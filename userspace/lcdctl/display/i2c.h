/* SPDX-License-Identifier: GPL-2.0-only */
/* What the open display offers if it is on --i2c. */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "params/wiring.h"

const struct wiring *i2c_wiring(void);

/* Read from a backpack, or fail. A native controller cannot be asked, and gives false. */
bool i2c_check_answer(void);

#endif
