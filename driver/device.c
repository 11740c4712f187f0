// SPDX-License-Identifier: GPL-2.0-only
/* A display's lifetime and locks. */

#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

static void textlcd_free(struct kref *ref)
{
	struct textlcd *lcd = container_of(ref, struct textlcd, ref);

	mutex_destroy(&lcd->panel_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void textlcd_put(struct textlcd *lcd)
{
	kref_put(&lcd->ref, textlcd_free);
}

static void textlcd_put_action(void *lcd)
{
	textlcd_put(lcd);
}

struct textlcd *devm_textlcd_alloc(struct device *dev)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->panel_lock);
	init_waitqueue_head(&lcd->wait);
	lcd->dev = dev;
	lcd->version = 1;
	return devm_add_action_or_reset(dev, textlcd_put_action, lcd) ? NULL : lcd;
}

void textlcd_set_gone(struct textlcd *lcd)
{
	mutex_lock(&lcd->panel_lock);
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->panel_lock);
	wake_up_all(&lcd->wait);
}

static int textlcd_lock_present(struct textlcd *lcd, struct mutex *lock)
{
	int ret = mutex_lock_killable(lock);

	if (ret || !lcd->gone)
		return ret;
	mutex_unlock(lock);
	return -ENODEV;
}

int textlcd_lock(struct textlcd *lcd)
{
	return textlcd_lock_present(lcd, &lcd->lock);
}

int textlcd_lock_panel(struct textlcd *lcd)
{
	return textlcd_lock_present(lcd, &lcd->panel_lock);
}

void textlcd_unlock(struct textlcd *lcd)
{
	if (memcmp(&lcd->committed, &lcd->screen, sizeof(lcd->screen))) {
		memcpy(&lcd->committed, &lcd->screen, sizeof(lcd->screen));
		WRITE_ONCE(lcd->version, lcd->version + 1);
		textlcd_worker_changed(lcd);
		wake_up_all(&lcd->wait);
	}
	mutex_unlock(&lcd->lock);
}
