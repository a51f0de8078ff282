/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include "screen.h"

ktime_t textlcd_marquee_settle(struct textlcd_screen *screen, ktime_t now, unsigned int pause_ms);
void textlcd_marquee_step(struct textlcd_screen *screen, ktime_t now, unsigned int pause_ms);
void textlcd_marquee_restart_pauses(struct textlcd_screen *screen, ktime_t now);
unsigned int textlcd_marquee_text_cell(const struct textlcd_row *row, unsigned int distance);
unsigned int textlcd_marquee_cell(const struct textlcd_row *row, unsigned int column);

#endif /* TEXTLCD_MARQUEE_H */
