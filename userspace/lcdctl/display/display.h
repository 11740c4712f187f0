/* SPDX-License-Identifier: GPL-2.0-only */
/* Calls on the open display, whatever is behind it. They end the program if they fail. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "core/screen.h"
#include "picture/picture.h"

/* The system calls of /dev/lcd. Errors are -errno, and a write is never partial. */
struct display_ops {
	int (*ioctl)(unsigned int cmd, void *arg);
	int (*write)(const char *bytes, size_t length);
	int (*read)(char text[TEXTLCD_TEXT_MAX]);
	int (*sync)(void);
};

/* The back ends: the driver, GPIO lines, an I2C bus, and a simulation. */
const struct display_ops *device_open(const char *path, bool writable);
const struct display_ops *gpio_open(const char *description, bool writable);
const struct display_ops *i2c_open(const char *description, bool writable);
const struct display_ops *sim_open(const char *description);

/* Use this back end from now on. @name is for error messages. */
void display_attach(const struct display_ops *backend, const char *name);
const struct textlcd_info *display_info(void);

void display_ioctl(unsigned int cmd, void *arg);
u32 display_get(unsigned int cmd);
void display_set(unsigned int cmd, u32 value);
void display_write(const char *bytes, size_t length);

/* As display_ioctl(), but the error @expected is returned, as a negative number. */
int display_try(unsigned int cmd, void *arg, int expected);

/* Fill in the eight rows of @slot. False if no program has defined it. */
bool display_get_glyph(unsigned int slot, struct textlcd_glyph *glyph);

/* How many glyphs, @tall or not, still fit in the first @slots slots. */
unsigned int display_free_slots(unsigned int slots, bool tall);

/* The visible text, NUL-terminated, with raw codes as the characters they show. */
void display_read(char text[TEXTLCD_TEXT_MAX + 1]);

/* What it was told to show. The project's font stands in for the ROM, so shapes may differ. */
void snapshot_take(struct picture *picture);

/* Wait until the display shows all changes so far. */
void display_sync(void);
bool display_needs_sync(void);

/* The same, even if nothing has changed. An error is returned, unless the device has gone. */
int display_try_sync(void);

/* Have the driver look whether the display is there, and has kept its power. Returns -errno. */
int display_try_bus(void);

#endif
