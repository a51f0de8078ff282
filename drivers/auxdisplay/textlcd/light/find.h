/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FIND_H
#define TEXTLCD_FIND_H

#include <linux/textlcd.h>

struct textlcd_light *textlcd_light_find(struct device *dev, struct textlcd_bus *bus);

#endif /* TEXTLCD_FIND_H */
