/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LEDS_H
#define TEXTLCD_LEDS_H

#include <linux/textlcd.h>

struct textlcd_light *textlcd_leds_get(struct device *dev);

#endif /* TEXTLCD_LEDS_H */
