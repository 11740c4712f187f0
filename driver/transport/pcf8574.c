// SPDX-License-Identifier: GPL-2.0-only
/* A panel behind a PCF8574 backpack. core/i2c/backpack.c turns its pins into bytes. */

#include <linux/i2c.h>
#include <linux/property.h>

#include "core/i2c/backpack.h"
#include "i2c.h"

/**
 * struct textlcd_pcf8574 - a backpack
 * @transport: what the rest of the module sees
 * @i2c: the way to the expander
 * @map: how it is wired
 * @backpack: its pins
 */
struct textlcd_pcf8574 {
	struct textlcd_transport transport;
	struct textlcd_i2c i2c;
	struct textlcd_pinmap map;
	struct textlcd_backpack backpack;
};

static struct textlcd_pcf8574 *to_textlcd_pcf8574(struct textlcd_transport *transport)
{
	return container_of(transport, struct textlcd_pcf8574, transport);
}

static int textlcd_pcf8574_read_map(struct device *dev, struct textlcd_pinmap *map)
{
	bool low = device_property_present(dev, "hit,backlight-active-low");
	bool high = device_property_present(dev, "hit,backlight-active-high");
	enum textlcd_signal signal;
	const char *problem;
	int preset;

	preset = textlcd_property_choice(dev, "hit,pin-map", textlcd_pinmap_names, TEXTLCD_PINMAPS,
					 TEXTLCD_PINMAP_COMMON);
	if (preset < 0)
		return textlcd_refuse(dev,
				      "hit,pin-map must be common, lcm1602, mjkdz or lcdxio\n");
	*map = textlcd_pinmaps[preset];

	if (low && high)
		return textlcd_refuse(dev,
				      "hit,backlight-active-low excludes hit,backlight-active-high\n");
	if (low || high)
		map->light_active_low = low;

	for (signal = 0; signal < TEXTLCD_SIGNALS; signal++)
		map->pin[signal] = textlcd_property_u32(dev, textlcd_signal_properties[signal],
							map->pin[signal]);
	problem = textlcd_pinmap_check(map, &signal);
	if (problem)
		return textlcd_refuse(dev, "%s %s\n", textlcd_signal_properties[signal], problem);
	return 0;
}

static int textlcd_pcf8574_read_wiring(struct textlcd_transport *transport,
				       struct textlcd_config *config)
{
	struct textlcd_pinmap *map = &to_textlcd_pcf8574(transport)->map;
	struct device *dev = transport->dev;
	int ret;

	textlcd_i2c_read_name(dev, config);
	ret = textlcd_pcf8574_read_map(dev, map);
	if (ret)
		return ret;
	textlcd_pinmap_configure(map, config);

	/* textlcd_config_check() would refuse these too, but by the name of enable-gpios. */
	if (config->chips == 2 && config->rows != 4)
		return textlcd_refuse(dev, "hit,pin-enable2 needs a display of 4 rows\n");
	if (config->chips == 1 && config->rows > 2 && config->rows <= TEXTLCD_MAX_ROWS &&
	    config->columns > TEXTLCD_LINE_CELLS / 2 && config->columns <= TEXTLCD_LINE_CELLS)
		return textlcd_refuse(dev, "4 rows of more than 20 cells need hit,pin-enable2\n");

	if (device_property_present(dev, "hit,read-enable")) {
		if (map->pin[TEXTLCD_SIGNAL_RW] == TEXTLCD_NOT_WIRED)
			return textlcd_refuse(dev, "hit,read-enable needs a pin for R/W\n");
		config->capabilities |= TEXTLCD_CAP_READ;
	}
	return 0;
}

static int textlcd_pcf8574_claim(struct textlcd_transport *transport,
				 const struct textlcd_config *config, bool lit)
{
	struct textlcd_pcf8574 *pcf = to_textlcd_pcf8574(transport);
	struct device *dev = transport->dev;
	bool single = device_property_present(dev, "hit,single-byte-transfers");
	int ret;

	ret = textlcd_i2c_init(&pcf->i2c, dev, 1, single ? 1 : 0);
	if (ret)
		return ret;
	if (!(pcf->i2c.wire.functionality & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_READ_BYTE)))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot make a 1-byte read\n");

	textlcd_backpack_init(&pcf->backpack, &pcf->i2c.wire, &pcf->map, config, lit);
	transport->bus = &pcf->backpack.bus;
	return 0;
}

static int textlcd_pcf8574_check(struct textlcd_transport *transport)
{
	return textlcd_backpack_check(&to_textlcd_pcf8574(transport)->backpack);
}

static int textlcd_pcf8574_set_backlight(struct textlcd_transport *transport, bool on)
{
	return textlcd_backpack_set_light(&to_textlcd_pcf8574(transport)->backpack, on);
}

const struct textlcd_transport_ops textlcd_pcf8574_ops = {
	.size = sizeof(struct textlcd_pcf8574),
	.notices_power_loss = true,
	.read_wiring = textlcd_pcf8574_read_wiring,
	.claim = textlcd_pcf8574_claim,
	.check = textlcd_pcf8574_check,
	.set_backlight = textlcd_pcf8574_set_backlight,
};
