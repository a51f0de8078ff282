// SPDX-License-Identifier: GPL-2.0
/*
 * Logs what a working display's device-tree node has in vain. The kernel's readers take what
 * they need from the start of a property, and some take a malformed one for an absent one.
 * Trees with such properties are in use, so they must not fail the probe. The properties
 * that are not listed here do fail it, unless their form is exactly right.
 */

#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/string.h>
#include <linux/textlcd.h>

#include "ignored.h"

enum form { FLAG, NUMBER, STRING, REFERENCE, LIST };

static const char *const form_rules[] = {
	[FLAG] = "it counts as set, so remove it to switch it off",
	[NUMBER] = "it must be one number of 32 bits",
	[STRING] = "it must be one string",
	[REFERENCE] = "it must be one phandle, with the cells that its target takes",
	[LIST] = "it must be whole cells of 32 bits",
};

static const struct property_form {
	const char *name;
	enum form form;
	const char *cells;	/* the target's property that counts a reference's cells */
} forms[] = {
	{ "backlight-gpios", REFERENCE, "#gpio-cells" },
	{ "data-gpios", LIST },
	{ "enable-gpios", LIST },
	{ "hit,backlight-active-low", FLAG },
	{ "hit,boot-message", STRING },
	{ "hit,character-rom", STRING },
	{ "hit,expander", STRING },
	{ "hit,four-line-mode", FLAG },
	{ "hit,keep-at-shutdown", FLAG },
	{ "hit,light-address", NUMBER },
	{ "hit,light-chip", STRING },
	{ "hit,light-max-microamp", NUMBER },
	{ "hit,read-enable", FLAG },
	{ "hit,shutdown-message", STRING },
	{ "hit,split-line", FLAG },
	{ "pwms", REFERENCE, "#pwm-cells" },
	{ "reset-gpios", REFERENCE, "#gpio-cells" },
	{ "rs-gpios", REFERENCE, "#gpio-cells" },
	{ "rw-gpios", REFERENCE, "#gpio-cells" },
	{ "sitronix,booster", FLAG },
	{ "sitronix,quarter-bias", FLAG },
	{ "vdd-supply", REFERENCE },
};

static int reference_length(struct device_node *node, const struct property_form *property)
{
	struct of_phandle_args args;

	if (of_parse_phandle_with_args(node, property->name, property->cells, 0, &args) || !args.np)
		return 0;
	of_node_put(args.np);
	return (1 + args.args_count) * sizeof(u32);
}

/* Return: how many of the @length bytes at @value a reader takes. */
static int used_length(struct device_node *node, const struct property_form *property,
		       const char *value, int length)
{
	switch (property->form) {
	case NUMBER:
		return length < sizeof(u32) ? 0 : sizeof(u32);
	case STRING:
		return strnlen(value, length) + 1;
	case REFERENCE:
		return reference_length(node, property);
	case LIST:
		return length - length % sizeof(u32);
	default:
		return 0;
	}
}

static void log_wrong_form(struct device *dev, const struct property_form *property)
{
	const struct property *found = of_find_property(dev->of_node, property->name, NULL);
	int used;

	if (!found || (property->form == FLAG && !found->length))
		return;
	used = used_length(dev->of_node, property, found->value, found->length);
	if (!used || used < found->length)
		dev_warn(dev, "the %s of %s is ignored; %s\n", used ? "end" : "value",
			 property->name, form_rules[property->form]);
}

static void log_needless(struct device *dev, const char *name, const char *needs)
{
	if (of_find_property(dev->of_node, name, NULL))
		dev_warn(dev, "%s is ignored without %s; remove it\n", name, needs);
}

/* Call this once the probe has succeeded, so that a deferred one does not repeat it. */
void textlcd_log_ignored(struct device *dev, const struct textlcd_bus *bus)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(forms); i++)
		log_wrong_form(dev, &forms[i]);

	if (dev_is_platform(dev) || bus->port & (TEXTLCD_PORT_I2C | TEXTLCD_PORT_SPI)) {
		log_needless(dev, "hit,expander", "an I2C bus");
		log_needless(dev, "hit,backpack-pins", "a backpack");
		log_needless(dev, "hit,backlight-active-low", "a backpack");
	}
	if (!of_find_property(dev->of_node, "hit,light-chip", NULL)) {
		log_needless(dev, "hit,light-address", "hit,light-chip");
		log_needless(dev, "hit,light-max-microamp", "hit,light-chip");
	}
}
