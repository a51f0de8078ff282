/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SNAPSHOT_H
#define TEXTLCD_SNAPSHOT_H

#include "link.h"
#include "text/alert.h"

ktime_t textlcd_snapshot_take(struct textlcd_frame *frame, struct textlcd_alerts *alerts,
			      const struct textlcd_extras *extras, struct textlcd_link *link,
			      ktime_t now);
int textlcd_snapshot_paint(struct textlcd_link *link, bool offline,
			   int (*attempt)(struct textlcd_link *link));

#endif /* TEXTLCD_SNAPSHOT_H */
