# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup --test leaves the display as it was, edits with care, and tells no secrets."""

import os
import signal

from guest.rig import read, sh, wait_for, write
from selftest_case import GPIO, MISHEARD, SelfTest, report_of
from selftest_user import Watcher
from setup_terminal import CONFIG
from textlcd_setup.hardware.saved_display import read_settings

GUESTS = ("plain",)

HOSTNAME = "/proc/sys/kernel/hostname"
SETTINGS = {"encoding": "raw", "overflow": "marquee", "scroll_step_ms": "0", "blink": "1",
            "refresh_ms": "60000", "backlight_timeout_ms": "900000", "alert_ms": "60000",
            "glyph0": "000a1f1f0e040000", "oscillator_hz": "250000"}


def everything(panel):
    state = panel.state()
    return (read(panel.dev), read_settings(panel.sys), read_settings(panel.led), state.glass,
            state.blink, state.light, state.chip.glyph(0))


class Restoring(SelfTest):
    def used_panel(self, **options):
        panel = self.panel("gpio4", light="pwm", **options)
        for name, value in SETTINGS.items():
            write(panel.sys / name, value)
        write(panel.led / "brightness", "40")
        write(panel.dev, "\0 mine\nand a line that is too long")
        wait_for(lambda: panel.state().light == (40,))
        return panel

    def assert_as(self, panel, before):
        # The LED class applies a brightness in the background.
        wait_for(lambda: panel.state().light == before[5])
        self.assertEqual(everything(panel), before)

    def test_at_the_end_and_at_each_question(self):
        panel = self.used_panel()
        before = everything(panel)
        self.examine(panel, GPIO, 1, "--no-write", rom="a02")
        self.assert_as(panel, before)
        for words in ("backlight on now", "begin with", "digits", "edge to edge", "two characters",
                      "solid bars", "flicker", "A copy of the file"):
            with self.subTest(words):
                self.stop_at(words, Watcher(panel, rom="a02"), "--test")
                self.assert_as(panel, before)
        self.assertEqual(self.files(), {"config.txt": f"{GPIO}\n".encode()})

    def test_while_the_wires_are_tried(self):
        panel = self.used_panel(allow=MISHEARD)
        before = everything(panel)
        panel.fault("stick db4", 0)
        watcher = Watcher(panel)

        def mend_and_stop(question):
            if "first eight places" not in question:
                return watcher(question)
            self.assertEqual(read(panel.sys / "oscillator_hz"), b"50000\n")
            panel.command("mend")
            return "\x03"

        self.run_setup("--test", mend_and_stop, 130)
        self.assert_as(panel, before)

    def test_at_a_hang_up_a_signal_or_the_end_of_input(self):
        panel = self.used_panel()
        before = everything(panel)
        for end in (lambda terminal: terminal.hang_up(),
                    lambda terminal: os.kill(terminal.pid, signal.SIGTERM),
                    lambda terminal: terminal.type("\x04")):
            terminal = self.start("--test")
            terminal.next_question()
            self.assertNotEqual(everything(panel), before)
            end(terminal)
            while terminal.status is None and terminal.next_question():
                pass
            self.assert_as(panel, before)

    def test_a_light_that_is_off_or_blinks(self):
        panel = self.used_panel()
        write(panel.dev, "\033[L-")
        self.assertEqual(self.examine(panel, GPIO, 0, blue=True)["light"], "ok")
        self.assertFalse(panel.state().backlight)
        write(panel.dev, "\033[L+")
        self.assertEqual(panel.state().light, (40,))

        write(panel.led / "trigger", "timer")
        write(panel.led / "delay_off", "70")
        before = read_settings(panel.led)
        self.assertEqual(self.examine(panel, GPIO, 0, blue=True)["light"], "ok")
        self.assertEqual(read_settings(panel.led), before)

    def test_a_program_goes_on_writing(self):
        panel = self.panel()
        watcher = Watcher(panel)

        def interrupted(question):
            sh(f"echo News > {panel.dev}")
            return watcher(question)

        self.run_setup("--test", interrupted)
        self.assertEqual(panel.rows(), ["News", ""])


class Correcting(SelfTest):
    def setUp(self):
        super().setUp()
        self.lcd = self.panel()

    def correct(self, text, flags="--write"):
        self.report = self.examine(self.lcd, text, 1, flags, rom="a02")
        return self.terminal.said

    def test_only_its_own_parameter_changes(self):
        others = "dtoverlay=textlcd-gpio,rom=0b\n# Mine\n"
        self.correct(f"{others}{GPIO},lcd0\ndtparam=audio=on,rom=a00\ndtparam=rom=0b")
        self.assert_line(f"{others}{GPIO},lcd0,rom=a02\ndtparam=audio=on")
        self.assertIn(b"rom=a00", self.files()["config.txt.textlcd-1"])
        self.assertEqual(self.report["correction"], "written")
        self.assertIn("says that already", self.correct(CONFIG.read_text().rstrip()))

    def test_a_full_line_goes_on_below(self):
        line = f"{GPIO},boot_message=".ljust(96, "x")
        self.correct(line)
        self.assert_line(f"{line}\ndtparam=rom=a02")

    def test_what_is_not_edited(self):
        for text, flags, reason in (
                (GPIO, "--no-write", "Nothing was written"),
                ("dtoverlay=textlcd-gpio", "--write", "has no line for lcd0"),
                (f"{GPIO}\n{GPIO}", "--write", "more than one overlay"),
                (f"{GPIO},lcd0 # hall", "--write", "Cannot parse"),
                (f"# Do not edit this file\n{GPIO}", "--write", "not to be edited"),
                (f"[pi4]\ndtoverlay=textlcd-spi\n[all]\n{GPIO}\n[pi5]\ndtoverlay=textlcd-i2c\n"
                 "[all]\ndtparam=rom=a00", "--write", "the display of another model")):
            with self.subTest(reason):
                said = self.correct(text, flags)
                self.assertIn(reason, said)
                self.assertIn("rom=a02", said)
                self.assertEqual(self.files(), {"config.txt": f"{text}\n".encode()})
                self.assertEqual(self.report["correction"], "not written")

    def test_another_board_is_given_properties(self):
        CONFIG.unlink()
        said = self.run_setup("--test", Watcher(self.lcd, rom="a02"), 1).said
        self.assertIn('hit,character-rom = "a02";', said)
        self.assertNotIn("set up by its name", said)

        named = self.panel("i2c", new_device="hd44780-16x2")
        said = self.run_setup("--test lcd1", Watcher(named, rom="a02"), 1).said
        self.assertIn("sudo textlcd-setup sets it up anew", said)


class Report(SelfTest):
    def test_it_has_no_host_name_or_address(self):
        host, address = "attic-pi", "192.0.2.17"
        self.addCleanup(write, HOSTNAME, read(HOSTNAME))
        write(HOSTNAME, host)
        panel = self.panel(props=f'hit,boot-message = "{host}";')
        write(panel.dev, f"{host}\n{address}")
        CONFIG.write_text(f"# {host}\n{GPIO},boot_message={host},{address},rom=a00\n"
                          f"dtparam=shutdown_message=Bye,{host}\ndtparam=pin_rs=8 # {host}\n")
        terminal = self.run_setup("--test", Watcher(panel))
        for secret in host, address:
            self.assertNotIn(secret, terminal.transcript)

        report = report_of(terminal)
        self.assertEqual(report["line"], f"{GPIO},rom=a00,pin_rs=8")
        self.assertIn(os.uname().release, report["system"])
        self.assertIn(read("/sys/firmware/devicetree/base/model").decode().strip("\0"),
                      report["system"])
