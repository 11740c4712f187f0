/* SPDX-License-Identifier: GPL-2.0-only */
/* What the transports on an I2C bus share. i2c.c has their driver and its match table. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include "core/i2c/wire.h"
#include "transport.h"

struct i2c_client;

/**
 * struct textlcd_i2c - a chip on an I2C or SMBus adapter
 * @wire: for the core
 * @client: the chip
 * @logged_len: the shortest limit on a write that has been logged, or 0
 */
struct textlcd_i2c {
	struct textlcd_wire wire;
	struct i2c_client *client;
	unsigned int logged_len;
};

/* A display that was made through new_device has no properties. Its name gives its size. */
void textlcd_i2c_read_name(struct device *dev, struct textlcd_config *config);

/*
 * Set up @i2c->wire for the bus's clock and the adapter's limits. The chip needs
 * writes of @min_len bytes, and takes up to @max_len, or any number if that is 0.
 * This sends nothing, and logs what it refuses.
 */
int textlcd_i2c_init(struct textlcd_i2c *i2c, struct device *dev, unsigned int min_len,
		     unsigned int max_len);

extern const struct textlcd_transport_ops textlcd_native_ops;
extern const struct textlcd_transport_ops textlcd_pcf8574_ops;

#endif
