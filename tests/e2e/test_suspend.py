# SPDX-License-Identifier: GPL-2.0
"""System sleep. With pm_test, the kernel suspends every device and resumes it by itself."""

import errno
import os
import time

from e2e.healing import HealingTest, picture
from e2e.modules import READ
from guest import overlay
from guest.rig import log, read, suspend, wait_for, write

GUESTS = ("plain", "debug", "newest", "newest-rt")
# An MCP23008's output latch
OLAT = 0x0A


class Sleep(HealingTest):
    def test_the_page_comes_back(self):
        for panel in self.boards((dict(supply=True), dict(wiring="i2c"),
                                  dict(wiring="st7032-i2c", supply=True, reset=True))):
            write(panel.sys / "refresh_ms", "0")
            good = picture(panel)
            panel.reset_counters()
            suspend()
            self.assertEqual(picture(panel), good)
            changes = panel.state().changes
            self.assertGreaterEqual(changes["display"], 2)
            # A light that is always on goes with the supply.
            self.assertEqual(changes["backlight"], 2)

    def test_the_supply_goes_off_with_every_line_low(self):
        """The emulated panel flags a line that is high while it has no supply."""
        for board in (dict(wiring="gpio4", reset=True), dict(wiring="gpio8", props=READ),
                      dict(wiring="gpio4", active_low=True), dict(wiring="spi", reset=True)):
            with self.subTest(board), self.panel(supply=True, **board) as panel:
                # This leaves RS and every data line high.
                write(panel.dev, "\uf0ff")
                panel.reset_counters()
                suspend()
                state = panel.state()
                self.assertEqual((state.rows[0], state.counts["resets"]), ("\xff", 1))
                write(panel.dev, "\uf0ff" * 2)
                panel.unbind()
                self.assertFalse(panel.state().powered)

    def test_a_supply_that_fails_at_resume_is_tried_again(self):
        log.expect(r"is offline .*check its vdd-supply|failed to enable")
        panel = self.panel(supply=True)
        write(panel.sys / "refresh_ms", "0")
        panel.command("supply-fails")
        suspend()
        self.assertEqual(read(panel.sys / "state"), b"offline\n")
        with self.fails_with(errno.EIO):
            write(panel.dev, "kept")

        suspend()
        time.sleep(3)
        self.assertFalse(panel.state().powered)
        panel.command("mend")
        wait_for(lambda: read(panel.sys / "state") == b"ok\n", 1)
        self.assertEqual(panel.rows(), ["kept", ""])

    def test_timers_go_on_after_a_resume(self):
        panel = self.panel("i2c")
        write(panel.sys / "overflow", "marquee")
        write(panel.sys / "scroll_pause_ms", "0")
        write(panel.sys / "refresh_ms", "1")
        write(panel.dev, "A title that is longer than the glass")
        suspend()
        row, checkups = panel.rows()[0], panel.counter("checkups")
        time.sleep(1)
        self.assertNotEqual(panel.rows()[0], row)
        self.assertGreater(panel.counter("checkups"), checkups)

    def test_an_offline_panel_does_not_keep_the_system_awake(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        write(panel.dev, "kept")
        panel.fault("unplug power")
        suspend()
        self.assertEqual(read(panel.sys / "state"), b"offline\n")
        panel.fault("plug")
        wait_for(lambda: panel.rows() == ["kept", ""], 1)

    def test_a_backpack_lowers_its_lines_before_the_supply_goes(self):
        overlay.apply("vdd", overlay.compile_overlay((("/", """vdd {
            compatible = "regulator-fixed"; regulator-name = "vdd"; phandle = <1>; };"""),)))
        self.addCleanup(overlay.remove, "vdd")
        wait_for(lambda: os.path.exists("/sys/bus/platform/devices/vdd/driver"))
        with self.panel("mcp23008", props=f"vdd-supply = <{overlay.phandle('/vdd')}>;") as panel:
            write(panel.dev, "Hello")
            panel.unbind()
            self.assertEqual(panel.state().expander[OLAT], 0)
