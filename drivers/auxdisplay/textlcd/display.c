// SPDX-License-Identifier: GPL-2.0
/* Takes snapshots of the screen and paints them, and tracks whether the panel is offline. */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "checkup.h"
#include "display.h"
#include "snapshot.h"

#define DEFAULT_ALERT_MS	5000
#define DEFAULT_REFRESH_MS	10000
#define DEFAULT_SCROLL_STEP_MS	300
#define DEFAULT_SCROLL_PAUSE_MS	1000
#define OFFLINE_RETRY_MS	250
#define LIGHT_RETRY_MS		1000
#define LONGEST_LIGHT_RETRY_MS	600000U
#define LIGHT_REQUEST_MS	60000
#define LIGHT_REQUESTS		5

static ktime_t due_in(unsigned int ms)
{
	return ms ? ktime_add_ms(ktime_get(), ms) : TEXTLCD_NEVER;
}

/* With @lcd->lock held: count the time to the next check-up from now. */
void textlcd_display_schedule_checkup(struct textlcd *lcd)
{
	textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_CHECKUP,
			     due_in(lcd->offline ? OFFLINE_RETRY_MS : lcd->refresh_ms));
}

/*
 * A step that is scheduled keeps its time, or a busy writer would stall the marquees. For the
 * same reason, the wait for it is only interrupted while there are none, and not begun again.
 */
static void schedule_marquee(struct textlcd *lcd, struct textlcd_screen *screen, ktime_t now)
{
	ktime_t moving = textlcd_marquee_moves_at(&screen->positions, lcd->scroll_pause_ms);
	ktime_t due = lcd->schedule.due[TEXTLCD_JOB_MARQUEE];
	ktime_t step = ms_to_ktime(lcd->scroll_step_ms);

	if (moving == TEXTLCD_NEVER || !step) {
		if (due != TEXTLCD_NEVER)
			lcd->step_waited = max_t(ktime_t, step - (due - now), 0);
		due = TEXTLCD_NEVER;
	} else if (due == TEXTLCD_NEVER) {
		due = step + (moving < now ? now - lcd->step_waited : moving);
		lcd->step_waited = 0;
	}
	textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_MARQUEE, due);
}

/*
 * Someone has asked for a light that has failed, and its next retry may be minutes away. Try at
 * once, but only a few times a minute: a trigger asks without end, and each failure is logged.
 */
static void hasten_light_retry(struct textlcd *lcd)
{
	struct textlcd_schedule *schedule = &lcd->schedule;
	ktime_t due = schedule->due[TEXTLCD_JOB_LIGHT];

	if (due == TEXTLCD_NEVER || lcd->backlight.retry_ms == LIGHT_RETRY_MS)
		return;

	/* With no retry scheduled, the paint that follows sets the light. */
	if (__ratelimit(&lcd->backlight.request_limit))
		due = TEXTLCD_NEVER;
	else
		due = min(due, due_in(LIGHT_REQUEST_MS));
	textlcd_schedule_set(schedule, TEXTLCD_JOB_LIGHT, due);
}

/* With both locks held: take the snapshot that is painted from now on. */
void textlcd_display_render(struct textlcd *lcd)
{
	struct textlcd_screen *page = &lcd->screen;
	ktime_t now = ktime_get(), alert_ends, light_ends;

	lockdep_assert_held(&lcd->io_lock);

	lcd->alerts.frozen = !lcd->scroll_step_ms;
	alert_ends = textlcd_snapshot_take(&lcd->frame, &lcd->alerts, &lcd->extras, &lcd->link,
					   now);
	/* A step that was scheduled for another screen would come at the wrong time. */
	if (lcd->alerts.top_changed) {
		lcd->alerts.top_changed = false;
		textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_MARQUEE, TEXTLCD_NEVER);
	}

	if (page->wants & TEXTLCD_WANT_RESET)
		textlcd_panel_set_clock(&lcd->panel, lcd->oscillator_hz, lcd->link.bus->write_ns);
	if (page->wants & (TEXTLCD_WANT_LIGHT | TEXTLCD_WANT_FLASH))
		hasten_light_retry(lcd);
	light_ends = textlcd_backlight_render(&lcd->backlight, page,
					      textlcd_alerts_for_light(&lcd->alerts), now);
	page->wants = 0;
	textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_RENDER, min(alert_ends, light_ends));
	schedule_marquee(lcd, textlcd_alerts_top(&lcd->alerts), now);
}

