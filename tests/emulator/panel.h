/* SPDX-License-Identifier: GPL-2.0 */
#ifndef EMU_PANEL_H
#define EMU_PANEL_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "chip.h"
#include "light.h"
#include "link.h"
#include "mcp230xx.h"
#include "target.h"

struct dentry;
struct device;
struct fwnode_handle;
struct gpio_chip;
struct i2c_adapter;
struct spi_controller;

#define EMU_MAX_LINES	64
#define EMU_MAX_ROWS	4
#define EMU_MAX_COLUMNS	80
#define EMU_MAX_CHIPS	2

/* The panel's connector. */
#define EMU_PIN_DATA		GENMASK(7, 0)
#define EMU_PIN_RS		BIT(8)
#define EMU_PIN_RW		BIT(9)
#define EMU_PIN_E(chip)		BIT(10 + (chip))
#define EMU_PIN_ENABLES		(EMU_PIN_E(0) | EMU_PIN_E(1))
#define EMU_PIN_BACKLIGHT	BIT(12)
#define EMU_PIN_RESET		BIT(13)	/* active low */
#define EMU_PIN_POWER		BIT(14)

enum emu_port {
	EMU_PORT_GPIO,
	EMU_PORT_SPI,
	EMU_PORT_I2C,
	/* The rest are expanders. */
	EMU_PORT_PCF8574,
	EMU_PORT_MCP23008,
	EMU_PORT_MCP23017,
};

/**
 * struct emu_traffic - the use of a board's buses and GPIO chip
 * @bytes: bytes on the I2C bus, addresses included
 * @transfers: transfers, from START to STOP
 * @busy_ns: their total time
 * @longest_ns: the time of the longest
 * @reads: messages that read
 * @spi_bytes: bytes on the SPI bus
 * @gpio_reads: calls that read GPIO lines
 * @gpio_writes: calls that set or turned them
 */
struct emu_traffic {
	u64 bytes, transfers, busy_ns, longest_ns, reads;
	u64 spi_bytes, gpio_reads, gpio_writes;
};

/**
 * struct emu_board - a GPIO chip or an I2C bus, and the panels on it
 * @lock: guards the board and all of its panels
 * @panels: list of &struct emu_panel; fixed once the board has probed
 * @targets: list of the &struct emu_target on its I2C bus
 * @adapter: the I2C adapter, if any
 * @i2c_clock_ns: the period of its SCL
 * @stall_ns: how long its next transfer hangs before it begins
 * @mux: a PCA9548 on that bus, if any
 * @mux_channels: the channels that it has connected
 * @pwm_enabled: the PWM channels that are enabled
 * @drops_freed_pins: a GPIO line or a PWM channel goes low when its user gives it back
 * @spi: the SPI controller, if any
 * @traffic: what it has carried
 * @gpio: its GPIO chip, if any
 * @link: the way to that chip
 * @level: that chip's output latch
 * @output: its lines that are outputs
 */
struct emu_board {
	spinlock_t lock; /* see above */
	struct list_head panels;
	struct list_head targets;
	struct i2c_adapter *adapter;
	u32 i2c_clock_ns;
	u64 stall_ns;
	struct emu_target mux;
	u8 mux_channels, pwm_enabled;
	bool drops_freed_pins;
	struct spi_controller *spi;
	struct emu_traffic traffic;
	struct gpio_chip *gpio;
	struct emu_link link;
	unsigned long level, output;
};

/**
 * struct emu_wiring - how the lines of a GPIO chip or an expander reach the connector
 * @pin: the pin on each line
 * @lines: the lines that have one
 * @data_lines: those that have a data pin
 * @wired: the pins that have a line
 * @inverted: pins behind an inverter
 * @tied: levels of the pins that have no line
 */
struct emu_wiring {
	u16 pin[EMU_MAX_LINES];
	u64 lines, data_lines;
	u16 wired, inverted, tied;
};

