/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the textlcd core and a bus module. A bus moves
 * instructions to the controller in time, and knows nothing of text.
 */
#ifndef _LINUX_TEXTLCD_H
#define _LINUX_TEXTLCD_H

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/types.h>

struct device;
struct textlcd_bus;

/* A 40x4 panel is two controllers that share every line but E. */
#define TEXTLCD_MAX_CHIPS	2

/* RS is high: the byte is for RAM. */
#define TEXTLCD_OP_DATA		BIT(0)
/* Strobe once, with the byte's upper half. Only on a 4-bit interface. */
#define TEXTLCD_OP_NIBBLE	BIT(1)
/* The busy flag does not tell when this one is done. A bus may ignore this. */
#define TEXTLCD_OP_TIMED	BIT(2)

/**
 * struct textlcd_op - one instruction
 * @wait_ns: how long the controller is busy, from the latch
 * @byte: DB7 to DB0
 * @flags: TEXTLCD_OP_*
 * @chips: the controllers that get it; bit 0 is the first enable line
 */
struct textlcd_op {
	u32 wait_ns;
	u8 byte;
	u8 flags;
	u8 chips;
};

/**
 * enum textlcd_interface - how instructions enter the controller
 * @TEXTLCD_4BIT: as two nibbles on DB7 to DB4
 * @TEXTLCD_8BIT: as a byte on DB7 to DB0
 * @TEXTLCD_SERIAL: through a port that frames each byte, so it keeps sync.
 *	Whether it can be read is up to &textlcd_bus_ops.read, as for the others.
 */
enum textlcd_interface {
	TEXTLCD_4BIT,
	TEXTLCD_8BIT,
	TEXTLCD_SERIAL,
};

/**
 * enum textlcd_chip - the controllers that a &struct textlcd_model can name
 * @TEXTLCD_HD44780: the HD44780, or a clone of unknown make
 * @TEXTLCD_KS0066: Samsung KS0066
 * @TEXTLCD_KS0072: Samsung KS0072
 * @TEXTLCD_ST7032: Sitronix ST7032 in extension mode
 */
enum textlcd_chip {
	TEXTLCD_HD44780,
	TEXTLCD_KS0066,
	TEXTLCD_KS0072,
	TEXTLCD_ST7032,
};

/* A controller's ports */
#define TEXTLCD_PORT_PARALLEL	BIT(0)
#define TEXTLCD_PORT_I2C	BIT(1)
#define TEXTLCD_PORT_SPI	BIT(2)

/* From &textlcd_bus_ops.reset: E was not at its idle level; the expander had been reset */
#define TEXTLCD_NOT_AT_REST	1
#define TEXTLCD_WAS_RESET	2
/* An error from it: the wire is held low, so a probe cannot tell whether a panel is there. */
#define TEXTLCD_HELD_LOW	(-ENOLINK)

/* Red, green and blue, in that order */
#define TEXTLCD_LIGHT_COLORS	3
#define TEXTLCD_LIGHT_FULL	255

/**
 * struct textlcd_light - a backlight
 * @set: take a level for each colour, from 0 to TEXTLCD_LIGHT_FULL; a white light
 *	gets the same one three times. With @renew, the light's chip may have lost
 *	its set-up. May sleep, and returns 0 or a negative errno. The core
 *	serialises it with the bus's operations.
 * @hint: the advice to log if @set fails. Optional.
 * @dims: it has levels between off and full
 * @colored: it has three colours
 * @separate: it shares no chip with the panel, so an error from @set is not the panel's
 * @stop: disable the light's controller, such as a PWM, after @set has put it out:
 *	with @suspend for system sleep, or else for good. Optional.
 * @logs_errors: each failure of @set logs a line, so the core retries it ever less often
 * @keep: the machine is halting, so leave the light as it is even if @dev, the panel's
 *	device, is unbound next. It is called once, and nothing follows. Optional.
 */
struct textlcd_light {
	int (*set)(struct textlcd_light *light, const u8 *levels, bool renew);
	const char *hint;
	bool dims;
	bool colored;
	bool separate;
	void (*stop)(struct textlcd_light *light, bool suspend);
	bool logs_errors;
	void (*keep)(struct textlcd_light *light, struct device *dev);
};

