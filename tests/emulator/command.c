// SPDX-License-Identifier: GPL-2.0
/* A panel's "command" file: faults, and raw access for the emulator's own tests. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "emulator.h"
#include "panel.h"

#define MAX_NUMBERS	64
#define BOUNCE_MS	10

/**
 * struct call - a command being carried out
 * @panel: its subject
 * @text: the words after its name, if it takes any that are not numbers
 * @numbers: the numbers after its name; 0 where none was given
 * @count: how many there are
 * @now: the time; a command moves it on to the time at which it is over
 */
struct call {
	struct emu_panel *panel;
	char *text;
	u32 numbers[MAX_NUMBERS];
	unsigned int count;
	u64 now;
};

static char *next_word(struct call *call)
{
	if (call->text)
		call->text = skip_spaces(call->text);
	return call->text && *call->text ? strsep(&call->text, "\n ") : NULL;
}

static int read_numbers(struct call *call)
{
	const char *word;

	while ((word = next_word(call)))
		if (call->count == MAX_NUMBERS || kstrtou32(word, 0, &call->numbers[call->count++]))
			return -EINVAL;
	return 0;
}

static int reset_counters(struct call *call)
{
	memset(&call->panel->record, 0, offsetof(struct emu_record, log));
	call->panel->record.since = call->now;
	call->panel->board->traffic = (struct emu_traffic){};
	return 0;
}

static int forgive(struct call *call)
{
	call->panel->record.forgiving = true;
	return 0;
}

/* Until a driver hears of it, its bytes go to an MCP's other registers, and move any pins. */
static void note_expander_reset(struct emu_panel *panel)
{
	if (panel->record.forgiving && panel->target.ops == &emu_mcp_ops)
		panel->record.unaware |= BIT(EMU_BAD_ADDRESS_SETUP) | BIT(EMU_BAD_ADDRESS_HOLD) |
					 BIT(EMU_BAD_DATA_SETUP) | BIT(EMU_BAD_DATA_HOLD) |
					 BIT(EMU_BAD_CONTENTION);
}

/* And it goes on strobing a controller that is starting up, and then mishears it. */
static void note_power_cut(struct emu_panel *panel)
{
	if (panel->record.forgiving)
		panel->record.unaware |= BIT(EMU_BAD_POWER_ON) | BIT(EMU_BAD_BUSY);
	note_expander_reset(panel);
}

static int start(struct call *call)
{
	const char *state = next_word(call);

	if (!state || read_numbers(call) || call->count > 1)
		return -EINVAL;
	note_power_cut(call->panel);
	return emu_panel_start(call->panel, state, call->numbers[0], call->now);
}

/* The commands that act on one chip take its index after two numbers. */
static struct emu_chip *chosen_chip(struct call *call, u32 first_max, u32 second_max)
{
	if (call->numbers[0] > first_max || call->numbers[1] > second_max ||
	    call->numbers[2] >= call->panel->chip_count)
		return NULL;
	return &call->panel->chips[call->numbers[2]];
}

static int stray(struct call *call)
{
	bool narrow = call->panel->chips[0].config.narrow;
	struct emu_chip *chip = chosen_chip(call, 1, narrow ? 0xf : 0xff);
	u8 bus = call->numbers[1];

	if (!chip)
		return -EINVAL;
	if (narrow)
		bus = bus << 4 | (call->panel->wiring.tied & 0x0f);
	chip->excused = true;
	emu_chip_write(chip, call->numbers[0], bus, call->now);
	chip->excused = false;
	call->now = max(call->now, chip->busy_until);
	return 0;
}

static int execute(struct call *call)
{
	struct emu_chip *chip = chosen_chip(call, 1, 0xff);

	if (!chip)
		return -EINVAL;
	if (!emu_chip_awake(chip))
		return 0;
	chip->excused = true;
	emu_execute(chip, call->numbers[0], call->numbers[1], false, call->now);
	chip->excused = false;
	chip->transfer.second &= !chip->modes.eight_bit;
	call->now = chip->busy_until;
	return 0;
}

