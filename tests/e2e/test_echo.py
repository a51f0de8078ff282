# SPDX-License-Identifier: GPL-2.0
"""Text from a shell reaches the glass, on every wiring and from any state."""

import fcntl
import os
import struct
import termios

from guest.rig import PanelTest, read, sh, write

WIRINGS = "gpio4", "gpio8", "i2c"


class Wirings(PanelTest):
    def test_hello(self):
        for wiring in *WIRINGS, "gpio4-sleeping", "pcf857x":
            with self.subTest(wiring), self.panel(wiring) as panel:
                self.assertEqual(panel.rows(), [f"Linux {os.uname().release}"[:16], ""])
                sh("echo Hello > /dev/lcd0")
                state = panel.state()
                self.assertEqual(state.rows, ["Hello", ""])
                self.assertEqual((state.cursor, state.blink, state.backlight), ([], [], True))

    def test_start_from_any_state(self):
        halves = [f"half {nibble}" for nibble in range(16)]
        for wiring in WIRINGS:
            for start in "cold", "failed-reset", "8bit", "4bit", *halves:
                with self.subTest((wiring, start)), self.panel(wiring, start=start) as panel:
                    write(panel.dev, "one\ntwo")
                    self.assertEqual(panel.rows(), ["one", "two"])

    def test_backpack_variants(self):
        for options in (dict(address=0x3F), dict(rw=False), dict(backlight_active_low=True),
                        dict(pins=(6, 5, 4, 7, 0, 1, 2, 3), backlight_active_low=True),
                        dict(pins=(7, 0, 6, 1, 5, 4, 3, 2))):
            with self.subTest(options), self.panel("i2c", **options) as panel:
                sh("echo Hello > /dev/lcd0")
                self.assertTrue(panel.state().backlight)
                sh(r"printf '\033[L-' > /dev/lcd0")
                self.assertFalse(panel.state().backlight)
                self.assertEqual(panel.rows(), ["Hello", ""])

    def test_gpio_variants(self):
        for options in (dict(rw=False, backlight=False), dict(active_low=True),
                        dict(supply=True), dict(compatible="hit,hd44780")):
            with self.subTest(options), self.panel("gpio4", **options) as panel:
                sh("echo Hello > /dev/lcd0")
                self.assertEqual(panel.rows(), ["Hello", ""])
                self.assertEqual(panel.led.exists(), options.get("backlight", True))

    def test_new_device(self):
        for size, rows in ("16x2", 2), ("20x4", 4):
            with self.subTest(size), self.panel("i2c", size, bind=False) as panel:
                sh(f"modprobe textlcd-i2c; echo hd44780-{size} 0x27 > {panel.adapter}/new_device")
                sh("seq 4 > /dev/lcd0")
                self.assertEqual(panel.rows(), list("1234"[-rows:]))
                sh(f"echo 0x27 > {panel.adapter}/delete_device")

    def test_many_displays(self):
        panels = [self.panel(WIRINGS[number % 3]) for number in range(6)]
        sh("for n in 0 1 2 3 4 5; do echo I am $n > /dev/lcd$n; done")
        self.assertEqual([panel.rows()[0] for panel in panels], [f"I am {n}" for n in range(6)])


class Page(PanelTest):
    def test_like_a_file(self):
        for wiring in WIRINGS:
            with self.subTest(wiring), self.panel(wiring) as panel:
                for command, rows in (
                        ("echo one >", ["one", ""]),
                        ("echo two >>", ["one", "two"]),
                        ("echo three >>", ["two", "three"]),
                        (r"printf '\e[2;1H21C' >", ["two", "21Cee"]),
                        (r"printf '\r19' >", ["two", "19Cee"]),
                        (r"echo -e '\e[LB' >", ["two", "19Cee"]),
                        ("printf F >>", ["two", "19Fee"]),
                        ("echo 0123456789abcdefgh >", ["0123456789abcdef", "gh"]),
                        ("echo >", ["", ""])):
                    sh(f"{command} /dev/lcd0")
                    self.assertEqual(panel.rows(), rows, command)
                    self.assertEqual(read(panel.dev).decode().split("\n"), [*rows, ""], command)

    def test_read_back_writes_the_same_page(self):
        panel = self.panel(size="20x4")
        sh(r"printf '\n01234567890123456789\n  Grüße \001' > /dev/lcd0")
        before = panel.state().glass
        self.assertEqual(sh("cat /dev/lcd0 | tee /tmp/page"),
                         "\n01234567890123456789\n  Grüße \1\n\n")
        sh("echo other > /dev/lcd0; cat /tmp/page > /dev/lcd0")
        self.assertEqual(panel.state().glass, before)

    def test_short_reads_see_one_page(self):
        panel = self.panel()
        write(panel.dev, "€uro")
        with open(panel.dev, "rb", buffering=0) as file:
            first = file.read(1)
            write(panel.dev, "new")
            self.assertEqual(first + file.read(), "€uro\n\n".encode())
            file.seek(0)
            self.assertEqual(file.read(), b"new\n\n")

    def test_only_changes_are_sent(self):
        panel = self.panel("i2c", "20x4")
        write(panel.dev, "x" * 79 + "1")
        panel.reset_counters()
        write(panel.dev, "x" * 79 + "2")
        state = panel.state()
        self.assertEqual({kind: count for kind, count in state.executed.items() if count},
                         {"set_ddram": 1, "write_ddram": 1})
        self.assertEqual(state.i2c_transfers, 1)

        panel.reset_counters()
        write(panel.dev, "y" * 80)
        self.assertLessEqual(panel.state().i2c_transfers, 6)

    def test_boot_message_gives_way_to_any_text(self):
        panel = self.panel(props=r'hit,boot-message = "Starting\\nplease wait";')
        sh(r"echo -e '\e[L+' > /dev/lcd0")
        self.assertEqual(panel.rows(), ["Starting", "please wait"])
        sh("printf up >> /dev/lcd0")
        self.assertEqual(panel.rows(), ["up", ""])

    def test_window_size(self):
        panel = self.panel(size="20x4")
        with open(panel.dev, "a") as file:
            size = fcntl.ioctl(file, termios.TIOCGWINSZ, bytes(8))
            self.assertFalse(file.isatty())
        self.assertEqual(struct.unpack("4H", size), (4, 20, 0, 0))
