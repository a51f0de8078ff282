/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/container_of.h>
#include <linux/textlcd.h>

/* The order of hit,backpack-pins */
enum textlcd_pin {
	TEXTLCD_PIN_RS,
	TEXTLCD_PIN_RW,
	TEXTLCD_PIN_E,
	TEXTLCD_PIN_LIGHT,
	TEXTLCD_PIN_D4,
	TEXTLCD_PINS = TEXTLCD_PIN_D4 + 4,
};

struct textlcd_expander;

/**
 * struct textlcd_transport - carries the states of eight pins to an expander
 * @queue: add a state. The first after a @send reaches the pins no sooner than
 *	&textlcd_bus.ready, and each other at least &textlcd_expander.step_ns after
 *	the one before.
 * @send: send what is queued, and note that the controller is busy for @wait_ns
 * @sample: send what is queued, and read the pins
 * @set_input: send what is queued, and make the data pins inputs or outputs again.
 *	Not needed where a pin that is high can be read.
 * @result: return 0 or the first error since the last call. After an error, the
 *	other operations do nothing until it has been collected.
 */
struct textlcd_transport {
	void (*queue)(struct textlcd_expander *x, u8 pins);
	void (*send)(struct textlcd_expander *x, u32 wait_ns);
	u8 (*sample)(struct textlcd_expander *x);
	void (*set_input)(struct textlcd_expander *x, bool on);
	int (*result)(struct textlcd_expander *x);
};

/**
 * struct textlcd_expander - a panel in 4-bit mode on eight pins of an expander
 * @bus: the bus
 * @transport: the chip-specific operations
 * @step_ns: the least time from one state to the next
 * @rs: the bit of RS
 * @rw: the bit of R/W, which a 40x4 panel has for its second E
 * @e: the bit of E
 * @light: the bits that belong to the backlight, and keep their level
 * @nibbles: the pin states for each value of a nibble
 * @pins: the last state that was queued
 */
struct textlcd_expander {
	struct textlcd_bus bus;
	const struct textlcd_transport *transport;
	u32 step_ns;
	u8 rs;
	u8 rw;
	u8 e;
	u8 light;
	u8 nibbles[16];
	u8 pins;
};

static inline struct textlcd_expander *to_expander(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_expander, bus);
}

int textlcd_expander_read_map(struct device *dev, u32 map[TEXTLCD_PINS], unsigned int pin_count);
void textlcd_expander_init(struct textlcd_expander *x, const u32 map[TEXTLCD_PINS],
			   const struct textlcd_transport *transport, u32 step_ns);
int textlcd_expander_go_idle(struct textlcd_expander *x, u8 pins);
int textlcd_expander_set_light(struct textlcd_expander *x, u8 levels);

/* For &struct textlcd_bus_ops */
int textlcd_expander_write(struct textlcd_bus *bus, const struct textlcd_op *op,
			   unsigned int count);
int textlcd_expander_read(struct textlcd_bus *bus, const struct textlcd_op *op, u8 *buf,
			  unsigned int count);
int textlcd_expander_park(struct textlcd_bus *bus);

#endif /* TEXTLCD_EXPANDER_H */
