/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_COMPOSE_H
#define TEXTLCD_COMPOSE_H

#include <linux/types.h>

u16 textlcd_compose(u16 base, u16 mark);

#endif /* TEXTLCD_COMPOSE_H */
