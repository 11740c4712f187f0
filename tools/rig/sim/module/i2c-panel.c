// SPDX-License-Identifier: GPL-2.0-only
/* A panel that is on the I2C bus itself. To unplug it, a test also starts an outage. */

#include "rig.h"

static void panel_write(struct rig *rig, u64 now, unsigned int index, u8 byte)
{
	if (!index)
		sim_panel_i2c_start(&rig->panel, false);
	sim_panel_i2c_write(&rig->panel, now, byte);
}

static u8 panel_read(struct rig *rig, u64 now)
{
	sim_panel_i2c_start(&rig->panel, true);
	return 0xff;
}

const struct rig_i2c_chip rig_i2c_panel = {
	.address = SIM_I2C_ADDRESS,
	.write = panel_write,
	.read = panel_read,
};
