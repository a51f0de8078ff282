# SPDX-License-Identifier: GPL-2.0
"""System sleep. With pm_test, the kernel suspends every device and resumes it by itself."""

from e2e.healing import HealingTest, picture
from guest.rig import log, read, wait_for, write


def suspend():
    write("/sys/module/suspend/parameters/pm_test_delay", "0")
    write("/sys/power/pm_test", "devices")
    write("/sys/power/state", "freeze")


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
            self.assertEqual(changes["backlight"], 0 if panel.board.native else 2)

    def test_an_offline_panel_does_not_keep_the_system_awake(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        write(panel.dev, "kept")
        panel.fault("unplug power")
        suspend()
        self.assertEqual(read(panel.sys / "state"), b"offline\n")
        panel.fault("plug")
        wait_for(lambda: panel.rows() == ["kept", ""], 1)
