// SPDX-License-Identifier: GPL-2.0-only
/*
 * LCDd's way to /dev/lcd. The frames go on a layer, so the last one goes with
 * LCDd, however that ends. No call waits for the panel: during an outage the
 * kernel keeps taking frames, and shows the newest when the panel is back.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/utf8.h"
#include "frame.h"
#include "lcdd.h"

/* Below the default of 0, so that a pop-up stays on top even if LCDd starts after it. */
#define LAYER_PRIORITY	(-1)
/* At boot LCDd may come before the device, and its service is not started twice. */
#define WAIT_SECONDS	5

#define LEVEL_STEP	(LCDD_LEVEL_MAX / TEXTLCD_LEVEL_MAX)
#define UNSET		(-1)

const char *api_version = "0.5";
const char *symbol_prefix = "textlcd_";
int stay_in_foreground;
int supports_multiple;

/**
 * struct display - the device, and what LCDd has asked of it
 * @path: its name
 * @fd: the layer, or -1 while the device is gone
 * @lit: whether LCDd last wanted the light on, or UNSET
 * @brightness: the level while the light is off, and while it is on
 * @contrast: its level, or UNSET to leave it alone
 */
static struct display {
	const char *path;
	int fd;
	int lit;
	int brightness[2];
	int contrast;
} display;

/* A display without a light or a contrast refuses these calls, and that does no harm. */
static int get_level(unsigned long request)
{
	u32 percent;

	return ioctl(display.fd, request, &percent) ? 0 : percent * LEVEL_STEP;
}

static void set_level(unsigned long request, int level)
{
	u32 percent = DIV_ROUND_UP(level, LEVEL_STEP);

	if (level != UNSET)
		ioctl(display.fd, request, &percent);
}

static int make_layer(int fd)
{
	struct textlcd_layer layer = { .priority = LAYER_PRIORITY };

	if (ioctl(fd, TEXTLCD_SET_LAYER, &layer))
		return -errno;
	for (unsigned int i = 0; i < STROKES; i++) {
		struct textlcd_glyph glyph = strokes[i];

		if (ioctl(fd, TEXTLCD_DEFINE_GLYPH, &glyph))
			return -errno;
	}
	return 0;
}

static int open_display(struct textlcd_info *info)
{
	/* Without O_NONBLOCK, close() would wait for the panel. */
	int fd = open(display.path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	int ret;

	if (fd < 0)
		return -errno;
	ret = ioctl(fd, TEXTLCD_GET_INFO, info) ? -errno : make_layer(fd);
	if (ret) {
		close(fd);
		return ret;
	}

	display.fd = fd;
	display.lit = UNSET;
	set_level(TEXTLCD_SET_CONTRAST, display.contrast);
	return 0;
}

/* Leave *@level alone if LCDd.conf does not have the key. False if its value is bad. */
static bool read_level(const char *key, int *level)
{
	const char *text = config_get_string("textlcd", key, 0, NULL);
	char *end;
	long value;

	if (!text)
		return true;
	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > LCDD_LEVEL_MAX) {
		report(LCDD_ERROR, "textlcd: %s cannot be '%s'; give 0 to 1000", key, text);
		return false;
	}
	*level = value;
	return true;
}

static const char *remedy(int error)
{
	switch (error) {
	case EACCES:
		return "start LCDd as root";
	case ENOTTY:
		return "it needs the module of textlcd 1.2 or later, so reboot after an upgrade";
	case ENOSPC:
		return "stop a program that holds a layer";
	default:
		return "run 'lcdctl doctor'";
	}
}

int textlcd_init(struct lcdd_driver *driver)
{
	struct textlcd_info info;
	int ret;

	display = (struct display) {
		.path = config_get_string("textlcd", "Device", 0, "/dev/lcd"),
		.fd = -1,
		.brightness = { 0, UNSET },
		.contrast = UNSET,
	};
	if (!read_level("Brightness", &display.brightness[true]) ||
	    !read_level("OffBrightness", &display.brightness[false]) ||
	    !read_level("Contrast", &display.contrast))
		return -1;

	ret = open_display(&info);
	for (int waited = 0; ret == -ENOENT && waited < WAIT_SECONDS; waited++) {
		sleep(1);
		ret = open_display(&info);
	}
	if (ret) {
		report(LCDD_ERROR, "textlcd: %s: %s; %s", display.path, strerror(-ret),
		       remedy(-ret));
		return -1;
	}

	if (display.brightness[true] == UNSET)
		display.brightness[true] = get_level(TEXTLCD_GET_BACKLIGHT) ?: LCDD_LEVEL_MAX;
	frame = (struct frame) { .columns = info.columns, .rows = info.rows };
	textlcd_clear(driver);
	return 0;
}

/* The light is the display's and not the layer's, so what comes back must not be left dark. */
void textlcd_close(struct lcdd_driver *driver)
{
	if (!display.lit)
		textlcd_backlight(driver, true);
	close(display.fd);
}

static int put_frame(void)
{
	struct textlcd_put put = { .flags = TEXTLCD_PUT_CLEAR };
	char *text = (char *)put.data;

	for (unsigned int i = 0; i < frame.columns * frame.rows; i++) {
		if (i && i % frame.columns == 0)
			text[put.length++] = '\n';
		put.length += textlcd_utf8_encode(frame.cells[i], text + put.length);
	}
	if (ioctl(display.fd, TEXTLCD_PUT, &put))
		return -errno;

	ioctl(display.fd, TEXTLCD_SET_CURSOR, &frame.cursor);
	ioctl(display.fd, TEXTLCD_SET_CURSOR_STYLE, &frame.cursor_style);
	return 0;
}

/* A display that was unbound comes back as a new device, which LCDd's user may not open. */
void textlcd_flush(struct lcdd_driver *driver)
{
	struct textlcd_info info;

	if (display.fd < 0 && open_display(&info))
		return;
	if (put_frame() != -ENODEV)
		return;

	report(LCDD_WARNING, "textlcd: %s has gone; if it comes back without LCDd's text, restart LCDd",
	       display.path);
	close(display.fd);
	display.fd = -1;
}

/* LCDd repeats this for every frame. Passing that on would undo idle_ms and lcdctl backlight. */
void textlcd_backlight(struct lcdd_driver *driver, int on)
{
	if (display.lit == !!on)
		return;
	display.lit = !!on;
	set_level(TEXTLCD_SET_BACKLIGHT, display.brightness[display.lit]);
}

int textlcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return display.brightness[!!on];
}

void textlcd_set_brightness(struct lcdd_driver *driver, int on, int level)
{
	display.brightness[!!on] = level;
	if (display.lit == !!on)
		set_level(TEXTLCD_SET_BACKLIGHT, level);
}

int textlcd_get_contrast(struct lcdd_driver *driver)
{
	return get_level(TEXTLCD_GET_CONTRAST);
}

void textlcd_set_contrast(struct lcdd_driver *driver, int level)
{
	display.contrast = level;
	set_level(TEXTLCD_SET_CONTRAST, level);
}
