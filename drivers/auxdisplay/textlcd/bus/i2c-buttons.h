/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_BUTTONS_H
#define TEXTLCD_I2C_BUTTONS_H

#include <linux/i2c.h>

#define TEXTLCD_BUTTONS	5

/* @read returns a bit for each button that is down, or a negative errno. */
int textlcd_buttons_register(struct i2c_client *client, int (*read)(struct i2c_client *client));

#endif /* TEXTLCD_I2C_BUTTONS_H */
