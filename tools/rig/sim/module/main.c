// SPDX-License-Identifier: GPL-2.0-only
/* lcdsim: simulated panels behind GPIO chips, and /dev/lcdsimN to look at them. */

#include <linux/fs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "rig.h"

/* Static, so that an open file outlives the unbinding of its rig. */
static struct rig rigs[32];

static int power_cycle(struct rig *rig, struct lcdsim_setup *setup)
{
	u64 now = rig_lock(rig);
	bool built;

	if (rig->kind->i2c)
		rig_reset_i2c(rig, &setup->bus);
	setup->config.pins = rig_reset_port(rig);
	built = sim_panel_init(&rig->panel, &setup->config, now);
	memset(rig->pwm, 0, sizeof(rig->pwm));
	rig->switched = setup->switched;
	rig_follow_supply(rig, now);
	rig_unlock(rig);
	return built ? 0 : -EINVAL;
}

static int set_up(struct rig *rig, const void __user *from)
{
	struct lcdsim_setup setup;
	int err = 0;

	if (copy_from_user(&setup, from, sizeof(setup)))
		return -EFAULT;
	/* Twice for an expander: its driver must find it working, and be left out of the counts. */
	if (rig->kind->i2c)
		err = power_cycle(rig, &setup) ?: rig_restart_i2c(rig);
	return err ?: power_cycle(rig, &setup);
}

static int look(struct rig *rig, void __user *to)
{
	struct lcdsim_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	int err;

	if (!state)
		return -ENOMEM;

	state->now = rig_lock(rig);
	state->ready_at = sim_panel_ready_at(&rig->panel);
	state->counters = rig->panel.counters;
	state->calls = rig->calls;
	memcpy(state->pwm, rig->pwm, sizeof(state->pwm));
	state->watch = rig->panel.watch;
	sim_panel_look(&rig->panel, &state->glass);
	state->pins = rig->panel.pins & ~(state->glass.chips == 1 ? SIM_E2 : 0);
	state->fault_waits = sim_panel_fault_waits(&rig->panel);
	state->supply_on = rig->supply_on;
	state->reports_errors = __is_defined(HAVE_GPIO_SET_RV) ||
				__is_defined(HAVE_GPIO_SET_RESULT);
	rig_unlock(rig);

	err = copy_to_user(to, state, sizeof(*state)) ? -EFAULT : 0;
	kfree(state);
	return err;
}

static int has_node_name(struct device *dev, const void *name)
{
	return of_node_name_eq(dev->of_node, name);
}

static int shut_down(struct rig *rig, const char __user *from)
{
	char *name = strndup_user(from, NAME_MAX);
	struct device *dev;

	if (IS_ERR(name))
		return PTR_ERR(name);
	dev = bus_find_device_by_name(&platform_bus_type, NULL, name) ?:
	      bus_find_device(&i2c_bus_type, NULL, name, has_node_name);
	kfree(name);
	if (!dev)
		return -ENODEV;

	device_lock(dev);
	dev->bus->shutdown(dev);
	device_unlock(dev);
	put_device(dev);

	if (rig->kind->i2c)
		rig_shut_down_i2c(rig);
	return 0;
}

union argument {
	struct sim_fault fault;
	struct lcdsim_outage outage;
};

static int change(struct rig *rig, u64 now, unsigned int command, const union argument *argument)
{
	switch (command) {
	case LCDSIM_ZERO:
		rig->panel.counters = (struct sim_counters){};
		rig->calls = (struct lcdsim_calls){};
		return 0;
	case LCDSIM_WATCH:
		sim_panel_watch(&rig->panel);
		return 0;
	case LCDSIM_FAULT:
		return sim_panel_fault(&rig->panel, now, &argument->fault) ? 0 : -EINVAL;
	case LCDSIM_OUTAGE:
		rig->outage = argument->outage;
		return 0;
	}
	return -ENOTTY;
}

static long rig_ioctl(struct file *file, unsigned int command, unsigned long address)
{
	struct rig *rig = container_of(file->private_data, struct rig, misc);
	void __user *pointer = (void __user *)address;
	union argument argument;
	int err;

	if (!rig->dev)
		return -ENODEV;
	if (command == LCDSIM_SETUP)
		return set_up(rig, pointer);
	if (command == LCDSIM_LOOK)
		return look(rig, pointer);
	if (command == LCDSIM_SHUTDOWN)
		return shut_down(rig, pointer);

	if (_IOC_SIZE(command) > sizeof(argument))
		return -ENOTTY;
	if (copy_from_user(&argument, pointer, _IOC_SIZE(command)))
		return -EFAULT;
	err = change(rig, rig_lock(rig), command, &argument);
	rig_unlock(rig);
	return err;
}

