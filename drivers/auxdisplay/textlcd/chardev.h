/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARDEV_H
#define TEXTLCD_CHARDEV_H

#include <linux/fs.h>

struct textlcd;

extern const struct file_operations textlcd_fops;
extern const struct file_operations textlcd_alert_fops;

void textlcd_charlcd_register(struct textlcd *lcd);
void textlcd_charlcd_unregister(struct textlcd *lcd);

#endif /* TEXTLCD_CHARDEV_H */
