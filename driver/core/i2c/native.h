/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus to a controller that speaks I2C itself: bytes go in, and I2C transfers come out. */
#ifndef TEXTLCD_NATIVE_H
#define TEXTLCD_NATIVE_H

#include <linux/types.h>

#include "core/panel/bus.h"
#include "wire.h"

/* The shortest write that carries anything: a control byte, and one more. */
#define TEXTLCD_NATIVE_MIN_LEN	2
/* The longest: a row of 40 cells fits, and a CP2112 with its undeclared limit takes it. */
#define TEXTLCD_NATIVE_MAX_LEN	60

/**
 * struct textlcd_native - an AiP31068 or an ST7032. native.c explains the times.
 * @bus: for textlcd_render_init()
 * @wire: the way to the controller
 * @last_byte: when the last byte was queued, by the clock of @bus
 * @control: where the last control byte is in @queue
 * @queued: bytes in @queue
 * @queue: the next transfer
 */
struct textlcd_native {
	struct textlcd_bus bus;
	struct textlcd_wire *wire;
	u64 last_byte;
	unsigned int control;
	unsigned int queued;
	u8 queue[TEXTLCD_NATIVE_MAX_LEN];
};

/* This sends nothing. @config has been checked. @wire needs no read operation. */
void textlcd_native_init(struct textlcd_native *native, struct textlcd_wire *wire,
			 const struct textlcd_config *config);

#endif
