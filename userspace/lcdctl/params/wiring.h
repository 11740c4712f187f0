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
 * struct wiring - a display and its lines
 * @params: what the user gave
 * @config: the display, yet to pass textlcd_config_check()
 * @chip: the GPIO chip's name, path or label, or NULL for a Raspberry Pi's header
 * @line: the line of each &enum textlcd_pin and of PIN_BACKLIGHT, or NO_LINE
 * @light_active_low: a low line lights the backlight
 * @overflow: an &enum textlcd_overflow
 * @keep: the file that holds the screen between calls, or NULL
 * @words: the copy of the text that the strings here point into
 */
struct wiring {
	struct params params;
	struct textlcd_config config;
	const char *chip;
	int line[WIRING_PINS];
	bool light_active_low;
	u32 overflow;
	const char *keep;
	char words[4096];
};

/* The parameter that names @pin's line. */
const char *wiring_pin_name(unsigned int pin);

/*
 * Start from the defaults of @connection and apply @text, or end with misuse(). A word
 * such as 20x4 is a size, a board or an address may change the connection, and "default"
 * changes nothing.
 */
void wiring_parse(struct wiring *wiring, const char *text, enum connection connection);

#endif
