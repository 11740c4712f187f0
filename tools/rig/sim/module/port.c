// SPDX-License-Identifier: GPL-2.0-only
/* From a GPIO chip's lines to the panel's pins: wiring, delay and failure. */

#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "rig.h"

/* A Raspberry Pi 5's PCIe link: how long it may hold a write, and a read's way there. */
#define QUEUE_STEPS	10
#define QUEUE_STEP_NS	1000
#define READ_LEG_NS	600

static u32 lines_to_pins(const struct rig *rig, u32 lines)
{
	u32 pins = 0;

	if (rig->straight)
		return lines & GENMASK(RIG_PINS - 1, 0);
	for (unsigned int pin = 0; pin < RIG_PINS; pin++)
		if (rig->line[pin] < RIG_LINES && lines & BIT(rig->line[pin]))
			pins |= BIT(pin);
	return pins;
}

static u32 line_levels(const struct rig *rig)
{
	return rig->kind->pulled_up ? rig->levels | rig->inputs : rig->levels & ~rig->inputs;
}

static u32 current_pins(const struct rig *rig)
{
	u32 pins = lines_to_pins(rig, line_levels(rig));

	if (rig->kind->weak_high)
		return pins & SIM_RW ? pins | SIM_INPUT(pins & SIM_DB) : pins;
	return pins | SIM_INPUT(lines_to_pins(rig, rig->inputs) & SIM_DB);
}

static void deliver(struct rig *rig, u64 when)
{
	for (unsigned int i = 0; i < rig->queued; i++)
		sim_panel_set(&rig->panel, when, rig->queue[i]);
	rig->queued = 0;
}

static void enqueue(struct rig *rig, u64 now, u32 pins)
{
	if (rig->queued == RIG_QUEUE)
		deliver(rig, now);
	if (!rig->queued)
		rig->due = now + QUEUE_STEP_NS * (1 + (u32)rig->calls.total * 7 % QUEUE_STEPS);
	rig->queue[rig->queued++] = pins;
}

u64 rig_lock(struct rig *rig)
{
	u64 now;

	spin_lock(&rig->lock);
	now = ktime_get_ns();
	if (rig->queued && now >= rig->due)
		deliver(rig, rig->due);
	if (rig->i2c.length)
		rig_advance_i2c(rig, now);
	return now;
}

void rig_unlock(struct rig *rig)
{
	spin_unlock(&rig->lock);
}

u32 rig_reset_port(struct rig *rig)
{
	rig->levels = 0;
	rig->inputs = ~0U;
	rig->queued = 0;
	rig->calls = (struct lcdsim_calls){};
	rig->outage = (struct lcdsim_outage){};
	return current_pins(rig);
}

static void take_time(const struct rig *rig)
{
	if (rig->kind->call_us)
		usleep_range(rig->kind->call_us, rig->kind->call_us);
}

int rig_time_out(const struct rig *rig, int err)
{
	if (!err || !rig->outage.timeout_ms)
		return err;
	msleep(rig->outage.timeout_ms);
	return -ETIMEDOUT;
}

int rig_answer(struct rig *rig)
{
	rig->calls.total++;
	if (!rig->outage.calls)
		return 0;
	if (rig->outage.after) {
		rig->outage.after--;
		return 0;
	}
	rig->outage.calls--;
	rig->calls.failed++;
	return -EIO;
}

void rig_set_lines(struct rig *rig, u64 now, u32 mask, u32 levels, u32 inputs)
{
	rig->levels = (rig->levels & ~mask) | (levels & mask);
	rig->inputs = (rig->inputs & ~mask) | (inputs & mask);
	if (rig->kind->queues)
		enqueue(rig, now, current_pins(rig));
	else
		sim_panel_set(&rig->panel, now, current_pins(rig));
}

int rig_write(struct rig *rig, u32 mask, u32 levels, u32 inputs)
{
	u64 now;
	int err;

	take_time(rig);
	now = rig_lock(rig);
	rig->calls.writes++;
	err = rig_answer(rig);
	if (!err)
		rig_set_lines(rig, now, mask, levels, inputs);
	rig_unlock(rig);
	return rig_time_out(rig, err);
}

u32 rig_sample_lines(struct rig *rig, u64 now)
{
	u8 listening = rig->panel.pins >> 16;
	u32 levels = line_levels(rig);
	u8 data = sim_panel_get(&rig->panel, now);

	for (unsigned int pin = 0; listening >> pin; pin++) {
		if (!(listening & BIT(pin)) || rig->line[pin] >= RIG_LINES)
			continue;
		levels &= ~BIT(rig->line[pin]);
		levels |= (data >> pin & 1) << rig->line[pin];
	}
	return levels;
}

int rig_read(struct rig *rig, u32 mask, u32 *levels)
{
	u64 now;
	int err;

	take_time(rig);
	if (rig->kind->queues)
		ndelay(READ_LEG_NS);
	now = rig_lock(rig);
	deliver(rig, now);
	rig->calls.reads++;
	err = rig_answer(rig);
	/* Reading back E is no early look at the data. */
	if (lines_to_pins(rig, mask) & SIM_DB)
		*levels = rig_sample_lines(rig, now);
	else
		*levels = line_levels(rig);
	rig_unlock(rig);
	if (rig->kind->queues)
		ndelay(READ_LEG_NS);
	return rig_time_out(rig, err);
}
