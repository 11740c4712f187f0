// SPDX-License-Identifier: GPL-2.0-only
/* A rig's PWM chip and regulator, which record what they are told. */

#include <linux/module.h>
#include <linux/pwm.h>
#include <linux/regulator/driver.h>

#include "rig.h"

#ifndef HAVE_PWMCHIP_ALLOC
#define pwmchip_parent(chip)	((chip)->dev)

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t extra)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

static int apply(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct rig *rig = dev_get_drvdata(pwmchip_parent(chip));
	struct lcdsim_pwm *channel = &rig->pwm[pwm->hwpwm];

	rig_lock(rig);
	channel->period_ns = state->period;
	channel->duty_ns = state->duty_cycle;
	channel->enabled = state->enabled;
	channel->inverted = state->polarity == PWM_POLARITY_INVERSED;
	channel->applied++;
	rig_unlock(rig);
	return 0;
}

/* The PWM core asks at each request, and would else skip a state that it had applied before. */
static int get_state(struct pwm_chip *chip, struct pwm_device *pwm, struct pwm_state *state)
{
	struct rig *rig = dev_get_drvdata(pwmchip_parent(chip));
	const struct lcdsim_pwm *channel = &rig->pwm[pwm->hwpwm];

	rig_lock(rig);
	state->period = channel->period_ns;
	state->duty_cycle = channel->duty_ns;
	state->enabled = channel->enabled;
	state->polarity = channel->inverted ? PWM_POLARITY_INVERSED : PWM_POLARITY_NORMAL;
	rig_unlock(rig);
	return 0;
}

static int request_channel(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct rig *rig = dev_get_drvdata(pwmchip_parent(chip));

	set_bit(pwm->hwpwm, &rig->pwm_requested);
	return 0;
}

static void free_channel(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct rig *rig = dev_get_drvdata(pwmchip_parent(chip));

	clear_bit(pwm->hwpwm, &rig->pwm_requested);
}

int rig_suspend_pwm(struct device *dev)
{
	struct rig *rig = dev_get_drvdata(dev);

	for (unsigned int i = 0; i < LCDSIM_PWMS; i++)
		if (test_bit(i, &rig->pwm_requested) && rig->pwm[i].enabled)
			return -EBUSY;
	return 0;
}

static const struct pwm_ops pwm_ops = {
	.request = request_channel,
	.free = free_channel,
	.apply = apply,
	.get_state = get_state,
};

int rig_add_pwm(struct rig *rig)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(rig->dev, LCDSIM_PWMS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &pwm_ops;
#ifdef HAVE_PWMCHIP_ALLOC
	chip->atomic = true;
#endif
	return devm_pwmchip_add(rig->dev, chip);
}

void rig_follow_supply(struct rig *rig, u64 now)
{
	struct sim_fault fault = { .kind = rig->supply_on ? SIM_FAULT_PLUG : SIM_FAULT_UNPLUG };

	if (rig->switched)
		sim_panel_fault(&rig->panel, now, &fault);
}

static int switch_supply(struct rig *rig, bool on)
{
	u64 now = rig_lock(rig);

	rig->supply_on = on;
	rig_follow_supply(rig, now);
	rig_unlock(rig);
	return 0;
}

static int enable(struct regulator_dev *regulator)
{
	return switch_supply(rdev_get_drvdata(regulator), true);
}

static int disable(struct regulator_dev *regulator)
{
	return switch_supply(rdev_get_drvdata(regulator), false);
}

static int is_enabled(struct regulator_dev *regulator)
{
	const struct rig *rig = rdev_get_drvdata(regulator);

	return rig->supply_on;
}

static const struct regulator_ops supply_ops = {
	.enable = enable,
	.disable = disable,
	.is_enabled = is_enabled,
};

static const struct regulator_desc supply = {
	.name = "lcdsim-vdd",
	.of_match = "vdd",
	.ops = &supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

int rig_add_supply(struct rig *rig)
{
	struct regulator_config config = { .dev = rig->dev, .driver_data = rig };

	return PTR_ERR_OR_ZERO(devm_regulator_register(rig->dev, &supply, &config));
}
