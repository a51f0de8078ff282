/* SPDX-License-Identifier: GPL-2.0 */
/* All that depends on the kernel's version. In the kernel's own tree this file would go. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 5, 0)
#define TEXTLCD_I2C_PROBE	probe
#else
#include <linux/i2c.h>
#include <linux/property.h>

#define TEXTLCD_I2C_PROBE	probe_new

/* Under a name of its own, since some stable kernels have been given the real one. */
static inline const void *textlcd_i2c_match_data(const struct i2c_client *client)
{
	const struct i2c_device_id *id =
		i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}

#define i2c_get_match_data	textlcd_i2c_match_data
#endif

#endif /* TEXTLCD_COMPAT_H */
