/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_MCP230XX_H
#define TEXTLCD_I2C_MCP230XX_H

#include <linux/i2c.h>
#include <linux/textlcd.h>

/* Return: a bus that lasts as long as @client is bound, or an ERR_PTR() after logging why. */
struct textlcd_bus *textlcd_mcp23008_create(struct i2c_client *client);
struct textlcd_bus *textlcd_mcp23017_create(struct i2c_client *client);

#endif /* TEXTLCD_I2C_MCP230XX_H */
