# SPDX-License-Identifier: GPL-2.0
"""A fresh page that comes in several writes, as from bash, does not blink."""

import os
import time

from guest.rig import PanelTest, read, sh, wait_for, write

OLD = "old first row\nold second row"


class PageTest(PanelTest):
    def quiet_panel(self, size="16x2", **options):
        panel = self.panel("i2c", size, **options)
        write(panel.sys / "refresh_ms", "0")
        return panel

    def open(self, panel, flags=0):
        fd = os.open(panel.dev, os.O_WRONLY | os.O_TRUNC | flags)
        self.addCleanup(os.close, fd)
        return fd


class Bash(PageTest):
    def test_unchanged_page_sends_nothing(self):
        panel = self.quiet_panel("20x4")
        for command in (r"printf 'Temp 21.5 C\nHum 40 %%\nWind 3 m/s\nRain 0 mm\n'",
                        "{ echo a; echo b; }",
                        r"{ printf '\fTemp '; printf 21; echo; printf b; }",
                        r"printf '\e[H\e[2Ja\nb\n'",
                        r"printf 'ąćęłń\nśźżčř\n'",
                        r"printf 'a\nb\e[LL\e[LC'"):
            with self.subTest(command):
                sh(f"{command} > /dev/lcd0", "/bin/bash")
                panel.reset_counters()
                sh(f"{command} > /dev/lcd0", "/bin/bash")
                self.assertEqual(panel.state().i2c_bytes, 0)

    def test_shorter_page_is_whole_when_the_command_ends(self):
        panel = self.quiet_panel()
        write(panel.dev, "\nąćęłńśźż")
        sh("echo čř > /dev/lcd0", "/bin/bash")
        state = panel.state()
        self.assertEqual([code < 8 for code in state.glass[0].rstrip(b" ")], [True, True])
        self.assertEqual(state.rows[1], "")

    def test_marquee_runs_on(self):
        panel = self.quiet_panel()
        title = "A very long title that must scroll"
        sh(f"cd {panel.sys}; echo marquee > overflow; echo 50 > scroll_step_ms")
        write(panel.sys / "scroll_pause_ms", "0")
        sh(rf"for n in 1 2 3 4; do printf 'Now playing\n{title}\n' > /dev/lcd0; sleep 0.15; done;"
           f"echo 0 > {panel.sys}/scroll_step_ms", "/bin/bash")
        self.assertGreaterEqual(f"{title}   {title}".find(panel.rows()[1]), 10)


class OpenFile(PageTest):
    def begin(self, flags=0, **options):
        panel = self.quiet_panel(**options)
        write(panel.dev, OLD)
        fd = self.open(panel, flags)
        os.write(fd, b"new\n")
        return panel, fd

    def test_pause_ends_the_page(self):
        for flags in 0, os.O_NONBLOCK:
            with self.subTest(flags):
                panel, _ = self.begin(flags)
                time.sleep(0.05)
                self.assertEqual(panel.rows(), ["new", "old second row"])
                wait_for(lambda: panel.rows() == ["new", ""], 0.5)

    def test_fsync_ends_the_page(self):
        panel, fd = self.begin()
        os.fsync(fd)
        self.assertEqual(panel.rows(), ["new", ""])

    def test_others_do_not_end_it(self):
        panel, _ = self.begin()
        device, blink = panel.dev, panel.sys / "blink"
        self.assertEqual(read(device), b"new\n\n")
        write(blink, "1")
        write(device, "\x1b[2;1HO")
        self.assertEqual(panel.rows(), ["new", "Old second row"])
        wait_for(lambda: panel.rows() == ["new", "O"], 0.5)

    def test_slow_writer_keeps_it(self):
        panel, fd = self.begin()
        for letter in b"old second ":
            time.sleep(0.03)
            os.write(fd, b"\x1b[m")
            time.sleep(0.03)
            os.write(fd, b"\x1b[m")
            time.sleep(0.05)
            os.write(fd, bytes([letter]))
        self.assertEqual(panel.rows(), ["new", "old second row"])

    def test_slow_bus_is_no_pause(self):
        panel = self.quiet_panel(clock=5_000)
        write(panel.dev, OLD)
        fd = self.open(panel)
        os.write(fd, b"0123456789abcdef\n")
        time.sleep(0.05)
        self.assertEqual(panel.rows(), ["0123456789abcdef", "old second row"])

    def test_spinner_does_not_keep_it(self):
        panel, fd = self.begin()
        for _ in range(30):
            os.write(fd, b"\r*")
            time.sleep(0.05)
        self.assertEqual(panel.rows(), ["new", "*"])

    def test_whole_pages_leave_no_trail(self):
        panel = self.quiet_panel()
        fd = self.open(panel)
        for column in range(5, 0, -1):
            os.write(fd, b"\f" + b"o".rjust(column))
            if column < 5:
                self.assertEqual(panel.rows(), ["o".rjust(column), ""])

    def test_timer_outlives_neither_file_nor_display(self):
        panel = self.quiet_panel()
        device = panel.dev
        for delay in 0, 0.095, 0.1, 0.105:
            write(device, OLD)
            with open(device, "wb", buffering=0) as file:
                file.write(b"new\n")
                time.sleep(delay)
            self.assertEqual(panel.rows(), ["new", ""])

        os.write(self.open(panel), b"last")
        panel.unbind()
        panel.reset_counters()
        time.sleep(0.3)
        self.assertEqual(panel.state().i2c_bytes, 0)
