/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the textlcd core and a bus module. A bus moves
 * instructions to the controller in time, and knows nothing of text.
 */
#ifndef _LINUX_TEXTLCD_H
#define _LINUX_TEXTLCD_H

#include <linux/bits.h>
#include <linux/ktime.h>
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
 * @TEXTLCD_SERIAL: through a port that frames each byte, so it cannot slip
 */
enum textlcd_interface {
	TEXTLCD_4BIT,
	TEXTLCD_8BIT,
	TEXTLCD_SERIAL,
};

/**
 * enum textlcd_chip - the known controllers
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

/**
 * struct textlcd_bus_ops - what a bus does
 * @reset: check that the far end answers and bring the lines to rest, from
 *	whatever state a failed transfer or a power cut left them in. May
 *	return 1 if they were not at rest.
 * @write: send @count instructions, none before &textlcd_bus.ready or before
 *	the one ahead of it is done. Returns once the last one is latched.
 * @read: read @count bytes from the one chip and the register that @op names,
 *	each followed by its wait. Optional.
 * @set_backlight: switch a backlight that is part of the bus. Optional.
 *
 * Each may sleep and returns 0 or a negative errno. The core serialises them.
 */
struct textlcd_bus_ops {
	int (*reset)(struct textlcd_bus *bus);
	int (*write)(struct textlcd_bus *bus, const struct textlcd_op *ops, unsigned int count);
	int (*read)(struct textlcd_bus *bus, const struct textlcd_op *op, u8 *buf,
		    unsigned int count);
	int (*set_backlight)(struct textlcd_bus *bus, bool on);
};

/**
 * struct textlcd_bus - the wiring of one panel
 * @ops: its operations
 * @hint: what to tell the user if nothing answers at probe. Optional.
 * @interface: its width
 * @enable_lines: how many controllers it can strobe
 * @rw_is_enable: the second enable line is R/W, unless the panel needs two
 * @write_ns: about how long the bus takes to send one instruction
 * @read_ns: about how long it takes to read the busy flag
 * @wake_ns: how long it takes to wake up; private to textlcd_bus_wait()
 * @ready: when the controller takes the next strobe. The bus sets it after
 *	each latch, and the core moves it when it knows better.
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
	ktime_t ready;
};

/**
 * struct textlcd_model - what the match that bound a device says of its panel
 * @chip: the controller
 * @columns: the width, or 0 if only the device's properties tell
 * @rows: the height, likewise
 */
struct textlcd_model {
	enum textlcd_chip chip;
	u8 columns;
	u8 rows;
};

/**
 * textlcd_bus_busy() - note that the controller is busy from now on
 * @bus: the bus
 * @ns: for how long
 */
static inline void textlcd_bus_busy(struct textlcd_bus *bus, u32 ns)
{
	bus->ready = ktime_add_ns(ktime_get(), ns);
}

void textlcd_bus_wait(struct textlcd_bus *bus, u32 lead_ns);

int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus,
			  const struct textlcd_model *model);

#endif /* _LINUX_TEXTLCD_H */
