/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips that light the boards of Grove, Waveshare and DFRobot, as writes to their registers. */
#ifndef TEXTLCD_CORE_LIGHTS_H
#define TEXTLCD_CORE_LIGHTS_H

#include <linux/types.h>

#define TEXTLCD_LIGHT_OUTPUTS	3
#define TEXTLCD_LIGHT_FULL	255
#define TEXTLCD_LIGHT_WRITES	8

/* What hangs on one output of a chip. */
enum textlcd_led {
	TEXTLCD_LED_NONE,
	TEXTLCD_LED_ONLY,	/* the light of a board with one colour */
	TEXTLCD_LED_RED,
	TEXTLCD_LED_GREEN,
	TEXTLCD_LED_BLUE,
	TEXTLCD_LEDS
};

enum textlcd_light_board_id {
	TEXTLCD_LIGHT_GROVE_RGB_V5,
	TEXTLCD_LIGHT_WAVESHARE,
	TEXTLCD_LIGHT_DFROBOT_V1_0,
	TEXTLCD_LIGHT_DFROBOT_V1_1,
	TEXTLCD_LIGHT_DFROBOT_RGB_V2,
	TEXTLCD_NAMED_LIGHTS,
	/* The older RGB boards differ only in their address, and go by that. */
	TEXTLCD_LIGHT_PCA9633_RGB = TEXTLCD_NAMED_LIGHTS,
	TEXTLCD_LIGHT_BOARDS
};

/**
 * struct textlcd_light_writes - what to send to a chip, in this order
 * @count: how many there are
 * @write: each is a transfer of its own
 * @write.reg: the register
 * @write.value: its new value
 */
struct textlcd_light_writes {
	unsigned int count;
	struct {
		u8 reg;
		u8 value;
	} write[TEXTLCD_LIGHT_WRITES];
};

/**
 * struct textlcd_light_board - a chip, and how a board has wired it
 * @encode: add the writes that give each output its level, from 0 to TEXTLCD_LIGHT_FULL.
 *	They wake a chip that has just got power, and make no flicker on one that is lit.
 * @address: the chip's
 * @leds: what is on each output
 * @current_code: an SN3193's code for the current that the board's maker chose
 */
struct textlcd_light_board {
	void (*encode)(const struct textlcd_light_board *board, const u8 *levels,
		       struct textlcd_light_writes *writes);
	u8 address;
	enum textlcd_led leds[TEXTLCD_LIGHT_OUTPUTS];
	u8 current_code;
};

extern const char * const textlcd_light_names[TEXTLCD_NAMED_LIGHTS];
extern const struct textlcd_light_board textlcd_light_boards[TEXTLCD_LIGHT_BOARDS];

#endif
