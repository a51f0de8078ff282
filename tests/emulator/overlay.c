// SPDX-License-Identifier: GPL-2.0
/*
 * Device-tree overlays at run time, which mainline offers no file for.
 * One write of "apply NAME\n" and the blob, or of "remove NAME\n".
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "emulator.h"

/**
 * struct overlay - an applied overlay
 * @node: entry in the list, newest first
 * @id: the kernel's handle
 * @name: the user's
 */
struct overlay {
	struct list_head node;
	int id;
	char name[48];
};

static LIST_HEAD(overlays);
static DEFINE_MUTEX(overlays_lock);

static struct overlay *find(const char *name)
{
	struct overlay *overlay;

	list_for_each_entry(overlay, &overlays, node)
		if (!strcmp(overlay->name, name))
			return overlay;
	return NULL;
}

static int drop(struct overlay *overlay)
{
	int err;

	if (!overlay)
		return -ENOENT;
	err = of_overlay_remove(&overlay->id);
	if (!overlay->id) {
		list_del(&overlay->node);
		kfree(overlay);
	}
	return err;
}

static int apply(const char *name, const void *blob, size_t size)
{
	struct overlay *overlay;
	int err;

	if (find(name))
		return -EEXIST;
	if (strlen(name) >= sizeof(overlay->name))
		return -ENAMETOOLONG;
	overlay = kzalloc(sizeof(*overlay), GFP_KERNEL);
	if (!overlay)
		return -ENOMEM;
	strscpy(overlay->name, name, sizeof(overlay->name));
	list_add(&overlay->node, &overlays);

	err = of_overlay_fdt_apply(blob, size, &overlay->id, NULL);
	/* A failure may leave part of it applied. */
	if (err)
		drop(overlay);
	return err;
}

static ssize_t overlay_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	char *text, *blob, *name;
	int err = -EINVAL;

	if (size > SZ_64K)
		return -EFBIG;
	text = memdup_user_nul(from, size);
	if (IS_ERR(text))
		return PTR_ERR(text);
	blob = text;
	name = strsep(&blob, "\n");

	mutex_lock(&overlays_lock);
	if (str_has_prefix(name, "remove ")) {
		err = drop(find(name + strlen("remove ")));
	} else if (str_has_prefix(name, "apply ") && blob) {
		size_t length = text + size - blob;
		/* libfdt wants it aligned. */
		void *aligned = kmemdup(blob, length, GFP_KERNEL);

		err = aligned ? apply(name + strlen("apply "), aligned, length) : -ENOMEM;
		kfree(aligned);
	}
	mutex_unlock(&overlays_lock);

	kfree(text);
	return err ?: size;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

void emu_overlay_init(void)
{
	debugfs_create_file("overlay", 0200, emu_debugfs, NULL, &overlay_fops);
}

void emu_overlay_exit(void)
{
	struct overlay *overlay, *next;

	list_for_each_entry_safe(overlay, next, &overlays, node)
		drop(overlay);
}
