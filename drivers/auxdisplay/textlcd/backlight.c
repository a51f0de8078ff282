// SPDX-License-Identifier: GPL-2.0
/* How bright the backlight should be, and the LED lcdN::backlight that sets it. */

#include <linux/cleanup.h>
#include <linux/jhash.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "bus/light.h"
#include "display.h"
#include "text/row.h"

#define FLASH_MS	4000
#define RETRY_MS	1000

static struct textlcd *led_to_textlcd(struct led_classdev *led)
{
	return container_of(led, struct textlcd, backlight.led.led_cdev);
}

/* Without the multicolour class, a colour light is a white one. */
static bool has_colors(const struct textlcd_backlight *bl)
{
	return IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && bl->light->colored;
}

static void restart_timeout(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;

	bl->timed_out = false;
	if (bl->timeout_ms && !lcd->gone)
		mod_delayed_work(textlcd_workqueue, &bl->timeout_work,
				 msecs_to_jiffies(bl->timeout_ms));
	else
		cancel_delayed_work(&bl->timeout_work);
}

/* Of the text alone: a marquee's step, or the same page written again, is no change. */
static u32 hash_page(const struct textlcd_screen *screen)
{
	const struct textlcd_row *row;
	u32 hash = 0;

	for (row = screen->page; row < screen->page + textlcd_screen_rows(screen); row++)
		hash = jhash(row->cells, textlcd_row_length(row) * sizeof(*row->cells), hash);
	return hash;
}

/* With @lcd->lock held */
void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms)
{
	lcd->backlight.timeout_ms = ms;
	lcd->backlight.page_hash = hash_page(&lcd->screen);
	restart_timeout(lcd);
}

static void follow_screen(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	const struct textlcd_screen *screen = &lcd->screen;

	if ((screen->wants & TEXTLCD_WANT_FLASH) && !lcd->gone) {
		bl->flashing = true;
		mod_delayed_work(textlcd_workqueue, &bl->flash_work, msecs_to_jiffies(FLASH_MS));
	}

	/* An escape sequence has switched it. A write to multi_intensity must not undo that. */
	if (screen->backlight != bl->was_on) {
		bl->was_on = screen->backlight;
		bl->led.led_cdev.brightness = bl->was_on ? bl->brightness : 0;
		restart_timeout(lcd);
	}

	if (bl->timeout_ms && hash_page(screen) != bl->page_hash)
		textlcd_backlight_set_timeout(lcd, bl->timeout_ms);
}

/* With both locks held: work out the levels that go with a snapshot. */
void textlcd_backlight_render(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	unsigned int full = bl->led.led_cdev.max_brightness, level, i;

	if (!bl->light)
		return;

	follow_screen(lcd);
	if (bl->flashing || (lcd->screen.backlight && !bl->timed_out))
		level = bl->brightness * TEXTLCD_LIGHT_FULL / full;
	else
		level = 0;

	/* The multicolour class takes any number for an intensity. */
	for (i = 0; i < TEXTLCD_LIGHT_COLORS; i++)
		bl->wanted[i] = DIV_ROUND_UP(level * min(bl->colors[i].intensity, full), full);
}

static int set_light(struct textlcd_backlight *bl)
{
	int err = bl->light->set(bl->light, bl->wanted, !bl->trusted);

	memcpy(bl->shown, bl->wanted, sizeof(bl->shown));
	bl->trusted = !err;
	bl->failed = err;
	return err;
}

/* A light that fails is tried once a second, not at each write, which its timeouts would slow. */
static void set_separate_light(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	bool had_failed = bl->failed;
	int err;

	if (delayed_work_pending(&bl->retry_work))
		return;

	err = set_light(bl);
	if (err && !had_failed)
		err = set_light(bl);
	if (!err || lcd->gone)
		return;

	if (!had_failed && __ratelimit(&lcd->offline_limit))
		dev_warn(lcd->dev.parent, "%s (%pe). The text goes on without its light\n",
			 bl->light->hint ?: "the backlight cannot be set", ERR_PTR(err));
	queue_delayed_work(textlcd_workqueue, &bl->retry_work, msecs_to_jiffies(RETRY_MS));
}

