// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN, /dev/lcdN-alert, and /dev/lcd for programs that were written for charlcd. */

#include <linux/cleanup.h>
#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/jhash.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/workqueue.h>

#include "chardev.h"
#include "display.h"
#include "text/page.h"
#include "text/readback.h"
#include "text/resend.h"
#include "text/terminal.h"

/* Writes of up to this size are atomic, as with PIPE_BUF. */
#define ATOMIC_BYTES	4096

/* Each alert takes memory, and time from every write to its display. */
#define MAX_ALERT_FILES	256

/**
 * struct textlcd_file - one open file
 * @file: the file itself
 * @lcd: its display, to which it holds a reference
 * @lock: guards the members below against threads that share the file, and
 *	against @pause_work. Taken before the display's locks, and killably, since
 *	a writer holds it while it waits for the bus.
 * @term: its terminal state; used under &textlcd.lock too
 * @is_alert: it is a file of /dev/lcdN-alert, so the screen of @term is an alert's
 * @buffer: ATOMIC_BYTES of a write, so that no page fault holds up the display;
 *	or the page that is being read, so that short reads see one page
 * @page_size: the length of the page in @buffer, or 0 if there is none
 * @rewound: the last seek went to the start, and no read or write has followed
 * @pause_work: ends the page that @term holds, once its writes pause
 * @paused: it has done so since the last write, and the glass may not show that yet
 * @resend: the last write, so that a retry of it is not applied twice
 */
struct textlcd_file {
	struct file *file;
	struct textlcd *lcd;
	struct mutex lock; /* see above */
	struct textlcd_terminal term;
	bool is_alert;
	u8 *buffer;
	size_t page_size;
	bool rewound;
	struct delayed_work pause_work;
	bool paused;
	struct textlcd_resend resend;
};

static int show_screen(struct textlcd_file *f)
{
	if (f->file->f_flags & O_NONBLOCK)
		return textlcd_display_commit_later(f->lcd);
	return textlcd_display_commit(f->lcd);
}

static void end_page_after_pause(struct work_struct *work)
{
	struct textlcd_file *f = container_of(work, struct textlcd_file, pause_work.work);
	bool changed;

	scoped_guard(mutex, &f->lock) {
		/* A write came while this waited for the lock, and has set the timer again. */
		if (delayed_work_pending(&f->pause_work))
			return;
		scoped_guard(mutex, &f->lcd->lock)
			changed = !textlcd_is_gone(f->lcd) && textlcd_page_end(&f->term);
		f->paused = changed;
	}
	/* Not by waiting for the bus, since close() waits for this. */
	if (changed)
		textlcd_display_commit_later(f->lcd);
}

static int open_as(struct textlcd *lcd, struct file *file, struct textlcd_screen *screen,
		   enum textlcd_dialect dialect)
{
	size_t buffer_size = ATOMIC_BYTES;
	struct textlcd_file *f;

	if (textlcd_is_gone(lcd))
		return -ENODEV;

	f = kzalloc(sizeof(*f), GFP_KERNEL_ACCOUNT);
	if (!f)
		return -ENOMEM;
	if (file->f_mode & FMODE_READ)
		buffer_size = max_t(size_t, buffer_size, TEXTLCD_PAGE_BYTES);
	f->buffer = kvmalloc(buffer_size, GFP_KERNEL_ACCOUNT);
	if (!f->buffer) {
		kfree(f);
		return -ENOMEM;
	}

	f->file = file;
	f->lcd = to_textlcd(get_device(&lcd->dev));
	mutex_init(&f->lock);
	INIT_DELAYED_WORK(&f->pause_work, end_page_after_pause);
	textlcd_terminal_init(&f->term, screen, dialect);
	file->private_data = f;
	return 0;
}

static enum textlcd_dialect dialect_of(const struct file *file)
{
	return file->f_flags & O_TRUNC ? TEXTLCD_TRUNCATE : TEXTLCD_APPEND;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(inode->i_cdev, struct textlcd, cdev);

	return open_as(lcd, file, &lcd->screen, dialect_of(file));
}

