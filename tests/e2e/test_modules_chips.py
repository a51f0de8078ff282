# SPDX-License-Identifier: GPL-2.0
"""What each of the AiP31068, MCP230xx, WS0010 and ST7036 needs that no other chip does."""

import errno
import time

from e2e.healing import HealingTest, finish_checkups, let_heal, picture
from e2e.modules import MODULES, READ, ST7036, WS0010
from guest.board import SMBUS_BYTE_DATA, SMBUS_READ_BYTE, SMBUS_WRITE_BYTE
from guest.rig import read, write

GUESTS = ("plain",)
SMBUS = SMBUS_READ_BYTE | SMBUS_WRITE_BYTE | SMBUS_BYTE_DATA
ADAPTERS = {"100 kHz": {}, "200 kHz": dict(clock=200_000), "400 kHz": dict(clock=400_000),
            "400 kHz, unknown": dict(clock=400_000, hide_clock=True),
            "short writes": dict(max_write=4), "SMBus": dict(smbus=SMBUS)}
OLEDS = {name: board for name, board in MODULES.items() if "ws0010" in name}


class ChipTest(HealingTest):
    def show_a_page(self, panel):
        columns = panel.board.columns
        page = [(f"{row}abcdefghi" * 4)[:columns] for row in range(panel.board.rows)]
        write(panel.sys / "glyph0", "1 2 3 4 5 6 7 8")
        write(panel.dev, "".join(page))
        state = panel.state()
        self.assertEqual((state.rows, state.chip.glyph(0)), (page, bytes(range(1, 9))))

    def assert_refused(self, path, value):
        before = read(path)
        with self.fails_with(errno.EINVAL):
            write(path, value)
        self.assertEqual(read(path), before)


class Aip31068(ChipTest):
    def test_no_byte_comes_early_and_none_is_read(self):
        def check(panel):
            self.show_a_page(panel)
            write(panel.sys / "refresh_ms", "200")
            time.sleep(0.5)
            self.assertEqual(panel.state().i2c_reads, 0)
            self.assertEqual(read(panel.sys / "controller"), b"aip31068\n")
            self.assertFalse((panel.sys / "contrast").exists())
        self.each(check, ADAPTERS, wiring="aip31068", light="sgm31323", oscillator=190_000)


class Mcp(ChipTest):
    def test_any_adapter(self):
        for wiring in "mcp23008", "mcp23017":
            self.each(self.show_a_page, ADAPTERS, wiring=wiring, oscillator=190_000)

    def test_other_maps(self):
        self.each(self.show_a_page, {
            "WIDE.HK": dict(wiring="mcp23008", pins=(4, 5, 7, 6, 0, 1, 2, 3), props=READ),
            "port A": dict(wiring="mcp23017", pins=(0, 1, 2, 11, 4, 5, 6, 7), props=READ),
            "port B": dict(wiring="mcp23017", pins=(12, 13, 14, 15, 8, 9, 10, 11)),
            "40x4": dict(wiring="mcp23008", size="40x4", pins=(4, 5, 7, 6, 0, 1, 2, 3))})

    def test_a_transfer_holds_many_characters(self):
        for wiring in "mcp23008", "mcp23017":
            with self.subTest(wiring), self.panel(wiring, "20x4") as panel:
                panel.reset_counters()
                write(panel.dev, "x" * 80)
                state = panel.state()
                self.assertLessEqual(state.i2c_transfers, 80 / 4)
                self.assertLessEqual(state.i2c_bytes, 80 * 4 * 1.1)

    def test_a_write_finds_a_reset_at_once(self):
        for wiring in "mcp23008", "mcp23017":
            with self.subTest(wiring), self.panel(wiring) as panel:
                write(panel.sys / "refresh_ms", "0")
                panel.fault("reset-expander")
                write(panel.dev, "Hello")
                self.assertEqual(panel.rows(), ["Hello", ""])

    def test_text_that_is_written_to_an_expander_in_reset_shows_in_the_end(self):
        for wiring in "mcp23008", "mcp23017":
            with self.subTest(wiring), self.panel(wiring) as panel:
                self.fill(panel)
                write(panel.dev, "the page\nto be seen")
                good = picture(panel)
                for length in range(1, 17):
                    write(panel.dev, "the page\nto be seen"[:-length])
                    panel.fault("reset-expander")
                    write(panel.dev, "the page\nto be seen")
                    self.assert_becomes(panel, good, length)
                    panel.reset_counters()


