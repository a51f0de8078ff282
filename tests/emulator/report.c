// SPDX-License-Identifier: GPL-2.0
/* A panel's readable files in debugfs. Each shows one moment. */

#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "compat.h"
#include "emulator.h"
#include "panel.h"

/**
 * struct snapshot - a copy to print from, so that printing never holds up the pins
 * @now: when it was taken
 * @traffic: the board's
 * @panel: the panel
 */
struct snapshot {
	u64 now;
	struct emu_traffic traffic;
	struct emu_panel panel;
};

static int show(struct seq_file *file, void (*print)(struct seq_file *, const struct snapshot *))
{
	struct snapshot *shot = kmalloc(sizeof(*shot), GFP_KERNEL);
	struct emu_panel *panel = file->private;

	if (!shot)
		return -ENOMEM;
	emu_board_lock(panel->board);
	shot->now = ktime_get_ns();
	shot->traffic = panel->board->traffic;
	shot->panel = *panel;
	emu_board_unlock(panel->board);
	emu_panel_time(&shot->panel, shot->now);

	print(file, shot);
	kfree(shot);
	return 0;
}

/* JSON allows no comma before a closing bracket, so take the last one back. */
static void end(struct seq_file *file, const char *bracket)
{
	if (!seq_has_overflowed(file) && file->buf[file->count - 1] == ',')
		file->count--;
	seq_puts(file, bracket);
}

static void key(struct seq_file *file, const char *name)
{
	seq_putc(file, '"');
	seq_puts(file, name);
	seq_puts(file, "\":");
}

static void number(struct seq_file *file, const char *name, u64 value)
{
	key(file, name);
	seq_put_decimal_ull(file, "", value);
	seq_putc(file, ',');
}

static void flag(struct seq_file *file, const char *name, bool value)
{
	key(file, name);
	seq_puts(file, value ? "true," : "false,");
}

static void hex(struct seq_file *file, const u8 *bytes, size_t size)
{
	char text[2 * sizeof_field(struct emu_chip, ddram)];

	seq_putc(file, '"');
	seq_write(file, text, bin2hex(text, bytes, size) - text);
	seq_puts(file, "\",");
}

static void counters(struct seq_file *file, const char *name, const char *const *names,
		     const u32 *values, size_t count)
{
	key(file, name);
	seq_putc(file, '{');
	for (size_t i = 0; i < count; i++)
		number(file, names[i], values[i]);
	end(file, "},");
}

static void print_glass_json(struct seq_file *file, const struct emu_panel *panel)
{
	/* Each chip has one address counter, but custom offsets may show it in every row. */
	int cursor[EMU_MAX_ROWS], blink[EMU_MAX_ROWS];
	unsigned int rows = panel->glass.rows;
	bool driven[EMU_MAX_ROWS];

	seq_puts(file, "\"glass\":[");
	for (int row = 0; row < rows; row++) {
		u8 codes[EMU_MAX_COLUMNS];

		cursor[row] = -1;
		blink[row] = -1;
		driven[row] = false;
		for (int column = 0; column < panel->glass.columns; column++) {
			struct emu_cell cell = emu_glass_cell(panel, row, column);

			codes[column] = cell.code;
			driven[row] |= cell.driven;
			if (cell.cursor)
				cursor[row] = column;
			if (cell.blink)
				blink[row] = column;
		}
		hex(file, codes, panel->glass.columns);
	}
	end(file, "],\"driven\":[");
	for (int row = 0; row < rows; row++)
		seq_puts(file, driven[row] ? "true," : "false,");
	end(file, "],\"cursor\":[");
	for (int row = 0; row < rows; row++)
		if (cursor[row] >= 0)
			seq_printf(file, "[%d,%d],", row, cursor[row]);
	end(file, "],\"blink\":[");
	for (int row = 0; row < rows; row++)
		if (blink[row] >= 0)
			seq_printf(file, "[%d,%d],", row, blink[row]);
	end(file, "],");
}

