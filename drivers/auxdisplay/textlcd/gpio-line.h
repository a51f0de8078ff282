/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A GPIO set call may return before the pin has moved: a Raspberry Pi 4 buffers
 * the write, and a Pi 5 posts it over a PCIe link that may be asleep. A read from
 * the same chip cannot overtake it, so whatever is timed from a pin reads first.
 * A chip that sleeps, such as an I2C expander, is done when its call returns.
 */
#ifndef TEXTLCD_GPIO_LINE_H
#define TEXTLCD_GPIO_LINE_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

/* The array call is the one that can report an error on every kernel. */
static inline int textlcd_set_lines(struct gpio_desc **lines, unsigned int count,
				    unsigned long values)
{
	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/* Set a line, and return once its pin has moved. */
static inline int textlcd_set_line(struct gpio_desc *line, bool value)
{
	int err = textlcd_set_lines(&line, 1, value);

	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
	return err;
}

/* Fail a probe with @err, and name the line in entry @index of @property. */
static inline int textlcd_line_probe_error(struct device *dev, const char *property,
					   unsigned int index, int err)
{
	struct fwnode_reference_args args;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, index,
					       &args))
		return dev_err_probe(dev, err, "%s %s\n", property,
				     device_property_present(dev, property) ?
				     "must name a GPIO chip, a line and its flags" :
				     "is missing; add it");

	fwnode_handle_put(args.fwnode);
	return dev_err_probe(dev, err, "cannot get %s (GPIO %llu); name a free line\n",
			     property, args.nargs ? args.args[0] : 0);
}

#endif /* TEXTLCD_GPIO_LINE_H */
