/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers and modules that are known by name. */
#ifndef TEXTLCD_MODEL_H
#define TEXTLCD_MODEL_H

#include <linux/textlcd.h>
#include <linux/types.h>

/* The slowest oscillator that the datasheets of the HD44780 and its clones allow. */
#define TEXTLCD_SLOWEST_HZ		190000

struct textlcd_controller;

/**
 * struct textlcd_timing - a controller's execution times, in nanoseconds
 * @nominal_hz: the oscillator that they are given for
 * @slowest_hz: the slowest one that the datasheet allows
 * @instruction_ns: any instruction but Return Home
 * @data_ns: a write to either RAM, or a read
 * @home_ns: Return Home
 */
struct textlcd_timing {
	u32 nominal_hz;
	u32 slowest_hz;
	u32 instruction_ns;
	u32 data_ns;
	u32 home_ns;
};

/**
 * struct textlcd_family - how one kind of controller is driven. Each has a file in panel/.
 * @timing: its execution times
 * @no_data_lines: it takes whole bytes from a serial bus, and cannot be read
 * @no_tall_font: the bit for the 5x10 font means something else, or nothing
 * @cyrillic_font: the bits of Function Set that select its Cyrillic ROM, if it has several
 * @brightness_steps: it dims itself, in this many even steps up to the full level
 * @level_bits: the bits of Function Set that @choose_levels sets
 * @wake: from any state, agree with it on the bus width and the nibble phase
 * @set_up: send what else a reset needs, after Function Set
 * @choose_levels: note the brightness or the contrast that it is to set itself
 * @send_levels: send those that Function Set does not carry, right after it
 * @recover: prepare for the reset that follows an error on the bus
 *
 * Each operation is optional.
 */
struct textlcd_family {
	const struct textlcd_timing *timing;
	bool no_data_lines;
	bool no_tall_font;
	u8 cyrillic_font;
	u8 brightness_steps;
	u8 level_bits;
	void (*wake)(struct textlcd_controller *ctl);
	void (*set_up)(struct textlcd_controller *ctl);
	void (*choose_levels)(struct textlcd_controller *ctl, u32 brightness, u32 contrast);
	void (*send_levels)(struct textlcd_controller *ctl);
	void (*recover)(struct textlcd_controller *ctl);
};

extern const struct textlcd_family textlcd_aip31068_family;
extern const struct textlcd_family textlcd_hd44780_family;
extern const struct textlcd_family textlcd_pt6314_family;
extern const struct textlcd_family textlcd_st7032_family;
extern const struct textlcd_family textlcd_ws0010_family;

/**
 * struct textlcd_model - what a compatible string implies
 * @name: the compatible without its vendor, and the overlay's preset
 * @family: its kind of controller
 * @columns: 0 for a bare controller, which fits any size
 * @rows: 0 for a bare controller
 * @rom: its character set
 * @capabilities: the TEXTLCD_CAP_* flags that it has whatever the wiring
 * @emissive: a PLED, OLED or VFD, which wears with use, and is quick enough to show a refresh
 * @doubtful_slots: this many of the last glyph slots show ROM on some modules
 * @bias_min_uv: the lowest contrast voltage that pin 3 may be given
 * @bias_max_uv: the highest, or 0 if there are no limits
 */
struct textlcd_model {
	const char *name;
	const struct textlcd_family *family;
	u8 columns;
	u8 rows;
	enum textlcd_rom rom;
	u32 capabilities;
	bool emissive;
	u8 doubtful_slots;
	u32 bias_min_uv;
	u32 bias_max_uv;
};

enum {
	TEXTLCD_HD44780U,
	TEXTLCD_ST7066U,
	TEXTLCD_WS0010,
	TEXTLCD_CFAH1602B,
	TEXTLCD_CFAP1602A,
	TEXTLCD_CFAH1602D,
	TEXTLCD_CFAH1604B,
	TEXTLCD_H1602B,
	TEXTLCD_PT6314,
	TEXTLCD_AIP31068,
	TEXTLCD_ST7032,
	TEXTLCD_MODELS
};

extern const struct textlcd_model textlcd_models[TEXTLCD_MODELS];

/* The brightness that @level gives: the nearest step, if the model has steps. Only 0 gives 0. */
u32 textlcd_model_brightness(const struct textlcd_model *model, u32 level);

#endif