static int corrupt_ddram(struct call *call)
{
	struct emu_chip *chip = chosen_chip(call, 0x7f, 0xff);
	int index = chip ? emu_ddram_index(chip, call->numbers[0]) : -1;

	if (index < 0)
		return -EINVAL;
	chip->ddram[index] = call->numbers[1];
	return 0;
}

static int corrupt_cgram(struct call *call)
{
	struct emu_chip *chip = chosen_chip(call, EMU_CGRAM_SIZE - 1, 0xff);

	if (!chip)
		return -EINVAL;
	chip->cgram[call->numbers[0]] = call->numbers[1];
	return 0;
}

static int lose(struct call *call)
{
	call->panel->faults.lose_in = call->numbers[0];
	return 0;
}

static int nack(struct call *call)
{
	struct emu_faults *faults = &call->panel->faults;

	if (!call->panel->target.ops)
		return -EINVAL;
	faults->nack_position = call->numbers[0];
	faults->nack_in = call->numbers[0];
	faults->nacks = call->count > 1 ? call->numbers[1] : 1;
	return 0;
}

static int supply_fails(struct call *call)
{
	if (!(call->panel->wiring.wired & EMU_PIN_POWER))
		return -EINVAL;
	call->panel->faults.supply_failures = call->count ? call->numbers[0] : U32_MAX;
	return 0;
}

static int power_cut(struct call *call)
{
	note_power_cut(call->panel);
	return emu_panel_start(call->panel, "cold", 0, call->now);
}

static int reset_expander(struct call *call)
{
	if (!emu_has_expander(call->panel))
		return -EINVAL;
	note_expander_reset(call->panel);
	emu_panel_start_expander(call->panel, true);
	emu_pins_disturb(call->panel, call->now);
	emu_light_update(call->panel);
	return 0;
}

static bool names_a_button(const struct call *call)
{
	return call->panel->target.ops == &emu_mcp_ops && call->numbers[0] < EMU_MCP_LINES;
}

static int button(struct call *call)
{
	struct emu_mcp *mcp = &call->panel->mcp;
	u32 line = call->numbers[0];

	if (!names_a_button(call))
		return -EINVAL;
	mcp->pressed = (mcp->pressed & ~BIT(line)) | (call->numbers[1] ? BIT(line) : 0);
	mcp->steady_at[line] = call->now;
	mcp->steady_at[line] += (call->count > 2 ? call->numbers[2] : BOUNCE_MS) * NSEC_PER_MSEC;
	return 0;
}

static int glitch(struct call *call)
{
	if (!names_a_button(call))
		return -EINVAL;
	call->panel->mcp.glitched |= BIT(call->numbers[0]);
	return 0;
}

static int light_register(struct call *call)
{
	if (!call->panel->light.chip || call->numbers[0] >= EMU_LIGHT_REGISTERS)
		return -EINVAL;
	call->panel->light.registers[call->numbers[0]] = call->numbers[1];
	emu_light_update(call->panel);
	return 0;
}

static int stall(struct call *call)
{
	call->panel->board->stall_ns = (u64)call->numbers[0] * NSEC_PER_MSEC;
	return 0;
}

static int hold_sda(struct call *call)
{
	if (!call->panel->target.ops)
		return -EINVAL;
	call->panel->faults.holds_sda = true;
	return 0;
}

static int unplug_light(struct emu_panel *panel)
{
	if (!panel->light.chip)
		return -EINVAL;
	panel->faults.light_unplugged = true;
	emu_light_chip_reset(&panel->light);
	emu_light_update(panel);
	return 0;
}

static int unplug(struct call *call)
{
	const char *word = next_word(call);

	if (word && !strcmp(word, "light"))
		return unplug_light(call->panel);
	if (word && strcmp(word, "power"))
		return -EINVAL;
	call->panel->faults.refusals = 0;
	call->panel->faults.unplugged = true;
	call->panel->faults.unpowered |= !!word;
	emu_pins_disturb(call->panel, call->now);
	return 0;
}

