# SPDX-License-Identifier: GPL-2.0
"""The limits of USB bridges and of a PC's SMBus, as their drivers have them, and a multiplexer."""

import itertools
import time

from e2e.healing import finish_checkups
from e2e.modules import READ
from guest.board import (SMBUS_BYTE_DATA, SMBUS_READ_BYTE, SMBUS_WORD_DATA, SMBUS_WRITE_BYTE,
                         SMBUS_WRITE_I2C_BLOCK)
from guest.rig import Board, PanelTest, log, write

GUESTS = ("plain",)
SMBUS = SMBUS_READ_BYTE | SMBUS_WRITE_BYTE | SMBUS_BYTE_DATA | SMBUS_WORD_DATA
ADAPTERS = {
    "CP2112": dict(hidden_max=61),
    "CP2112 at 400 kHz": dict(hidden_max=61, clock=400_000),
    "CP2112 with a device-tree node": dict(hidden_max=61, hide_clock=False),
    "MCP2221": dict(piece=60, clock=400_000),
    # Its driver asks for the status 980 µs after a write, and the wire must be idle by then.
    "MCP2221 with no delay on USB": dict(piece=42, clock=400_000),
    "FT260": dict(bridge_quirks=True),
    "CP2615": dict(bridge_quirks=True, max_write=54),
    "USBIO": dict(bridge_quirks=True, max_write=52),
    "Intel's SMBus": dict(smbus=SMBUS | SMBUS_WRITE_I2C_BLOCK),
    "AMD's SMBus": dict(smbus=SMBUS),
}
MODULES = (dict(wiring="i2c", size="20x4", props=READ), dict(wiring="mcp23017"),
           dict(wiring="aip31068", light="sn3193"), dict(wiring="st7036-i2c", size="20x2"))


def page(panel, letters):
    return [(f"{row}{letters}" * 20)[:panel.board.columns] for row in range(panel.board.rows)]


class Adapters(PanelTest):
    def test_each_kind_of_module_on_each(self):
        for name, adapter in ADAPTERS.items():
            for module in MODULES:
                with self.subTest((name, module)), self.panel(
                        **dict(hide_clock=True) | adapter | module) as panel:
                    for letters in "abc", "ąćę", "xyz":
                        write(panel.dev, "".join(page(panel, letters)))
                    write(panel.sys / "refresh_ms", "2000")
                    finish_checkups(panel)
                    self.assertEqual(panel.rows(), page(panel, "xyz"))
                    self.assertEqual(panel.counter("reading"), panel.board.props == READ)
                    self.assertEqual(panel.counter("errors"), 0)

    def test_an_idle_pi_s_bus_is_slower_than_its_node_says(self):
        for hz, module in itertools.product((40_000, 62_500), MODULES):
            with self.subTest((hz, module)), self.panel(real_clock=hz, **module) as panel:
                write(panel.dev, "".join(page(panel, "xyz")))
                panel.reset_counters()
                write(panel.sys / "refresh_ms", "1")
                time.sleep(3)
                write(panel.sys / "refresh_ms", "0")
                state = panel.state()
                self.assertEqual(state.rows, page(panel, "xyz"))
                self.assertGreater(state.i2c_busy_ns, state.i2c_bytes * 9e9 / hz)
                self.assertIn(state.i2c_busy_ns // 100_000_000, range(1, 15))

    def test_an_aip31068_gets_no_long_transfer(self):
        """The emulated one loses what comes after the twentieth byte."""
        for clock in 100_000, 400_000:
            with self.subTest(clock), self.panel("aip31068", "40x2", clock=clock) as panel:
                write(panel.dev, "ąćęłńśźż")
                write(panel.dev, "".join(page(panel, "xyz")))
                self.assertEqual(panel.rows(), page(panel, "xyz"))


class Multiplexer(PanelTest):
    def setUp(self):
        log.expect("pca954x.* using dummy regulator")

    def test_two_at_one_address(self):
        for wiring in "i2c", "mcp23017", "aip31068":
            with self.subTest(wiring), self.panel(
                    wiring, mux_channel=0, beside=[Board(wiring, mux_channel=5)]) as first:
                panels = first, *first.neighbours
                for number, panel in enumerate(panels):
                    write(panel.sys / "refresh_ms", "200")
                    write(panel.dev, f"panel {number}")
                first.fault("power-cut")
                time.sleep(1)
                self.assertEqual([panel.rows()[0] for panel in panels], ["panel 0", "panel 1"])
                self.assertEqual(panels[1].counter("errors"), 0)

    def test_the_clock_is_that_of_the_root_adapter(self):
        """A bus whose clock is unknown is padded for a fast one."""
        def bytes_for_a_page(**options):
            with self.panel("i2c", **options) as panel:
                panel.reset_counters()
                write(panel.dev, "x" * 32)
                return panel.state().i2c_bytes
        direct, behind = bytes_for_a_page(), bytes_for_a_page(mux_channel=0)
        self.assertLess(behind, 1.1 * direct)
        self.assertGreater(bytes_for_a_page(hide_clock=True), 1.5 * direct)

    def test_their_marquees_share_half_of_the_bus(self):
        """This is bytes times the clock, not a stopwatch."""
        first = self.panel("i2c", "20x4", mux_channel=0, beside=[
            Board("i2c", "20x4", mux_channel=channel) for channel in (1, 2, 3)])
        for panel in first, *first.neighbours:
            write(panel.sys / "overflow", "marquee")
            write(panel.sys / "scroll_pause_ms", "0")
            write(panel.dev, "The quick brown fox jumps over the lazy dog\n" * 4)
            write(panel.sys / "scroll_step_ms", "1")
        first.reset_counters()
        time.sleep(3)
        self.assertIn(first.state().i2c_busy_ns // 100_000_000, range(10, 15))
