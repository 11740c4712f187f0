// SPDX-License-Identifier: GPL-2.0-only
/* Winstar's WS0010, which drives an OLED. */

#include "controller.h"

/* Character mode, with the OLED's own supply on. */
#define TEXTLCD_WS0010_POWER	0x17
/* This many zero nibbles put it back in 8-bit mode. */
#define TEXTLCD_WS0010_ZEROS	5

static const struct textlcd_timing textlcd_ws0010_timing = {
	.nominal_hz = 270000, .slowest_hz = TEXTLCD_SLOWEST_HZ,
	.instruction_ns = 39000, .data_ns = 43000, .home_ns = 6200000,
};

static void textlcd_ws0010_wake(struct textlcd_controller *ctl)
{
	if (ctl->bus->config->bus_width == 8) {
		textlcd_hd44780_wake(ctl);
		return;
	}
	for (int i = 0; i < TEXTLCD_WS0010_ZEROS; i++)
		textlcd_controller_strobe(ctl, 0);
	textlcd_controller_strobe(ctl, ctl->function);
}

static void textlcd_ws0010_set_up(struct textlcd_controller *ctl)
{
	textlcd_controller_instruct(ctl, TEXTLCD_WS0010_POWER);
}

const struct textlcd_family textlcd_ws0010_family = {
	.timing = &textlcd_ws0010_timing,
	.cyrillic_font = 0x02,
	.wake = textlcd_ws0010_wake,
	.set_up = textlcd_ws0010_set_up,
};
