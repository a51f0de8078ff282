// SPDX-License-Identifier: GPL-2.0
/* The backlight as the LED lcdN::backlight. */

#include <linux/cleanup.h>

#include "display.h"

static bool has_backlight(const struct textlcd *lcd)
{
	return lcd->backlight_gpio || lcd->link.bus->ops->set_backlight;
}

static enum led_brightness get_brightness(struct led_classdev *led)
{
	struct textlcd *lcd = container_of(led, struct textlcd, led);

	return READ_ONCE(lcd->screen.backlight) ? LED_ON : LED_OFF;
}

/*
 * The LED core calls this from a work item, which has nobody to give an error
 * to and would log one for each blink. The state is kept, as text is.
 */
static int set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd *lcd = container_of(led, struct textlcd, led);

	scoped_guard(mutex, &lcd->lock)
		lcd->screen.backlight = brightness;
	textlcd_display_commit(lcd);
	return 0;
}

int textlcd_backlight_register(struct textlcd *lcd)
{
	if (!has_backlight(lcd))
		return 0;

	lcd->led.name = devm_kasprintf(lcd->link.dev, GFP_KERNEL, "lcd%d::backlight", lcd->id);
	if (!lcd->led.name)
		return -ENOMEM;

	lcd->led.max_brightness = LED_ON;
	lcd->led.brightness_get = get_brightness;
	lcd->led.brightness_set_blocking = set_brightness;
	return led_classdev_register(&lcd->dev, &lcd->led);
}

void textlcd_backlight_unregister(struct textlcd *lcd)
{
	if (!has_backlight(lcd))
		return;

	/*
	 * The LED core drops the trigger before it removes the files. One that was
	 * chosen in between would stay, and use the LED after it has been freed.
	 */
	scoped_guard(mutex, &lcd->led.led_access)
		led_sysfs_disable(&lcd->led);
	led_classdev_unregister(&lcd->led);
}
