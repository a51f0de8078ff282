/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/textlcd.h>

struct textlcd;

int textlcd_properties_read(struct textlcd *lcd, const struct textlcd_bus *bus,
			    const struct textlcd_model *model);
int textlcd_match_word(const char *const *words, unsigned int count, const char *word);

#endif /* TEXTLCD_PROPERTIES_H */
