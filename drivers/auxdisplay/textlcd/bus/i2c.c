// SPDX-License-Identifier: GPL-2.0
/* Binds panels on an I2C bus: behind an expander, or on the controller's own port. */

#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat.h"
#include "../controllers/compatibles.h"
#include "i2c-mcp230xx.h"
#include "i2c-names.h"
#include "i2c-native.h"
#include "i2c-pcf8574.h"

static const struct {
	const char *name;
	struct textlcd_bus *(*create)(struct i2c_client *client);
} expanders[] = {
	{ "pcf8574", textlcd_pcf8574_create },
	{ "mcp23008", textlcd_mcp23008_create },
	{ "mcp23017", textlcd_mcp23017_create },
};

static struct textlcd_bus *create_bus(struct i2c_client *client, const char *part)
{
	struct device *dev = &client->dev;
	const char *name = "";
	unsigned int i;

	if (!device_property_present(dev, "hit,expander")) {
		if (textlcd_part_ports(part) & TEXTLCD_PORT_I2C)
			return textlcd_native_create(client);
		return textlcd_pcf8574_create(client);
	}

	device_property_read_string(dev, "hit,expander", &name);
	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		if (!strcasecmp(name, expanders[i].name))
			return expanders[i].create(client);
	return ERR_PTR(dev_err_probe(dev, -EINVAL,
				     "hit,expander must be pcf8574, mcp23008 or mcp23017\n"));
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const char *part = device_get_match_data(&client->dev);
	struct textlcd_bus *bus;

	if (!part)
		part = textlcd_i2c_apply_name(client);
	if (IS_ERR(part))
		return PTR_ERR(part);

	bus = create_bus(client, part);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return devm_textlcd_register_part(&client->dev, bus, part);
}

static const struct of_device_id textlcd_i2c_of_match[] = {
	TEXTLCD_COMPATIBLES(TEXTLCD_OF_ID)
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
	},
	.id_table = textlcd_i2c_ids,
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on an I2C bus");
MODULE_LICENSE("GPL");