static void print_modes(struct seq_file *file, const struct emu_modes *modes)
{
	flag(file, "eight_bit", modes->eight_bit);
	flag(file, "two_line", modes->two_line);
	flag(file, "four_line", modes->four_line);
	flag(file, "font", modes->font);
	flag(file, "double_height", modes->double_height);
	flag(file, "upper_double", modes->upper_double);
	flag(file, "test", modes->test);
	number(file, "table", modes->table);
	number(file, "font_table", modes->font_table);
	flag(file, "graphic", modes->graphic);
	flag(file, "dcdc", modes->dcdc);
	flag(file, "fx", modes->fx);
	flag(file, "increment", modes->increment);
	flag(file, "autoshift", modes->autoshift);
	flag(file, "display", modes->display);
	flag(file, "cursor", modes->cursor);
	flag(file, "blink", modes->blink);
	flag(file, "quarter_bias", modes->quarter_bias);
	number(file, "frequency", modes->frequency);
	flag(file, "icons_on", modes->icons_on);
	flag(file, "booster", modes->booster);
	flag(file, "follower", modes->follower);
	number(file, "ratio", modes->ratio);
	number(file, "contrast", modes->contrast);
}

static void print_chip(struct seq_file *file, const struct emu_chip *chip, u64 now)
{
	static const char *const rams[] = { "ddram", "cgram", "icons" };

	seq_printf(file, "{\"ram\":\"%s\",", rams[chip->ram]);
	key(file, "ddram");
	hex(file, chip->ddram, chip->lines * chip->cells);
	key(file, "cgram");
	hex(file, chip->cgram, sizeof(chip->cgram));
	key(file, "icons");
	hex(file, chip->icons, sizeof(chip->icons));
	number(file, "ac", chip->ac);
	number(file, "lines", chip->lines);
	number(file, "line_length", chip->cells);
	number(file, "shift", chip->shift % chip->cells);
	flag(file, "mid_byte", chip->transfer.second);
	flag(file, "busy", now < chip->busy_until || now < chip->awake_at);
	print_modes(file, &chip->modes);
	end(file, "},");
}

static void print_finding(struct seq_file *file, const struct emu_finding *finding)
{
	seq_printf(file, "%s at %llu ns: ", emu_violation_names[finding->kind], finding->at);
	if (finding->need)
		seq_printf(file, "%u ns, needs %u", finding->got, finding->need);
	else
		seq_printf(file, "0x%02x", finding->got);
}

static void print_record(struct seq_file *file, const struct emu_record *record)
{
	counters(file, "counts", emu_count_names, record->counts, EMU_COUNTS);
	counters(file, "changes", emu_change_names, record->changes, EMU_CHANGES);
	counters(file, "executed", emu_op_names, record->executed, EMU_OPS);
	number(file, "last_latch_ns", record->last_latch);
	number(file, "longest_glitch_ns", record->longest_glitch);
	number(file, "cursor_moves", record->cursor_moves);
	number(file, "violation_total", record->violation_total);

	seq_puts(file, "\"violations\":{");
	for (int i = 0; i < EMU_VIOLATIONS; i++)
		if (record->violations[i])
			number(file, emu_violation_names[i], record->violations[i]);
	end(file, "},\"findings\":[");
	for (int i = 0; i < min_t(u32, record->violation_total, EMU_FINDINGS); i++) {
		seq_putc(file, '"');
		print_finding(file, &record->findings[i]);
		seq_puts(file, "\",");
	}
	end(file, "],\"samples\":[");
	for (int i = 0; i < record->sampled; i++)
		seq_printf(file, "%llu,", record->samples[i]);
	end(file, "],");
}

static bool is_lit(const struct emu_panel *panel)
{
	return memchr_inv(panel->light.levels, 0, panel->light.channels);
}

static void print_state(struct seq_file *file, const struct snapshot *shot)
{
	const struct emu_panel *panel = &shot->panel;

	seq_putc(file, '{');
	print_glass_json(file, panel);
	flag(file, "backlight", is_lit(panel));
	key(file, "light");
	hex(file, panel->light.levels, panel->light.channels);
	key(file, "light_registers");
	hex(file, panel->light.registers, panel->light.chip ? EMU_LIGHT_REGISTERS : 0);
	seq_puts(file, "\"expander\":[");
	for (int i = 0; panel->target.ops == &emu_mcp_ops && i < EMU_MCP_REGISTERS; i++)
		seq_printf(file, "%u,", panel->mcp.registers[i]);
	end(file, "],");
	flag(file, "powered", panel->pins.level & EMU_PIN_POWER);
	number(file, "pending_faults", panel->faults.nacks + !!panel->faults.lose_in);
	seq_puts(file, "\"chips\":[");
	for (int i = 0; i < panel->chip_count; i++)
		print_chip(file, &panel->chips[i], shot->now);
	end(file, "],");
	print_record(file, &panel->record);
	number(file, "longest_dark_ns", emu_glass_longest_dark(panel));
	number(file, "gpio_reads", shot->traffic.gpio_reads);
	number(file, "gpio_writes", shot->traffic.gpio_writes);
	number(file, "spi_bytes", shot->traffic.spi_bytes);
	number(file, "i2c_reads", shot->traffic.reads);
	number(file, "i2c_bytes", shot->traffic.bytes);
	number(file, "i2c_transfers", shot->traffic.transfers);
	number(file, "i2c_busy_ns", shot->traffic.busy_ns);
	number(file, "i2c_longest_ns", shot->traffic.longest_ns);
	end(file, "}\n");
}

