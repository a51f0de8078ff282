// SPDX-License-Identifier: GPL-2.0
/* The textlcd class: registration and removal of displays. */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "background.h"
#include "chardev.h"
#include "debugfs.h"
#include "display.h"
#include "ignored.h"
#include "led.h"
#include "power.h"
#include "properties.h"
#include "sysfs.h"

#define ALIAS_STEM	"textlcd"

static DEFINE_IDA(textlcd_ida);
static dev_t textlcd_devt;
static dev_t alert_devt;
static struct dentry *textlcd_debugfs;

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
	.shutdown_pre = textlcd_power_shutdown,
	.pm = pm_sleep_ptr(&textlcd_pm_ops),
};

/* A class of its own, so that /sys/class/textlcd lists only displays */
static struct class alert_class = {
	.name = "textlcd_alert",
};

static bool id_has_alias(int id)
{
	char alias[sizeof(ALIAS_STEM) + 11];
	struct device_node *node;

	snprintf(alias, sizeof(alias), ALIAS_STEM "%d", id);
	node = of_find_node_by_path(alias);
	of_node_put(node);
	return node;
}

/* The alias's number, or else the lowest that neither a display nor an alias has */
static int alloc_id(struct device *dev)
{
	int id = dev->of_node ? of_alias_get_id(dev->of_node, ALIAS_STEM) : -ENODEV;

	if (id >= 0) {
		int ret = ida_alloc_range(&textlcd_ida, id, min_t(int, id, MINORMASK), GFP_KERNEL);

		if (ret == -ENOSPC)
			return dev_err_probe(dev, -EBUSY,
					     "the alias textlcd%d is taken or too large; choose another number\n",
					     id);
		return ret;
	}

	for (id = 0; ; id++) {
		id = ida_alloc_range(&textlcd_ida, id, MINORMASK, GFP_KERNEL);
		if (id < 0 || !id_has_alias(id))
			return id;
		ida_free(&textlcd_ida, id);
	}
}

static void free_display(struct device *dev)
{
	kfree(to_textlcd(dev));
}

static int add_alert_device(struct textlcd *lcd)
{
	dev_t devt = alert_devt + lcd->id;
	int err;

	cdev_init(&lcd->alert_cdev, &textlcd_alert_fops);
	lcd->alert_cdev.owner = THIS_MODULE;
	cdev_set_parent(&lcd->alert_cdev, &lcd->dev.kobj);
	err = cdev_add(&lcd->alert_cdev, devt, 1);
	if (err)
		return err;

	err = PTR_ERR_OR_ZERO(device_create(&alert_class, &lcd->dev, devt, NULL, "lcd%d-alert",
					    lcd->id));
	if (err)
		cdev_del(&lcd->alert_cdev);
	return err;
}

static void remove_alert_device(struct textlcd *lcd)
{
	device_destroy(&alert_class, lcd->alert_cdev.dev);
	cdev_del(&lcd->alert_cdev);
}

static int add_interfaces(struct textlcd *lcd)
{
	int err;

	lcd->dev.devt = textlcd_devt + lcd->id;
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;

	err = dev_set_name(&lcd->dev, "lcd%d", lcd->id);
	if (err)
		return err;
	err = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (err)
		return err;

	err = add_alert_device(lcd);
	if (err)
		goto err_device;
	err = textlcd_led_register(lcd);
	if (err)
		goto err_alert;

	if (lcd->id == 0)
		textlcd_charlcd_register(lcd);
	textlcd_debugfs_register(lcd, textlcd_debugfs);
	return 0;

err_alert:
	remove_alert_device(lcd);
err_device:
	/* First, so that nothing notifies a device that is being deleted. */
	textlcd_power_stop(lcd);
	cdev_device_del(&lcd->cdev, &lcd->dev);
	return err;
}

static void remove_display(void *data)
{
	struct textlcd *lcd = data;

	textlcd_power_stop(lcd);
	debugfs_remove(lcd->debugfs);
	textlcd_charlcd_unregister(lcd);
	textlcd_led_unregister(lcd);
	remove_alert_device(lcd);
	cdev_device_del(&lcd->cdev, &lcd->dev);
	ida_free(&textlcd_ida, lcd->id);
	put_device(&lcd->dev);
}

