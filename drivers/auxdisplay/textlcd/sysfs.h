/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SYSFS_H
#define TEXTLCD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *textlcd_groups[];

#endif /* TEXTLCD_SYSFS_H */
