/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LINK_H
#define TEXTLCD_LINK_H

#include <linux/ktime.h>
#include <linux/textlcd.h>
#include <linux/types.h>

#include "paint/repair.h"

/**
 * struct textlcd_link - the state of one panel's controllers, and of talking to them
 * @dev: the device, for the log
 * @bus: the wiring
 * @shadow: what the controllers are believed to hold
 * @restart: the re-initialisation that the next paint has to do first
 * @step: the next step of the check-up, which is the periodic repair
 * @position: how far TEXTLCD_CHECK_RAM has got
 * @step_due: the step must not be taken before this
 * @routine_until: until then, a check-up may use the controller's routine_resync
 * @reading: reads are allowed, and were last seen to work
 * @reads_failed: a test read gave the wrong address, and are not tried until the next reset
 * @reads_reported: the log has said so
 * @running: the last instruction, if polling the busy flag may shorten its wait;
 *	otherwise its &textlcd_op.chips is 0
 * @guess_ns: when to poll first, for short instructions and for long ones
 * @instructions: how many have been sent
 * @polls: how often the busy flag has been read
 * @mismatches: bytes of RAM that a check-up has found wrong
 */
struct textlcd_link {
	struct device *dev;
	struct textlcd_bus *bus;
	struct textlcd_shadow shadow;
	enum textlcd_restart restart;
	enum textlcd_checkup_step step;
	unsigned int position;
	ktime_t step_due;
	ktime_t routine_until;
	bool reading;
	bool reads_failed;
	bool reads_reported;
	struct textlcd_op running;
	u32 guess_ns[2];
	unsigned long instructions;
	unsigned long polls;
	unsigned long mismatches;
};

static inline const struct textlcd_panel *textlcd_link_panel(const struct textlcd_link *link)
{
	return link->shadow.batch.panel;
}

static inline bool textlcd_link_may_read(const struct textlcd_link *link)
{
	return textlcd_link_panel(link)->readable && !link->reads_failed;
}

static inline void textlcd_link_stop_reading(struct textlcd_link *link)
{
	link->reading = false;
	link->running.chips = 0;
}

void textlcd_link_init(struct textlcd_link *link, struct device *dev, struct textlcd_bus *bus,
		       const struct textlcd_panel *panel);
void textlcd_link_distrust(struct textlcd_link *link, enum textlcd_restart level,
			   const char *reason);
int textlcd_link_paint(struct textlcd_link *link, const struct textlcd_frame *frame);
int textlcd_link_test_reads(struct textlcd_link *link);
void textlcd_link_note_resync(struct textlcd_link *link);
void textlcd_link_note_error(struct textlcd_link *link, int err);

#endif /* TEXTLCD_LINK_H */
