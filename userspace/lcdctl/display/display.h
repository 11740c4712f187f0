/* SPDX-License-Identifier: GPL-2.0-only */
/* Calls on the open display, whatever is behind it. They end the program if they fail. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "backend.h"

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

/* Wait until the display shows all changes so far. */
void display_sync(void);
bool display_needs_sync(void);

/* The same, even if nothing has changed. An error is returned, unless the device has gone. */
int display_try_sync(void);

#endif