static int open_new_alert(struct textlcd *lcd, struct file *file)
{
	struct textlcd_alert *alert = kvmalloc(sizeof(*alert), GFP_KERNEL_ACCOUNT);
	struct textlcd_file *f;
	int err;

	if (!alert)
		return -ENOMEM;
	err = open_as(lcd, file, &alert->screen, dialect_of(file));
	if (err) {
		kvfree(alert);
		return err;
	}

	f = file->private_data;
	f->is_alert = true;
	scoped_guard(mutex, &lcd->lock)
		textlcd_alert_open(&lcd->alerts, alert);
	return 0;
}

static int alert_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(inode->i_cdev, struct textlcd, alert_cdev);
	int err;

	if (!atomic_add_unless(&lcd->alert_files, 1, MAX_ALERT_FILES))
		return -EBUSY;
	err = open_new_alert(lcd, file);
	if (err)
		atomic_dec(&lcd->alert_files);
	return err;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *f = file->private_data;
	struct textlcd *lcd = f->lcd;
	bool changed;

	cancel_delayed_work_sync(&f->pause_work);

	scoped_guard(mutex, &lcd->lock) {
		if (f->is_alert)
			changed = textlcd_alert_close(&lcd->alerts, &f->term, ktime_get());
		else
			changed = textlcd_terminal_finish(&f->term);
		if (f->term.charlcd && f->term.escape.state)
			lcd->charlcd_escape = f->term.escape;
	}
	if (changed || f->paused)
		show_screen(f);

	if (f->is_alert)
		atomic_dec(&lcd->alert_files);
	mutex_destroy(&f->lock);
	kvfree(f->buffer);
	kfree(f);
	put_device(&lcd->dev);
	return 0;
}

/* Return: 0, -EFAULT, or -EINTR if the caller is being killed. */
static int hash_user_bytes(struct textlcd_file *f, const char __user *data, size_t count,
			   u32 *hash)
{
	size_t done, size;

	*hash = 0;
	for (done = 0; done < count; done += size) {
		size = min_t(size_t, count - done, ATOMIC_BYTES);
		if (copy_from_user(f->buffer, data + done, size))
			return -EFAULT;
		*hash = jhash(f->buffer, size, *hash);
		if (fatal_signal_pending(current))
			return -EINTR;
		cond_resched();
	}
	return 0;
}

/* Have resend.c compare the start of this write with the last one, if that failed. */
static void check_for_resend(struct textlcd_file *f, const char __user *data, size_t count)
{
	size_t size = f->resend.size ? textlcd_resend_expect(&f->resend, count, ktime_get()) : 0;
	u32 hash;

	if (size && (hash_user_bytes(f, data, size, &hash) || hash != f->resend.hash))
		textlcd_resend_forget(&f->resend);
}

/*
 * With the display's lock held. Return: how many bytes at the start of the write
 * are on the screen already.
 */
static size_t begin_write(struct textlcd_file *f)
{
	f->lcd->writes_under_way++;
	if (f->is_alert)
		textlcd_alert_begin_write(&f->lcd->alerts, &f->term, ktime_get());
	return textlcd_resend_begin_write(&f->resend, &f->term);
}

/* With the display's lock held */
static void end_write(struct textlcd_file *f)
{
	textlcd_stream_end_write(&f->term, ktime_get());
	textlcd_resend_end_write(&f->resend, &f->term);
	f->lcd->writes_under_way--;
}

/* Return: the bytes that are on the screen now, or a negative errno if none are. */
static ssize_t write_to_screen(struct textlcd_file *f, const char __user *data, size_t count)
{
	struct textlcd *lcd = f->lcd;
	size_t taken = 0, skip = 0;

	check_for_resend(f, data, count);
	for (;;) {
		size_t skipped, size = min_t(size_t, count - taken, ATOMIC_BYTES);

		/* What has been taken until then is a whole write, with a short count. */
		if (copy_from_user(f->buffer, data + taken, size)) {
			if (!taken)
				return -EFAULT;
			count = taken;
			size = 0;
		}

		scoped_guard(mutex, &lcd->lock) {
			if (textlcd_is_gone(lcd))
				return -ENODEV;
			if (!taken)
				skip = begin_write(f);
			skipped = min(skip, size);
			textlcd_terminal_write(&f->term, f->buffer + skipped, size - skipped);
			skip -= skipped;
			taken += size;

			/*
			 * Any signal ends a long write, so that the writer can be stopped or
			 * frozen; but not within what a failed write has applied, which would
			 * then be applied twice.
			 */
			if (taken == count || (!skip && signal_pending(current))) {
				end_write(f);
				return taken;
			}
		}
		cond_resched();
	}
}

