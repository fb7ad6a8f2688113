// SPDX-License-Identifier: GPL-2.0
/*
 * Lets tests apply device-tree overlays, which mainline has no interface for.
 * A write of a whole blob to <debugfs>/overlay applies it, and fsync() on the
 * same open file removes it again.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

static struct dentry *overlay_file;

static ssize_t overlay_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	void *blob;
	int id, ret;

	if (file->private_data)
		return -EBUSY;
	blob = memdup_user(from, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
#ifdef HAVE_OVERLAY_BASE
	ret = of_overlay_fdt_apply(blob, size, &id, NULL);
#else
	ret = of_overlay_fdt_apply(blob, size, &id);
#endif
	kfree(blob);
	/* An overlay that failed half-way has an id too, and needs removing. */
	file->private_data = (void *)(long)id;
	return ret ?: size;
}

static int overlay_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	int id = (long)file->private_data;

	file->private_data = NULL;
	return of_overlay_remove(&id);
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.fsync = overlay_fsync,
};

static int __init overlay_init(void)
{
	overlay_file = debugfs_create_file_unsafe("overlay", 0200, NULL, NULL, &overlay_fops);
	return PTR_ERR_OR_ZERO(overlay_file);
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(overlay_file);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Device-tree overlays for the textlcd tests");
MODULE_LICENSE("GPL");
