// SPDX-License-Identifier: GPL-2.0-only
/*
 * In a transfer, a control byte says whether instructions or data follow. With
 * its Co bit, one byte follows and then another control byte. Without, the rest
 * of the transfer does. So "80 <address> 40 <text>" writes a row.
 *
 * The controller has no way to say that it is busy, and loses a byte that comes
 * too soon. The bus has a counted clock: only waits move it on, so it
 * tells how long the controller needs between two bytes. Each byte goes in the
 * cheapest of three ways that takes that long on the wire:
 *
 * - straight after the last one. At 100 kHz all text goes so.
 * - after a control byte of its own. That is enough for an ST7032 at 400 kHz.
 * - in a new transfer, after a sleep for what the address does not cover.
 */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "native.h"

#define TEXTLCD_CONTROL_CO	BIT(7)
#define TEXTLCD_CONTROL_DATA	BIT(6)

static struct textlcd_native *to_textlcd_native(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_native, bus);
}

/* If the adapter refuses the length, the draw fails. The next one makes shorter transfers. */
static int textlcd_native_flush(struct textlcd_bus *bus)
{
	struct textlcd_native *native = to_textlcd_native(bus);
	unsigned int len = native->queued;

	native->queued = 0;
	return len ? textlcd_wire_write(native->wire, native->queue, len) : 0;
}

/* Can @len more bytes join the queued transfer, and do they take at least @wait_ns? */
static bool textlcd_native_can_append(const struct textlcd_native *native, unsigned int len,
				      u64 wait_ns)
{
	const struct textlcd_wire *wire = native->wire;
	unsigned int queued = native->queued;

	return queued && queued + len <= wire->max_len && queued + len <= sizeof(native->queue) &&
	       wait_ns <= len * wire->byte_ns;
}

/* Queue a control byte, such that the byte after it arrives @wait_ns after the last one. */
static int textlcd_native_queue_control(struct textlcd_native *native, u8 control, u64 wait_ns)
{
	/* The address, the control byte, and the byte itself. */
	u32 transfer_ns = 3 * native->wire->byte_ns;
	bool run_of_one = native->queued == native->control + 2;

	if (run_of_one && textlcd_native_can_append(native, 2, wait_ns)) {
		native->queue[native->control] |= TEXTLCD_CONTROL_CO;
	} else {
		int ret = textlcd_native_flush(&native->bus);

		if (ret)
			return ret;
		if (wait_ns > transfer_ns)
			native->wire->ops->sleep(native->wire, wait_ns - transfer_ns);
	}
	native->control = native->queued;
	native->queue[native->queued++] = control;
	return 0;
}

static int textlcd_native_send(struct textlcd_bus *bus, bool data, u8 byte)
{
	struct textlcd_native *native = to_textlcd_native(bus);
	u64 wait_ns = bus->time - native->last_byte;
	/* Each instruction gets a control byte, as in the makers' own examples. */
	bool more_data = data && native->queue[native->control] == TEXTLCD_CONTROL_DATA;

	native->last_byte = bus->time;
	if (!more_data || !textlcd_native_can_append(native, 1, wait_ns)) {
		int ret = textlcd_native_queue_control(native, data ? TEXTLCD_CONTROL_DATA : 0,
						       wait_ns);

		if (ret)
			return ret;
	}
	native->queue[native->queued++] = byte;
	return 0;
}

static const struct textlcd_bus_ops textlcd_native_bus_ops = {
	.send = textlcd_native_send,
	.flush = textlcd_native_flush,
	.now = textlcd_counted_now,
	.spin = textlcd_counted_spin,
	.sleep = textlcd_counted_sleep,
};

void textlcd_native_init(struct textlcd_native *native, struct textlcd_wire *wire,
			 const struct textlcd_config *config)
{
	*native = (struct textlcd_native) { .wire = wire };
	textlcd_bus_init(&native->bus, &textlcd_native_bus_ops, config);
	native->bus.slow = true;
}
