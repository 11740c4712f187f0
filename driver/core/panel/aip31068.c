// SPDX-License-Identifier: GPL-2.0-only
/* I-Core's AiP31068: an HD44780 that speaks I2C itself. */

#include "controller.h"

const struct textlcd_family textlcd_aip31068_family = {
	.timing = &textlcd_hd44780_timing,
	.no_data_lines = true,
	.recover = textlcd_controller_await_answer,
};
