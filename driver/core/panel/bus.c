// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kernel.h>

#include "bus.h"

/* The strictest figures in the datasheets, in nanoseconds. */
#define TEXTLCD_SETUP_NS	40	/* RS and R/W, before E rises */
#define TEXTLCD_HOLD_NS		10	/* RS, R/W and data, after E falls */
#define TEXTLCD_WRITE_NS	460	/* E high, which covers the data's 80 ns of setup */
#define TEXTLCD_READ_NS		480	/* E high, which covers the 320 ns until data is valid */
#define TEXTLCD_LOW_NS		230	/* E low */
#define TEXTLCD_CYCLE_NS	1200	/* from one rise of E to the next */

/* The estimate of the wake-up latency falls at once, but rises only by this much a sleep. */
#define TEXTLCD_LATENCY_STEP_NS	250

#define TEXTLCD_RS		BIT(TEXTLCD_PIN_RS)
#define TEXTLCD_RW		BIT(TEXTLCD_PIN_RW)

static unsigned int textlcd_bus_data_pins(const struct textlcd_bus *bus)
{
	return bus->config->bus_width == 8 ? 0xff : 0xf0;
}

static void textlcd_bus_set_always(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	if (bus->error || !mask)
		return;
	if (bus->ops->set)
		bus->error = bus->ops->set(bus, mask, levels);
	bus->levels = (bus->levels & ~mask) | (levels & mask);
}

/* Set only those pins that change. */
static void textlcd_bus_set(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	textlcd_bus_set_always(bus, mask & (bus->levels ^ levels), levels);
}

static void textlcd_bus_set_input(struct textlcd_bus *bus, bool input)
{
	if (bus->error || bus->data_is_input == input)
		return;
	bus->error = bus->ops->set_input(bus, input);
	/* After a failure some lines may be inputs, and need turning back. */
	bus->data_is_input = input || bus->error;
	bus->levels &= ~textlcd_bus_data_pins(bus);
}

static void textlcd_bus_flush(struct textlcd_bus *bus)
{
	if (!bus->error && bus->ops->flush)
		bus->error = bus->ops->flush(bus);
}

/*
 * Waking up takes time, so ask to be woken early by the latency that recent
 * sleeps have had. Returns the time afterwards, which may be before @deadline.
 */
static u64 textlcd_bus_sleep(struct textlcd_bus *bus, u64 now, u64 deadline)
{
	u64 alarm = deadline;

	if (deadline > now + bus->latency_ns)
		alarm -= bus->latency_ns;
	bus->ops->sleep(bus, alarm);
	now = textlcd_bus_now(bus);
	bus->latency_ns = min(now - alarm, (u64)bus->latency_ns + TEXTLCD_LATENCY_STEP_NS);
	return now;
}

void textlcd_bus_wait_until(struct textlcd_bus *bus, u64 deadline)
{
	u64 now;

	if (deadline <= bus->time || bus->error)
		return;

	now = textlcd_bus_now(bus);
	while (deadline > now + TEXTLCD_SPIN_MAX_NS)
		now = textlcd_bus_sleep(bus, now, deadline);
	if (deadline > now)
		bus->ops->spin(bus, deadline - now);
}

/* @ns after @time, plus the allowance for long wires. */
static u64 textlcd_bus_deadline(const struct textlcd_bus *bus, u64 time, unsigned int ns)
{
	return time + ns + bus->config->stretch_ns;
}

/* E has fallen, and must stay low for a while. */
static void textlcd_bus_note_fall(struct textlcd_bus *bus)
{
	u64 now = textlcd_bus_now(bus);

	bus->last_fall = now;
	bus->next_rise = max(bus->next_rise, textlcd_bus_deadline(bus, now, TEXTLCD_LOW_NS));
}

/* RS or R/W has moved, and must settle before E rises. */
static void textlcd_bus_note_select(struct textlcd_bus *bus)
{
	u64 settled = textlcd_bus_deadline(bus, textlcd_bus_now(bus), TEXTLCD_SETUP_NS);

	bus->next_rise = max(bus->next_rise, settled);
}

void textlcd_bus_init(struct textlcd_bus *bus, const struct textlcd_bus_ops *ops,
		      const struct textlcd_config *config)
{
	*bus = (struct textlcd_bus) { .ops = ops, .config = config };
	textlcd_bus_note_fall(bus);
}

void textlcd_bus_idle(struct textlcd_bus *bus)
{
	unsigned int enables = GENMASK(bus->config->chips - 1, 0) << TEXTLCD_PIN_E;

	bus->error = 0;
	textlcd_bus_set_always(bus, enables, 0);
	textlcd_bus_note_fall(bus);
	textlcd_bus_wait_until(bus, bus->last_fall + TEXTLCD_CYCLE_NS);
	if (bus->config->capabilities & TEXTLCD_CAP_READ)
		textlcd_bus_set_always(bus, TEXTLCD_RW, 0);
	textlcd_bus_set_input(bus, false);
	textlcd_bus_set_always(bus, TEXTLCD_RS | textlcd_bus_data_pins(bus), 0);
	textlcd_bus_note_select(bus);
	textlcd_bus_flush(bus);
}

