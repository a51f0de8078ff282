// SPDX-License-Identifier: GPL-2.0
/* Devices with our names, as usblcd, imon and charlcd make them, for udev to leave alone. */

#include <linux/fs.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

static const struct file_operations decoy_fops = {
	.owner = THIS_MODULE,
};

static struct miscdevice numbered = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "lcd0",
	.fops = &decoy_fops,
};

static struct miscdevice plain = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &decoy_fops,
};

static struct led_classdev backlight = {
	.name = "lcd0::backlight",
};

static int __init decoy_init(void)
{
	int err;

	err = misc_register(&numbered);
	if (err)
		return err;
	err = misc_register(&plain);
	if (err)
		goto drop_numbered;
	err = led_classdev_register(numbered.this_device, &backlight);
	if (err)
		goto drop_plain;
	return 0;

drop_plain:
	misc_deregister(&plain);
drop_numbered:
	misc_deregister(&numbered);
	return err;
}
module_init(decoy_init);

static void __exit decoy_exit(void)
{
	led_classdev_unregister(&backlight);
	misc_deregister(&plain);
	misc_deregister(&numbered);
}
module_exit(decoy_exit);

MODULE_DESCRIPTION("Namesakes of textlcd's devices, to test its udev rule");
MODULE_LICENSE("GPL");
