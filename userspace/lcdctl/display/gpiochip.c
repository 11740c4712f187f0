// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <linux/kernel.h>
#include <string.h>

#include "gpiochip.h"
#include "gpiod/lines.h"
#include "util/access.h"
#include "util/report.h"

/* The header's chip is found by its label, because its number depends on the kernel. */
static const char * const pi_labels[] = { "pinctrl-bcm2835", "pinctrl-bcm2711", PI_5_LABEL };

static noreturn void cannot_open(const char *path, int error)
{
	if (error == -EACCES)
		fail("you may not use %s; %s", path, access_remedy(path));
	fail("cannot open %s as a GPIO chip: %s; 'gpiodetect' lists them", path, strerror(-error));
}

static void open_path(const char *path)
{
	int error = gpiochip_open(path);

	if (error)
		cannot_open(path, error);
}

static bool has_label(const char *wanted)
{
	if (wanted)
		return !strcmp(gpiochip_label(), wanted);
	for (size_t i = 0; i < ARRAY_SIZE(pi_labels); i++)
		if (!strcmp(gpiochip_label(), pi_labels[i]))
			return true;
	return false;
}

static bool open_by_label(const char *wanted)
{
	char denied[PATH_MAX] = "";
	bool found = false;
	glob_t chips;

	if (glob("/dev/gpiochip*", 0, NULL, &chips))
		return false;
	for (size_t i = 0; i < chips.gl_pathc && !found; i++) {
		int error = gpiochip_open(chips.gl_pathv[i]);

		if (error == -EACCES && !*denied)
			snprintf(denied, sizeof(denied), "%s", chips.gl_pathv[i]);
		if (error)
			continue;
		found = has_label(wanted);
		if (!found)
			gpiochip_close();
	}
	globfree(&chips);
	if (!found && *denied)
		cannot_open(denied, -EACCES);
	return found;
}

static void open_chip(const char *name)
{
	char path[PATH_MAX];

	if (!name) {
		if (!open_by_label(NULL))
			fail("no GPIO chip is a Pi's; add chip=NAME, as 'gpiodetect' lists them");
	} else if (strchr(name, '/')) {
		open_path(name);
	} else if (!strncmp(name, "gpiochip", strlen("gpiochip"))) {
		snprintf(path, sizeof(path), "/dev/%s", name);
		open_path(path);
	} else if (!open_by_label(name)) {
		fail("no GPIO chip has the label '%s'; 'gpiodetect' lists them", name);
	}
}

const char *gpiochip_describe_holder(unsigned int offset)
{
	static char quoted[64];
	const char *holder = gpiochip_line_holder(offset);

	if (!holder)
		return NULL;
	if (!*holder)
		return "another function of the pin, such as SPI, I2C or a UART";
	snprintf(quoted, sizeof(quoted), "'%s'", holder);
	return quoted;
}

static void check_line(const char *pin, unsigned int offset)
{
	const char *holder;

	if (offset >= gpiochip_line_count())
		fail("%s is line %u, which %s lacks; give one from 0 to %u",
		     pin, offset, gpiochip_label(), gpiochip_line_count() - 1);
	holder = gpiochip_describe_holder(offset);
	if (holder)
		fail("line %u (%s) is held by %s; free it, or leave out --gpio for the driver",
		     offset, pin, holder);
}

void gpiochip_find(const struct wiring *wiring)
{
	if (!lines_supported)
		fail("this lcdctl was built without libgpiod; install libgpiod-dev, and rebuild");
	open_chip(wiring->params.text[PARAM_CHIP]);
	for (unsigned int pin = 0; pin < WIRING_PINS; pin++)
		if (wiring_line(wiring, pin) != NO_LINE)
			check_line(wiring_pin_name(pin), wiring_line(wiring, pin));
}
