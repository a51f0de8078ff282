/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "light/backlight.h"
#include "link.h"
#include "schedule.h"
#include "supply.h"
#include "text/alert.h"

/**
 * enum textlcd_state - where a display is in its life
 * @TEXTLCD_RUNNING: the only state in which the bus is used
 * @TEXTLCD_ASLEEP: the system is suspended, and the panel is dark and without its supply
 * @TEXTLCD_SHUT_DOWN: the machine is halting. The panel, its light and its supply stay
 *	as they are, even if the device is unbound next.
 * @TEXTLCD_REMOVED: the device is unbound, or its probe has failed
 *
 * Only power.c changes it. The last two are final, and no work is queued in them.
 */
enum textlcd_state {
	TEXTLCD_RUNNING,
	TEXTLCD_ASLEEP,
	TEXTLCD_SHUT_DOWN,
	TEXTLCD_REMOVED,
};

/**
 * struct textlcd - one display
 * @dev: the class device, whose last reference frees this
 * @cdev: /dev/lcdN
 * @alert_cdev: /dev/lcdN-alert
 * @misc: /dev/lcd, on display 0
 * @debugfs: its debugfs directory
 * @panel: its hardware
 * @boot_message: the first page, or NULL for the default
 * @shutdown_message: the last page, or NULL for blank and dark
 * @id: the N of lcdN
 * @has_misc: @misc is registered
 * @waiters: the wait queue for poll()
 * @alert_files: the open files of /dev/lcdN-alert
 * @backlight: the light
 * @schedule: the background jobs
 * @paint_work: paints after an O_NONBLOCK write
 * @lock: guards the members from @screen to @state. Never held across I/O, so
 *	that an O_NONBLOCK writer does not wait for the bus.
 * @screen: what should be visible, unless an alert covers it
 * @alerts: the screens of /dev/lcdN-alert
 * @extras: the settings that only some controllers have
 * @charlcd_escape: an escape sequence that was incomplete when /dev/lcd was last closed
 * @writes_under_way: long writes of which the screens have only a part
 * @oscillator_hz: the controller's clock, or 0 if unknown. @panel takes it at each reset.
 * @refresh_ms: the period of check-ups, or 0
 * @scroll_step_ms: the period of marquees, or 0
 * @scroll_pause_ms: how long a marquee rests at the start of its text
 * @step_waited: how much of the wait for a step had passed when the last marquee went
 * @keep_at_shutdown: the page is the last one, in place of @shutdown_message
 * @offline: the panel does not answer. Changes under both locks.
 * @state: whether it runs, sleeps or is gone. Changes under both locks.
 * @io_lock: guards the bus and the members from @frame on. Taken before @lock.
 * @frame: the last snapshot
 * @link: the controllers
 * @supply: their power
 * @checkup_began: the start of the last check-up
 * @checkups: how many have begun
 * @longest_paint: the most instructions in one paint since the last step of a check-up
 * @errors: failed attempts to paint
 * @offline_limit: keeps a loose cable, of the panel or its light, from flooding the log
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct cdev alert_cdev;
	struct miscdevice misc;
	struct dentry *debugfs;
	struct textlcd_panel panel;
	const char *boot_message;
	const char *shutdown_message;
	int id;
	bool has_misc;
	wait_queue_head_t waiters;
	atomic_t alert_files;
	struct textlcd_backlight backlight;
	struct textlcd_schedule schedule;
	struct work_struct paint_work;

	struct mutex lock; /* see above */
	struct textlcd_screen screen;
	struct textlcd_alerts alerts;
	struct textlcd_extras extras;
	struct textlcd_escape charlcd_escape;
	unsigned int writes_under_way;
	u32 oscillator_hz;
	unsigned int refresh_ms;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	ktime_t step_waited;
	bool keep_at_shutdown;
	bool offline;
	enum textlcd_state state;

	struct mutex io_lock; /* see above */
	struct textlcd_frame frame;
	struct textlcd_link link;
	struct textlcd_supply supply;
	ktime_t checkup_began;
	unsigned long checkups;
	unsigned int longest_paint;
	unsigned long errors;
	struct ratelimit_state offline_limit;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

/* Whether users get ENODEV. Without a lock, a false answer may be out of date at once. */
static inline bool textlcd_is_gone(const struct textlcd *lcd)
{
	return READ_ONCE(lcd->state) >= TEXTLCD_SHUT_DOWN;
}

void textlcd_display_init(struct textlcd *lcd, struct textlcd_bus *bus, work_func_t background);
void textlcd_display_schedule_checkup(struct textlcd *lcd);
void textlcd_display_render(struct textlcd *lcd);
int textlcd_display_try(struct textlcd *lcd);
int textlcd_display_paint(struct textlcd *lcd);
int textlcd_display_commit(struct textlcd *lcd);
int textlcd_display_commit_later(struct textlcd *lcd);
void textlcd_display_cancel(struct textlcd *lcd);

#endif /* TEXTLCD_DISPLAY_H */