class Ws0010(ChipTest):
    def test_a_warm_restart_from_every_half_byte(self):
        def restart(panel):
            for nibble in range(16):
                panel.unbind()
                panel.command("start half", nibble)
                panel.bind()
                write(panel.dev, "top\nbottom")
                self.assertEqual(panel.rows()[:2], ["top", "bottom"], nibble)
        self.each(restart, {"pulled up": {}, "grounded": dict(low_data_grounded=True),
                            "backpack": dict(wiring="i2c")}, compatible=WS0010)

    def test_font_tables(self):
        for table, rom in enumerate(("ws-japanese", "ws-western1", "ws-russian", "ws-western2")):
            for wiring in ("gpio8",) if table % 2 else ("gpio4", "gpio8"):
                with self.subTest((rom, wiring)), self.panel(
                        wiring, compatible=WS0010, start="4bit",
                        props=f'hit,character-rom = "{rom}";') as panel:
                    self.show_a_page(panel)
                    self.assertEqual(panel.state().chip.font_table, table)
                    self.fill(panel)
                    self.assert_heals(panel, "power-cut", visible=True)

    def test_the_font_table_follows_sysfs(self):
        panel = self.panel("gpio4", compatible=WS0010)
        self.assertEqual((read(panel.sys / "controller"), read(panel.sys / "rom")),
                         (b"ws0010\n", b"ws-japanese\n"))
        write(panel.dev, "kept")
        write(panel.sys / "rom", "ws-russian")
        self.assertEqual((panel.state().chip.font_table, panel.rows()[0]), (2, "kept"))
        self.assert_refused(panel.sys / "rom", "ws-western1")

    def test_a_check_up_does_not_blank_it(self):
        def watch(panel):
            self.fill(panel)
            panel.reset_counters()
            finish_checkups(panel, 2)
            state = panel.state()
            self.assertGreater(state.executed["mode"], 1)
            self.assertEqual((state.longest_dark_ns, state.changes["display"]), (0, 0))
            # With DL set, it would pass through 8-bit mode.
            self.assertEqual([entry for entry in panel.log()
                              if entry.kind == "function_set" and entry.byte & 0x10], [])
        self.each(watch, OLEDS)

    def test_it_is_restarted_once_in_ten_minutes(self):
        def watch(panel):
            write(panel.sys / "refresh_ms", "50000")
            panel.reset_counters()
            for seconds, restarts in (590, 0), (70, 1), (500, 1), (110, 2):
                time.sleep(seconds)
                state = panel.state()
                self.assertEqual(state.changes["display"], 2 * restarts)
            # Under a frame of 60 Hz
            self.assertLess(state.longest_dark_ns, 16_000_000)
        self.each(watch, OLEDS)

    def test_a_wrong_cell_that_is_read_back_brings_the_restart_forward(self):
        panel = self.panel(compatible=WS0010, props=READ)
        good = self.fill(panel)
        for fault in ("execute", 0, 0x30), ("execute", 0, 0x2A), ("corrupt-ddram", 3, 0xFF):
            panel.fault(*fault)
        self.assertNotEqual(picture(panel), good)
        let_heal(panel)
        self.assert_becomes(panel, good)

    def test_it_is_not_polled_soon_after_a_clear(self):
        panel = self.panel(compatible=WS0010, props=READ)
        panel.reset_counters()
        for text in ("x" * 32, "\f") * 3 + ("again",):
            write(panel.dev, text)
        state = panel.state()
        self.assertEqual((state.rows[0], state.executed["clear"]), ("again", 3))
        self.assertGreater(state.executed["read_status"], 0)

    def test_the_busy_flag_and_the_oscillator_shorten_the_waits(self):
        """By the chip's own record of when each cell came. The default wait is 600 us."""
        for props, is_shorter in ("", False), (READ, True), ("hit,oscillator-hz = <250000>;", True):
            with self.subTest(props), self.panel(compatible=WS0010, model="ws0010-fast",
                                                 props=props) as panel:
                self.show_a_page(panel)
                sent = panel.log()[-8:]
                gap = min(b.ns - a.ns for a, b in zip(sent, sent[1:]))
                self.assertEqual(gap < 300_000, is_shorter, gap)

    def test_other_wirings_and_sizes(self):
        self.each(self.show_a_page, {
            "slow, reading": dict(props=READ),
            "backpack at 400 kHz": dict(wiring="i2c", clock=400_000),
            "plate": dict(wiring="mcp23017"), "40x2": dict(size="40x2")}, compatible=WS0010)


