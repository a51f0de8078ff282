/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ANSI_H
#define TEXTLCD_ANSI_H

#include "stream.h"

enum textlcd_effect textlcd_ansi_run(struct textlcd_terminal *term, enum textlcd_token token);

#endif /* TEXTLCD_ANSI_H */
