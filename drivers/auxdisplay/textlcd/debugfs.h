/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DEBUGFS_H
#define TEXTLCD_DEBUGFS_H

struct dentry;
struct textlcd;

void textlcd_debugfs_register(struct textlcd *lcd, struct dentry *root);

#endif /* TEXTLCD_DEBUGFS_H */
