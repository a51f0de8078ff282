/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BACKGROUND_H
#define TEXTLCD_BACKGROUND_H

struct work_struct;

void textlcd_background_work(struct work_struct *work);

#endif /* TEXTLCD_BACKGROUND_H */
