// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's pins: the timing of each edge. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "panel-private.h"

/* The strictest figure of the five datasheets, in nanoseconds. */
#define SELECT_SETUP	40
#define DATA_SETUP	80
#define HOLD		10
#define WRITE_PULSE	460
#define READ_PULSE	480
#define LOW_PULSE	230
#define CYCLE		1200
#define READ_DELAY	320

#define SELECT		(SIM_RS | SIM_RW)

const char *const sim_breach_names[SIM_BREACHES] = {
	[SIM_BREACH_SETUP]	= "setup",
	[SIM_BREACH_HOLD]	= "hold",
	[SIM_BREACH_PULSE]	= "pulse",
	[SIM_BREACH_CYCLE]	= "cycle",
	[SIM_BREACH_READ]	= "read",
	[SIM_BREACH_POWER_ON]	= "power_on",
	[SIM_BREACH_WAKE_UP]	= "wake_up",
	[SIM_BREACH_BUSY]	= "busy",
	[SIM_BREACH_CONTENTION]	= "contention",
	[SIM_BREACH_FORBIDDEN]	= "forbidden",
};

/* Counts a breach unless @ns, and the time that the wires take, have passed since @since. */
static bool waited(struct sim_panel *panel, u64 now, u64 since, u32 ns, enum sim_breach kind)
{
	if (now - since >= ns + panel->config.wire_ns)
		return true;
	sim_count_breach(panel, kind);
	return false;
}

static bool enabled(u32 pins, unsigned int chip)
{
	return pins & SIM_E1 << chip;
}

static bool driving(const struct sim_panel *panel, unsigned int chip)
{
	return enabled(panel->pins, chip) && panel->chip[chip].reading;
}

static bool contention(const struct sim_panel *panel)
{
	unsigned int drivers = !!(sim_wired(panel) & ~sim_inputs(panel->pins));

	for (unsigned int i = 0; i < panel->chips; i++)
		drivers += driving(panel, i);
	return drivers > 1;
}

static void rise(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	bool status = (panel->pins & SELECT) == SIM_RW;

	waited(panel, now, panel->select_changed, SELECT_SETUP, SIM_BREACH_SETUP);
	if (chip->strobed && now - chip->fell < LOW_PULSE)
		sim_count_breach(panel, SIM_BREACH_PULSE);
	if (chip->strobed && now - chip->rose < CYCLE)
		sim_count_breach(panel, SIM_BREACH_CYCLE);

	/* Only an instruction leaves the status readable. */
	chip->lost = now < chip->busy_until && !(status && chip->busy_with == SIM_BREACH_BUSY);
	if (chip->lost)
		sim_count_breach(panel, chip->busy_with);
	if (chip->to_lose) {
		chip->to_lose--;
		chip->lost = true;
	}

	chip->rose = now;
	chip->reading = panel->pins & SIM_RW;
	if (chip->reading)
		chip->output = chip->lost ? 0xff : sim_chip_output(chip, now, !status);
}

static void fall(struct sim_panel *panel, struct sim_chip *chip, u64 now)
{
	if (!waited(panel, now, chip->rose, chip->reading ? READ_PULSE : WRITE_PULSE,
		    SIM_BREACH_PULSE))
		chip->lost = true;
	if (!chip->reading)
		waited(panel, now, panel->data_changed, DATA_SETUP, SIM_BREACH_SETUP);

	chip->fell = now;
	chip->strobed = true;
	panel->counters.strobes++;
	if (!chip->lost)
		sim_chip_strobe(panel, chip, now, panel->pins);
	if (panel->waiting.after)
		sim_count_down_fault(panel, now);
}

/* RS, R/W and the data lines take the levels in @pins. */
static void move_bus(struct sim_panel *panel, u64 now, u32 pins)
{
	bool select = (panel->pins ^ pins) & SELECT;
	bool data = (sim_host_data(panel->pins) ^ sim_host_data(pins)) & sim_wired(panel);

	if (!select && !data)
		return;

	for (unsigned int i = 0; i < panel->chips; i++) {
		const struct sim_chip *chip = &panel->chip[i];

		if (enabled(panel->pins & pins, i)) {
			if (select)
				sim_count_breach(panel, SIM_BREACH_HOLD);
		} else if (chip->strobed) {
			waited(panel, now, chip->fell, HOLD, SIM_BREACH_HOLD);
		}
	}
	if (select)
		panel->select_changed = now;
	if (data)
		panel->data_changed = now;
}

void sim_panel_set(struct sim_panel *panel, u64 now, u32 pins)
{
	u32 rising = pins & ~panel->pins;
	u32 falling = panel->pins & ~pins;

	panel->counters.rw_rises += !!(rising & SIM_RW);
	panel->counters.releases += !!(sim_inputs(rising) & sim_wired(panel));
	panel->counters.light_changes += !!((rising | falling) & SIM_LIGHT);
	if (panel->unplugged) {
		panel->pins = pins;
		return;
	}

	/* Of edges that come together, this order is the one that breaches. */
	for (unsigned int i = 0; i < panel->chips; i++)
		if (enabled(falling, i))
			fall(panel, &panel->chip[i], now);
	move_bus(panel, now, pins);
	panel->pins = pins;
	for (unsigned int i = 0; i < panel->chips; i++)
		if (enabled(rising, i))
			rise(panel, &panel->chip[i], now);

	if (contention(panel))
		sim_count_breach(panel, SIM_BREACH_CONTENTION);
}

u8 sim_panel_get(struct sim_panel *panel, u64 now)
{
	u8 byte = panel->unplugged ? 0 : 0xff;

	for (unsigned int i = 0; i < panel->chips && !panel->unplugged; i++) {
		const struct sim_chip *chip = &panel->chip[i];

		if (!driving(panel, i))
			continue;
		byte = chip->output;
		if (!waited(panel, now, chip->rose, READ_DELAY, SIM_BREACH_READ))
			byte = ~byte;
	}
	byte = sim_cross_wires(panel, byte) & sim_inputs(panel->pins);
	return (byte | (panel->pins & ~sim_inputs(panel->pins))) & sim_wired(panel);
}

u64 sim_panel_ready_at(const struct sim_panel *panel)
{
	return max(panel->chip[0].busy_until, panel->chip[1].busy_until);
}

static bool buildable(const struct sim_config *config)
{
	if (config->controller >= SIM_CONTROLLERS)
		return false;
	if (config->controller < SIM_AIP31068 && config->bus_width != 4 && config->bus_width != 8)
		return false;
	if (config->split && (config->rows != 1 || config->columns % 2))
		return false;
	if (config->clock_hz && config->clock_hz < 1000)
		return false;
	if (!config->columns || !config->rows || config->rows > 4 || config->lower_rows >= 40)
		return false;
	return config->columns <= (config->rows == 1 ? 80 : 40);
}

bool sim_panel_init(struct sim_panel *panel, const struct sim_config *config, u64 now)
{
	if (!buildable(config))
		return false;

	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	panel->chips = config->rows > 2 && config->columns > 20 ? 2 : 1;
	panel->pins = config->pins;
	panel->random = config->seed;
	panel->select_changed = now;
	panel->data_changed = now;
	sim_set_clock(panel, config->clock_hz);
	sim_power_on(panel, now);
	return true;
}
