/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_LIGHT_H
#define TEXTLCD_I2C_LIGHT_H

#include <linux/i2c.h>
#include <linux/textlcd.h>

/* Return: a light that lasts as long as @client is bound, or an ERR_PTR() after logging why. */
struct textlcd_light *textlcd_light_chip_create(struct i2c_client *client);

/* Claim that chip's address. Return: 0 or a negative errno. */
int textlcd_light_chip_attach(struct textlcd_light *light, struct i2c_client *client);

#endif /* TEXTLCD_I2C_LIGHT_H */
