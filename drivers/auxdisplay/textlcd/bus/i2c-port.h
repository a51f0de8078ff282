/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_PORT_H
#define TEXTLCD_I2C_PORT_H

#include <linux/container_of.h>
#include <linux/i2c.h>
#include <linux/textlcd.h>

#include "expander.h"

/* The longest transfer; see longest_transfer() */
#define TEXTLCD_I2C_BUFFER	60

/**
 * struct textlcd_i2c_port - a transmit buffer for one I2C device
 * @bus: the textlcd bus that it belongs to
 * @client: the device
 * @plain: the adapter does plain I2C, not just SMBus
 * @byte_ns: the least time that a byte takes on the wire
 * @lead_ns: the least time from the start of a transfer until it reaches the panel
 * @limit: the most bytes in one transfer
 * @error: the first error; later transfers are dropped until it is collected
 * @held_low: the bus was last found held low, and the log has said so
 * @count: bytes in @buffer
 * @buffer: the next transfer
 */
struct textlcd_i2c_port {
	struct textlcd_bus *bus;
	struct i2c_client *client;
	bool plain;
	u32 byte_ns;
	u32 lead_ns;
	unsigned int limit;
	int error;
	bool held_low;
	unsigned int count;
	u8 buffer[TEXTLCD_I2C_BUFFER];
};

/**
 * struct textlcd_i2c_expander - an expander on I2C
 * @expander: its pins
 * @port: its transmit buffer
 */
struct textlcd_i2c_expander {
	struct textlcd_expander expander;
	struct textlcd_i2c_port port;
};

static inline struct textlcd_i2c_port *expander_port(struct textlcd_expander *x)
{
	return &container_of(x, struct textlcd_i2c_expander, expander)->port;
}

int textlcd_i2c_port_init(struct textlcd_i2c_port *port, struct textlcd_bus *bus,
			  struct i2c_client *client, u32 assumed_hz, unsigned int header_bytes);
void textlcd_i2c_port_queue(struct textlcd_i2c_port *port, u8 byte);
void textlcd_i2c_port_drain(struct textlcd_i2c_port *port);
void textlcd_i2c_port_send(struct textlcd_i2c_port *port, u32 wait_ns);
u8 textlcd_i2c_port_receive(struct textlcd_i2c_port *port);
int textlcd_i2c_port_result(struct textlcd_i2c_port *port);
void textlcd_i2c_port_check_sda(struct textlcd_i2c_port *port, bool saw_a_one);

/* For &struct textlcd_transport */
void textlcd_i2c_expander_send(struct textlcd_expander *x, u32 wait_ns);
int textlcd_i2c_expander_result(struct textlcd_expander *x);

#endif /* TEXTLCD_I2C_PORT_H */
