/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's bus on a PCF8574: pin changes go in, and I2C transfers come out. */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include <linux/types.h>

#include "core/panel/bus.h"
#include "pinmap.h"
#include "wire.h"

/**
 * struct textlcd_backpack - the expander. backpack.c explains the times.
 * @bus: for textlcd_render_init()
 * @wire: the way to the expander
 * @map: how it is wired
 * @port: its pins, as they will be once @queue is sent
 * @port_known: the expander has taken every byte so far, so @port can be trusted
 * @wrote_since_check: it has taken a write since textlcd_backpack_check()
 * @wire_time: when the last byte in @queue reaches the pins
 * @powered_at: when a panel that has just been plugged in can take a strobe
 * @queued: bytes in @queue
 * @queue: the next transfer
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct textlcd_wire *wire;
	struct textlcd_pinmap map;
	u8 port;
	bool port_known;
	bool wrote_since_check;
	u64 wire_time;
	u64 powered_at;
	unsigned int queued;
	u8 queue[TEXTLCD_WIRE_MAX_LEN];
};

/* This sends nothing. @map and @config have been checked. The light starts as @lit says. */
void textlcd_backpack_init(struct textlcd_backpack *backpack, struct textlcd_wire *wire,
			   const struct textlcd_pinmap *map, const struct textlcd_config *config,
			   bool lit);

/*
 * Switch the light at once. This and the function below return 0 or -errno. After
 * an error the panel may have lost power, so the next draw sends everything.
 */
int textlcd_backpack_set_light(struct textlcd_backpack *backpack, bool on);

/*
 * Is the expander there? This is free right after a write. Otherwise it costs a read,
 * and returns -ECONNRESET if the expander has lost power since the last write.
 */
int textlcd_backpack_check(struct textlcd_backpack *backpack);

#endif
