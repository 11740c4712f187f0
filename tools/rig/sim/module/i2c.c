// SPDX-License-Identifier: GPL-2.0-only
/*
 * A rig's I2C adapter, with the panel's chip and perhaps a light's on it. A
 * message sleeps for as long as it would hold the wire. Meanwhile, whoever takes
 * the rig's lock hands the chip the bytes that have ended, each with the time of
 * its own acknowledgment.
 */

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "rig.h"

#define DEFAULT_HZ	100000

static const struct rig_i2c_chip *chip_at(const struct rig *rig, u16 address)
{
	if (address == rig->i2c.bus.address)
		return rig->kind->i2c;
	return address && address == rig->light.address ? &rig_light : NULL;
}

/* Decide how the chip answers @message, and how many of its bytes get through. */
static int answer_message(struct rig *rig, const struct i2c_msg *message, unsigned int *length)
{
	struct lcdsim_outage *outage = &rig->outage;
	bool read = message->flags & I2C_M_RD;
	unsigned int acknowledgments = read ? 1 : 1 + message->len;
	int err;

	*length = 0;
	if (!rig->i2c.chip || (read && !rig->i2c.chip->read))
		return -ENXIO;

	if (outage->calls && !outage->after && outage->bytes >= acknowledgments) {
		outage->bytes -= acknowledgments;
		outage->after++;
	}
	err = rig_answer(rig);
	if (!err) {
		*length = message->len;
	} else if (outage->bytes) {
		*length = outage->bytes - 1;
		outage->bytes = 0;
	}
	return err;
}

static int move_message(struct rig *rig, struct i2c_msg *message)
{
	struct rig_i2c *i2c = &rig->i2c;
	unsigned int bytes;
	ktime_t end;
	int err;

	i2c->started = rig_lock(rig);
	i2c->message = message;
	i2c->chip = chip_at(rig, message->addr);
	i2c->done = 0;
	err = answer_message(rig, message, &i2c->length);
	bytes = 1 + i2c->length + (err && i2c->length);
	/* The stop condition takes one more clock. */
	end = rig_time_after_bytes(i2c, bytes) + NSEC_PER_SEC / i2c->bus.hz;

	if (message->flags & I2C_M_RD)
		rig->calls.reads++;
	else
		rig->calls.writes++;
	rig->calls.bytes += bytes;
	rig->calls.longest_ns = max(rig->calls.longest_ns, end - i2c->started);
	rig_unlock(rig);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	rig_lock(rig);
	i2c->length = 0;
	rig_unlock(rig);
	return rig_time_out(rig, err);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct rig *rig = adapter->algo_data;

	return rig->i2c.bus.smbus_only ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct rig *rig = adapter->algo_data;
	u32 hidden_limit = rig->i2c.bus.hidden_max_len;
	int err = 0;

	if (rig->i2c.bus.smbus_only)
		return -EOPNOTSUPP;
	for (int i = 0; i < count; i++) {
		/* As on a Raspberry Pi, whose driver declares no such quirk. */
		if (messages[i].flags & I2C_M_RD && i < count - 1)
			return -EOPNOTSUPP;
		if (hidden_limit && messages[i].len > hidden_limit)
			return -EINVAL;
	}
	for (int i = 0; i < count && !err; i++)
		err = move_message(rig, &messages[i]);
	return err ?: count;
}

/* After -EOPNOTSUPP, the I2C core tries the same with transfer(). */
static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct rig *rig = adapter->algo_data;
	u32 offered = rig->i2c.bus.smbus_only;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .len = 1, .buf = bytes };

	if (direction == I2C_SMBUS_READ) {
		if (protocol != I2C_SMBUS_BYTE || !(offered & I2C_FUNC_SMBUS_READ_BYTE))
			return -EOPNOTSUPP;
		message.flags = I2C_M_RD;
		message.buf = &data->byte;
	} else if (protocol == I2C_SMBUS_BYTE_DATA && offered & I2C_FUNC_SMBUS_WRITE_BYTE_DATA) {
		bytes[message.len++] = data->byte;
	} else if (protocol == I2C_SMBUS_WORD_DATA && offered & I2C_FUNC_SMBUS_WRITE_WORD_DATA) {
		bytes[message.len++] = data->word;
		bytes[message.len++] = data->word >> 8;
	} else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA &&
		   offered & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(&bytes[1], &data->block[1], data->block[0]);
		message.len += data->block[0];
	} else if (protocol != I2C_SMBUS_BYTE || !(offered & I2C_FUNC_SMBUS_WRITE_BYTE)) {
		return -EOPNOTSUPP;
	}
	return move_message(rig, &message);
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

void rig_reset_i2c(struct rig *rig, const struct lcdsim_bus *bus)
{
	struct rig_i2c *i2c = &rig->i2c;

	i2c->bus = *bus;
	i2c->bus.hz = bus->hz ?: i2c->nominal_hz;
	i2c->bus.address = bus->address ?: rig->kind->i2c->address;
	i2c->quirks.max_write_len = bus->max_write_len;
	i2c->length = 0;
}

int rig_add_i2c(struct rig *rig)
{
	const struct rig_i2c_chip *chip = rig->kind->i2c;
	struct lcdsim_bus bus = {};
	int err;

	if (device_property_read_u32(rig->dev, "clock-frequency", &rig->i2c.nominal_hz))
		rig->i2c.nominal_hz = DEFAULT_HZ;
	device_property_read_u32(rig->dev, "lcdsim,address", &bus.address);
	rig_reset_i2c(rig, &bus);

	err = (chip->add ? chip->add(rig) : 0) ?: rig_light.add(rig);
	if (err)
		return err;

	memset(&rig->adapter, 0, sizeof(rig->adapter));
	rig->adapter.owner = THIS_MODULE;
	rig->adapter.algo = &algorithm;
	rig->adapter.algo_data = rig;
	rig->adapter.quirks = &rig->i2c.quirks;
	rig->adapter.dev.parent = rig->dev;
	rig->adapter.dev.of_node = rig->dev->of_node;
	strscpy(rig->adapter.name, rig->name, sizeof(rig->adapter.name));
	return devm_i2c_add_adapter(rig->dev, &rig->adapter);
}

static bool is_expander(struct device *dev)
{
	return i2c_verify_client(dev) && device_property_present(dev, "gpio-controller");
}

static int reprobe(struct device *dev, void *unused)
{
	return is_expander(dev) ? device_reprobe(dev) : 0;
}

int rig_restart_i2c(struct rig *rig)
{
	return device_for_each_child(&rig->adapter.dev, NULL, reprobe);
}

static int shut_down_expander(struct device *dev, void *unused)
{
	if (is_expander(dev)) {
		device_lock(dev);
		dev->bus->shutdown(dev);
		device_unlock(dev);
	}
	return 0;
}

void rig_shut_down_i2c(struct rig *rig)
{
	device_for_each_child(&rig->adapter.dev, NULL, shut_down_expander);
}
