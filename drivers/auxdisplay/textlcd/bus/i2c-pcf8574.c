// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 or PCF8574A backpack. Each byte of a transfer becomes the state of its pins. */

#include <linux/err.h>
#include <linux/property.h>

#include "i2c-pcf8574.h"
#include "i2c-port.h"

/**
 * struct pcf8574 - one backpack
 * @i2c: its pins and its transmit buffer
 * @light_active_low: the backlight's polarity
 */
struct pcf8574 {
	struct textlcd_i2c_expander i2c;
	bool light_active_low;
};

static void pcf8574_queue(struct textlcd_expander *x, u8 pins)
{
	textlcd_i2c_port_queue(expander_port(x), pins);
}

static u8 pcf8574_sample(struct textlcd_expander *x)
{
	return textlcd_i2c_port_receive(expander_port(x));
}

static const struct textlcd_transport pcf8574_transport = {
	.queue = pcf8574_queue,
	.send = textlcd_i2c_expander_send,
	.sample = pcf8574_sample,
	.result = textlcd_i2c_expander_result,
};

/* All pins may rightly be low. Then raise some that the panel ignores while E is low. */
static u8 read_pins(struct textlcd_expander *x)
{
	u8 pins = pcf8574_sample(x);

	if (!pins) {
		pcf8574_queue(x, (x->pins & x->light) | x->rs | x->nibbles[0x0f]);
		pins = pcf8574_sample(x);
	}
	textlcd_i2c_port_check_sda(expander_port(x), pins);
	return pins;
}

/*
 * E is high after power-on, and may be after a failed transfer. It has to fall
 * alone, so the pins are read first. To assume that they are all high would
 * raise R/W on an idle panel.
 */
static int pcf8574_reset(struct textlcd_bus *bus)
{
	struct textlcd_expander *x = to_expander(bus);
	u8 pins = read_pins(x);
	int err;

	/* In a read these show the panel's byte, not the expander's. */
	if ((pins & x->e) && (pins & x->rw))
		pins |= x->nibbles[0x0f];

	err = textlcd_expander_go_idle(x, pins);
	if (err)
		return err;
	return pins & x->e ? TEXTLCD_NOT_AT_REST : 0;
}

static int pcf8574_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct pcf8574 *pcf = container_of(bus, struct pcf8574, i2c.expander.bus);

	return textlcd_expander_set_light(to_expander(bus), on != pcf->light_active_low ? 0xff : 0);
}

static const struct textlcd_bus_ops pcf8574_ops = {
	.reset = pcf8574_reset,
	.write = textlcd_expander_write,
	.read = textlcd_expander_read,
	.set_backlight = pcf8574_set_backlight,
	.park = textlcd_expander_park,
};

struct textlcd_bus *textlcd_pcf8574_create(struct i2c_client *client)
{
	u32 map[TEXTLCD_PINS] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	struct device *dev = &client->dev;
	struct textlcd_expander *x;
	struct pcf8574 *pcf;
	int err;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return ERR_PTR(-ENOMEM);
	x = &pcf->i2c.expander;

	err = textlcd_expander_read_map(dev, map, 8);
	if (err < 0)
		return ERR_PTR(err);
	err = textlcd_i2c_port_init(&pcf->i2c.port, &x->bus, client, I2C_MAX_FAST_MODE_PLUS_FREQ,
				    0);
	if (err)
		return ERR_PTR(err);

	textlcd_expander_init(x, map, &pcf8574_transport, pcf->i2c.port.byte_ns);
	pcf->light_active_low = device_property_present(dev, "hit,backlight-active-low");
	x->light = BIT(map[TEXTLCD_PIN_LIGHT]);
	x->pins = pcf->light_active_low ? 0 : x->light;

	x->bus.ops = &pcf8574_ops;
	x->bus.read_ns = 14 * x->step_ns;
	x->bus.hint = devm_kasprintf(dev, GFP_KERNEL,
				     "no backpack answers at 0x%02x; the usual addresses are 0x27 and 0x3f. Check reg and the wiring, or run textlcd-setup",
				     client->addr);
	return x->bus.hint ? &x->bus : ERR_PTR(-ENOMEM);
}
