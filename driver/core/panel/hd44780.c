// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its clones. Other families borrow its times and its wake-up. */

#include "controller.h"

/* The waits of "Initializing by Instruction" in the HD44780U datasheet. */
#define TEXTLCD_FIRST_SET_US	4100
#define TEXTLCD_SECOND_SET_US	100

/* The slowest times in their datasheets. */
const struct textlcd_timing textlcd_hd44780_timing = {
	.nominal_hz = 270000, .slowest_hz = TEXTLCD_SLOWEST_HZ,
	.instruction_ns = 39000, .data_ns = 43000, .home_ns = 1530000,
};

/*
 * The first strobe may finish an instruction that was left half sent. Two more make
 * a whole one, which selects 8-bit mode. From there, one strobe selects 4-bit mode.
 */
void textlcd_hd44780_wake(struct textlcd_controller *ctl)
{
	u8 function = ctl->function | TEXTLCD_8_BIT;

	textlcd_controller_strobe(ctl, function);
	textlcd_pace_delay(&ctl->pace, TEXTLCD_FIRST_SET_US);
	textlcd_controller_strobe(ctl, function);
	textlcd_pace_delay(&ctl->pace, TEXTLCD_SECOND_SET_US);
	textlcd_controller_strobe(ctl, function);
	if (ctl->bus->config->bus_width == 4)
		textlcd_controller_strobe(ctl, ctl->function);
}

const struct textlcd_family textlcd_hd44780_family = {
	.timing = &textlcd_hd44780_timing,
	.wake = textlcd_hd44780_wake,
};
