// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight that is made of another driver's LEDs. The kernel's own way to join
 * them, leds-group-multicolor, is not built for a Raspberry Pi.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/of.h>
#include <linux/property.h>

#include "light.h"

/* All channels of an SN3218 */
#define MAX_LEDS	18

#define PCA963X_MODE1	0x00
#define PCA963X_SLEEP	BIT(4)

#define SN3218_SHUTDOWN		0x00
#define   SN3218_AWAKE		0x01
#define SN3218_FIRST_ENABLE	0x13
#define SN3218_LAST_ENABLE	0x15
#define   SN3218_SIX_CHANNELS	0x3f

/**
 * struct led_light - the LEDs
 * @light: the light that they make
 * @count: how many there are
 * @leds: each of them
 * @colors: the index of each one's level
 * @is_set: they have been given their levels before
 */
struct led_light {
	struct textlcd_light light;
	unsigned int count;
	struct led_classdev *leds[MAX_LEDS];
	u8 colors[MAX_LEDS];
	bool is_set;
};

static int set_led(struct led_classdev *led, unsigned int brightness)
{
	if (led->brightness_set_blocking)
		return led_set_brightness_sync(led, brightness);
	led_set_brightness(led, brightness);
	return 0;
}

#if IS_REACHABLE(CONFIG_I2C)
/* Return: the I2C chip that has @led, if its name starts with @prefix, or else NULL. */
static struct i2c_client *chip_named(struct led_classdev *led, const char *prefix)
{
	struct i2c_client *client = i2c_verify_client(led->dev->parent);

	return client && strstarts(client->name, prefix) ? client : NULL;
}

/*
 * A PCA963x comes out of a power cut asleep, and its driver wakes it only when its
 * first LED comes on. Return: 1 if it needs that, 0 if not, or a negative errno.
 */
static int chip_sleeps(struct led_classdev *led)
{
	struct i2c_client *client = chip_named(led, "pca963");
	int mode;

	if (!client)
		return 0;

	mode = i2c_smbus_read_byte_data(client, PCA963X_MODE1);
	return mode < 0 ? mode : !!(mode & PCA963X_SLEEP);
}

/*
 * An SN3218 comes out of a power cut switched off and cannot be asked, and its driver
 * switches it on only when it probes. This repeats that, which a healthy chip does not
 * notice. Return: 1 if the LEDs must now be set again, 0 if not, or a negative errno.
 */
static int switch_on_sn3218(struct led_classdev *led)
{
	struct i2c_client *client = chip_named(led, "sn3218");
	int reg, err;

	if (!client)
		return 0;

	for (reg = SN3218_FIRST_ENABLE; reg <= SN3218_LAST_ENABLE; reg++) {
		err = i2c_smbus_write_byte_data(client, reg, SN3218_SIX_CHANNELS);
		if (err)
			return err;
	}
	err = i2c_smbus_write_byte_data(client, SN3218_SHUTDOWN, SN3218_AWAKE);
	return err ? err : 1;
}
#else
static int chip_sleeps(struct led_classdev *led)
{
	return 0;
}

static int switch_on_sn3218(struct led_classdev *led)
{
	return 0;
}
#endif

static int set_leds(struct led_light *group, const u8 *levels, bool all)
{
	unsigned int i;
	int err;

	for (i = 0; i < group->count; i++) {
		struct led_classdev *led = group->leds[i];
		unsigned int brightness = DIV_ROUND_UP(levels[group->colors[i]] *
						       led->max_brightness, TEXTLCD_LIGHT_FULL);

		if (!all && brightness == led->brightness)
			continue;
		err = set_led(led, brightness);
		if (err)
			return err;
	}
	return 0;
}

static int set_led_light(struct textlcd_light *light, const u8 *levels, bool renew)
{
	struct led_light *group = container_of(light, struct led_light, light);
	static const u8 dark[TEXTLCD_LIGHT_COLORS];
	bool all = !group->is_set;
	int ret;

	group->is_set = false;
	ret = renew ? chip_sleeps(group->leds[0]) : 0;
	if (ret > 0)
		ret = set_leds(group, dark, true);
	if (ret)
		return ret;

	ret = renew ? switch_on_sn3218(group->leds[0]) : 0;
	if (ret < 0)
		return ret;

	ret = set_leds(group, levels, all || ret);
	group->is_set = !ret;
	return ret;
}

static void give_back_led(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);

	led_sysfs_enable(led);
}

/* Nobody else sets it from now on. */
static int take_over_led(struct device *dev, struct led_classdev *led)
{
	/* A reference does not keep the LED's driver from being unbound; this unbinds us first. */
	if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return -EINVAL;

	scoped_guard(mutex, &led->led_access) {
		led_sysfs_disable(led);
		led_trigger_remove(led);
	}
	return devm_add_action_or_reset(dev, give_back_led, led);
}

struct textlcd_light *textlcd_leds_get(struct device *dev)
{
	int count = device_property_count_u32(dev, "leds");
	struct led_light *group;
	unsigned int i, seen = 0;
	int err;

	if (count < 1 || count > MAX_LEDS)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "leds needs 1 to %d LEDs\n", MAX_LEDS));

	group = devm_kzalloc(dev, sizeof(*group), GFP_KERNEL);
	if (!group)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < count; i++) {
		struct led_classdev *led = devm_of_led_get(dev, i);
		u32 color = LED_COLOR_ID_WHITE;

		if (IS_ERR(led))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(led),
						     "leds: entry %u cannot be had; check the LED's driver and its address\n",
						     i));

		of_property_read_u32(led->dev->of_node, "color", &color);
		if (color >= LED_COLOR_ID_RED && color <= LED_COLOR_ID_BLUE) {
			group->colors[i] = color - LED_COLOR_ID_RED;
			seen |= BIT(group->colors[i]);
		}
		group->leds[i] = led;
		group->light.dims |= led->max_brightness > 1;
	}

	/* Only now, when none can defer the probe: a device link is a device too. */
	for (i = 0; i < count; i++) {
		err = take_over_led(dev, group->leds[i]);
		if (err)
			return ERR_PTR(err);
	}

	group->count = count;
	group->light.separate = true;
	group->light.set = set_led_light;
	group->light.colored = seen == GENMASK(TEXTLCD_LIGHT_COLORS - 1, 0);
	group->light.hint = "leds names a chip that does not answer; check the module's version";
	return &group->light;
}
