# SPDX-License-Identifier: GPL-2.0
"""The debug log gives each start, recovery and failed comparison its reason."""

import re

from e2e.healing import finish_checkups
from e2e.modules import READ
from guest.rig import PanelTest, log, modprobe, suspend, write

# Our own kernels have no dynamic debug.
GUESTS = ("newest-rt", "newest")
CONTROL = "/sys/kernel/debug/dynamic_debug/control"


class DebugLog(PanelTest):
    def setUp(self):
        modprobe("textlcd")
        write(CONTROL, "module textlcd +p")
        self.addCleanup(write, CONTROL, "module textlcd -p")

    def assert_logged(self, *wanted):
        self.assertEqual([re.sub(r"^\S+ \S+: ", "", line) for line in log.lines("^textlcd-")],
                         list(wanted))
        log.clear()

    def test_starts_and_recoveries(self):
        panel = self.panel("i2c")
        self.assert_logged("start: probe or resume")
        write(panel.sys / "oscillator_hz", "140000")
        self.assert_logged("start: a user has asked for it")
        suspend()
        self.assert_logged("start: probe or resume")

        panel.fault("nack", 5)
        write(panel.dev, "Hello")
        self.assertEqual(len(log.lines(r"bus error -\d+$")), 1)
        self.assertEqual(len(log.lines("recovery: a transfer has failed$")), 1)
        log.clear()

        panel.fault("power-cut")
        finish_checkups(panel)
        self.assert_logged("start: the expander has been reset")

    def test_comparisons(self):
        panel = self.panel(props=READ)
        write(panel.dev, "\x1b[LG10102030405060708;\1\nAB")
        log.clear()
        finish_checkups(panel)
        self.assert_logged()

        panel.fault("corrupt-cgram", 0x0A, 0x1F)
        panel.fault("corrupt-ddram", 0x41, 0x58)
        finish_checkups(panel)
        self.assert_logged("mismatch: chip 0, CGRAM 0x0a reads 0x1f, not 0x03",
                           "mismatch: chip 0, DDRAM 0x41 reads 0x58, not 0x42")

        panel.fault("start failed-reset")
        finish_checkups(panel)
        self.assertTrue(log.lines("mismatch: chip 0, status reads 0x.., not 0x05$"))
        self.assertTrue(log.lines("start: the test read has failed$"))
