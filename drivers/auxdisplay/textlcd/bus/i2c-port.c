// SPDX-License-Identifier: GPL-2.0
/* Packs bytes into transfers that suit the adapter and the bus's other devices. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c-port.h"

#define CLOCKS_PER_BYTE		9
#define LONGEST_TRANSFER_MS	6

static struct i2c_adapter *root_adapter(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return adapter;
}

/* On the wire, each SMBus write is just its bytes. Every shorter one must work too. */
static unsigned int smbus_limit(struct i2c_adapter *adapter)
{
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 1 + I2C_SMBUS_BLOCK_MAX;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 1;
	return i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA) ? 3 : 2;
}

/*
 * A USB bridge carries about 60 bytes in a report, and may fail a longer write without
 * declaring a quirk: a CP2112 refuses it, and an MCP2221 breaks it off. So no transfer
 * is longer. Where the clock is unknown, so is the time that a transfer takes, and it keeps
 * to the length of an SMBus block. An MCP2221 sends that within the 1 ms that its driver waits.
 */
static unsigned int longest_transfer(u32 clock_hz)
{
	int clocks = clock_hz / (MSEC_PER_SEC / LONGEST_TRANSFER_MS);

	if (!clock_hz)
		return I2C_SMBUS_BLOCK_MAX;
	/* The start and the stop take a clock each, and the address is a byte too. */
	return clamp((clocks - 2) / CLOCKS_PER_BYTE - 1, 2, TEXTLCD_I2C_BUFFER);
}

/**
 * textlcd_i2c_port_init() - work out an adapter's timing and transfer limits
 * @port: the port, zeroed
 * @bus: the bus that it serves
 * @client: its device
 * @assumed_hz: the clock to pad for if the bus's is unknown
 * @header_bytes: bytes at the start of each transfer that do not reach the panel
 *
 * Return: 0, or a negative errno after logging why.
 */
int textlcd_i2c_port_init(struct textlcd_i2c_port *port, struct textlcd_bus *bus,
			  struct i2c_client *client, u32 assumed_hz, unsigned int header_bytes)
{
	struct i2c_adapter *adapter = client->adapter, *root = root_adapter(adapter);
	u32 clock_ns;

	device_property_read_u32(&root->dev, "clock-frequency", &bus->clock_hz);
	bus->wire = root;

	/* The wire may well be slower, as an idle Raspberry Pi's is. That only lengthens waits. */
	clock_ns = NSEC_PER_SEC / clamp_t(u32, bus->clock_hz ?: assumed_hz, 1000, NSEC_PER_SEC);

	port->bus = bus;
	port->client = client;
	port->plain = i2c_check_functionality(adapter, I2C_FUNC_I2C);
	port->byte_ns = CLOCKS_PER_BYTE * clock_ns;
	/* The address, the header, and the first byte but for its acknowledge */
	port->lead_ns = (2 + header_bytes) * port->byte_ns - clock_ns;
	port->limit = longest_transfer(bus->clock_hz);
	if (adapter->quirks && adapter->quirks->max_write_len)
		port->limit = min_t(unsigned int, port->limit, adapter->quirks->max_write_len);
	if (!port->plain)
		port->limit = min(port->limit, smbus_limit(adapter));

	if (!port->plain && !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive single bytes; use another bus\n");
	if (port->limit <= header_bytes)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send two bytes in a transfer; use another bus\n");
	return 0;
}

static int write_buffer(struct textlcd_i2c_port *port)
{
	struct i2c_client *client = port->client;
	const u8 *bytes = port->buffer;
	int ret;

	if (port->plain) {
		ret = i2c_master_send(client, bytes, port->count);
		if (ret < 0)
			return ret;
		return ret == port->count ? 0 : -EIO;
	}

	if (port->count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], port->count - 1, bytes + 1);
	if (port->count == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | bytes[2] << 8);
}

/* Send what is queued, once the controller is ready for it. */
void textlcd_i2c_port_drain(struct textlcd_i2c_port *port)
{
	if (port->count && !port->error) {
		textlcd_bus_wait(port->bus, port->lead_ns);
		port->error = write_buffer(port);
	}
	port->count = 0;
}

void textlcd_i2c_port_queue(struct textlcd_i2c_port *port, u8 byte)
{
	if (port->count == port->limit)
		textlcd_i2c_port_drain(port);
	port->buffer[port->count++] = byte;
}

/* End the transfer, and have the next one reach the panel no sooner than @wait_ns later. */
void textlcd_i2c_port_send(struct textlcd_i2c_port *port, u32 wait_ns)
{
	textlcd_i2c_port_drain(port);
	if (!port->error)
		textlcd_bus_busy(port->bus, wait_ns);
}

/* Send what is queued, and then read a byte. */
u8 textlcd_i2c_port_receive(struct textlcd_i2c_port *port)
{
	u8 byte = 0;
	int ret;

	textlcd_i2c_port_drain(port);
	if (port->error)
		return 0;

	if (port->plain) {
		ret = i2c_master_recv(port->client, &byte, 1);
		if (!ret)
			ret = -EIO;
	} else {
		ret = i2c_smbus_read_byte(port->client);
		byte = ret;
	}
	port->error = min(ret, 0);
	return byte;
}

/*
 * Call this after reads in which a working chip gives at least one bit that is set. The
 * controller of a Raspberry Pi 0 to 4 does not notice if SDA is held low: every byte seems
 * acknowledged, and every read gives 0.
 */
void textlcd_i2c_port_check_sda(struct textlcd_i2c_port *port, bool saw_a_one)
{
	if (port->error)
		return;
	if (!saw_a_one && !port->held_low)
		dev_warn_ratelimited(&port->client->dev,
				     "the I2C bus is held low; look for a short on SDA, or a module without power\n");
	port->held_low = !saw_a_one;
	if (port->held_low)
		port->error = TEXTLCD_HELD_LOW;
}

/* Return: 0, or the first error since the last call. */
int textlcd_i2c_port_result(struct textlcd_i2c_port *port)
{
	int err = port->error;

	port->error = 0;
	return err;
}

void textlcd_i2c_expander_send(struct textlcd_expander *x, u32 wait_ns)
{
	textlcd_i2c_port_send(expander_port(x), wait_ns);
}

int textlcd_i2c_expander_result(struct textlcd_expander *x)
{
	return textlcd_i2c_port_result(expander_port(x));
}