/**
 * struct emu_pins - the connector's state
 * @line_level: the lines' levels, as last set
 * @line_output: the lines that are outputs
 * @host_level: @line_level, by pin
 * @host_output: @line_output, by pin
 * @level: what the panel sees
 * @reading: enable pins whose chip is driving the data pins
 * @inherited: enable pins that were high when power came or a fault struck
 * @deaf: enable pins whose present pulse is lost
 * @stale: enable pins whose present pulse took RS and R/W from @old_address
 * @old_address: @level before the last change of RS or R/W
 * @old_data: @level before the last change of a data pin
 * @fed: the supply is off, and a pin is driven high
 * @contended: the present read has been reported for contention
 * @address_at: the last change of RS or R/W
 * @data_at: the last change of a data pin
 * @fell_at: the last fall of an enable pin
 * @written_at: the last such fall with R/W low
 * @reset_at: the last fall of the reset pin
 * @drained_at: when a chip that has no supply will have lost its charge
 * @rose_at: the last rise of each enable pin
 */
struct emu_pins {
	u64 line_level, line_output;
	u16 host_level, host_output, level;
	u16 reading, inherited, deaf, stale;
	u16 old_address, old_data;
	bool fed, contended;
	u64 address_at, data_at, fell_at, written_at, reset_at, drained_at;
	u64 rose_at[EMU_MAX_CHIPS];
};

/**
 * struct emu_faults - faults that last, or are yet to strike
 * @unplugged: the cable is out
 * @unpowered: and the supply with it
 * @rw_grounded: R/W is shorted to ground
 * @light_unplugged: the light's chip alone has lost its supply
 * @holds_sda: the module holds its bus's SDA low
 * @stuck: pins that are at a level of their own, whatever the host drives
 * @stuck_level: those of them that are high
 * @refusals: transfers that have failed since the cable came out
 * @lose_in: the pulse with this number from now is lost; 0 for none
 * @nack_position: how many bytes pass before each NACK
 * @nack_in: how many are still to pass before the next
 * @nacks: NACKs to come
 * @supply_failures: how many more times the regulator fails to start
 */
struct emu_faults {
	bool unplugged, unpowered, rw_grounded, light_unplugged, holds_sda;
	u16 stuck, stuck_level;
	u32 refusals, lose_in, nack_position, nack_in, nacks, supply_failures;
};

/**
 * struct emu_glass - which DDRAM cells the glass is bonded to, and what it last showed
 * @columns: cells in a row
 * @rows: rows
 * @offsets: the address of each row's first cell
 * @split: the right half of the only row is on the second line
 * @needs_follower: nothing but a Sitronix chip's follower makes the drive voltage
 * @cursor_place: a number for the cell that last showed a cursor; 0 for none
 * @dark_from: when each chip's latest dark spell began
 * @dark_until: when it ends; U64_MAX if that is not known yet
 */
struct emu_glass {
	u32 columns, rows;
	u32 offsets[EMU_MAX_ROWS];
	bool split, needs_follower;
	unsigned int cursor_place;
	u64 dark_from[EMU_MAX_CHIPS], dark_until[EMU_MAX_CHIPS];
};

/* Where a message to a controller's I2C port has got to. */
enum emu_serial_next {
	EMU_SERIAL_CONTROL,
	EMU_SERIAL_ONE_BYTE,
	EMU_SERIAL_STREAM,
};

/**
 * struct emu_serial - a controller's own I2C or SPI port
 * @next: what the next I2C byte means
 * @rs: RS of the last control byte
 * @hung: it answers no more until its power is cut
 * @burst: bytes of the present I2C message that were no control bytes
 * @selected_bytes: SPI bytes since the chip select moved
 */
struct emu_serial {
	enum emu_serial_next next;
	bool rs, hung;
	u32 burst, selected_bytes;
};