static void restart_pause_timer(struct textlcd_file *f)
{
	guard(mutex)(&f->lcd->lock);

	if (!textlcd_is_gone(f->lcd) && textlcd_page_is_held(&f->term))
		mod_delayed_work(textlcd_workqueue, &f->pause_work,
				 msecs_to_jiffies(TEXTLCD_PAGE_PAUSE_MS));
}

/* With the file's lock held */
static ssize_t write_and_show(struct textlcd_file *f, const char __user *data, size_t count)
{
	ssize_t done;
	u32 hash;
	int err;

	f->page_size = 0;
	f->paused = false;
	if (f->rewound && !f->term.charlcd) {
		textlcd_terminal_rewind(&f->term);
		textlcd_resend_forget(&f->resend);
	}
	f->rewound = false;

	done = write_to_screen(f, data, count);
	if (done < 0)
		return done;

	err = show_screen(f);
	/* Only now: the time that a slow bus takes must not count as the writer's pause. */
	restart_pause_timer(f);
	if (err == -EIO && !hash_user_bytes(f, data, done, &hash))
		textlcd_resend_note_failure(&f->resend, done, hash, ktime_get());
	if (err)
		return err;
	return done;
}

static ssize_t textlcd_write(struct file *file, const char __user *data, size_t count,
			     loff_t *pos)
{
	struct textlcd_file *f = file->private_data;
	ssize_t ret;

	if (!count)
		return textlcd_is_gone(f->lcd) ? -ENODEV : 0;

	if (mutex_lock_killable(&f->lock))
		return -EINTR;
	ret = write_and_show(f, data, count);
	mutex_unlock(&f->lock);
	return ret;
}

/* With the display's lock held */
static const struct textlcd_screen *screen_to_read(const struct textlcd_file *f)
{
	return f->is_alert ? textlcd_alert_to_read(&f->lcd->alerts, &f->term) : f->term.screen;
}

/* With the display's lock held */
static enum textlcd_read_form read_form(const struct textlcd_file *f)
{
	return f->term.charlcd ? TEXTLCD_READ_CHARLCD : textlcd_read_form_of(&f->lcd->screen);
}

/* With the file's lock held */
static ssize_t read_page(struct textlcd_file *f, char __user *data, size_t count, loff_t *pos)
{
	struct textlcd *lcd = f->lcd;

	f->rewound = false;
	scoped_guard(mutex, &lcd->lock) {
		if (textlcd_is_gone(lcd))
			return -ENODEV;
		if (!*pos || !f->page_size)
			f->page_size = textlcd_readback(screen_to_read(f), read_form(f), f->buffer);
	}
	return simple_read_from_buffer(data, count, pos, f->buffer, f->page_size);
}

static ssize_t textlcd_read(struct file *file, char __user *data, size_t count, loff_t *pos)
{
	struct textlcd_file *f = file->private_data;
	ssize_t ret;

	if (mutex_lock_killable(&f->lock))
		return -EINTR;
	ret = read_page(f, data, count, pos);
	mutex_unlock(&f->lock);
	return ret;
}

