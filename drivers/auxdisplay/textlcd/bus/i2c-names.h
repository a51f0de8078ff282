/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_NAMES_H
#define TEXTLCD_I2C_NAMES_H

#include <linux/i2c.h>

extern const struct i2c_device_id textlcd_i2c_ids[];

const char *textlcd_i2c_apply_name(struct i2c_client *client);

#endif /* TEXTLCD_I2C_NAMES_H */