/**
 * struct emu_panel - an LCD module, with its backpack if it has one
 * @node: entry in the board's list
 * @board: what it is wired to
 * @dir: its folder in debugfs
 * @port: how it is wired
 * @target: its expander, or its controller's own port, on the I2C bus
 * @mux_channel: the bit of the multiplexer's channel that it is behind, or 0
 * @serial: the state of its controller's own I2C or SPI port
 * @mcp: its expander, if that is an MCP23008 or MCP23017
 * @light: its backlight
 * @now: the time of its last event; ahead of the clock while a transfer or a write is on its way
 * @chip_count: controllers
 * @wiring: the cable
 * @pins: the connector
 * @faults: what is wrong with it
 * @glass: its geometry
 * @chips: the controllers
 * @record: what has happened to it
 */
struct emu_panel {
	struct list_head node;
	struct emu_board *board;
	struct dentry *dir;
	enum emu_port port;
	struct emu_target target;
	u8 mux_channel;
	struct emu_serial serial;
	struct emu_mcp mcp;
	struct emu_light light;
	u64 now;
	unsigned int chip_count;
	struct emu_wiring wiring;
	struct emu_pins pins;
	struct emu_faults faults;
	struct emu_glass glass;
	struct emu_chip chips[EMU_MAX_CHIPS];
	struct emu_record record;
};

/**
 * struct emu_cell - one character position, as a viewer sees it
 * @code: the character code; a space if the cell is not driven
 * @driven: the controller is scanning it
 * @cursor: it shows the underline cursor
 * @blink: it blinks
 */
struct emu_cell {
	u8 code;
	bool driven, cursor, blink;
};

/* A panel's time never runs backwards, whichever CPU or command an event comes from. */
static inline u64 emu_panel_time(struct emu_panel *panel, u64 now)
{
	if (now > panel->now)
		panel->now = now;
	return panel->now;
}

static inline bool emu_has_expander(const struct emu_panel *panel)
{
	return panel->port >= EMU_PORT_PCF8574;
}

/* The driver has been shown something from which it can tell that there was a fault. */
static inline void emu_panel_tell(struct emu_panel *panel)
{
	panel->record.unaware = 0;
}

/* gpio.c */
void emu_gpio_set_outputs(struct gpio_chip *chip, unsigned long lines);
void emu_board_lock(struct emu_board *board) __acquires(&board->lock);
void emu_board_unlock(struct emu_board *board) __releases(&board->lock);

/* panel.c */
int emu_board_init(struct emu_board *board, struct device *dev);
int emu_panel_start(struct emu_panel *panel, const char *state, u32 nibble, u64 now);
void emu_panel_start_expander(struct emu_panel *panel, bool cold);
void emu_panel_lose_power(struct emu_panel *panel);

/* pins.c; the caller holds the board's lock */
void emu_pins_preset(struct emu_panel *panel, u64 level, u64 output);
void emu_pins_start(struct emu_panel *panel);
void emu_pins_latch_serial(struct emu_panel *panel, u8 byte, u64 at);
void emu_pins_disturb(struct emu_panel *panel, u64 now);
void emu_pins_interrupt(struct emu_panel *panel);
void emu_pins_drive(struct emu_panel *panel, u64 level, u64 output, u64 now);
u64 emu_pins_sample(struct emu_panel *panel, u64 lines, u64 now);

/* serial.c, pcf8574.c and mcp230xx.c */
extern const struct emu_target_ops emu_serial_ops, emu_pcf8574_ops, emu_mcp_ops;
void emu_mcp_start(struct emu_panel *panel, bool cold);

/* mux.c */
void emu_mux_init(struct emu_board *board, u32 address);

/* spi.c */
int emu_spi_send(struct spi_controller *host, u32 mode, u32 hz, const u8 *bytes, size_t count);

/* light.c */
const char *emu_light_read_node(struct emu_panel *panel, const struct fwnode_handle *node);
void emu_light_update(struct emu_panel *panel);

/* glass.c */
struct emu_cell emu_glass_cell(const struct emu_panel *panel, unsigned int row,
			       unsigned int column);
u64 emu_glass_longest_dark(const struct emu_panel *panel);

/* report.c and command.c */
void emu_report_add_files(struct emu_panel *panel);
void emu_command_add_file(struct emu_panel *panel);

#endif
