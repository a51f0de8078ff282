/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "link.h"
#include "text/escape.h"

/**
 * struct textlcd_backlight - the light, and the LED that stands for it
 * @light: the hardware, or NULL; constant
 * @led: the LED; its colours count only if the light has them
 * @colors: those colours
 * @brightness: the last one above 0. Whether the light is on is the screen's to say.
 * @was_on: what the screen said at the last snapshot
 * @timeout_ms: how long the light stays on after the page has changed; 0 for ever
 * @page_hash: the page at the last snapshot, while there is a timeout
 * @timed_out: that time has passed
 * @flashing: the light is on for a moment, whatever else holds
 * @wanted: the level of each colour in the last snapshot
 * @shown: the levels that the light has
 * @trusted: nothing has happened that could have changed those
 * @failed: the last attempt to set them failed
 * @timeout_work: runs when the timeout has passed
 * @flash_work: runs at the end of a flash
 * @retry_work: while this is pending, a light that has failed is left alone
 *
 * &textlcd.lock guards the members from @brightness to @flashing, and
 * &textlcd.io_lock the four that follow.
 */
struct textlcd_backlight {
	struct textlcd_light *light;
	struct led_classdev_mc led;
	struct mc_subled colors[TEXTLCD_LIGHT_COLORS];
	unsigned int brightness;
	bool was_on;
	unsigned int timeout_ms;
	u32 page_hash;
	bool timed_out;
	bool flashing;
	u8 wanted[TEXTLCD_LIGHT_COLORS];
	u8 shown[TEXTLCD_LIGHT_COLORS];
	bool trusted;
	bool failed;
	struct delayed_work timeout_work;
	struct delayed_work flash_work;
	struct delayed_work retry_work;
};

/**
 * struct textlcd_background - the work that the driver starts by itself
 * @node: entry in the list of all displays
 * @wire: as in &struct textlcd_bus
 * @timer: queues @work
 * @work: takes a marquee's step, a check-up's step, or both
 * @refresh_ms: the period of check-ups, or 0
 * @scroll_step_ms: the period of marquees, or 0
 * @marquee_due: the next step of the marquees, or KTIME_MAX
 * @checkup_due: the start of the next check-up, or KTIME_MAX. While the panel is
 *	offline, the next try to reach it.
 * @step_due: the next step of the check-up that is under way, or KTIME_MAX
 * @rest_until: until then, the bus is left to others
 * @checkup_began: the start of the last check-up
 * @checkups: how many have begun
 *
 * &textlcd.lock guards the members from @refresh_ms on.
 */
struct textlcd_background {
	struct list_head node;
	const void *wire;
	struct hrtimer timer;
	struct work_struct work;
	unsigned int refresh_ms;
	unsigned int scroll_step_ms;
	ktime_t marquee_due;
	ktime_t checkup_due;
	ktime_t step_due;
	ktime_t rest_until;
	ktime_t checkup_began;
	unsigned long checkups;
};

