/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways to connect a display, each with its overlay, and the products that are known by name. */
#ifndef LCDCTL_PRODUCT_H
#define LCDCTL_PRODUCT_H

#include <linux/bits.h>

#include "core/model.h"

enum connection {
	ON_HEADER,
	ON_BACKPACK,
	ON_PCF857X,
	ON_ADAFRUIT_BACKPACK,
	ON_ADAFRUIT_PLATE,
	ON_AIP31068,
	ON_ST7032,
	CONNECTIONS
};

/* Sets of connections. A native controller speaks I2C itself; the others have a parallel bus. */
#define BACKPACKS	(BIT(ON_BACKPACK) | BIT(ON_PCF857X))
#define ADAFRUITS	(BIT(ON_ADAFRUIT_BACKPACK) | BIT(ON_ADAFRUIT_PLATE))
#define NATIVES		(BIT(ON_AIP31068) | BIT(ON_ST7032))
#define ON_I2C		(BACKPACKS | ADAFRUITS | NATIVES)

/* All of these chips have an address from 0x20 to 0x3f, so a set of them fits in 32 bits. */
#define FIRST_ADDRESS		0x20
#define LAST_ADDRESS		0x3f
#define ADDRESS_BIT(address)	(1U << ((address) - FIRST_ADDRESS))
#define NATIVE_ADDRESS		0x3e
#define ADAFRUIT_ADDRESS	0x20

/**
 * struct overlay - what a connection implies
 * @name: its overlay
 * @what: what to call such a display in a message
 * @address: its default I2C address, or 0
 * @addresses: the set of those that it can have
 * @addresses_in_words: the same, for a message
 * @model: its controller, or NULL if the user may name one
 * @stock: Raspberry Pi's overlay with the same parameters, for the kernel's own driver, or NULL
 */
struct overlay {
	const char *name;
	const char *what;
	long address;
	u32 addresses;
	const char *addresses_in_words;
	const struct textlcd_model *model;
	const char *stock;
};

extern const struct overlay overlays[CONNECTIONS];

/* The connection whose overlay, or stock overlay, has this name, or CONNECTIONS. */
enum connection overlay_find(const char *name);
bool overlay_takes_address(const struct overlay *overlay, long address);

/**
 * struct product - a board, as its maker calls it
 * @name: its name in --help
 * @pattern: the names that people know it by, as a pattern of fnmatch(3)
 * @connection: how it is driven
 * @settings: the parameters that it implies
 */
struct product {
	const char *name;
	const char *pattern;
	enum connection connection;
	const char *settings;
};

/* An empty one ends the list. */
extern const struct product products[];

/* The product that @name stands for, or NULL. */
const struct product *product_find(const char *name);

#endif
