// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix's ST7032, which speaks I2C itself, and makes the drive voltage of its glass. */

#include <linux/bits.h>

#include "controller.h"

/* In Function Set: the instructions below replace the shift and the glyph RAM's address. */
#define TEXTLCD_ST7032_TABLE_1		BIT(0)

/* A bias of 1/5, and the frame rate that the execution times are given for. */
#define TEXTLCD_ST7032_OSCILLATOR	0x14
#define TEXTLCD_ST7032_POWER		0x50	/* with the top two bits of the contrast */
#define  TEXTLCD_ST7032_BOOSTER		BIT(2)
#define TEXTLCD_ST7032_CONTRAST		0x70	/* with the other four */
#define TEXTLCD_ST7032_CONTRAST_MAX	63
/* The follower on, with the gain that the datasheet recommends for each supply. */
#define TEXTLCD_ST7032_FOLLOWER_3V	0x6c
#define TEXTLCD_ST7032_FOLLOWER_5V	0x69
/* The drive voltage takes this long to settle after the follower has come on. */
#define TEXTLCD_ST7032_SETTLE_US	200000

static const struct textlcd_timing textlcd_st7032_timing = {
	.nominal_hz = 380000, .slowest_hz = 350000,
	.instruction_ns = 26300, .data_ns = 26300, .home_ns = 1080000,
};

static void textlcd_st7032_choose_levels(struct textlcd_controller *ctl, u32 brightness,
					 u32 contrast)
{
	ctl->levels_changed |= ctl->contrast != contrast;
	ctl->contrast = contrast;
}

/* To a controller that has these settings already, sending them again changes nothing. */
static void textlcd_st7032_send_levels(struct textlcd_controller *ctl)
{
	u8 contrast = (ctl->contrast * TEXTLCD_ST7032_CONTRAST_MAX + TEXTLCD_LEVEL_MAX / 2) /
		      TEXTLCD_LEVEL_MAX;
	bool supply_5v = ctl->bus->config->supply_5v;

	textlcd_controller_instruct(ctl, ctl->function | TEXTLCD_ST7032_TABLE_1);
	textlcd_controller_instruct(ctl, TEXTLCD_ST7032_OSCILLATOR);
	textlcd_controller_instruct(ctl, TEXTLCD_ST7032_CONTRAST | (contrast & 0x0f));
	textlcd_controller_instruct(ctl, TEXTLCD_ST7032_POWER | contrast >> 4 |
					 (supply_5v ? 0 : TEXTLCD_ST7032_BOOSTER));
	textlcd_controller_instruct(ctl, supply_5v ? TEXTLCD_ST7032_FOLLOWER_5V
						   : TEXTLCD_ST7032_FOLLOWER_3V);
	textlcd_controller_instruct(ctl, ctl->function);

	/*
	 * A refresh does not wait, or new text would be held up every few seconds.
	 * So after a power dip the display comes on while its voltage still rises.
	 */
	if (ctl->cold)
		textlcd_pace_delay(&ctl->pace, TEXTLCD_ST7032_SETTLE_US);
}

const struct textlcd_family textlcd_st7032_family = {
	.timing = &textlcd_st7032_timing,
	.no_data_lines = true,
	.no_tall_font = true,
	.choose_levels = textlcd_st7032_choose_levels,
	.send_levels = textlcd_st7032_send_levels,
	.recover = textlcd_controller_await_answer,
};
