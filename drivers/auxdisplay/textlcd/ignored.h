/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_IGNORED_H
#define TEXTLCD_IGNORED_H

struct device;
struct textlcd_bus;

void textlcd_log_ignored(struct device *dev, const struct textlcd_bus *bus);

#endif /* TEXTLCD_IGNORED_H */
