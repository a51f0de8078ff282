/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCHEDULE_H
#define TEXTLCD_SCHEDULE_H

#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/workqueue.h>

#define TEXTLCD_NEVER	KTIME_MAX

/**
 * enum textlcd_job - the work that the driver starts by itself
 * @TEXTLCD_JOB_MARQUEE: move the marquees by a column
 * @TEXTLCD_JOB_RENDER: take a new snapshot, since an alert or the light has timed out
 * @TEXTLCD_JOB_LIGHT: retry a backlight that has failed
 * @TEXTLCD_JOB_CHECKUP: begin a check-up, or retry a panel that is offline
 * @TEXTLCD_JOB_CHECKUP_STEP: take the next step of the check-up that is under way
 * @TEXTLCD_JOBS: their number
 */
enum textlcd_job {
	TEXTLCD_JOB_MARQUEE,
	TEXTLCD_JOB_RENDER,
	TEXTLCD_JOB_LIGHT,
	TEXTLCD_JOB_CHECKUP,
	TEXTLCD_JOB_CHECKUP_STEP,
	TEXTLCD_JOBS,
};

/**
 * struct textlcd_schedule - when each of a display's jobs is due
 * @node: entry in the list of all displays' schedules
 * @wire: &textlcd_bus.wire
 * @timer: queues @work when the first job is due
 * @work: does all jobs that are due
 * @due: for each job, or TEXTLCD_NEVER
 * @rest_until: no job runs before this, to leave the bus to others
 * @stopped: @timer is not started any more
 *
 * &textlcd.lock guards the members from @due on.
 */
struct textlcd_schedule {
	struct list_head node;
	const void *wire;
	struct hrtimer timer;
	struct work_struct work;
	ktime_t due[TEXTLCD_JOBS];
	ktime_t rest_until;
	bool stopped;
};

/* Unbound, so that displays on separate buses paint in parallel */
extern struct workqueue_struct *textlcd_workqueue;

static inline bool textlcd_schedule_has(const struct textlcd_schedule *s, enum textlcd_job job)
{
	return s->due[job] != TEXTLCD_NEVER;
}

void textlcd_schedule_init(struct textlcd_schedule *s, const void *wire, work_func_t work);
void textlcd_schedule_start_timer(struct textlcd_schedule *s);
void textlcd_schedule_set(struct textlcd_schedule *s, enum textlcd_job job, ktime_t due);
bool textlcd_schedule_take(struct textlcd_schedule *s, enum textlcd_job job, ktime_t now);
void textlcd_schedule_rest(struct textlcd_schedule *s, ktime_t began);
void textlcd_schedule_cancel(struct textlcd_schedule *s);

#endif /* TEXTLCD_SCHEDULE_H */