/**
 * struct textlcd_bus_ops - what a bus does
 * @reset: check that the device answers and set the lines to their idle levels, from
 *	whatever state a failed transfer or a power cut left them in. May
 *	return TEXTLCD_NOT_AT_REST, or TEXTLCD_WAS_RESET if it is sure of a power cut.
 *	Any error fails a probe but TEXTLCD_HELD_LOW, with which the display starts offline.
 * @write: send @count instructions, none before &textlcd_bus.ready or before
 *	the one ahead of it is done. Returns once the last one is latched.
 * @read: read @count bytes from the one chip and the register that @op names,
 *	each followed by its wait. Optional.
 * @set_backlight: switch a backlight that is part of the bus. Optional.
 * @park: take every line to the panel low, since its supply is about to go and a
 *	high line would feed it. @reset comes before the next write. Optional.
 * @attach: create the devices that come with the panel. It is called once, before the
 *	other operations, when the probe can no longer be deferred: a device that a
 *	deferred probe creates can trigger the next try, for ever. Optional.
 * @detach: leave the chips as other software expects them, at unbinding, shutdown or
 *	a failed probe, but not unless the probe has got past @attach. Nothing follows.
 *	It may be called twice. Optional.
 *
 * Each may sleep, and all but @detach return 0 or a negative errno. The core
 * serialises them.
 */
struct textlcd_bus_ops {
	int (*reset)(struct textlcd_bus *bus);
	int (*write)(struct textlcd_bus *bus, const struct textlcd_op *ops, unsigned int count);
	int (*read)(struct textlcd_bus *bus, const struct textlcd_op *op, u8 *buf,
		    unsigned int count);
	int (*set_backlight)(struct textlcd_bus *bus, bool on);
	int (*park)(struct textlcd_bus *bus);
	int (*attach)(struct textlcd_bus *bus);
	void (*detach)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - the wiring of one panel; what a bus does not set must be zero
 * @ops: its operations
 * @hint: the advice to log if nothing answers at probe. Optional.
 * @interface: its width
 * @enable_lines: how many controllers it can strobe
 * @rw_is_enable: the second enable line is R/W, unless the panel needs two
 * @write_ns: about how long the bus takes to send one instruction
 * @read_ns: about how long it takes to read the busy flag
 * @wake_ns: the estimated wake-up latency; private to textlcd_bus_woke()
 * @ready: when the controller takes the next strobe, by ktime_get(). The bus sets
 *	it after each latch, and the core moves it when it knows better.
 * @port: the TEXTLCD_PORT_* that it leads to, for the core to check. Optional.
 * @clock_hz: the clock of a serial port, likewise. Optional.
 * @no_read_hint: why there is no read operation, and what to do; for the log. Optional.
 * @light: a backlight that can do more than &textlcd_bus_ops.set_backlight. Optional.
 * @wire: identifies a physical bus that panels share, such as an I2C adapter. Their
 *	marquees and periodic refreshes together take at most half of its time. Optional.
 * @longest_burst: the most instructions that the controller's own I2C port takes in
 *	one transfer, or 0 for any number. The core sets it.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *hint;
	enum textlcd_interface interface;
	u8 enable_lines;
	bool rw_is_enable;
	u32 write_ns;
	u32 read_ns;
	u32 wake_ns;
	s64 ready;
	u8 port;
	u32 clock_hz;
	const char *no_read_hint;
	struct textlcd_light *light;
	const void *wire;
	u8 longest_burst;
};

/**
 * struct textlcd_model - match data: a panel's controller and size
 * @chip: the controller
 * @columns: the width, or 0 if only the device's properties tell
 * @rows: the height, likewise
 */
struct textlcd_model {
	enum textlcd_chip chip;
	u8 columns;
	u8 rows;
};

void textlcd_bus_busy(struct textlcd_bus *bus, u32 ns);
void textlcd_bus_wait(struct textlcd_bus *bus, u32 lead_ns);
void textlcd_bus_woke(struct textlcd_bus *bus, s64 early_ns);

int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus,
			  const struct textlcd_model *model);
int devm_textlcd_register_part(struct device *dev, struct textlcd_bus *bus, const char *part);
unsigned int textlcd_part_ports(const char *part);

#endif /* _LINUX_TEXTLCD_H */
