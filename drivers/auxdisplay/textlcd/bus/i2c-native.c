// SPDX-License-Identifier: GPL-2.0
/*
 * A controller's own I2C port, which acknowledges a byte whether it is ready for it
 * or not. It is never read: that can make an AiP31068 hang the bus.
 *
 * A control byte gives RS, either for one byte or for the rest of the transfer.
 */

#include <linux/err.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c-light.h"
#include "i2c-native.h"
#include "i2c-port.h"

#define CONTROL_MORE	0x80	/* another control byte follows the next byte */
#define CONTROL_DATA	0x40

/**
 * struct native_bus - one controller's port
 * @bus: the bus
 * @port: its transmit buffer
 */
struct native_bus {
	struct textlcd_bus bus;
	struct textlcd_i2c_port port;
};

static struct textlcd_i2c_port *to_i2c_port(struct textlcd_bus *bus)
{
	return &container_of(bus, struct native_bus, bus)->port;
}

static u8 control_byte(const struct textlcd_op *op)
{
	return op->flags & TEXTLCD_OP_DATA ? CONTROL_DATA : 0;
}

/* How many instructions can follow one control byte, each done before the next is in */
static unsigned int stream_length(const struct textlcd_i2c_port *port,
				  const struct textlcd_op *ops, unsigned int count)
{
	unsigned int n = 1;

	while (n < count && port->count + n + 2 <= port->limit &&
	       ops[n - 1].wait_ns <= port->byte_ns && control_byte(&ops[n]) == control_byte(ops))
		n++;
	return n;
}

static int native_write(struct textlcd_bus *bus, const struct textlcd_op *op, unsigned int count)
{
	struct textlcd_i2c_port *port = to_i2c_port(bus);
	unsigned int burst = bus->longest_burst ?: UINT_MAX, room = burst;

	while (count) {
		unsigned int most = min(count, room), n = stream_length(port, op, most);
		/* Where a byte is shorter than the instruction, a pair may not be. */
		bool more = n == 1 && most > 1 && port->count + 4 <= port->limit &&
			    op->wait_ns <= 2 * port->byte_ns;

		textlcd_i2c_port_queue(port, control_byte(op) | (more ? CONTROL_MORE : 0));
		room = more ? room - n : burst;
		for (count -= n; n; n--)
			textlcd_i2c_port_queue(port, op++->byte);
		if (!more)
			textlcd_i2c_port_send(port, op[-1].wait_ns);
	}
	return textlcd_i2c_port_result(port);
}

/* A control byte with nothing behind it does nothing, but it is acknowledged. */
static int native_reset(struct textlcd_bus *bus)
{
	struct textlcd_i2c_port *port = to_i2c_port(bus);

	textlcd_i2c_port_queue(port, 0);
	textlcd_i2c_port_send(port, 0);
	return textlcd_i2c_port_result(port);
}

static int native_attach(struct textlcd_bus *bus)
{
	return bus->light ? textlcd_light_chip_attach(bus->light, to_i2c_port(bus)->client) : 0;
}

static const struct textlcd_bus_ops native_ops = {
	.reset = native_reset,
	.write = native_write,
	.attach = native_attach,
};

struct textlcd_bus *textlcd_native_create(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct native_bus *native;
	struct textlcd_bus *bus;
	int err;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);
	bus = &native->bus;

	/* The fastest clock at which any of these chips works at all */
	err = textlcd_i2c_port_init(&native->port, bus, client, I2C_MAX_FAST_MODE_FREQ, 1);
	if (err)
		return ERR_PTR(err);

	if (device_property_present(dev, "hit,light-chip")) {
		bus->light = textlcd_light_chip_create(client);
		if (IS_ERR(bus->light))
			return ERR_CAST(bus->light);
	}

	bus->ops = &native_ops;
	bus->port = TEXTLCD_PORT_I2C;
	bus->interface = TEXTLCD_SERIAL;
	bus->enable_lines = 1;
	bus->write_ns = native->port.byte_ns;
	bus->hint = devm_kasprintf(dev, GFP_KERNEL,
				   "no controller answers at 0x%02x; the usual address is 0x3e, or 0x3c for an ST7036. Check reg and the wiring",
				   client->addr);
	return bus->hint ? bus : ERR_PTR(-ENOMEM);
}
