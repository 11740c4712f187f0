// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <linux/kernel.h>
#include <string.h>

#include "gpiochip.h"
#include "gpiod/lines.h"
#include "util/system.h"

/* The header's chip is found by its label, because its number depends on the kernel. */
static const char * const pi_labels[] = { "pinctrl-bcm2835", "pinctrl-bcm2711", PI_5_LABEL };

/* A chip that this user may not open, and whose label is thus unknown; or "". */
static char forbidden[PATH_MAX];

static void open_path(const char *path)
{
	int error = gpiochip_open(path);

	if (error == -EACCES)
		fail_for_permission(path);
	if (error)
		fail("cannot open %s as a GPIO chip: %s; 'gpiodetect' lists them", path,
		     strerror(-error));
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

/* The chip stays open if it has that label. */
static bool open_if_labelled(struct path chip, const void *label)
{
	int error = gpiochip_open(chip.name);

	if (error == -EACCES && !*forbidden)
		strcpy(forbidden, chip.name);
	if (error)
		return false;
	if (has_label(label))
		return true;
	gpiochip_close();
	return false;
}

static bool open_by_label(const char *label)
{
	struct path chip;

	return path_find(&chip, system_path("/dev/gpiochip*"), open_if_labelled, label);
}

bool gpiochip_open_header(void)
{
	return open_by_label(NULL);
}

static void open_chip(const char *name)
{
	if (name && strchr(name, '/')) {
		open_path(name);
	} else if (name && !strncmp(name, "gpiochip", strlen("gpiochip"))) {
		open_path(system_path("/dev/%s", name).name);
	} else if (!open_by_label(name)) {
		if (*forbidden)
			fail_for_permission(forbidden);
		if (name)
			fail("no GPIO chip has the label '%s'; 'gpiodetect' lists them", name);
		fail("no GPIO chip is a Pi's; add chip=NAME, as 'gpiodetect' lists them");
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
