// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pin controller that accepts a Raspberry Pi's groups of pins, and does nothing
 * with them. A device with pinctrl-0 is not probed until such a controller is there.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/slab.h>

#include "rig.h"

static int groups_count(struct pinctrl_dev *pinctrl)
{
	return 0;
}

static const char *group_name(struct pinctrl_dev *pinctrl, unsigned int group)
{
	return NULL;
}

static int node_to_map(struct pinctrl_dev *pinctrl, struct device_node *node,
		       struct pinctrl_map **map, unsigned int *count)
{
	if (!of_find_property(node, "brcm,pins", NULL))
		return -EINVAL;

	*map = kzalloc(sizeof(**map), GFP_KERNEL);
	if (!*map)
		return -ENOMEM;
	(*map)->type = PIN_MAP_TYPE_DUMMY_STATE;
	*count = 1;
	return 0;
}

static void free_map(struct pinctrl_dev *pinctrl, struct pinctrl_map *map, unsigned int count)
{
	kfree(map);
}

static const struct pinctrl_ops ops = {
	.get_groups_count = groups_count,
	.get_group_name = group_name,
	.dt_node_to_map = node_to_map,
	.dt_free_map = free_map,
};

static struct pinctrl_desc description = {
	.name = "lcdsim",
	.pctlops = &ops,
	.owner = THIS_MODULE,
};

int rig_add_pinctrl(struct rig *rig)
{
	return PTR_ERR_OR_ZERO(devm_pinctrl_register(rig->dev, &description, rig));
}
