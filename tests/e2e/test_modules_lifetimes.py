# SPDX-License-Identifier: GPL-2.0
"""Each new kind of module goes away while its files are open and its timers run."""

import errno
import os
import time

from e2e.modules import MODULES, ModuleTest
from guest.rig import write

GUESTS = ("plain", "debug", "newest", "newest-rt")
KINDS = ("grove-rgb-v4", "grove-rgb-v5 at 400 kHz", "adafruit", "adafruit-plate",
         "ws0010 on 4 lines", "display-o-tron", "st7032 on SPI")


class Unbinding(ModuleTest):
    def test_while_open(self):
        self.each(self.unbind, {name: MODULES[name] for name in KINDS})

    def unbind(self, panel):
        files = [os.open(panel.dev, os.O_RDWR), os.open(panel.led / "brightness", os.O_RDWR)]
        files += [os.open(f"/dev/input/{event.name}", os.O_RDWR | os.O_NONBLOCK)
                  for event in panel.device.glob("**/input*/event*")]
        self.assertEqual(len(files), 2 + panel.board.plate)
        for fd in files:
            self.addCleanup(os.close, fd)
        for name, value in (("overflow", "marquee"), ("scroll_step_ms", "20"),
                            ("scroll_pause_ms", "0"),
                            ("refresh_ms", "50"), ("backlight_timeout_ms", "30")):
            write(panel.sys / name, value)
        write(panel.led / "trigger", "timer")
        os.write(files[0], b"a line that is too long for the glass")
        time.sleep(0.1)

        panel.unbind()
        panel.reset_counters()
        for fd in files:
            with self.fails_with(errno.ENODEV):
                os.write(fd, b"1".ljust(24))
        time.sleep(1)
        state = panel.state()
        self.assertEqual((state.i2c_bytes, state.spi_bytes, state.gpio_writes, state.backlight),
                         (0, 0, 0, False))

        panel.bind()
        write(panel.dev, "back")
        self.assertEqual(panel.rows()[0], "back")
