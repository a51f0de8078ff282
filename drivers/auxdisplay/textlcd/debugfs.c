// SPDX-License-Identifier: GPL-2.0
/* debugfs: counters, and the controllers' status and RAM as read over the bus. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "debugfs.h"
#include "display.h"
#include "transfer.h"

static int counters_show(struct seq_file *s, void *unused)
{
	struct textlcd *lcd = s->private;

	if (mutex_lock_killable(&lcd->io_lock))
		return -EINTR;
	mutex_lock(&lcd->lock);
	seq_printf(s, "instructions %lu\npolls %lu\ncheckups %lu\nmismatches %lu\nerrors %lu\n",
		   lcd->link.instructions, lcd->link.polls, lcd->checkups,
		   lcd->link.mismatches, lcd->errors);
	seq_printf(s, "checkup_step %d\nreading %d\nmarquee_timer %d\nstate_bytes %zu\n",
		   lcd->link.step, lcd->link.reading,
		   textlcd_schedule_has(&lcd->schedule, TEXTLCD_JOB_MARQUEE), sizeof(*lcd));
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->io_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int dump_status(struct seq_file *s, struct textlcd *lcd, unsigned int chip)
{
	int status = textlcd_transfer_read_status(&lcd->link, chip);

	if (status < 0)
		return status;
	seq_printf(s, "%u: busy %d address 0x%02x\n", chip, !!(status & HD44780_BUSY),
		   status & ~HD44780_BUSY);
	return 0;
}

static int dump_ram(struct seq_file *s, struct textlcd *lcd, unsigned int chip, u8 set_address,
		    unsigned int size, unsigned int stride, unsigned int count)
{
	u8 buf[HD44780_DDRAM_SIZE];
	unsigned int at, i;

	for (at = 0; at < size; at += stride) {
		int err = textlcd_transfer_read_ram(&lcd->link, chip, set_address | at, buf, count);

		if (err)
			return err;
		seq_printf(s, "%u: 0x%02x:", chip, at);
		for (i = 0; i < count; i++)
			seq_printf(s, " %02x", buf[i]);
		seq_putc(s, '\n');
	}
	return 0;
}

static int dump_ddram(struct seq_file *s, struct textlcd *lcd, unsigned int chip)
{
	const struct textlcd_lines *lines = &lcd->frame.lines;

	return dump_ram(s, lcd, chip, HD44780_SET_DDRAM, lines->count * lines->stride,
			lines->stride, lines->stored);
}

static int dump_cgram(struct seq_file *s, struct textlcd *lcd, unsigned int chip)
{
	return dump_ram(s, lcd, chip, HD44780_SET_CGRAM,
			lcd->panel.glyph_slots * TEXTLCD_GLYPH_ROWS, TEXTLCD_GLYPH_ROWS,
			TEXTLCD_GLYPH_ROWS);
}

/* With the I/O lock held */
static int dump_each(struct seq_file *s, struct textlcd *lcd,
		     int (*dump)(struct seq_file *s, struct textlcd *lcd, unsigned int chip))
{
	unsigned int chip;
	int err = 0;

	if (lcd->state != TEXTLCD_RUNNING)
		return -ENODEV;
	if (!lcd->link.reading || lcd->offline)
		return -EIO;

	for (chip = 0; chip < lcd->panel.geo.chip_count && !err; chip++)
		err = dump(s, lcd, chip);

	if (err)
		textlcd_link_distrust(&lcd->link, TEXTLCD_RECOVER, "a read for debugfs has failed");

	/* Reading has moved the cursor. */
	if (textlcd_display_paint(lcd))
		return -EIO;
	return err;
}

static int dump_chips(struct seq_file *s,
		      int (*dump)(struct seq_file *s, struct textlcd *lcd, unsigned int chip))
{
	struct textlcd *lcd = s->private;
	int err;

	if (mutex_lock_killable(&lcd->io_lock))
		return -EINTR;
	err = dump_each(s, lcd, dump);
	mutex_unlock(&lcd->io_lock);
	return err;
}

static int status_show(struct seq_file *s, void *unused)
{
	return dump_chips(s, dump_status);
}
DEFINE_SHOW_ATTRIBUTE(status);

static int ddram_show(struct seq_file *s, void *unused)
{
	return dump_chips(s, dump_ddram);
}
DEFINE_SHOW_ATTRIBUTE(ddram);

static int cgram_show(struct seq_file *s, void *unused)
{
	return dump_chips(s, dump_cgram);
}
DEFINE_SHOW_ATTRIBUTE(cgram);

void textlcd_debugfs_register(struct textlcd *lcd, struct dentry *root)
{
	lcd->debugfs = debugfs_create_dir(dev_name(&lcd->dev), root);
	debugfs_create_file("counters", 0400, lcd->debugfs, lcd, &counters_fops);
	if (!lcd->panel.readable)
		return;

	debugfs_create_file("status", 0400, lcd->debugfs, lcd, &status_fops);
	debugfs_create_file("ddram", 0400, lcd->debugfs, lcd, &ddram_fops);
	debugfs_create_file("cgram", 0400, lcd->debugfs, lcd, &cgram_fops);
}
