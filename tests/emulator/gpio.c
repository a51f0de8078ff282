// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip whose lines lead to panels. */

#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "emulator.h"
#include "panel.h"

/**
 * struct emu_gpio - the chip
 * @chip: its face to gpiolib
 * @board: its panels, and the lock for @level and @output
 * @level: the output latch
 * @output: the lines that are outputs
 * @sleep_ns: how long each access sleeps before it takes effect
 */
struct emu_gpio {
	struct gpio_chip chip;
	struct emu_board *board;
	unsigned long level, output;
	u32 sleep_ns;
};

static struct emu_gpio *reach(struct gpio_chip *chip)
{
	struct emu_gpio *gpio = container_of(chip, struct emu_gpio, chip);

	if (gpio->sleep_ns)
		emu_sleep_until(ktime_get_ns() + gpio->sleep_ns);
	return gpio;
}

/* Set the lines in @mask to @bits, and turn those in @in and @out. */
static void change(struct gpio_chip *chip, unsigned long mask, unsigned long bits,
		   unsigned long in, unsigned long out)
{
	struct emu_gpio *gpio = reach(chip);
	struct emu_panel *panel;
	unsigned long flags;
	u64 now;

	spin_lock_irqsave(&gpio->board->lock, flags);
	now = ktime_get_ns();
	gpio->level = (gpio->level & ~mask) | (bits & mask);
	gpio->output = (gpio->output & ~in) | out;
	list_for_each_entry(panel, &gpio->board->panels, node)
		if (panel->port != EMU_PORT_BACKPACK)
			emu_pins_drive(panel, gpio->level, gpio->output, now);
	spin_unlock_irqrestore(&gpio->board->lock, flags);
}

static void emu_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	change(chip, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static void emu_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	change(chip, *mask, *bits, 0, 0);
}

static int emu_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	change(chip, 0, 0, BIT(line), 0);
	return 0;
}

static int emu_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	change(chip, BIT(line), value ? BIT(line) : 0, 0, BIT(line));
	return 0;
}

static int emu_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct emu_gpio *gpio = container_of(chip, struct emu_gpio, chip);

	return READ_ONCE(gpio->output) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						     GPIO_LINE_DIRECTION_IN;
}

static int emu_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct emu_gpio *gpio = reach(chip);
	unsigned long flags, levels;
	struct emu_panel *panel;
	u64 now;

	spin_lock_irqsave(&gpio->board->lock, flags);
	now = ktime_get_ns();
	levels = gpio->level | ~gpio->output;
	list_for_each_entry(panel, &gpio->board->panels, node)
		if (panel->port == EMU_PORT_GPIO)
			levels &= emu_pins_sample(panel, *mask & ~gpio->output, now);
	spin_unlock_irqrestore(&gpio->board->lock, flags);

	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int emu_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	emu_gpio_get_multiple(chip, &mask, &bits);
	return !!bits;
}

int emu_gpio_add(struct device *dev, struct fwnode_handle *node, struct emu_board *board)
{
	struct emu_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;
	gpio->board = board;
	fwnode_property_read_u32(node, "sleep-ns", &gpio->sleep_ns);
	gpio->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = BITS_PER_LONG,
		.can_sleep = gpio->sleep_ns,
		.get_direction = emu_gpio_get_direction,
		.direction_input = emu_gpio_direction_input,
		.direction_output = emu_gpio_direction_output,
		.get = emu_gpio_get,
		.get_multiple = emu_gpio_get_multiple,
		.set = emu_gpio_set,
		.set_multiple = emu_gpio_set_multiple,
	};
	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}

static int emu_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct emu_board *board;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	return emu_board_init(board, dev) ?: emu_gpio_add(dev, dev_fwnode(dev), board);
}

static const struct of_device_id emu_gpio_ids[] = {
	{ .compatible = "textlcd,emulated-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, emu_gpio_ids);

struct platform_driver emu_gpio_driver = {
	.driver = {
		.name = "lcd-emulator-gpio",
		.of_match_table = emu_gpio_ids,
	},
	.probe = emu_gpio_probe,
	.shutdown = emu_report_shutdown,
};
