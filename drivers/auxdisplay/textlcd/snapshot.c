// SPDX-License-Identifier: GPL-2.0
/*
 * The order in which a screen gets onto the glass. display.c adds the locks, the timers,
 * the supply and the light. They are kept out of here so that the tests can run this too.
 */

#include "snapshot.h"

/**
 * textlcd_snapshot_take() - take a snapshot of the uppermost screen
 * @frame: the last snapshot, and then the result
 * @alerts: the screens. The caller sees to the other requests in their page's
 *	&textlcd_screen.wants, and then clears that.
 * @extras: the settings that are not part of a screen
 * @link: the controllers, which are restarted with the next paint if a user has asked for it
 * @now: the time
 *
 * Return: when an alert's end calls for the next snapshot, or KTIME_MAX.
 */
ktime_t textlcd_snapshot_take(struct textlcd_frame *frame, struct textlcd_alerts *alerts,
			      const struct textlcd_extras *extras, struct textlcd_link *link,
			      ktime_t now)
{
	ktime_t alert_ends = textlcd_alerts_update(alerts, now);

	if (alerts->page->wants & TEXTLCD_WANT_RESET)
		textlcd_link_distrust(link, TEXTLCD_RESET, "a user has asked for it");
	textlcd_view_compose(&alerts->view, textlcd_alerts_top(alerts), now);
	textlcd_frame_render(frame, textlcd_link_panel(link), &alerts->view, extras);
	return alert_ends;
}

/**
 * textlcd_snapshot_paint() - paint the snapshot, with a second attempt after an error
 * @link: the controllers
 * @offline: the last call failed, so one attempt is enough
 * @attempt: calls textlcd_link_paint(), and does whatever else goes with that
 *
 * Return: 0, or a negative errno. The panel is then taken to have lost its power.
 */
int textlcd_snapshot_paint(struct textlcd_link *link, bool offline,
			   int (*attempt)(struct textlcd_link *link))
{
	int err = attempt(link);

	if (err && !offline)
		err = attempt(link);
	if (err)
		textlcd_link_distrust(link, TEXTLCD_WAKE, "the panel is offline");
	return err;
}
