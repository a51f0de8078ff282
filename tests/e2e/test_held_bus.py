# SPDX-License-Identifier: GPL-2.0
"""A module holds SDA low on a Raspberry Pi 0 to 4, where no transfer then fails."""

import errno
import time

from e2e.healing import finish_checkups
from e2e.modules import READ, ModuleTest
from guest.rig import Board, log, read, wait_for, write
from guest.wirings import MJKDZ_PINS

HELD = "the I2C bus is held low"
EXPANDERS = {
    "PCF8574": dict(wiring="i2c"),
    "PCF8574, reading": dict(wiring="i2c", props=READ),
    "PCF8574, all pins low at rest": dict(wiring="i2c", pins=MJKDZ_PINS, backlight_active_low=True),
    "MCP23008": dict(wiring="mcp23008"),
    "MCP23017": dict(wiring="mcp23017"),
}


def state(panel):
    return read(panel.sys / "state").decode().strip()


class HeldBus(ModuleTest):
    def assert_offline_until_released(self, panel, holder):
        wait_for(lambda: state(panel) == "offline", 11, 0.1)
        with self.fails_with(errno.EIO):
            write(panel.dev, "kept")
        time.sleep(2)
        self.assertEqual((state(panel), len(log.lines(HELD))), ("offline", 1))

        holder.fault("mend")
        wait_for(lambda: state(panel) == "ok", 2, 0.1)
        self.assertEqual((panel.rows(), panel.state().backlight), (["kept", ""], True))
        log.clear()

    def test_while_it_runs(self):
        def check(panel):
            for faults in ["hold-sda"], ["hold-sda", "unplug power"]:
                write(panel.dev, "before")
                for fault in faults:
                    panel.fault(fault)
                self.assert_offline_until_released(panel, panel)
        log.expect(f"{HELD}|is offline")
        self.each(check, EXPANDERS)

    def test_at_boot(self):
        def check(panel):
            panel.fault("hold-sda")
            panel.bind()
            self.assertEqual(state(panel), "offline")
            self.assert_offline_until_released(panel, panel)
        log.expect(f"{HELD}|is offline")
        self.each(check, EXPANDERS, bind=False)

    def test_by_another_module_while_this_one_is_unplugged(self):
        log.expect(f"{HELD}|is offline")
        other = self.panel("aip31068", beside=[Board("i2c")])
        panel, = other.neighbours
        panel.fault("unplug")
        wait_for(lambda: state(panel) == "offline", 11, 0.1)
        other.fault("hold-sda")
        panel.fault("plug")
        self.assert_offline_until_released(panel, other)

    def test_a_controller_s_own_port_cannot_tell_but_heals(self):
        panel = self.panel("aip31068")
        panel.fault("hold-sda")
        write(panel.dev, "kept")
        finish_checkups(panel)
        panel.fault("mend")
        finish_checkups(panel)
        self.assertEqual(panel.rows(), ["kept", ""])

    def test_a_dark_panel_is_not_taken_for_it_and_a_write_reads_nothing(self):
        panel = self.panel("i2c")
        panel.reset_counters()
        write(panel.dev, "\x1b[L-dark")
        self.assertEqual(panel.state().i2c_reads, 0)
        panel.reset_counters()
        finish_checkups(panel, 2)
        self.assertEqual((panel.counter("errors"), panel.state().changes["backlight"]), (0, 0))
        self.assertEqual(panel.rows(), ["dark", ""])

    def test_the_wrong_expander_is_not_taken_for_it(self):
        """An MCP23008 has a 0 where the driver looks for an MCP23017's set-up."""
        log.expect("no MCP23017 answers|probe with driver")
        panel = self.panel("mcp23008", props='hit,expander = "mcp23017";',
                           allow=["address_setup", "address_hold", "data_setup", "data_hold"])
        self.assertEqual((panel.bound, log.lines(HELD)), (False, []))
