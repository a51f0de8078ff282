// SPDX-License-Identifier: GPL-2.0
/* The LED class device lcdN::backlight. */

#include <linux/cleanup.h>
#include <linux/leds.h>

#include "display.h"
#include "led.h"

static struct textlcd *led_to_textlcd(struct led_classdev *led)
{
	return container_of(led, struct textlcd, backlight.led.led_cdev);
}

/* Without the multicolour class, a colour light is a white one. */
static bool has_colors(const struct textlcd_backlight *bl)
{
	return IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && bl->light->colored;
}

static enum led_brightness get_brightness(struct led_classdev *led)
{
	struct textlcd *lcd = led_to_textlcd(led);

	return READ_ONCE(lcd->screen.backlight) ? READ_ONCE(lcd->backlight.brightness) : LED_OFF;
}

/*
 * The LED core calls this from a work item, and would log an error for each blink of an
 * offline panel. So it never fails: the brightness is kept until the panel answers.
 */
static int set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd *lcd = led_to_textlcd(led);

	scoped_guard(mutex, &lcd->lock)
		textlcd_backlight_set_brightness(&lcd->backlight, &lcd->screen, brightness);
	textlcd_display_commit(lcd);
	return 0;
}

int textlcd_led_register(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	struct led_classdev *led = &bl->led.led_cdev;

	if (!bl->light)
		return 0;

	led->name = devm_kasprintf(lcd->dev.parent, GFP_KERNEL, "lcd%d::backlight", lcd->id);
	if (!led->name)
		return -ENOMEM;

	led->brightness_get = get_brightness;
	led->brightness_set_blocking = set_brightness;
	if (!has_colors(bl))
		return led_classdev_register(&lcd->dev, led);

	bl->led.num_colors = TEXTLCD_LIGHT_COLORS;
	bl->led.subled_info = bl->colors;
	return led_classdev_multicolor_register(&lcd->dev, &bl->led);
}

void textlcd_led_unregister(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	struct led_classdev *led = &bl->led.led_cdev;

	if (!bl->light)
		return;

	/*
	 * The LED core drops the trigger before it removes the files. One that was
	 * chosen in between would stay, and use the LED after it has been freed.
	 */
	scoped_guard(mutex, &led->led_access)
		led_sysfs_disable(led);

	if (has_colors(bl))
		led_classdev_multicolor_unregister(&bl->led);
	else
		led_classdev_unregister(led);
}
