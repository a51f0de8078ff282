// SPDX-License-Identifier: GPL-2.0
/* A display's first page and its last, and the supply in between. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/utsname.h>

#include "bus/line.h"
#include "display.h"
#include "text/cursor.h"
#include "text/terminal.h"

/* The ST7032 asks for 100 us. */
#define RESET_PULSE_US	200

static int get_resources(struct textlcd *lcd)
{
	struct textlcd_bus *bus = lcd->link.bus;
	struct device *dev = lcd->dev.parent;
	int err;

	lcd->vdd = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR_OR_ZERO(lcd->vdd) == -ENODEV)
		lcd->vdd = NULL;
	if (IS_ERR(lcd->vdd))
		return dev_err_probe(dev, PTR_ERR(lcd->vdd),
				     "vdd-supply cannot be had; check the regulator that it names\n");

	lcd->reset_gpio = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(lcd->reset_gpio))
		return textlcd_refuse_line(dev, "reset-gpios", 0, PTR_ERR(lcd->reset_gpio));

	err = textlcd_backlight_find(lcd);
	if (err)
		return err;
	return bus->ops->attach ? bus->ops->attach(bus) : 0;
}

/* With the I/O lock held, while the supply is off */
int textlcd_power_on(struct textlcd *lcd)
{
	int err = lcd->vdd ? regulator_enable(lcd->vdd) : 0;

	if (err)
		return err;

	if (lcd->reset_gpio) {
		textlcd_set_line(lcd->reset_gpio, 1);
		fsleep(RESET_PULSE_US);
		textlcd_set_line(lcd->reset_gpio, 0);
	}

	/* Also without a regulator: nothing tells how long the supply has been up. */
	textlcd_bus_busy(lcd->link.bus, lcd->panel.controller->power_on_ns);
	textlcd_link_distrust(&lcd->link, TEXTLCD_RESET);
	lcd->powered = true;
	return 0;
}

static void power_off(struct textlcd *lcd)
{
	struct textlcd_bus *bus = lcd->link.bus;

	lcd->asleep = true;
	if (!lcd->powered)
		return;
	lcd->powered = false;

	textlcd_bus_wait(bus, 0);
	if (!lcd->vdd)
		return;

	/* A line that stayed high would feed the chip through its input diodes. */
	if (bus->ops->park)
		bus->ops->park(bus);
	if (lcd->reset_gpio)
		textlcd_set_line(lcd->reset_gpio, 1);
	regulator_disable(lcd->vdd);
}

/* The default gives the user something to set the contrast by. */
static void write_boot_message(struct textlcd *lcd)
{
	char banner[TEXTLCD_MAX_COLUMNS + 1];

	snprintf(banner, lcd->panel.geo.columns + 1, "Linux %s", init_utsname()->release);
	textlcd_terminal_message(&lcd->screen, lcd->boot_message ?: banner);
	textlcd_cursor_move(&lcd->screen, 0, 0);
	lcd->screen.placeholder = true;
}

static const char *hint_for_failure(const struct textlcd *lcd)
{
	const struct textlcd_backlight *bl = &lcd->backlight;
	const char *hint = bl->failed && !bl->light->separate ? bl->light->hint : NULL;

	return hint ?: lcd->link.bus->hint ?: "the bus fails; check the wiring";
}

/**
 * textlcd_power_start() - power the panel and show the boot message
 * @lcd: the display, which no user can reach yet
 *
 * Return: 0, or a negative errno after logging why. textlcd_power_stop() must
 * follow either way.
 */
int textlcd_power_start(struct textlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int err = get_resources(lcd);

	if (err)
		return err;

	guard(mutex)(&lcd->io_lock);

	err = textlcd_power_on(lcd);
	if (err)
		return dev_err_probe(dev, err, "vdd-supply stays off; check its regulator\n");

	scoped_guard(mutex, &lcd->lock) {
		write_boot_message(lcd);
		textlcd_display_render(lcd);
		textlcd_background_time_checkup(lcd);
	}

	err = textlcd_display_try(lcd);
	if (err) {
		power_off(lcd);
		return dev_err_probe(dev, err, "%s\n", hint_for_failure(lcd));
	}
	return 0;
}

/* With the I/O lock held: shut users out, and leave @message or else nothing. */
static void show_last_page(struct textlcd *lcd, const char *message)
{
	struct textlcd_screen *screen = &lcd->screen;

	scoped_guard(mutex, &lcd->lock) {
		struct textlcd_limits limits = screen->limits;

		if (lcd->gone)
			return;
		lcd->gone = true;
		lcd->backlight.timed_out = false;
		lcd->backlight.flashing = false;

		textlcd_screen_init(screen, &limits, screen->rom);
		bitmap_zero(lcd->extras.icons, TEXTLCD_ICONS);
		screen->backlight = message;
		textlcd_terminal_message(screen, message ?: "");
		textlcd_display_render(lcd);
	}
	wake_up_interruptible(&lcd->waiters);

	/* No later repair will mend this page. */
	textlcd_link_distrust(&lcd->link, TEXTLCD_RECOVER);
	textlcd_backlight_retry_now(lcd);
	if (lcd->powered)
		textlcd_display_try(lcd);
}

static void detach_bus(struct textlcd_bus *bus)
{
	if (bus->ops->detach)
		bus->ops->detach(bus);
}

/* After this the bus is not touched again, although open files may remain. */
void textlcd_power_stop(struct textlcd *lcd)
{
	scoped_guard(mutex, &lcd->io_lock) {
		show_last_page(lcd, NULL);
		textlcd_backlight_stop(lcd, false);
		power_off(lcd);
		detach_bus(lcd->link.bus);
	}
	textlcd_display_cancel(lcd);
}

int textlcd_power_shutdown(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	scoped_guard(mutex, &lcd->io_lock) {
		show_last_page(lcd, lcd->shutdown_message);
		detach_bus(lcd->link.bus);
		/* The supply stays on, to show the message. */
		lcd->powered = false;
		lcd->asleep = true;
	}
	textlcd_display_cancel(lcd);
	return 0;
}

/* A panel that does not answer must not keep the system awake. */
static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->io_lock);

	memset(lcd->frame.control, HD44780_CONTROL, sizeof(lcd->frame.control));
	memset(lcd->backlight.wanted, 0, sizeof(lcd->backlight.wanted));
	textlcd_backlight_retry_now(lcd);
	if (lcd->powered)
		textlcd_display_paint(lcd);
	textlcd_backlight_stop(lcd, true);
	power_off(lcd);
	return 0;
}

/* If the supply does not come back, the panel is offline, and is tried as any such is. */
static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	scoped_guard(mutex, &lcd->io_lock)
		lcd->asleep = false;
	textlcd_display_commit(lcd);

	scoped_guard(mutex, &lcd->lock)
		textlcd_background_time_checkup(lcd);
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);