/* With @lcd->io_lock held. Return: 0, or the error of a light that is on the panel's own chip. */
int textlcd_backlight_paint(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;

	if (!bl->light || (bl->trusted && !memcmp(bl->shown, bl->wanted, sizeof(bl->shown))))
		return 0;
	if (!bl->light->separate)
		return set_light(bl);

	set_separate_light(lcd);
	return 0;
}

/* With @lcd->io_lock held: have the next paint try a light that has failed. */
void textlcd_backlight_retry_now(struct textlcd *lcd)
{
	cancel_delayed_work(&lcd->backlight.retry_work);
}

/* With @lcd->io_lock held, after the last paint before a suspend or the display's end */
void textlcd_backlight_stop(struct textlcd *lcd, bool suspend)
{
	struct textlcd_backlight *bl = &lcd->backlight;

	bl->trusted = false;
	if (bl->light && bl->light->stop)
		bl->light->stop(bl->light, suspend);
}

/* Takes no new snapshot, since the screen may be in the middle of a long write. */
static void retry_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.retry_work.work);

	guard(mutex)(&lcd->io_lock);

	/* A panel that is offline has tries of its own, and the light's follows them. */
	if (!lcd->offline)
		textlcd_display_paint(lcd);
}

/* If one of these is pending again, it was restarted while it waited for the lock. */
static void timeout_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.timeout_work.work);
	struct textlcd_backlight *bl = &lcd->backlight;

	scoped_guard(mutex, &lcd->lock)
		bl->timed_out = bl->timeout_ms && !delayed_work_pending(&bl->timeout_work);
	textlcd_display_commit(lcd);
}

static void flash_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.flash_work.work);

	scoped_guard(mutex, &lcd->lock)
		lcd->backlight.flashing = delayed_work_pending(&lcd->backlight.flash_work);
	textlcd_display_commit(lcd);
}

static enum led_brightness get_brightness(struct led_classdev *led)
{
	struct textlcd *lcd = led_to_textlcd(led);

	return READ_ONCE(lcd->screen.backlight) ? READ_ONCE(lcd->backlight.brightness) : LED_OFF;
}

/*
 * The LED core calls this from a work item, which has nobody to give an error
 * to and would log one for each blink. The state is kept, as text is.
 */
static int set_brightness(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd *lcd = led_to_textlcd(led);

	scoped_guard(mutex, &lcd->lock) {
		lcd->screen.backlight = brightness;
		lcd->backlight.was_on = brightness;
		if (brightness)
			lcd->backlight.brightness = brightness;
		restart_timeout(lcd);
	}
	textlcd_display_commit(lcd);
	return 0;
}

void textlcd_backlight_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->backlight.timeout_work, timeout_work);
	INIT_DELAYED_WORK(&lcd->backlight.flash_work, flash_work);
	INIT_DELAYED_WORK(&lcd->backlight.retry_work, retry_work);
}

void textlcd_backlight_cancel(struct textlcd *lcd)
{
	cancel_delayed_work_sync(&lcd->backlight.timeout_work);
	cancel_delayed_work_sync(&lcd->backlight.flash_work);
	cancel_delayed_work_sync(&lcd->backlight.retry_work);
}

/* Before the first snapshot. Return: 0, also for no light, or an errno after logging why. */
int textlcd_backlight_find(struct textlcd *lcd)
{
	struct textlcd_light *light = textlcd_light_get(lcd->dev.parent, lcd->link.bus);
	struct textlcd_backlight *bl = &lcd->backlight;
	unsigned int i;

	if (IS_ERR_OR_NULL(light))
		return PTR_ERR_OR_ZERO(light);

	bl->light = light;
	bl->brightness = light->dims ? TEXTLCD_LIGHT_FULL : LED_ON;
	bl->led.led_cdev.max_brightness = bl->brightness;
	for (i = 0; i < TEXTLCD_LIGHT_COLORS; i++) {
		bl->colors[i].color_index = LED_COLOR_ID_RED + i;
		bl->colors[i].intensity = bl->brightness;
	}
	return 0;
}

int textlcd_backlight_register(struct textlcd *lcd)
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

void textlcd_backlight_unregister(struct textlcd *lcd)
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
