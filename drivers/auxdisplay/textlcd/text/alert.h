/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ALERT_H
#define TEXTLCD_ALERT_H

#include <linux/types.h>

#include "stream.h"
#include "view.h"

/* The longest that an alert stays after its file is closed, so that its marquees can be read */
#define TEXTLCD_ALERT_READ_MS	120000

/**
 * struct textlcd_alert - a screen that covers the display's own for a while
 * @node: entry in &textlcd_alerts.list, from the first write until the alert ends
 * @screen: its text, cursor, modes and glyphs
 * @files: the open files that use it: the one that it was made for, and any that
 *	have appended to it
 * @closed_at: when the last of them was closed
 * @closed: one of them has been closed
 * @covers: it hides the page and older alerts
 * @page_switches: &textlcd_screen.light_switches of the page, when it was last followed
 */
struct textlcd_alert {
	struct list_head node;
	struct textlcd_screen screen;
	unsigned int files;
	ktime_t closed_at;
	bool closed;
	bool covers;
	u32 page_switches;
};

/**
 * struct textlcd_alerts - the alerts of one display
 * @list: the newest first
 * @page: the screen beneath them
 * @free: frees an alert that has ended, and that no file uses
 * @linger_ms: how long an alert stays after its last file is closed
 * @frozen: marquees do not move, so no alert waits for one
 * @top_changed: another screen has come into view; the caller clears this
 * @view: what the uppermost screen looked like at the last snapshot
 */
struct textlcd_alerts {
	struct list_head list;
	struct textlcd_screen *page;
	void (*free)(struct textlcd_alert *alert);
	unsigned int linger_ms;
	bool frozen;
	bool top_changed;
	struct textlcd_view view;
};

void textlcd_alerts_init(struct textlcd_alerts *alerts, struct textlcd_screen *page,
			 void (*free)(struct textlcd_alert *alert), unsigned int linger_ms);
struct textlcd_screen *textlcd_alerts_top(const struct textlcd_alerts *alerts);
const struct textlcd_screen *textlcd_alerts_for_light(const struct textlcd_alerts *alerts);
ktime_t textlcd_alerts_update(struct textlcd_alerts *alerts, ktime_t now);
void textlcd_alerts_end_all(struct textlcd_alerts *alerts);

/* For an open file. Its stream @term must begin on the screen of an alert made for it. */
void textlcd_alert_open(const struct textlcd_alerts *alerts, struct textlcd_alert *alert);
const struct textlcd_screen *textlcd_alert_to_read(const struct textlcd_alerts *alerts,
						   const struct textlcd_terminal *term);
void textlcd_alert_begin_write(struct textlcd_alerts *alerts, struct textlcd_terminal *term,
			       ktime_t now);
bool textlcd_alert_close(struct textlcd_alerts *alerts, struct textlcd_terminal *term, ktime_t now);

#endif /* TEXTLCD_ALERT_H */