static int add_display(struct device *dev, struct textlcd_bus *bus,
		       const struct textlcd_controller *controller,
		       const struct textlcd_model *model)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return -ENOMEM;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = dev;
	lcd->dev.release = free_display;
	lcd->panel.controller = controller;

	err = textlcd_properties_read(lcd, bus, model);
	if (err)
		goto err_put;

	lcd->id = alloc_id(dev);
	if (lcd->id < 0) {
		err = lcd->id;
		goto err_put;
	}

	textlcd_display_init(lcd, bus, textlcd_background_work);
	err = textlcd_power_start(lcd);
	if (err)
		goto err_stop;
	err = add_interfaces(lcd);
	if (err)
		goto err_stop;

	textlcd_log_ignored(dev, bus);
	return devm_add_action_or_reset(dev, remove_display, lcd);

err_stop:
	textlcd_power_stop(lcd);
	ida_free(&textlcd_ida, lcd->id);
err_put:
	put_device(&lcd->dev);
	return err;
}

/**
 * devm_textlcd_register() - register a display
 * @dev: the device that is being probed; its properties describe the panel
 * @bus: its wiring, which must last as long as the resources that @dev has now
 * @model: the controller, and the size to assume
 *
 * Initialises the panel and creates /dev/lcdN, its sysfs files and its LED.
 *
 * Return: 0, or a negative errno. An error in the properties or the wiring is logged.
 */
int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus,
			  const struct textlcd_model *model)
{
	const struct textlcd_controller *controller = textlcd_controller_of_chip(model->chip);

	return controller ? add_display(dev, bus, controller, model) : -EINVAL;
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/**
 * devm_textlcd_register_part() - the same, for any controller that the core knows
 * @dev: the device that is being probed; its properties give the panel's size too
 * @bus: its wiring
 * @part: the controller's compatible without the vendor, such as "st7036"
 *
 * Return: as for devm_textlcd_register(), or -ENODEV for an unknown @part.
 */
int devm_textlcd_register_part(struct device *dev, struct textlcd_bus *bus, const char *part)
{
	const struct textlcd_controller *controller = textlcd_controller_find(part);
	static const struct textlcd_model no_size;

	return controller ? add_display(dev, bus, controller, &no_size) : -ENODEV;
}
EXPORT_SYMBOL_GPL(devm_textlcd_register_part);

/**
 * textlcd_part_ports() - the ports that a controller has
 * @part: as for devm_textlcd_register_part()
 *
 * Return: TEXTLCD_PORT_*, or 0 for an unknown @part.
 */
unsigned int textlcd_part_ports(const char *part)
{
	const struct textlcd_controller *controller = textlcd_controller_find(part);

	return controller ? controller->ports : 0;
}
EXPORT_SYMBOL_GPL(textlcd_part_ports);

static int __init register_class(struct class *class, dev_t *devt)
{
	int err = alloc_chrdev_region(devt, 0, MINORMASK + 1, class->name);

	if (err)
		return err;
	err = class_register(class);
	if (err)
		unregister_chrdev_region(*devt, MINORMASK + 1);
	return err;
}

static void unregister_class(struct class *class, dev_t devt)
{
	class_unregister(class);
	unregister_chrdev_region(devt, MINORMASK + 1);
}

static int __init textlcd_init(void)
{
	int err;

	textlcd_workqueue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_FREEZABLE, 0);
	if (!textlcd_workqueue)
		return -ENOMEM;

	err = register_class(&textlcd_class, &textlcd_devt);
	if (err)
		goto err_workqueue;
	err = register_class(&alert_class, &alert_devt);
	if (err)
		goto err_class;

	textlcd_debugfs = debugfs_create_dir("textlcd", NULL);
	return 0;

err_class:
	unregister_class(&textlcd_class, textlcd_devt);
err_workqueue:
	destroy_workqueue(textlcd_workqueue);
	return err;
}
subsys_initcall(textlcd_init);

static void __exit textlcd_exit(void)
{
	debugfs_remove(textlcd_debugfs);
	unregister_class(&alert_class, alert_devt);
	unregister_class(&textlcd_class, textlcd_devt);
	destroy_workqueue(textlcd_workqueue);
	ida_destroy(&textlcd_ida);
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character LCDs");
MODULE_LICENSE("GPL");
