/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The data wires between the host and the simulated panel, which may be broken or swapped.
 * These run at each edge, and the benchmark counts their time as the driver's, so they are inline.
 */
#ifndef SIM_PANEL_WIRES_H
#define SIM_PANEL_WIRES_H

#include "panel.h"

/* The data lines that are connected. */
static inline u8 sim_wired(const struct sim_panel *panel)
{
	return panel->config.bus_width == 8 ? 0xff : 0xf0;
}

/* Those that are the host's inputs in @pins. */
static inline u8 sim_inputs(u32 pins)
{
	return pins >> 16;
}

/* The levels at the host's end. A line that nobody drives is lifted by the panel's pull-up. */
static inline u8 sim_host_data(u32 pins)
{
	return pins | sim_inputs(pins);
}

/* What the faults of the wires make of a byte. */
static inline u8 sim_cross_wires(const struct sim_panel *panel, u8 byte)
{
	u8 pair = byte & panel->swapped;

	if (pair && pair != panel->swapped)
		byte ^= panel->swapped;
	return (byte & ~panel->dead_low) | panel->dead_high;
}

/* The byte that the controllers see when the host's pins are @pins. */
static inline u8 sim_wires_in(const struct sim_panel *panel, u32 pins)
{
	u8 byte = sim_cross_wires(panel, sim_host_data(pins)) & sim_wired(panel);

	return panel->config.unwired_high ? byte | ~sim_wired(panel) : byte;
}

#endif
