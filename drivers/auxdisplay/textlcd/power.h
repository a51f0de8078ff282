/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_POWER_H
#define TEXTLCD_POWER_H

#include <linux/pm.h>

struct textlcd;

extern const struct dev_pm_ops textlcd_pm_ops;

int textlcd_power_start(struct textlcd *lcd);
void textlcd_power_stop(struct textlcd *lcd);
int textlcd_power_shutdown(struct device *dev);

#endif /* TEXTLCD_POWER_H */