static int plug(struct call *call)
{
	struct emu_faults *faults = &call->panel->faults;
	bool unpowered = faults->unpowered;

	faults->light_unplugged = false;
	emu_light_update(call->panel);
	if (!faults->unplugged)
		return 0;
	faults->unplugged = false;
	faults->unpowered = false;
	if (!unpowered) {
		emu_pins_disturb(call->panel, call->now);
		return 0;
	}
	power_cut(call);
	/* One failed transfer may be noise. A second shows that the module was gone. */
	if (faults->refusals > 1)
		emu_panel_tell(call->panel);
	return 0;
}

static int ground_rw(struct call *call)
{
	call->panel->faults.rw_grounded = true;
	emu_pins_disturb(call->panel, call->now);
	return 0;
}

static int stick(struct call *call)
{
	/* In the order of the EMU_PIN_* bits */
	static const char *const names[] = {
		"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7", "rs", "rw", "e",
	};
	struct emu_faults *faults = &call->panel->faults;
	int pin = match_string(names, ARRAY_SIZE(names), next_word(call) ?: "");

	if (pin < 0 || read_numbers(call) || call->count != 1 || call->numbers[0] > 1)
		return -EINVAL;
	faults->stuck |= BIT(pin);
	faults->stuck_level = (faults->stuck_level & ~BIT(pin)) | call->numbers[0] << pin;
	emu_pins_disturb(call->panel, call->now);
	return 0;
}

static int garble_cgram(struct call *call)
{
	for (int i = 0; i < call->panel->chip_count; i++)
		call->panel->chips[i].garbles_cgram = true;
	return 0;
}

static int mend(struct call *call)
{
	struct emu_faults *faults = &call->panel->faults;

	if (faults->rw_grounded || faults->stuck) {
		faults->rw_grounded = false;
		faults->stuck = 0;
		faults->stuck_level = 0;
		emu_pins_disturb(call->panel, call->now);
	}
	faults->holds_sda = false;
	faults->lose_in = 0;
	faults->nacks = 0;
	faults->supply_failures = 0;
	return plug(call);
}

/* The script runs on a clock of its own, so it can miss a limit by one nanosecond. */
static int lines(struct call *call)
{
	struct emu_panel *panel = call->panel;
	struct emu_record *record = &panel->record;
	const char *word;
	u64 value;

	record->sampled = 0;
	while ((word = next_word(call))) {
		if (kstrtou64(word + 1, 0, &value))
			return -EINVAL;
		if (*word == '=')
			emu_pins_drive(panel, value, panel->pins.line_output, call->now);
		else if (*word == '>')
			emu_pins_drive(panel, panel->pins.line_level, value, call->now);
		else if (*word == '+' && value <= NSEC_PER_SEC)
			call->now += value;
		else if (*word == '?' && record->sampled < EMU_SAMPLES)
			record->samples[record->sampled++] =
				emu_pins_sample(panel, value, call->now) & value;
		else
			return -EINVAL;
	}
	return 0;
}

/* The same steps, but through the GPIO chip and its link, and on the real clock. */
static int gpio(struct call *call)
{
	struct gpio_chip *chip = call->panel->board->gpio;
	struct {
		char kind;
		unsigned long value;
	} steps[16];
	unsigned long all = ULONG_MAX, levels = 0;
	const char *word;
	int count = 0;

	if (!chip || chip->can_sleep)
		return -EINVAL;
	while ((word = next_word(call))) {
		if (count == ARRAY_SIZE(steps) || !strchr("=>+?", *word) ||
		    kstrtoul(word + 1, 0, &steps[count].value) ||
		    (*word == '+' && steps[count].value > NSEC_PER_MSEC))
			return -EINVAL;
		steps[count++].kind = *word;
	}

	local_irq_disable();
	for (int i = 0; i < count; i++) {
		if (steps[i].kind == '=')
			chip->set_multiple(chip, &all, &steps[i].value);
		else if (steps[i].kind == '>')
			emu_gpio_set_outputs(chip, steps[i].value);
		else if (steps[i].kind == '?')
			chip->get_multiple(chip, &steps[i].value, &levels);
		else
			ndelay(steps[i].value);
	}
	local_irq_enable();
	return 0;
}

static int transfer(struct call *call, u8 *bytes, u16 count, u16 flags)
{
	struct i2c_msg msg = {
		.addr = call->panel->target.address, .flags = flags, .len = count, .buf = bytes,
	};

	if (!call->panel->board->adapter)
		return -EINVAL;
	return min(i2c_transfer(call->panel->board->adapter, &msg, 1), 0);
}

