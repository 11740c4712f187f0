// SPDX-License-Identifier: GPL-2.0-only
/* Princeton's PT6314, which drives a VFD. Function Set carries its brightness. */

#include <linux/bits.h>

#include "controller.h"

#define TEXTLCD_PT6314_STEPS	4
/* In Function Set: how many steps below its full brightness it is. */
#define TEXTLCD_PT6314_DIMMING	GENMASK(1, 0)

static void textlcd_pt6314_choose_levels(struct textlcd_controller *ctl, u32 brightness,
					 u32 contrast)
{
	u8 dimming = (TEXTLCD_LEVEL_MAX - brightness) * TEXTLCD_PT6314_STEPS / TEXTLCD_LEVEL_MAX;

	ctl->dark = !brightness;
	if (ctl->dark)
		return;
	ctl->levels_changed |= (ctl->function & TEXTLCD_PT6314_DIMMING) != dimming;
	ctl->function = (ctl->function & ~TEXTLCD_PT6314_DIMMING) | dimming;
}

const struct textlcd_family textlcd_pt6314_family = {
	.timing = &textlcd_hd44780_timing,
	.no_tall_font = true,
	.brightness_steps = TEXTLCD_PT6314_STEPS,
	.level_bits = TEXTLCD_PT6314_DIMMING,
	.wake = textlcd_hd44780_wake,
	.choose_levels = textlcd_pt6314_choose_levels,
};
