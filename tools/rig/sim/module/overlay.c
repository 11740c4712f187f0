// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdsim-overlay: applies overlays to the running kernel, which only Raspberry
 * Pi's kernel offers by itself. The folder lcdsim-overlay in debugfs has two files:
 *
 *	push	write a whole overlay, in one call, to apply it
 *	pop	write anything to remove the newest
 *
 * One program at a time may use them.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int stack[16];
static unsigned int depth;

static ssize_t push_write(struct file *file, const char __user *from, size_t size, loff_t *offset)
{
	int err, id = 0;
	void *blob;

	if (depth == ARRAY_SIZE(stack))
		return -ENOSPC;
	blob = memdup_user(from, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, size, &id, NULL);
	kfree(blob);
	if (err) {
		/* A part of it may have been applied. */
		of_overlay_remove(&id);
		return err;
	}
	stack[depth++] = id;
	return size;
}

static ssize_t pop_write(struct file *file, const char __user *from, size_t size, loff_t *offset)
{
	int err = depth ? of_overlay_remove(&stack[depth - 1]) : -ENOENT;

	if (err)
		return err;
	depth--;
	return size;
}

static const struct file_operations push_fops = { .owner = THIS_MODULE, .write = push_write };
static const struct file_operations pop_fops = { .owner = THIS_MODULE, .write = pop_write };

static int __init overlay_init(void)
{
	struct dentry *folder = debugfs_create_dir("lcdsim-overlay", NULL);

	debugfs_create_file("push", 0200, folder, NULL, &push_fops);
	debugfs_create_file("pop", 0200, folder, NULL, &pop_fops);
	return 0;
}
module_init(overlay_init);

MODULE_DESCRIPTION("Device-tree overlays from user space, for testing textlcd");
MODULE_LICENSE("GPL");
