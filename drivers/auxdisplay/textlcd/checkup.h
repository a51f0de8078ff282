/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHECKUP_H
#define TEXTLCD_CHECKUP_H

#include "link.h"

void textlcd_checkup_begin(struct textlcd_link *link, ktime_t now);
int textlcd_checkup_take_step(struct textlcd_link *link, const struct textlcd_frame *frame,
			      unsigned int cells);
int textlcd_checkup_ask(struct textlcd_link *link);

#endif /* TEXTLCD_CHECKUP_H */
