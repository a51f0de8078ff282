// SPDX-License-Identifier: GPL-2.0
/* The five buttons of Adafruit's plate, as an input device. */

#include <linux/input.h>

#include "i2c-buttons.h"

/* A change counts once two polls agree on it, which a contact's bounce does not outlast. */
#define POLL_MS	20

/*
 * In the order of their pins. These are a game pad's codes, since the console
 * opens any device that has a keyboard's: it would be polled for ever, and its
 * buttons would type into the login prompt.
 */
static const u16 button_codes[TEXTLCD_BUTTONS] = {
	BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
};

/**
 * struct buttons - the state of the polling
 * @client: the expander
 * @read: returns a bit for each button that is down, or a negative errno
 * @last: the result of the last poll
 */
struct buttons {
	struct i2c_client *client;
	int (*read)(struct i2c_client *client);
	unsigned int last;
};

/* The input core calls this only while the device is open. */
static void poll_buttons(struct input_dev *input)
{
	struct buttons *buttons = input_get_drvdata(input);
	int ret = buttons->read(buttons->client);
	/* No button stays down on a plate that does not answer. */
	unsigned int down = max(ret, 0), i;

	for (i = 0; i < TEXTLCD_BUTTONS; i++)
		if (!((down ^ buttons->last) & BIT(i)))
			input_report_key(input, button_codes[i], down & BIT(i));
	input_sync(input);
	buttons->last = down;
}

int textlcd_buttons_register(struct i2c_client *client, int (*read)(struct i2c_client *client))
{
	struct device *dev = &client->dev;
	struct buttons *buttons;
	struct input_dev *input;
	unsigned int i;
	int err;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!buttons || !input)
		return -ENOMEM;
	buttons->client = client;
	buttons->read = read;

	input->name = "textlcd buttons";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, buttons);
	for (i = 0; i < TEXTLCD_BUTTONS; i++)
		input_set_capability(input, EV_KEY, button_codes[i]);

	err = input_setup_polling(input, poll_buttons);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
