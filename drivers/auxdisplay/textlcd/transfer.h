/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TRANSFER_H
#define TEXTLCD_TRANSFER_H

#include "link.h"

int textlcd_transfer_send(struct textlcd_batch *batch, const struct textlcd_op *ops,
			  unsigned int count);
int textlcd_transfer_read_status(struct textlcd_link *link, unsigned int chip);
int textlcd_transfer_read_ram(struct textlcd_link *link, unsigned int chip, u8 set_address,
			      u8 *buf, unsigned int count);

#endif /* TEXTLCD_TRANSFER_H */
