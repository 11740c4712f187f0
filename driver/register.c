// SPDX-License-Identifier: GPL-2.0-only
/* What a transport's driver calls: putting a display together, shutdown and system sleep. */

#include <linux/string.h>

#include "core/glyph.h"
#include "core/input/put.h"
#include "frontends.h"
#include "layer.h"
#include "transport/transport.h"
#include "worker.h"

static int devm_textlcd_frontends_register(struct textlcd *lcd)
{
	int ret;

	/* This goes first, as it gives the display the name that the others use. */
	ret = devm_textlcd_chardev_register(lcd);
	if (ret)
		return ret;
	ret = devm_textlcd_backlight_register(lcd);
	if (ret)
		return ret;
	return devm_textlcd_debugfs_register(lcd);
}

/* This never waits for the panel: the worker initializes it, and draws the boot text. */
int devm_textlcd_register(struct device *dev, const struct textlcd_transport_ops *ops,
			  const struct textlcd_model *model)
{
	struct textlcd *lcd = devm_textlcd_alloc(dev, ops);
	int ret;

	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	ret = textlcd_read_config(lcd->transport, model, &lcd->config);
	if (ret)
		return ret;
	textlcd_stack_init(&lcd->stack, &lcd->config);
	ret = textlcd_read_screen(dev, &lcd->stack.shared);
	if (ret)
		return ret;
	ret = textlcd_read_settings(dev, &lcd->config, &lcd->settings);
	if (ret)
		return ret;

	ret = devm_textlcd_hardware_init(&lcd->hardware, lcd->transport, &lcd->stack.display);
	if (ret)
		return ret;
	/* This goes before the worker, so that it is undone after the display is gone. */
	ret = devm_textlcd_layers_init(lcd);
	if (ret)
		return ret;
	ret = devm_textlcd_worker_init(lcd);
	if (ret)
		return ret;
	ret = devm_textlcd_frontends_register(lcd);
	if (ret)
		return ret;
	return devm_textlcd_worker_start(lcd);
}

void textlcd_shutdown(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_worker_pause(lcd);
	textlcd_set_gone(lcd);

	/* Nobody else can reach the screen now. */
	textlcd_glyph_reset(&lcd->stack.shared);
	textlcd_put_message(&lcd->stack.shared, lcd->settings.power_off_text);

	mutex_lock(&lcd->panel_lock);
	textlcd_view_screen(&lcd->snapshot, &lcd->stack.shared);
	textlcd_hardware_shutdown(&lcd->hardware, &lcd->snapshot);
	mutex_unlock(&lcd->panel_lock);
}

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_worker_pause(lcd);
	mutex_lock(&lcd->panel_lock);
	textlcd_hardware_suspend(&lcd->hardware);
	mutex_unlock(&lcd->panel_lock);
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);
	int ret;

	mutex_lock(&lcd->panel_lock);
	ret = textlcd_hardware_resume(&lcd->hardware);
	mutex_unlock(&lcd->panel_lock);
	textlcd_worker_resume(lcd);
	return ret;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);