class St7036(ChipTest):
    PORTS = {"4 lines": dict(wiring="gpio4"), "8 lines": dict(wiring="gpio8"),
             "I2C": dict(wiring="st7036-i2c", clock=400_000), "SPI": dict(wiring="spi"),
             "SPI from a Pi 4": dict(wiring="spi", link="pi4"),
             "PCF8574": dict(wiring="i2c")}

    def test_three_lines_and_double_height(self):
        def check(panel):
            self.show_a_page(panel)
            for font, upper in ("double", True), ("double-lower", False):
                write(panel.sys / "font", font)
                write(panel.dev, "one\ntwo")
                state = panel.state()
                self.assertEqual((state.rows, state.chip.double_height, state.chip.upper_double),
                                 (["one", "two", ""], True, upper))
                self.assertEqual(read(panel.sys / "rows"), b"2\n")
            write(panel.sys / "font", "5x8")
            self.show_a_page(panel)
        self.each(check, self.PORTS, size="16x3", compatible=ST7036, oscillator=350_000)

    def test_double_height_is_repaired(self):
        panel = self.panel("spi", "16x3")
        write(panel.sys / "font", "double")
        self.fill(panel)
        self.assert_heals(panel, "power-cut", visible=True)
        self.assertTrue(panel.state().chip.double_height)

    def test_double_height_on_two_lines(self):
        panel = self.panel("spi")
        self.assert_refused(panel.sys / "font", "double-lower")
        write(panel.sys / "font", "double")
        write(panel.dev, "tall")
        state = panel.state()
        self.assertEqual((state.rows[0], state.chip.double_height, read(panel.sys / "rows")),
                         ("tall", True, b"1\n"))

    def test_contrast_and_icons(self):
        def check(panel):
            self.assertEqual(read(panel.sys / "controller"), b"st7036\n")
            for contrast in 0, 21, 63:
                write(panel.sys / "contrast", str(contrast))
                self.assertEqual(panel.state().chip.contrast, contrast)
            self.assert_refused(panel.sys / "contrast", "64")
            write(panel.sys / "icons", "0,79")
            chip = panel.state().chip
            self.assertEqual((chip.icons, chip.icons_on), (b"\x10" + bytes(14) + b"\x01", True))
        self.each(check, self.PORTS, compatible=ST7036)

    def test_analog_set_up(self):
        chip = self.panel("spi", "16x3", low_voltage=True, props=(
            "sitronix,contrast = <18>; sitronix,follower-ratio = <6>; sitronix,quarter-bias;"
        )).state().chip
        self.assertEqual((chip.contrast, chip.ratio, chip.quarter_bias, chip.booster, chip.fx),
                         (18, 6, True, True, True))

    def test_any_spi_clock_and_either_mode(self):
        boards = {f"{chip}, {props}": dict(compatible=f"sitronix,{chip}", props=props)
                  for chip in ("st7032", "st7036")
                  for props in ("spi-max-frequency = <100000>;",
                                "spi-max-frequency = <50000000>; spi-cpol; spi-cpha;")}
        self.each(self.show_a_page, boards, wiring="spi", oscillator=350_000)

    def test_one_line(self):
        self.show_a_page(self.panel("spi", "8x1"))
