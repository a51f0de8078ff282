# SPDX-License-Identifier: GPL-2.0
"""What stays on the glass at power-off, and every order of shutdown, suspend and unbinding.

A display that has been shut down never gives its pins back. So these panels stay plugged in.
"""

import errno
import itertools
import os
import time

from guest.emulated import DEBUGFS
from guest.rig import Board, Panel, PanelTest, read, wait_for, write

LAST_WORDS = (r"row 0 \|Kept on SPI +\|\n.*row 1 \|to the end +\|\n.*: lit, 0 violations",
              r"row 0 \|Bye on SPI +\|\n.*row 1 \| +\|\n.*: lit, 0 violations")
KEEP = "hit,keep-at-shutdown;"
MESSAGE = 'hit,shutdown-message = "Bye";'
SPI = dict(wiring="spi", light="pwm", supply=True, reset=True, drops_freed_pins=True)
BLANK = ["", ""], (0,)
ORDERS = [order for order in itertools.permutations(("suspend", "resume", "shutdown", "unbind"))
          if order.index("suspend") < order.index("resume")]


def seen(panel):
    state = panel.state()
    return state.rows, state.light


def traffic(panel):
    state = panel.state()
    return state.spi_bytes + state.i2c_bytes


class LastPage(PanelTest):
    def panel(self, **options):
        panel = Panel(Board(**options))
        self.addCleanup(panel.assert_clean)
        panel.bind()
        return panel

    def open(self, path, flags=os.O_WRONLY):
        fd = os.open(path, flags)
        self.addCleanup(os.close, fd)
        return fd

    def steps(self, panel):
        """Return a function that takes the display through one step."""
        fd = self.open(f"{DEBUGFS}/steps")
        os.write(fd, f"{panel.device.name} {panel.name}".encode())
        return lambda step: (write(panel.device / "driver/unbind", panel.device.name)
                             if step == "unbind" else os.write(fd, step.encode()))

    def shut_down(self, panel):
        """As a Raspberry Pi does to a display on SPI. Return what is then seen."""
        take = self.steps(panel)
        take("shutdown")
        last = seen(panel)
        take("unbind")
        self.assertEqual(seen(panel), last)
        return last

    def every_order(self, last_rows, **options):
        for order in ORDERS:
            with self.subTest(order):
                panel = self.panel(**options)
                write(panel.dev, "Page")
                fd, take = self.open(panel.dev, os.O_RDWR), self.steps(panel)
                page = seen(panel)
                dark = BLANK[0], (0,) * len(page[1])
                moves = {("running", "suspend"): ("asleep", dark),
                         ("running", "shutdown"): ("gone", (last_rows, page[1])),
                         ("running", "unbind"): ("gone", dark),
                         ("asleep", "resume"): ("running", page),
                         ("asleep", "shutdown"): ("gone", dark),
                         ("asleep", "unbind"): ("gone", dark)}
                state, wanted = "running", page
                for step in order:
                    before, sent = state, traffic(panel)
                    take(step)
                    state, wanted = moves.get((state, step), (state, wanted))
                    self.assertEqual(seen(panel), wanted, step)
                    if "running" not in (before, state):
                        self.assertEqual(traffic(panel), sent, step)
                    if panel.board.supply:
                        self.assertEqual(panel.state().powered, wanted != dark, step)
                    if state == "gone":
                        with self.fails_with(errno.ENODEV):
                            os.write(fd, b"late")

    def test_every_order_with_a_supply_and_a_pwm(self):
        self.every_order(["Page", ""], props=KEEP, **SPI)

    def test_every_order_with_an_expander_to_restore(self):
        self.every_order(["Bye", ""], wiring="mcp23017", clock=400_000, props=MESSAGE)

    def test_the_message_keeps_its_light_and_its_pins(self):
        for light in "pwm", "gpio":
            panel = self.panel(**SPI | dict(light=light),
                               props=MESSAGE + 'pinctrl-names = "default"; pinctrl-0 = <>;')
            self.assertEqual(self.shut_down(panel), (["Bye", ""], (255,)))
            self.assertIn(f"device: {panel.device.name} current state: default",
                          read("/sys/kernel/debug/pinctrl/pinctrl-handles").decode())

    def test_the_setting_outranks_the_message(self):
        for props, default, value, last in (("", b"0\n", "1", (["Page", ""], (255,))),
                                            (MESSAGE, b"0\n", "1", (["Page", ""], (255,))),
                                            (KEEP + MESSAGE, b"1\n", "0", (["Bye", ""], (255,))),
                                            (KEEP, b"1\n", "0", BLANK)):
            panel = self.panel(props=props)
            write(panel.dev, "Page")
            self.assertEqual(read(panel.sys / "keep_at_shutdown"), default)
            write(panel.sys / "keep_at_shutdown", value)
            self.assertEqual(self.shut_down(panel), last, props)

    def test_the_page_is_kept_and_not_an_alert(self):
        for still_open in False, True:
            panel = self.panel(props=KEEP, **SPI)
            write(panel.dev, "\x1b[LG00102030405060708;Wait \0")
            write(panel.led / "brightness", "40")
            wait_for(lambda: seen(panel)[1] == (40,))
            alert = b"\x1b[L-\x1b[LG01f1f1f1f1f1f1f1f;Fire \0"
            if still_open:
                os.write(self.open(panel.alert, os.O_WRONLY | os.O_TRUNC), alert)
            else:
                write(panel.alert, alert)
            self.assertEqual(seen(panel), (["Fire \0", ""], (0,)))
            self.assertEqual(self.shut_down(panel), (["Wait \0", ""], (40,)))
            self.assertEqual(panel.state().chip.glyph(0), bytes(range(1, 9)))

    def test_a_dark_page_stays_dark(self):
        for text, timeout in ("\x1b[L-\x1b[L*Page", "0"), ("Page", "1"):
            panel = self.panel(props=KEEP)
            write(panel.sys / "backlight_timeout_ms", timeout)
            write(panel.dev, text)
            time.sleep(0.1)
            self.assertEqual(self.shut_down(panel), (["Page", ""], (0,)))

    def test_a_page_that_is_still_arriving_keeps_nothing_of_the_last(self):
        panel = self.panel(props=KEEP)
        write(panel.dev, "An old page\nof two rows")
        take, fd = self.steps(panel), self.open(panel.dev, os.O_WRONLY | os.O_TRUNC)
        os.write(fd, b"New\n")
        take("shutdown")
        self.assertEqual(panel.rows(), ["New", ""])

    def test_the_machine_itself_powers_off(self):
        """LAST_WORDS has the verdict."""
        kept = self.panel(props=KEEP, **SPI)
        write(kept.dev, "Kept on SPI\nto the end")
        write(kept.sys / "alert_ms", "600000")
        write(kept.alert, "An alert")
        self.assertEqual(kept.rows()[0], "An alert")
        self.panel(props='hit,shutdown-message = "Bye on SPI";', **SPI)