static void print_log(struct seq_file *file, const struct snapshot *shot)
{
	const struct emu_record *record = &shot->panel.record;
	u32 count = min_t(u32, record->logged, EMU_LOG_SIZE);

	seq_putc(file, '[');
	for (u32 i = record->logged - count; i != record->logged; i++) {
		const struct emu_entry *entry = &record->log[i % EMU_LOG_SIZE];

		seq_printf(file, "[%llu,\"%s\",%u,%u],", entry->at, emu_op_names[entry->op],
			   entry->byte, entry->chip);
	}
	end(file, "]\n");
}

static const char *row_text(const struct emu_panel *panel, int row, char text[EMU_MAX_COLUMNS + 1])
{
	for (int column = 0; column < panel->glass.columns; column++) {
		u8 code = emu_glass_cell(panel, row, column).code;

		text[column] = code >= ' ' && code <= '~' ? code : '?';
	}
	text[panel->glass.columns] = '\0';
	return text;
}

static void print_glass(struct seq_file *file, const struct snapshot *shot)
{
	char text[EMU_MAX_COLUMNS + 1];

	for (int row = 0; row < shot->panel.glass.rows; row++)
		seq_printf(file, "%s\n", row_text(&shot->panel, row, text));
}

/* A board is shut down after the drivers that use it, when no program is left to read a file. */
void emu_report_shutdown(struct platform_device *pdev)
{
	struct emu_board *board = platform_get_drvdata(pdev);
	char text[EMU_MAX_COLUMNS + 1];
	struct emu_panel *panel;

	list_for_each_entry(panel, &board->panels, node) {
		emu_board_lock(board);
		emu_panel_time(panel, ktime_get_ns());
		emu_board_unlock(board);
		for (int row = 0; row < panel->glass.rows; row++)
			pr_info("%pd: row %d |%s|\n", panel->dir, row, row_text(panel, row, text));
		pr_info("%pd: %s, %u violations\n", panel->dir, is_lit(panel) ? "lit" : "dark",
			panel->record.violation_total);
		if (panel->target.ops == &emu_mcp_ops)
			pr_info("%pd: IOCON is 0x%02x\n", panel->dir,
				(u8)panel->mcp.registers[EMU_MCP_IOCON]);
	}
}

static void print_violations(struct seq_file *file, const struct snapshot *shot)
{
	const struct emu_record *record = &shot->panel.record;

	seq_printf(file, "%u\n", record->violation_total);
	for (int i = 0; i < min_t(u32, record->violation_total, EMU_FINDINGS); i++) {
		print_finding(file, &record->findings[i]);
		seq_putc(file, '\n');
	}
}

static int state_show(struct seq_file *file, void *unused)
{
	return show(file, print_state);
}
DEFINE_SHOW_ATTRIBUTE(state);

static int log_show(struct seq_file *file, void *unused)
{
	return show(file, print_log);
}
DEFINE_SHOW_ATTRIBUTE(log);

static int glass_show(struct seq_file *file, void *unused)
{
	return show(file, print_glass);
}
DEFINE_SHOW_ATTRIBUTE(glass);

static int violations_show(struct seq_file *file, void *unused)
{
	return show(file, print_violations);
}
DEFINE_SHOW_ATTRIBUTE(violations);

void emu_report_add_files(struct emu_panel *panel)
{
	debugfs_create_file("state", 0444, panel->dir, panel, &state_fops);
	debugfs_create_file("log", 0444, panel->dir, panel, &log_fops);
	debugfs_create_file("glass", 0444, panel->dir, panel, &glass_fops);
	debugfs_create_file("violations", 0444, panel->dir, panel, &violations_fops);
}
