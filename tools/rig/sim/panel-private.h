/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the parts of the simulated panel ask of each other. panel.c and panel-i2c.c
 * are on top, and each part below calls only those that follow it.
 */
#ifndef SIM_PANEL_PRIVATE_H
#define SIM_PANEL_PRIVATE_H

#include "panel-wires.h"

static inline bool sim_is(const struct sim_panel *panel, enum sim_controller controller)
{
	return panel->config.controller == controller;
}

static inline void sim_count_breach(struct sim_panel *panel, enum sim_breach kind)
{
	panel->counters.breaches++;
	panel->counters.breach[kind]++;
}

/* panel-fault.c */
void sim_count_down_fault(struct sim_panel *panel, u64 now);

/* panel-chip.c */
/* @hz is 0 for the slowest clock. */
void sim_set_clock(struct sim_panel *panel, u32 hz);
void sim_fill_random(u32 *state, u8 *bytes, unsigned int count);
void sim_power_on(struct sim_panel *panel, u64 now);
void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u64 now, bool data, u8 byte);
/* What a read that starts now puts on the bus. */
u8 sim_chip_output(struct sim_chip *chip, u64 now, bool data);
/* E has fallen, with the host's pins at @pins. */
void sim_chip_strobe(struct sim_panel *panel, struct sim_chip *chip, u64 now, u32 pins);

/* panel-glass.c */
/* Anything may have changed. */
void sim_observe(struct sim_panel *panel, u64 now);
/* Where an address is in &sim_registers.text, or -1 if there is no RAM at it. */
int sim_text_index(bool two_lines, u8 address);

/* panel-st7032.c */
void sim_st7032_power_on(struct sim_st7032 *reg);
/* Returns false for an instruction that an HD44780 would carry out in the same way. */
bool sim_st7032_instruct(struct sim_panel *panel, struct sim_chip *chip, u64 now, u8 byte);
u32 sim_st7032_drive_mv(const struct sim_panel *panel, const struct sim_st7032 *reg);

#endif