/*
 * A failed light is retried on a timer, not at each write, which its timeouts would slow.
 * Return: 0, or a negative errno if the panel has failed too.
 */
static int paint_separate_light(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	bool had_failed = bl->failed;
	int err;

	/* This job changes only under both locks. */
	if (textlcd_schedule_has(&lcd->schedule, TEXTLCD_JOB_LIGHT))
		return 0;

	err = textlcd_backlight_apply(bl);
	if (err && textlcd_checkup_ask(&lcd->link)) {
		bl->failed = had_failed;
		return err;
	}
	if (err && !had_failed)
		err = textlcd_backlight_apply(bl);
	if (!err || textlcd_is_gone(lcd))
		return 0;

	if (!had_failed && __ratelimit(&lcd->offline_limit))
		dev_warn(lcd->dev.parent, "%s (%pe). The text goes on without its light\n",
			 bl->light->hint ?: "cannot set the backlight", ERR_PTR(err));

	if (had_failed && bl->light->logs_errors)
		bl->retry_ms = min(2 * bl->retry_ms, LONGEST_LIGHT_RETRY_MS);
	else
		bl->retry_ms = LIGHT_RETRY_MS;
	scoped_guard(mutex, &lcd->lock)
		textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_LIGHT, due_in(bl->retry_ms));
	return 0;
}

static int paint_once(struct textlcd *lcd)
{
	int err = textlcd_supply_on(&lcd->supply, &lcd->link, lcd->panel.controller);

	if (err)
		return err;

	if (lcd->link.restart)
		lcd->backlight.trusted = false;
	err = textlcd_link_paint(&lcd->link, &lcd->frame);
	if (err || !textlcd_backlight_is_stale(&lcd->backlight))
		return err;

	if (lcd->backlight.light->separate)
		return paint_separate_light(lcd);

	/* This light is on the panel's own expander, so its error is the panel's too. */
	err = textlcd_backlight_apply(&lcd->backlight);
	if (err)
		textlcd_link_distrust(&lcd->link, TEXTLCD_RECOVER, "setting the light has failed");
	return err;
}

static int attempt_paint(struct textlcd_link *link)
{
	struct textlcd *lcd = container_of(link, struct textlcd, link);
	int err = paint_once(lcd);

	if (err)
		lcd->errors++;
	return err;
}

/* With @lcd->io_lock held: paint the snapshot, without changing @lcd->offline. */
int textlcd_display_try(struct textlcd *lcd)
{
	return textlcd_snapshot_paint(&lcd->link, lcd->offline, attempt_paint);
}

static void change_state(struct textlcd *lcd, int err)
{
	scoped_guard(mutex, &lcd->lock) {
		lcd->offline = err;
		textlcd_display_schedule_checkup(lcd);
	}

	if (err && __ratelimit(&lcd->offline_limit))
		dev_warn(lcd->dev.parent,
			 "lcd%d is offline (%pe); check its %s. Its text is kept until it answers\n",
			 lcd->id, ERR_PTR(err), lcd->supply.on ? "cable" : "vdd-supply");
	sysfs_notify(&lcd->dev.kobj, NULL, "state");
	wake_up_interruptible(&lcd->waiters);
}

/**
 * textlcd_display_paint() - paint the snapshot, and keep track of the panel's state
 * @lcd: the display, with its I/O lock held
 *
 * Return: 0, or -EIO if the panel is offline.
 */
