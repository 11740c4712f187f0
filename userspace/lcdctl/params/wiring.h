/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that --gpio, --i2c or --sim describes. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "core/panel/bus.h"
#include "params.h"

#define PIN_BACKLIGHT	TEXTLCD_PINS
#define WIRING_PINS	(TEXTLCD_PINS + 1)
#define NO_LINE		(-1)

/**
 * struct wiring - a display that lcdctl drives itself
 * @params: what the user gave
 * @config: the same for the driver's core, yet to pass textlcd_config_check()
 * @words: the copy of the user's text that the strings here point into
 */
struct wiring {
	struct display_params params;
	struct textlcd_config config;
	char words[4096];
};

/* The line of an &enum textlcd_pin or of PIN_BACKLIGHT, or NO_LINE; and its parameter's name. */
int wiring_line(const struct wiring *wiring, unsigned int pin);
const char *wiring_pin_name(unsigned int pin);

/*
 * Start from the defaults of @connection and apply @text, or end with misuse(). A word
 * such as 20x4 is a size, a board or an address may change the connection, and "default"
 * changes nothing.
 */
void wiring_parse(struct wiring *wiring, const char *text, enum connection connection);

#endif
