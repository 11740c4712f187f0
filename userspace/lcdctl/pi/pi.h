/* SPDX-License-Identifier: GPL-2.0-only */
/* The Raspberry Pi itself. What it runs now may differ from what config.txt says. */
#ifndef LCDCTL_PI_H
#define LCDCTL_PI_H

#include "params/params.h"
#include "util/system.h"

#define DEVICE_TREE		"/sys/firmware/devicetree/base"
#define I2C_DEVICES		"/sys/bus/i2c/devices/*"
#define BACKPACK_COMPATIBLE	"hit,hd44780-pcf8574"
#define IN_TREE_DRIVER		"hd44780"

/* board.c: the boards, and the sections of config.txt that each reads. A set is a bit mask. */

#define ALL_BOARDS	(~0U)

/* The boards that read the section @name, such as "pi5"; none if it is no board's. */
unsigned int boards_of_section(const char *name);

/* The board that this system runs on, or ALL_BOARDS if it is not known. */
unsigned int board_running(void);

/* The usual section for the first board of a set. */
const char *board_section(unsigned int boards);

/* header.c: draw the 40-pin header, with the display's connections beside it. */
void header_draw(const struct display_params *params);

/* running.c: asking the running system. */

/* Is the node of @device compatible with something that matches the shell @pattern? */
bool is_compatible(struct path device, const char *pattern);

/* Find a display of the device tree that is bound to @driver, or with "" to none. */
bool find_display(struct path *device, const char *driver);
bool device_tree_has_display(long index);

/* "lcd", "lcd1" and so on. */
const char *display_node_name(long index);
bool display_is_running(long index);

/* The path of an I2C bus in the device tree, or fail. */
char *i2c_bus_node(long bus);

/* What has a GPIO of the header, other than a display; or NULL. */
const char *pin_holder(long gpio);

/*
 * apply.c: put @params, or no display for NULL, in the place of the display with this
 * index. Returns NULL, or why that has to wait for a reboot.
 */
const char *apply_display(long index, const struct display_params *params);

#endif
