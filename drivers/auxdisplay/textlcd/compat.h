/* SPDX-License-Identifier: GPL-2.0 */
/* All that depends on the kernel's version. In the kernel's own tree this file would go. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 5, 0)
#define TEXTLCD_I2C_PROBE			probe
#define textlcd_i2c_match_data(client, ids)	i2c_get_match_data(client)
#else
#define TEXTLCD_I2C_PROBE			probe_new
#define textlcd_i2c_match_data(client, ids) ({ \
	const struct i2c_client *__client = (client); \
	const struct i2c_device_id *__id = i2c_match_id(ids, __client); \
	\
	device_get_match_data(&__client->dev) ?: __id ? (const void *)__id->driver_data : NULL; \
})
#endif

#endif /* TEXTLCD_COMPAT_H */
