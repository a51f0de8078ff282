// SPDX-License-Identifier: GPL-2.0
/* Works out the backlight's levels from its brightness, colour and timeout, and sets them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/view.h"
#include "backlight.h"
#include "find.h"

#define FLASH_MS	4000

/* Return: 0, also if there is no light, or a negative errno after logging why. */
int textlcd_backlight_init(struct textlcd_backlight *bl, struct device *dev,
			   struct textlcd_bus *bus)
{
	struct textlcd_light *light = textlcd_light_find(dev, bus);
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

/* Count the timeout from now, and watch for a change from the page as it is now. */
void textlcd_backlight_restart_timeout(struct textlcd_backlight *bl,
				       const struct textlcd_screen *screen)
{
	if (!bl->timeout_ms)
		return;
	bl->page_hash = textlcd_view_hash(screen);
	bl->off_at = ktime_add_ms(ktime_get(), bl->timeout_ms);
}

void textlcd_backlight_set_brightness(struct textlcd_backlight *bl, struct textlcd_screen *screen,
				      unsigned int brightness)
{
	textlcd_screen_switch_light(screen, brightness);
	bl->switches = screen->light_switches;
	if (brightness)
		bl->brightness = brightness;
	textlcd_backlight_restart_timeout(bl, screen);
}

static void follow_screen(struct textlcd_backlight *bl, const struct textlcd_screen *screen,
			  ktime_t now)
{
	if (screen->wants & TEXTLCD_WANT_FLASH)
		bl->flash_until = ktime_add_ms(now, FLASH_MS);

	/* An escape sequence has switched it. A write to multi_intensity must not undo that. */
	if (screen->light_switches != bl->switches) {
		bl->switches = screen->light_switches;
		bl->led.led_cdev.brightness = screen->backlight ? bl->brightness : 0;
		textlcd_backlight_restart_timeout(bl, screen);
	}

	if (bl->timeout_ms && textlcd_view_hash(screen) != bl->page_hash)
		textlcd_backlight_restart_timeout(bl, screen);
}

/**
 * textlcd_backlight_render() - work out the levels that go with a snapshot
 * @bl: the backlight
 * @screen: the display's own screen, whose changes restart the timeout
 * @top: the screen that the light follows: @screen, or an alert, for which it does not time out
 * @now: the time
 *
 * Return: when a timeout or a flash will put the light out, or KTIME_MAX.
 */
ktime_t textlcd_backlight_render(struct textlcd_backlight *bl, const struct textlcd_screen *screen,
				 const struct textlcd_screen *top, ktime_t now)
{
	unsigned int full = bl->led.led_cdev.max_brightness, level, i;
	bool times_out = bl->timeout_ms && top == screen;
	ktime_t lit_until;

	if (!bl->light)
		return KTIME_MAX;

	follow_screen(bl, screen, now);
	lit_until = bl->flash_until;
	if (top->backlight)
		lit_until = max(lit_until, times_out ? bl->off_at : KTIME_MAX);
	level = now < lit_until ? bl->brightness * TEXTLCD_LIGHT_FULL / full : 0;

	/* The multicolour class takes any number for an intensity. */
	for (i = 0; i < TEXTLCD_LIGHT_COLORS; i++)
		bl->wanted[i] = DIV_ROUND_UP(level * min(bl->colors[i].intensity, full), full);
	return level ? lit_until : KTIME_MAX;
}

/* Whether textlcd_backlight_apply() is needed */
bool textlcd_backlight_is_stale(const struct textlcd_backlight *bl)
{
	return bl->light && (!bl->trusted || memcmp(bl->shown, bl->wanted, sizeof(bl->shown)));
}

/* Send the levels to the hardware. Return: 0 or a negative errno. */
int textlcd_backlight_apply(struct textlcd_backlight *bl)
{
	int err = bl->light->set(bl->light, bl->wanted, !bl->trusted);

	memcpy(bl->shown, bl->wanted, sizeof(bl->shown));
	bl->trusted = !err;
	bl->failed = err;
	return err;
}

/* Call this after the last paint before a suspend, or before the display is removed. */
void textlcd_backlight_stop(struct textlcd_backlight *bl, bool suspend)
{
	bl->trusted = false;
	if (bl->light && bl->light->stop)
		bl->light->stop(bl->light, suspend);
}
