// SPDX-License-Identifier: GPL-2.0
/* Binds a panel on GPIO lines, four or eight bits wide. */

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../controllers/compatibles.h"
#include "gpio-strobe.h"

/* What a status read costs on an SoC's own lines, and through an I2C expander */
#define FAST_READ_NS	5000
#define SLOW_READ_NS	3000000

static int get_lines(struct device *dev, const char *name, struct gpio_desc **lines,
		     unsigned int count)
{
	char property[sizeof("enable-gpios")];
	unsigned int i;

	snprintf(property, sizeof(property), "%s-gpios", name);
	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return textlcd_line_probe_error(dev, property, i, PTR_ERR(lines[i]));
	}
	return 0;
}

static int get_all_lines(struct device *dev, struct textlcd_gpio *g, bool has_rw)
{
	struct gpio_desc **enable = g->lines + g->width, **rs = enable + g->bus.enable_lines;
	int err;

	g->line_count = g->width + g->bus.enable_lines + 1 + has_rw;

	/* E first: an expander starts with all lines high, which is a read cycle. */
	err = get_lines(dev, "enable", enable, g->bus.enable_lines);
	if (err)
		return err;
	if (!gpiod_cansleep(*enable))
		gpiod_get_raw_value(*enable);

	err = get_lines(dev, "rw", rs + 1, has_rw);
	if (err)
		return err;
	err = get_lines(dev, "rs", rs, 1);
	if (err)
		return err;
	return get_lines(dev, "data", g->lines, g->width);
}

/* For &textlcd_bus.wire: an expander's root I2C adapter, or else the expander itself */
static const void *wire_of(struct gpio_desc *line)
{
	struct device *expander = gpiod_to_chip(line)->parent, *dev;
	const void *wire = expander;

	for (dev = expander; IS_REACHABLE(CONFIG_I2C) && dev; dev = dev->parent)
		if (i2c_verify_adapter(dev))
			wire = to_i2c_adapter(dev);
	return wire;
}

static bool has_flush_line(const struct textlcd_gpio *g, struct gpio_desc *line)
{
	unsigned int i;

	for (i = 0; i < g->flush_count; i++)
		if (gpiod_to_chip(g->flush_lines[i]) == gpiod_to_chip(line))
			return true;
	return false;
}

static bool is_single_ended(struct gpio_desc *line)
{
	struct gpio_chip *chip = gpiod_to_chip(line);
	unsigned int offset = desc_to_gpio(line) - chip->base;

	return gpiochip_line_is_open_drain(chip, offset) ||
	       gpiochip_line_is_open_source(chip, offset);
}

/* Backwards, so that flush lines are control lines: in a read the panel drives the data lines. */
static void inspect_chips(struct textlcd_gpio *g)
{
	unsigned int i = g->line_count;

	while (i--) {
		struct gpio_desc *line = g->lines[i];

		g->single_ended |= is_single_ended(line);
		if (gpiod_cansleep(line)) {
			g->can_sleep = true;
			g->bus.wire = wire_of(line);
		} else if (!has_flush_line(g, line)) {
			g->flush_lines[g->flush_count++] = line;
		}
	}
}

static int gpio_bus_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	/* A device that was bound through driver_override has matched nothing. */
	const char *part = device_get_match_data(dev) ?: "hd44780";
	int width = gpiod_count(dev, "data"), enable_lines = gpiod_count(dev, "enable");
	bool has_rw = device_property_present(dev, "rw-gpios") ||
		      device_property_present(dev, "rw-gpio");
	struct textlcd_gpio *g;
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios needs 4 lines (DB4 to DB7) or 8 (DB0 to DB7)\n");
	if (enable_lines < 1 || enable_lines > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios needs 1 line, or 2 for a 40x4 panel\n");

	g = devm_kzalloc(dev, sizeof(*g), GFP_KERNEL);
	if (!g)
		return -ENOMEM;
	g->width = width;
	g->bus.enable_lines = enable_lines;

	err = get_all_lines(dev, g, has_rw);
	if (err)
		return err;
	inspect_chips(g);

	textlcd_gpio_init_bus(g, has_rw);
	g->bus.port = TEXTLCD_PORT_PARALLEL;
	g->bus.interface = width == 4 ? TEXTLCD_4BIT : TEXTLCD_8BIT;
	g->bus.no_read_hint = "needs rw-gpios; add that or remove it";
	g->bus.read_ns = g->can_sleep ? SLOW_READ_NS : FAST_READ_NS;
	g->bus.write_ns = g->bus.read_ns / 3;

	return devm_textlcd_register_part(dev, &g->bus, part);
}

static const struct of_device_id gpio_bus_of_match[] = {
	TEXTLCD_COMPATIBLES(TEXTLCD_OF_ID)
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_bus_of_match);

static struct platform_driver gpio_bus_driver = {
	.driver = {
		.name = "textlcd-gpio",
		.of_match_table = gpio_bus_of_match,
	},
	.probe = gpio_bus_probe,
};
module_platform_driver(gpio_bus_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on GPIO lines");
MODULE_LICENSE("GPL");