/**
 * struct textlcd - one display
 * @dev: the class device, whose last reference frees this
 * @cdev: /dev/lcdN
 * @misc: /dev/lcd, on display 0
 * @debugfs: its directory there
 * @panel: its hardware; constant
 * @boot_message: the first page, or NULL for the default
 * @shutdown_message: the last page, or NULL for blank and dark
 * @id: the N of lcdN
 * @has_misc: @misc is registered
 * @vdd: the supply, or NULL
 * @reset_gpio: the reset line, or NULL
 * @waiters: those who poll the character device
 * @backlight: the light
 * @background: marquees and check-ups
 * @paint_work: paints for those who do not wait
 * @lock: guards the members from @screen to @gone. Never held across I/O, so
 *	that an O_NONBLOCK writer does not wait for the bus.
 * @screen: what should be visible
 * @extras: the settings that only some controllers have
 * @charlcd_escape: the sequence that /dev/lcd was last closed in the middle of
 * @offline: the panel does not answer. Changes under both locks.
 * @gone: the bus is no longer ours. No work is queued once it is set.
 * @io_lock: guards the bus and the members from @frame on. Taken before @lock.
 * @frame: the last snapshot of @screen
 * @link: the controllers
 * @powered: @vdd is enabled
 * @asleep: the system is suspended or the display is gone, so the bus stays idle
 * @longest_paint: the most instructions in one paint since the last step of a check-up
 * @errors: failed attempts to paint
 * @offline_limit: keeps a loose cable, of the panel or its light, from flooding the log
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct miscdevice misc;
	struct dentry *debugfs;
	struct textlcd_panel panel;
	const char *boot_message;
	const char *shutdown_message;
	int id;
	bool has_misc;
	struct regulator *vdd;
	struct gpio_desc *reset_gpio;
	wait_queue_head_t waiters;
	struct textlcd_backlight backlight;
	struct textlcd_background background;
	struct work_struct paint_work;

	struct mutex lock; /* see above */
	struct textlcd_screen screen;
	struct textlcd_extras extras;
	struct textlcd_escape charlcd_escape;
	bool offline;
	bool gone;

	struct mutex io_lock; /* see above */
	struct textlcd_frame frame;
	struct textlcd_link link;
	bool powered;
	bool asleep;
	unsigned int longest_paint;
	unsigned long errors;
	struct ratelimit_state offline_limit;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

/* properties.c: what the device tree says */
int textlcd_properties_read(struct textlcd *lcd, const struct textlcd_bus *bus,
			    const struct textlcd_model *model);
int textlcd_match_word(const char *const *words, unsigned int count, const char *word);

/* display.c: keeps the glass like the screen */
extern struct workqueue_struct *textlcd_workqueue;
void textlcd_display_init(struct textlcd *lcd, struct textlcd_bus *bus);
void textlcd_display_render(struct textlcd *lcd);
int textlcd_display_try(struct textlcd *lcd);
int textlcd_display_paint(struct textlcd *lcd);
int textlcd_display_commit(struct textlcd *lcd);
int textlcd_display_commit_later(struct textlcd *lcd);
void textlcd_display_cancel(struct textlcd *lcd);

/* background.c: marquees and check-ups. The middle two need &textlcd.lock. */
void textlcd_background_init(struct textlcd *lcd, const void *wire);
void textlcd_background_time_checkup(struct textlcd *lcd);
void textlcd_background_time_marquee(struct textlcd *lcd, bool scrolling);
void textlcd_background_cancel(struct textlcd *lcd);

/* power.c: the first page and the last, the supply, and system sleep */
extern const struct dev_pm_ops textlcd_pm_ops;
int textlcd_power_on(struct textlcd *lcd);
int textlcd_power_start(struct textlcd *lcd);
void textlcd_power_stop(struct textlcd *lcd);
int textlcd_power_shutdown(struct device *dev);

/* backlight.c */
void textlcd_backlight_init(struct textlcd *lcd);
int textlcd_backlight_find(struct textlcd *lcd);
void textlcd_backlight_render(struct textlcd *lcd);
int textlcd_backlight_paint(struct textlcd *lcd);
void textlcd_backlight_retry_now(struct textlcd *lcd);
void textlcd_backlight_stop(struct textlcd *lcd, bool suspend);
void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms);
void textlcd_backlight_cancel(struct textlcd *lcd);
int textlcd_backlight_register(struct textlcd *lcd);
void textlcd_backlight_unregister(struct textlcd *lcd);

/* The other faces that a display shows to users */
extern const struct file_operations textlcd_fops;
extern const struct attribute_group *textlcd_groups[];
void textlcd_charlcd_register(struct textlcd *lcd);
void textlcd_charlcd_unregister(struct textlcd *lcd);
void textlcd_debugfs_register(struct textlcd *lcd, struct dentry *root);

#endif /* TEXTLCD_DISPLAY_H */