static const struct file_operations rig_fops = {
	.owner = THIS_MODULE,
	.unlocked_ioctl = rig_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void remove_device(void *data)
{
	struct rig *rig = data;

	misc_deregister(&rig->misc);
	rig->dev = NULL;
}

static int add_device(struct rig *rig)
{
	rig->misc = (struct miscdevice){
		.minor = MISC_DYNAMIC_MINOR,
		.name = rig->name,
		.fops = &rig_fops,
		.parent = rig->dev,
	};
	return misc_register(&rig->misc) ?: devm_add_action_or_reset(rig->dev, remove_device, rig);
}

static void read_wiring(struct rig *rig)
{
	rig->straight = device_property_read_u32_array(rig->dev, "lcdsim,lines", rig->line,
						       RIG_PINS);
	for (unsigned int pin = 0; rig->straight && pin < RIG_PINS; pin++)
		rig->line[pin] = pin;
}

static int rig_probe(struct platform_device *pdev)
{
	struct lcdsim_setup setup = { .config = { .columns = 16, .rows = 2, .bus_width = 4 } };
	struct device *dev = &pdev->dev;
	struct rig *rig;
	u32 index;
	int err;

	if (device_property_read_u32(dev, "lcdsim,index", &index) || index >= ARRAY_SIZE(rigs))
		return dev_err_probe(dev, -EINVAL, "lcdsim,index is missing or too large\n");

	rig = &rigs[index];
	rig->dev = dev;
	rig->kind = device_get_match_data(dev);
	dev_set_drvdata(dev, rig);
	snprintf(rig->name, sizeof(rig->name), "lcdsim%u", index);
	spin_lock_init(&rig->lock);
	read_wiring(rig);

	err = power_cycle(rig, &setup) ?: rig->kind->i2c ? rig_add_i2c(rig) : rig_add_gpio(rig);
	if (!err && device_property_present(dev, "#pwm-cells"))
		err = rig_add_pwm(rig) ?: rig_add_supply(rig);
	if (!err)
		err = rig_add_last_look(rig);
	if (IS_ENABLED(CONFIG_PINCTRL) && !err &&
	    device_property_present(dev, "lcdsim,pin-controller"))
		err = rig_add_pinctrl(rig);
	return err ?: add_device(rig);
}

/* Its displays come later in the device tree, and so have shut down by now. */
static void rig_shutdown(struct platform_device *pdev)
{
	rig_print_last_look(platform_get_drvdata(pdev));
}

/* 200 us is an address and a byte on a 100 kHz I2C bus. */
static const struct rig_kind direct = {};
static const struct rig_kind sleeping = { .call_us = 200, .pulled_up = true };
static const struct rig_kind queueing = { .queues = true };
static const struct rig_kind write_only = { .write_only = true };
static const struct rig_kind sleeping_write_only = { .call_us = 200, .write_only = true };
static const struct rig_kind native = { .i2c = &rig_i2c_panel };

static const struct rig_kind pcf8574 = {
	.pulled_up = true, .weak_high = true, .i2c = &rig_pcf8574,
};

static const struct rig_kind mcp23008 = { .i2c = &rig_mcp23008 };
static const struct rig_kind mcp23017 = { .i2c = &rig_mcp23017 };

static const struct of_device_id rig_of_match[] = {
	{ .compatible = "lcdsim,direct", .data = &direct },
	{ .compatible = "lcdsim,sleeping", .data = &sleeping },
	{ .compatible = "lcdsim,queueing", .data = &queueing },
	{ .compatible = "lcdsim,write-only", .data = &write_only },
	{ .compatible = "lcdsim,sleeping-write-only", .data = &sleeping_write_only },
	{ .compatible = "lcdsim,native-i2c", .data = &native },
	{ .compatible = "lcdsim,i2c", .data = &pcf8574 },
	{ .compatible = "lcdsim,mcp23008", .data = &mcp23008 },
	{ .compatible = "lcdsim,mcp23017", .data = &mcp23017 },
	{ }
};

static DEFINE_SIMPLE_DEV_PM_OPS(rig_pm_ops, rig_suspend_pwm, NULL);

static struct platform_driver rig_driver = {
	.probe = rig_probe,
	.shutdown = rig_shutdown,
	.driver = {
		.name = "lcdsim",
		.of_match_table = rig_of_match,
		.pm = pm_sleep_ptr(&rig_pm_ops),
	},
};
module_platform_driver(rig_driver);

MODULE_DESCRIPTION("Simulated HD44780 panels behind GPIO chips, for testing textlcd");
MODULE_LICENSE("GPL");
