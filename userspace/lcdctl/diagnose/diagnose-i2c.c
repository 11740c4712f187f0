// SPDX-License-Identifier: GPL-2.0-only
/* The chips on an I2C bus that a display depends on: its own, an expander, or its light's. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "diagnose.h"

/**
 * struct i2c_chip - a chip that does not answer, and what to say of it
 * @compatible: its node's
 * @driver: its driver's name in /sys, if that is not textlcd
 * @module: the module with that driver
 * @has_jumpers: its address can be changed
 */
static const struct i2c_chip {
	const char *compatible;
	const char *driver;
	const char *module;
	bool has_jumpers;
} chips[] = {
	{ "nxp,pcf8574", "pcf857x", "gpio-pcf857x", true },
	{ "microchip,mcp23008", "mcp230xx", "pinctrl-mcp23s08_i2c", true },
	{ "microchip,mcp23017", "mcp230xx", "pinctrl-mcp23s08_i2c", true },
	{ BACKPACK_COMPATIBLE, .has_jumpers = true },
};

static bool parse_name(struct path client, unsigned int *bus, unsigned int *address)
{
	struct path real;

	return realpath(client.name, real.name) &&
	       sscanf(basename(real.name), "%u-%x", bus, address) == 2;
}

static const struct i2c_chip *find_chip(struct path client)
{
	static const struct i2c_chip other;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (is_compatible(client, chips[i].compatible))
			return &chips[i];
	return &other;
}

void blame_i2c_client(struct path device, struct path client)
{
	const struct i2c_chip *chip = find_chip(client);
	unsigned int bus, address;

	if (!parse_name(client, &bus, &address))
		return;
	if (chip->driver && !path_exists(system_path("/sys/bus/i2c/drivers/%s", chip->driver)))
		fail("the I2C expander has no driver; run 'sudo modprobe %s'%s", chip->module,
		     chip == chips ? ", or do without: sudo lcdctl setup --write --convert" :
				     ", which Raspberry Pi's kernel has and Debian's lacks");

	if (chip->has_jumpers)
		printf("\nIf the board has another address, this finds it:\n"
		       "  %s --i2c auto\n", change_command_for(device));
	if (chip->driver)
		puts("It has to be plugged in before the boot.");
	if (chip->has_jumpers)
		putchar('\n');
	fail("nothing answers at 0x%02x on I2C bus %u; check the board's SDA, SCL, supply and ground",
	     address, bus);
}

static bool is_idle_light(struct path client, const void *unused)
{
	return is_compatible(client, "nxp,pca9633") && !path_exists(path_join(client, "driver"));
}

void diagnose_rgb_light(struct path device)
{
	unsigned int bus, address;
	struct path light;

	if (parse_name(device, &bus, &address) &&
	    path_find(&light, system_path("/sys/bus/i2c/devices/%u-*", bus), is_idle_light, NULL) &&
	    parse_name(light, &bus, &address))
		note("no driver has the colours' chip at 0x%02x, though the text works without; %s",
		     address, "newer boards have another chip: see modules.md in the manual");
}
