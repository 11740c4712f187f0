// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kernel.h>

#include "model.h"

const struct textlcd_model textlcd_models[TEXTLCD_MODELS] = {
	[TEXTLCD_HD44780U] = { .name = "hd44780u", .family = &textlcd_hd44780_family },
	[TEXTLCD_ST7066U] = { .name = "st7066u", .family = &textlcd_hd44780_family },
	[TEXTLCD_WS0010] = { .name = "ws0010", .family = &textlcd_ws0010_family, .emissive = true },
	[TEXTLCD_CFAH1602B] = {
		.name = "cfah1602b-ymi-jp", .family = &textlcd_hd44780_family,
		.columns = 16, .rows = 2,
	},
	[TEXTLCD_CFAP1602A] = {
		.name = "cfap1602a-y-jcs", .family = &textlcd_hd44780_family,
		.columns = 16, .rows = 2,
		.emissive = true, .bias_min_uv = 2000000, .bias_max_uv = 3000000,
	},
	[TEXTLCD_CFAH1602D] = {
		.name = "cfah1602d-yti-et", .family = &textlcd_hd44780_family,
		.columns = 16, .rows = 2, .rom = TEXTLCD_ROM_ST7066_0B,
	},
	[TEXTLCD_CFAH1604B] = {
		.name = "cfah1604b-tmi-et", .family = &textlcd_hd44780_family,
		.columns = 16, .rows = 4, .rom = TEXTLCD_ROM_ST7066_0B,
	},
	[TEXTLCD_H1602B] = {
		.name = "h1602b", .family = &textlcd_hd44780_family, .columns = 16, .rows = 2,
	},
	[TEXTLCD_PT6314] = {
		.name = "pt6314", .family = &textlcd_pt6314_family, .emissive = true,
		.capabilities = TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING,
	},
	[TEXTLCD_AIP31068] = { .name = "aip31068", .family = &textlcd_aip31068_family },
	[TEXTLCD_ST7032] = {
		.name = "st7032", .family = &textlcd_st7032_family, .rom = TEXTLCD_ROM_ST7032,
		.capabilities = TEXTLCD_CAP_CONTRAST, .doubtful_slots = 2,
	},
};

u32 textlcd_model_brightness(const struct textlcd_model *model, u32 level)
{
	u32 step;

	if (!model->family->brightness_steps || !level)
		return level;
	step = TEXTLCD_LEVEL_MAX / model->family->brightness_steps;
	return max((level + step / 2) / step * step, step);
}