int textlcd_display_paint(struct textlcd *lcd)
{
	unsigned long before = lcd->link.instructions;
	int err;

	lockdep_assert_held(&lcd->io_lock);

	if (lcd->state != TEXTLCD_RUNNING)
		return -EIO;

	err = textlcd_display_try(lcd);
	lcd->longest_paint = max_t(unsigned int, lcd->longest_paint,
				   lcd->link.instructions - before);
	if (lcd->offline != !!err)
		change_state(lcd, err);
	return err ? -EIO : 0;
}

static int render_and_paint(struct textlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock) {
		if (textlcd_is_gone(lcd))
			return -ENODEV;
		textlcd_display_render(lcd);
	}
	return textlcd_display_paint(lcd);
}

/* A bus can stall for seconds, with any number of tasks queued behind it. */
static bool lock_unless_dying(struct textlcd *lcd)
{
	/* No signal reaches a task that is exiting and closing its files, so it must not wait. */
	if (current->flags & PF_EXITING)
		return mutex_trylock(&lcd->io_lock);
	return !mutex_lock_killable(&lcd->io_lock);
}

/**
 * textlcd_display_commit() - show the screen as it is now
 * @lcd: the display, with no lock held
 *
 * Return: 0 once the last instruction is latched, -EIO or -ENODEV; or -EINTR if the caller
 * is dying and the bus is in use. The screen is then shown without it.
 */
int textlcd_display_commit(struct textlcd *lcd)
{
	int err;

	if (!lock_unless_dying(lcd))
		return textlcd_display_commit_later(lcd) ?: -EINTR;
	err = render_and_paint(lcd);
	mutex_unlock(&lcd->io_lock);
	return err;
}

/**
 * textlcd_display_commit_later() - have the screen shown when the bus is free
 * @lcd: the display, with no lock held
 *
 * Return: 0, -EIO if the panel is known to be offline, or -ENODEV.
 */
int textlcd_display_commit_later(struct textlcd *lcd)
{
	guard(mutex)(&lcd->lock);

	if (textlcd_is_gone(lcd))
		return -ENODEV;
	queue_work(textlcd_workqueue, &lcd->paint_work);
	return lcd->offline ? -EIO : 0;
}

static void paint_work(struct work_struct *work)
{
	textlcd_display_commit(container_of(work, struct textlcd, paint_work));
}

static void free_alert(struct textlcd_alert *alert)
{
	kvfree(alert);
}

/* Once the properties have been read. textlcd_display_cancel() must follow some time. */
void textlcd_display_init(struct textlcd *lcd, struct textlcd_bus *bus, work_func_t background)
{
	textlcd_alerts_init(&lcd->alerts, &lcd->screen, free_alert, DEFAULT_ALERT_MS);
	lcd->refresh_ms = DEFAULT_REFRESH_MS;
	lcd->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	lcd->scroll_pause_ms = DEFAULT_SCROLL_PAUSE_MS;
	mutex_init(&lcd->lock);
	mutex_init(&lcd->io_lock);
	init_waitqueue_head(&lcd->waiters);
	ratelimit_state_init(&lcd->offline_limit, 60 * HZ, 5);
	ratelimit_set_flags(&lcd->offline_limit, RATELIMIT_MSG_ON_RELEASE);
	ratelimit_state_init(&lcd->backlight.request_limit, msecs_to_jiffies(LIGHT_REQUEST_MS),
			     LIGHT_REQUESTS);
	ratelimit_set_flags(&lcd->backlight.request_limit, RATELIMIT_MSG_ON_RELEASE);
	INIT_WORK(&lcd->paint_work, paint_work);

	textlcd_link_init(&lcd->link, lcd->dev.parent, bus, &lcd->panel);
	textlcd_schedule_init(&lcd->schedule, bus->wire, background);
}

/* With no lock held, once the display is gone */
void textlcd_display_cancel(struct textlcd *lcd)
{
	cancel_work_sync(&lcd->paint_work);
	textlcd_schedule_cancel(&lcd->schedule);
}
