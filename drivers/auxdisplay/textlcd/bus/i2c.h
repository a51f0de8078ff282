/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of textlcd-i2c. What they return lasts as long as the client is bound. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>
#include <linux/textlcd.h>

/* Each of these returns an ERR_PTR() after logging why. */
struct textlcd_bus *textlcd_pcf8574_create(struct i2c_client *client);
struct textlcd_bus *textlcd_mcp23008_create(struct i2c_client *client);
struct textlcd_bus *textlcd_mcp23017_create(struct i2c_client *client);
struct textlcd_bus *textlcd_native_create(struct i2c_client *client);
struct textlcd_light *textlcd_light_chip_create(struct i2c_client *client);

/* Claim that chip's address. Return: 0 or a negative errno. */
int textlcd_light_chip_attach(struct textlcd_light *light, struct i2c_client *client);

/* The buttons of Adafruit's plate; @read returns a bit for each that is down, or an errno. */
#define TEXTLCD_BUTTONS	5
int textlcd_buttons_register(struct i2c_client *client, int (*read)(struct i2c_client *client));

/* The names that new_device takes */
extern const struct i2c_device_id textlcd_i2c_ids[];
const char *textlcd_i2c_apply_name(struct i2c_client *client);

#endif /* TEXTLCD_I2C_H */