static int send(struct call *call)
{
	u8 bytes[MAX_NUMBERS];

	for (int i = 0; i < call->count; i++)
		bytes[i] = call->numbers[i];
	return transfer(call, bytes, call->count, 0);
}

static int spi(struct call *call)
{
	struct spi_controller *host = call->panel->board->spi;
	u8 bytes[MAX_NUMBERS];

	if (!IS_ENABLED(CONFIG_SPI_MASTER) || !host)
		return -EINVAL;
	for (int i = 2; i < call->count; i++)
		bytes[i - 2] = call->numbers[i];
	return emu_spi_send(host, call->numbers[0], call->numbers[1], bytes, call->count - 2);
}

static int receive(struct call *call)
{
	struct emu_panel *panel = call->panel;
	u8 byte = 0;
	int err;

	err = transfer(call, &byte, 1, I2C_M_RD);
	emu_board_lock(panel->board);
	panel->record.samples[0] = byte;
	panel->record.sampled = !err;
	emu_board_unlock(panel->board);
	return err;
}

/**
 * struct command - a word that the file understands
 * @name: the word
 * @run: what it does
 * @least: how many numbers must follow
 * @most: how many may
 * @words: it reads its own arguments
 * @sleeps: it runs without the board's lock
 */
struct command {
	const char *name;
	int (*run)(struct call *call);
	u8 least, most;
	bool words, sleeps;
};

static const struct command commands[] = {
	{ "reset-counters", reset_counters },
	{ "forgive", forgive },
	{ "start", start, .words = true },
	{ "stray", stray, 2, 3 },
	{ "execute", execute, 2, 3 },
	{ "corrupt-ddram", corrupt_ddram, 2, 3 },
	{ "corrupt-cgram", corrupt_cgram, 2, 3 },
	{ "lose", lose, 1, 1 },
	{ "nack", nack, 1, 2 },
	{ "supply-fails", supply_fails, 0, 1 },
	{ "power-cut", power_cut },
	{ "reset-expander", reset_expander },
	{ "button", button, 2, 3 },
	{ "glitch", glitch, 1, 1 },
	{ "light-register", light_register, 2, 2 },
	{ "stall", stall, 1, 1 },
	{ "hold-sda", hold_sda },
	{ "unplug", unplug, .words = true },
	{ "plug", plug },
	{ "ground-rw", ground_rw },
	{ "stick", stick, .words = true },
	{ "garble-cgram", garble_cgram },
	{ "mend", mend },
	{ "lines", lines, .words = true },
	{ "gpio", gpio, .words = true, .sleeps = true },
	{ "send", send, 0, MAX_NUMBERS, .sleeps = true },
	{ "spi", spi, 3, MAX_NUMBERS, .sleeps = true },
	{ "receive", receive, .sleeps = true },
};

static int run(const struct command *command, struct call *call)
{
	struct emu_panel *panel = call->panel;
	int err;

	if (!command->words &&
	    (read_numbers(call) || call->count < command->least || call->count > command->most))
		return -EINVAL;
	if (command->sleeps)
		return command->run(call);

	emu_board_lock(panel->board);
	call->now = emu_panel_time(panel, ktime_get_ns());
	err = command->run(call);
	emu_board_unlock(panel->board);
	if (call->now > ktime_get_ns())
		emu_sleep_until(call->now);
	return err;
}

static ssize_t command_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	struct call call = { .panel = file->private_data };
	int err = -EINVAL;
	char *text, *name;

	if (size > SZ_64K)
		return -EFBIG;
	text = memdup_user_nul(from, size);
	if (IS_ERR(text))
		return PTR_ERR(text);
	call.text = text;
	name = next_word(&call);
	for (int i = 0; name && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			err = run(&commands[i], &call);
	kfree(text);
	return err ?: size;
}

static const struct file_operations command_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = command_write,
};

void emu_command_add_file(struct emu_panel *panel)
{
	debugfs_create_file("command", 0200, panel->dir, panel, &command_fops);
}
