/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GPIO_STROBE_H
#define TEXTLCD_GPIO_STROBE_H

#include <linux/bits.h>
#include <linux/completion.h>
#include <linux/hrtimer.h>
#include <linux/textlcd.h>

#include "../gpio-line.h"

/* The data lines, each chip's E, RS and R/W */
#define TEXTLCD_GPIO_LINES	(BITS_PER_BYTE + TEXTLCD_MAX_CHIPS + 2)

/**
 * struct textlcd_gpio - the lines of one panel
 * @bus: the bus
 * @width: the number of data lines
 * @line_count: the number of all lines
 * @lines: the data lines, lowest first; each chip's E; RS; and R/W, if it is wired
 * @flush_count: the number of @flush_lines
 * @flush_lines: a line of each GPIO chip, read to flush posted writes; see gpio-line.h
 * @can_sleep: some line's chip sleeps
 * @single_ended: some line is open-drain or open-source. gpiolib sets those through the
 *	chip's direction calls, which on several SoCs take a mutex whatever can_sleep says.
 * @data: what the data lines were last set to, or ULONG_MAX if that is not known
 * @rs: likewise for RS
 * @data_is_input: the data lines are inputs
 * @timer: sends instructions while the writer sleeps; see may_use_timer()
 * @set_ahead: the timer is set &textlcd_bus.wake_ns ahead of the deadline
 * @yielded: it has been postponed for another task since the last instruction
 * @next: the instruction that it sends next
 * @end: the end of the writer's instructions
 * @error: why it stopped before @end
 * @done: wakes the writer
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	unsigned int width;
	unsigned int line_count;
	struct gpio_desc *lines[TEXTLCD_GPIO_LINES];
	unsigned int flush_count;
	struct gpio_desc *flush_lines[TEXTLCD_GPIO_LINES];
	bool can_sleep;
	bool single_ended;
	unsigned long data;
	unsigned long rs;
	bool data_is_input;
	struct hrtimer timer;
	bool set_ahead;
	bool yielded;
	const struct textlcd_op *next;
	const struct textlcd_op *end;
	int error;
	struct completion done;
};

void textlcd_gpio_init_bus(struct textlcd_gpio *g, bool has_rw);

#endif /* TEXTLCD_GPIO_STROBE_H */
