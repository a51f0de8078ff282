// SPDX-License-Identifier: GPL-2.0
/* Does the jobs that schedule.c says are due: marquees, timeouts, retries and check-ups. */

#include <linux/cleanup.h>
#include <linux/minmax.h>

#include "background.h"
#include "checkup.h"
#include "display.h"

/* How long a check-up spends on RAM before it lets writers in */
#define STEP_NS		(2 * NSEC_PER_MSEC)

/*
 * A check-up's steps alternate with writers and marquees, which may send a whole page each
 * time. So once it is overdue, let each step be as long as the longest paint since the last.
 */
static unsigned int cells_in_step(struct textlcd *lcd)
{
	unsigned int cells = max_t(u32, (u32)STEP_NS / lcd->panel.cell_ns, 1);

	guard(mutex)(&lcd->lock);

	if (ktime_ms_delta(ktime_get(), lcd->checkup_began) > lcd->refresh_ms / 8)
		return max(cells, lcd->longest_paint);
	return cells;
}

/* With both locks held. Return: whether a check-up's step, or an offline panel's retry, is due. */
static bool repair_is_due(struct textlcd *lcd, ktime_t now)
{
	if (lcd->link.step != TEXTLCD_CHECK_NOTHING)
		return now >= lcd->link.step_due;
	if (!textlcd_schedule_take(&lcd->schedule, TEXTLCD_JOB_CHECKUP, now))
		return false;

	textlcd_display_schedule_checkup(lcd);
	lcd->checkup_began = now;
	lcd->checkups++;
	textlcd_checkup_begin(&lcd->link, now);
	return true;
}

static void take_repair_step(struct textlcd *lcd)
{
	if (lcd->link.step == TEXTLCD_CHECK_LIGHT)
		lcd->backlight.trusted = false;
	if (textlcd_checkup_take_step(&lcd->link, &lcd->frame, cells_in_step(lcd)))
		lcd->errors++;
	textlcd_display_paint(lcd);
	lcd->longest_paint = 0;

	/* The next step must not keep writers out while it only waits for Return Home. */
	lcd->link.step_due = max(lcd->link.step_due, lcd->link.bus->ready);
}

/* Retries and check-ups take no new snapshot, since a long write may be half done. */
void textlcd_background_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, schedule.work);
	struct textlcd_schedule *schedule = &lcd->schedule;
	bool paint, repair;
	ktime_t began;

	guard(mutex)(&lcd->io_lock);

	/* A resume starts the timer again. */
	if (lcd->state != TEXTLCD_RUNNING)
		return;

	scoped_guard(mutex, &lcd->lock) {
		began = ktime_get();
		/* The timer was started again while the last run was still under way. */
		if (began < schedule->rest_until) {
			textlcd_schedule_start_timer(schedule);
			return;
		}

		paint = textlcd_schedule_take(schedule, TEXTLCD_JOB_RENDER, began);
		if (textlcd_schedule_take(schedule, TEXTLCD_JOB_MARQUEE, began)) {
			textlcd_marquee_step(&textlcd_alerts_top(&lcd->alerts)->positions, began,
					     lcd->scroll_pause_ms);
			paint = true;
		}
		/* Half of a write must not show. Its writer takes the snapshot when it is done. */
		paint &= !lcd->writes_under_way;
		if (paint)
			textlcd_display_render(lcd);

		/* An offline panel has its own retries, which include the light. */
		if (textlcd_schedule_take(schedule, TEXTLCD_JOB_LIGHT, began) && !lcd->offline)
			paint = true;
		repair = repair_is_due(lcd, began);
	}

	if (paint)
		textlcd_display_paint(lcd);
	if (repair)
		take_repair_step(lcd);

	scoped_guard(mutex, &lcd->lock) {
		bool done = lcd->link.step == TEXTLCD_CHECK_NOTHING;

		schedule->due[TEXTLCD_JOB_CHECKUP_STEP] = done ? TEXTLCD_NEVER : lcd->link.step_due;
		textlcd_schedule_rest(schedule, began);
	}
}