/*
 * Writes do not move the position and the size is 0, so ftell() and the SEEK_END with
 * which libraries open a file for appending both return 0. Neither is a rewind.
 */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct textlcd_file *f = file->private_data;
	loff_t pos = default_llseek(file, offset, whence);

	if (pos < 0 || (whence == SEEK_CUR && !offset))
		return pos;

	if (mutex_lock_killable(&f->lock))
		return -EINTR;
	f->rewound = !pos && whence != SEEK_END;
	mutex_unlock(&f->lock);
	return pos;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *f = file->private_data;

	if (mutex_lock_killable(&f->lock))
		return -EINTR;
	scoped_guard(mutex, &f->lcd->lock)
		textlcd_page_end(&f->term);
	mutex_unlock(&f->lock);
	return textlcd_display_commit(f->lcd);
}

/* The file is always readable and writable. What a caller can wait for is an error. */
static __poll_t textlcd_poll(struct file *file, poll_table *wait)
{
	struct textlcd_file *f = file->private_data;
	struct textlcd *lcd = f->lcd;

	poll_wait(file, &lcd->waiters, wait);

	guard(mutex)(&lcd->lock);

	if (textlcd_is_gone(lcd))
		return EPOLLERR | EPOLLHUP;
	return DEFAULT_POLLMASK | (lcd->offline ? EPOLLERR : 0);
}

static long textlcd_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct textlcd_file *f = file->private_data;
	struct textlcd *lcd = f->lcd;
	struct winsize size = {};

	scoped_guard(mutex, &lcd->lock) {
		if (textlcd_is_gone(lcd))
			return -ENODEV;
		size.ws_col = lcd->screen.limits.columns;
		size.ws_row = textlcd_screen_rows(screen_to_read(f));
	}

	if (cmd != TIOCGWINSZ)
		return -ENOTTY;
	if (copy_to_user((void __user *)arg, &size, sizeof(size)))
		return -EFAULT;
	return 0;
}

/*
 * charlcd has one parser for all who open it in turn, and shell scripts rely on
 * that when they send a sequence in pieces. So the next writer inherits it.
 */
static int charlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(file->private_data, struct textlcd, misc);
	struct textlcd_file *f;
	int err;

	err = open_as(lcd, file, &lcd->screen, TEXTLCD_CHARLCD);
	if (err)
		return err;
	if (!(file->f_mode & FMODE_WRITE))
		return 0;

	f = file->private_data;
	scoped_guard(mutex, &lcd->lock) {
		swap(f->term.escape, lcd->charlcd_escape);
		/* As with charlcd, the first writer to open finds the boot message gone. */
		if (!lcd->screen.placeholder)
			return 0;
		textlcd_page_clear(&lcd->screen);
	}
	/*
	 * Not by waiting for the bus: misc_open() holds misc_mtx, which the open of every
	 * misc device needs. If this fails, so will the first write, which reports it.
	 */
	textlcd_display_commit_later(lcd);
	return 0;
}

#define SHARED_FOPS \
	.owner = THIS_MODULE, \
	.release = textlcd_release, \
	.llseek = textlcd_llseek, \
	.read = textlcd_read, \
	.write = textlcd_write, \
	.fsync = textlcd_fsync, \
	.poll = textlcd_poll, \
	.unlocked_ioctl = textlcd_ioctl, \
	.compat_ioctl = compat_ptr_ioctl

const struct file_operations textlcd_fops = {
	.open = textlcd_open,
	SHARED_FOPS,
};

const struct file_operations textlcd_alert_fops = {
	.open = alert_open,
	SHARED_FOPS,
};

static const struct file_operations charlcd_fops = {
	.open = charlcd_open,
	SHARED_FOPS,
};

/* The display works without /dev/lcd, so a failure is logged and no more. */
void textlcd_charlcd_register(struct textlcd *lcd)
{
	int err;

	lcd->misc.minor = LCD_MINOR;
	lcd->misc.name = "lcd";
	lcd->misc.fops = &charlcd_fops;
	lcd->misc.parent = &lcd->dev;

	err = misc_register(&lcd->misc);
	if (err)
		dev_info(lcd->dev.parent, "no /dev/lcd (%pe); another driver may have it. Use /dev/lcd0\n",
			 ERR_PTR(err));
	lcd->has_misc = !err;
}

void textlcd_charlcd_unregister(struct textlcd *lcd)
{
	if (lcd->has_misc)
		misc_deregister(&lcd->misc);
}
