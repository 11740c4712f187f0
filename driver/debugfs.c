// SPDX-License-Identifier: GPL-2.0-only
/*
 * textlcd/<name>/ has the file "counters", and the file "refresh", where a write runs
 * one refresh and waits for it. They are for tests, and are not a stable interface.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "frontends.h"
#include "worker.h"

static struct dentry *textlcd_debugfs_root;

static void textlcd_show_worker(struct seq_file *out, struct textlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	seq_printf(out, "wakeups %llu\n", lcd->worker.wakeups);
	seq_printf(out, "frames %llu\n", lcd->worker.frames);
	seq_printf(out, "refreshes %lu\n", lcd->worker.schedule.refreshes);
	seq_printf(out, "errors %llu\n", lcd->worker.errors);
}

static int textlcd_counters_show(struct seq_file *out, void *unused)
{
	struct textlcd *lcd = out->private;
	const struct textlcd_render *render = &lcd->hardware.render;
	int ret = textlcd_lock_panel(lcd);

	if (ret)
		return ret;
	textlcd_show_worker(out, lcd);
	seq_printf(out, "sent %llu\n", textlcd_render_bytes_sent(render));
	seq_printf(out, "mismatches %llu\n", render->mismatches);
	seq_printf(out, "stuck %llu\n", textlcd_render_stuck(render));
	mutex_unlock(&lcd->panel_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(textlcd_counters);

static ssize_t textlcd_refresh_write(struct file *filp, const char __user *text, size_t count,
				     loff_t *offset)
{
	int ret = textlcd_worker_refresh(filp->private_data);

	return ret ?: count;
}

static const struct file_operations textlcd_refresh_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = textlcd_refresh_write,
};

static void textlcd_debugfs_remove(void *dir)
{
	debugfs_remove_recursive(dir);
}

int devm_textlcd_debugfs_register(struct textlcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(lcd->name, textlcd_debugfs_root);

	debugfs_create_file("counters", 0444, dir, lcd, &textlcd_counters_fops);
	debugfs_create_file("refresh", 0200, dir, lcd, &textlcd_refresh_fops);
	return devm_add_action_or_reset(lcd->dev, textlcd_debugfs_remove, dir);
}

void textlcd_debugfs_init(void)
{
	textlcd_debugfs_root = debugfs_create_dir("textlcd", NULL);
}

void textlcd_debugfs_exit(void)
{
	debugfs_remove_recursive(textlcd_debugfs_root);
}
