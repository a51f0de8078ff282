/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ALERT_H
#define TEXTLCD_ALERT_H

#include "stream.h"

/**
 * struct textlcd_alert - a second screen, which covers the display's own for a while
 * @screen: what /dev/lcdN-alert shows; blank while there is no alert
 * @writers: the open files that have written to it
 * @closed_at: when the last of them was closed
 * @active: there is an alert: it has writers, or its time after them is not over
 * @showing: it covers the page. That waits for its first text, or the end of its hold.
 * @page_backlight: &textlcd_screen.backlight of the page, when it was last copied
 */
struct textlcd_alert {
	struct textlcd_screen screen;
	unsigned int writers;
	ktime_t closed_at;
	bool active;
	bool showing;
	bool page_backlight;
};

void textlcd_alert_reset(struct textlcd_alert *alert, const struct textlcd_screen *page);
void textlcd_alert_add_writer(struct textlcd_alert *alert, const struct textlcd_screen *page,
			      struct textlcd_terminal *term);
void textlcd_alert_remove_writer(struct textlcd_alert *alert, struct textlcd_screen *page,
				 ktime_t now);
ktime_t textlcd_alert_update(struct textlcd_alert *alert, struct textlcd_screen *page, ktime_t now,
			     unsigned int linger_ms);

/* The screen to paint */
static inline struct textlcd_screen *textlcd_alert_top(struct textlcd_alert *alert,
						       struct textlcd_screen *page)
{
	return alert->showing ? &alert->screen : page;
}

#endif /* TEXTLCD_ALERT_H */
