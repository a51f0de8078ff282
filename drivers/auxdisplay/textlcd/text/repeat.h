/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REPEAT_H
#define TEXTLCD_REPEAT_H

#include "stream.h"

void textlcd_repeat(struct textlcd_terminal *term, int count);

#endif /* TEXTLCD_REPEAT_H */