void textlcd_bus_select(struct textlcd_bus *bus, bool data, bool read)
{
	unsigned int levels = (data ? TEXTLCD_RS : 0) | (read ? TEXTLCD_RW : 0);

	if ((bus->levels & (TEXTLCD_RS | TEXTLCD_RW)) == levels)
		return;

	textlcd_bus_wait_until(bus, textlcd_bus_deadline(bus, bus->last_fall, TEXTLCD_HOLD_NS));
	/* Release the data lines before R/W rises, and drive them only after it has fallen. */
	if (read)
		textlcd_bus_set_input(bus, true);
	textlcd_bus_set(bus, TEXTLCD_RS | TEXTLCD_RW, levels);
	textlcd_bus_note_select(bus);
	if (!read && bus->data_is_input) {
		textlcd_bus_wait_until(bus, bus->next_rise);
		textlcd_bus_set_input(bus, false);
	}
}

int textlcd_bus_finish(struct textlcd_bus *bus)
{
	/* Undriven lines would float up toward the panel's supply. */
	if (bus->data_is_input)
		textlcd_bus_select(bus, false, false);
	textlcd_bus_flush(bus);
	return bus->error;
}

/*
 * Raise E and hold it for the width of a pulse. For a write, the data lines in
 * @mask change in the same call, as they are latched only when E falls.
 */
static void textlcd_bus_raise_enable(struct textlcd_bus *bus, unsigned int chip, unsigned int mask,
				     u8 byte)
{
	u32 high_ns = (mask ? TEXTLCD_WRITE_NS : TEXTLCD_READ_NS) + bus->config->stretch_ns;
	unsigned int enable = BIT(TEXTLCD_PIN_E + chip);

	textlcd_bus_wait_until(bus, bus->next_rise);
	textlcd_bus_set(bus, enable | mask, enable | byte);

	/* Time a short pulse by spinning, as a Pi Zero's clock ticks only once a microsecond. */
	if (high_ns <= TEXTLCD_SPIN_MAX_NS)
		bus->ops->spin(bus, high_ns);
	else
		textlcd_bus_wait_until(bus, textlcd_bus_now(bus) + high_ns);
	bus->next_rise = textlcd_bus_now(bus) - high_ns + TEXTLCD_CYCLE_NS;
}

static void textlcd_bus_lower_enable(struct textlcd_bus *bus, unsigned int chip)
{
	textlcd_bus_set(bus, BIT(TEXTLCD_PIN_E + chip), 0);
	textlcd_bus_note_fall(bus);
}

void textlcd_bus_strobe(struct textlcd_bus *bus, unsigned int chip, u8 byte)
{
	textlcd_bus_raise_enable(bus, chip, textlcd_bus_data_pins(bus), byte);
	textlcd_bus_lower_enable(bus, chip);
}

static void textlcd_bus_send(struct textlcd_bus *bus, u8 byte)
{
	if (!bus->error)
		bus->error = bus->ops->send(bus, bus->levels & TEXTLCD_RS, byte);
	textlcd_bus_note_fall(bus);
}

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int chip, u8 byte)
{
	if (bus->ops->send) {
		textlcd_bus_send(bus, byte);
		return;
	}
	textlcd_bus_strobe(bus, chip, byte);
	if (bus->config->bus_width == 4)
		textlcd_bus_strobe(bus, chip, byte << 4);
}

static u8 textlcd_bus_read_strobe(struct textlcd_bus *bus, unsigned int chip)
{
	int levels = 0;

	textlcd_bus_raise_enable(bus, chip, 0, 0);
	if (!bus->error)
		levels = bus->ops->get(bus);
	textlcd_bus_lower_enable(bus, chip);

	if (levels < 0) {
		bus->error = levels;
		return 0;
	}
	return levels & textlcd_bus_data_pins(bus);
}

u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip)
{
	u8 byte = textlcd_bus_read_strobe(bus, chip);

	if (bus->config->bus_width == 4)
		byte |= textlcd_bus_read_strobe(bus, chip) >> 4;
	return byte;
}

u64 textlcd_counted_now(struct textlcd_bus *bus)
{
	return bus->time;
}

void textlcd_counted_spin(struct textlcd_bus *bus, unsigned int ns)
{
	bus->time += ns;
}

void textlcd_counted_sleep(struct textlcd_bus *bus, u64 deadline)
{
	bus->time = max(bus->time, deadline);
}
