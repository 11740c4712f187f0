/* SPDX-License-Identifier: GPL-2.0-only */
/* The system as it runs now, which may differ from what config.txt says. */
#ifndef LCDCTL_RUNNING_H
#define LCDCTL_RUNNING_H

#include "util/system.h"

#define I2C_DEVICES		"/sys/bus/i2c/devices/*"
#define BACKPACK_COMPATIBLE	"hit,hd44780-pcf8574"
#define IN_TREE_DRIVER		"hd44780"

/* Is the node of @device compatible with something that matches the shell @pattern? */
bool is_compatible(struct path device, const char *pattern);

/* Find a display of the device tree that is bound to @driver, or with "" to none. */
bool find_display(struct path *device, const char *driver);

#endif
