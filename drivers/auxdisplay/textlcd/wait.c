// SPDX-License-Identifier: GPL-2.0
/* The one place where the driver waits for a controller. */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/textlcd.h>

/**
 * textlcd_bus_wait() - sleep until the controller takes the next strobe
 * @bus: the bus
 * @lead_ns: the least time that the caller will take to raise E
 *
 * The deadline is absolute, so all work since the latch counts toward it. It
 * has no slack, which usleep_range() would add to each of a page's 81 waits,
 * and no signal cuts it short.
 */
void textlcd_bus_wait(struct textlcd_bus *bus, u32 lead_ns)
{
	ktime_t until = ktime_sub_ns(bus->ready, lead_ns);
	s64 left;

	while ((left = ktime_to_ns(ktime_sub(until, ktime_get()))) > 0) {
		if (left < NSEC_PER_USEC) {
			ndelay((u32)left);
		} else {
			set_current_state(TASK_UNINTERRUPTIBLE);
			schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
		}
	}
}
EXPORT_SYMBOL_GPL(textlcd_bus_wait);
