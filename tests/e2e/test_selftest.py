# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup --test on healthy panels, and on those that differ from their line."""

from guest.board import Board
from guest.rig import log
from guest.wirings import PRODUCTS
from selftest_case import GPIO, I2C, MISHEARD, SPI, SelfTest
from selftest_user import Watcher
from setup_terminal import CONFIG, pick

GUESTS = ("plain",)

STEPS = ("light", "text", "fast pages", "size", "ROM", "glyphs", "check-up")
NO_LIGHT = "/delete-property/ backlight-line;"


def glass(size, split=False):
    columns, rows = size.split("x")
    return (f"columns = <{columns}>; rows = <{rows}>; "
            + ("split;" if split else "/delete-property/ split;"))


class Healthy(SelfTest):
    def test_every_bus(self):
        for options, line, rom, display in (
                (dict(wiring="gpio4"), GPIO, "a00", "hd44780, 16x2, on gpio, 4 data lines"),
                (dict(wiring="gpio8", size="40x4"), GPIO, "a00",
                 "hd44780, 40x4, on gpio, 8 data lines"),
                (dict(wiring="i2c", size="20x4"), I2C, "a00",
                 "hd44780, 20x4, on i2c, 4 data lines"),
                (dict(wiring="i2c", size="16x1", split=True, new_device="hd44780-16x1s"), I2C,
                 "a00", "hd44780, 16x1, on i2c, 4 data lines"),
                (PRODUCTS["grove-rgb-v5"], "dtoverlay=textlcd-grove,v5,i2c-path=/board0", "a00",
                 "aip31068, 16x2, on i2c"),
                (PRODUCTS["dogm163"], f"{SPI},dogm163", "st7032", "st7036, 16x3, on spi"),
                (PRODUCTS["winstar-oled"], f"{GPIO},ws0010", "",
                 "ws0010, 16x2, on gpio, 4 data lines")):
            with self.subTest(display), self.panel(**options) as panel:
                report = self.examine(panel, line, 0, rom=rom)
                self.assertIn("No fault was found", self.terminal.said)
                self.assertEqual(report["display"], f"lcd0: {display}")
                self.assertEqual(report["line"], line)
                self.assertEqual([topic for topic in report if topic in STEPS], list(STEPS))
                self.assertEqual((report["glyphs"], report["check-up"]), ("ok, 8", "not seen"))
                self.assertRegex(report["counters"], r"instructions=\d{3,} .*checkups=[3-9] ")
                self.assertEqual(list(self.files()), ["config.txt"])

    def test_a_trimmer_that_was_not_set(self):
        report = self.examine(self.panel(), GPIO, 0, trimmer_set=False)
        self.assertEqual(report["text"], "ok once the trimmer was set")

    def test_which_display(self):
        self.assertIn("There is no display to test", self.run_setup("--test", status=1).said)
        first = self.panel("i2c", beside=[Board("i2c", "20x4", address=0x3f)])
        second, = first.neighbours
        for name in "lcd7", "lcd0-alert", "../lcd0":
            self.assertIn(f"There is no display {name}, only lcd0 and lcd1",
                          self.run_setup(f"--test {name}", status=1).said)
        self.assertIn("takes only", self.run_setup("--test lcd0 --rom a02", status=1).said)

        first.reset_counters()
        lines = f"{I2C}\n{I2C},addr=0x3f"
        self.assertIn("20x4", self.examine(second, lines, 1, "/dev/lcd1", rom="a02")["display"])
        self.assert_line(f"{lines},rom=a02")
        watcher = Watcher(second)
        self.run_setup("--test", lambda question: pick(question, "^lcd1: ")
                       if "Which display" in question else watcher(question))
        self.assertEqual(first.state().changes["ddram"], 0)


class Faults(SelfTest):
    def test_wrong_size(self):
        for given, real, split, words in (
                ("16x2", "20x4", False, "display_width=20,display_height=4"),
                ("20x4", "16x2", False, "display_width=16,display_height=2"),
                ("16x2", "16x4", False, "display_width=16,display_height=4"),
                ("16x2", "16x1", False, "display_width=16,display_height=1"),
                ("8x2", "16x1", True, "display_width=16,display_height=1,split_line"),
                ("16x1", "16x1", True, "display_width=16,display_height=1,split_line")):
            with (self.subTest(given=given, real=real, split=split),
                  self.panel("gpio4", given, emulator=glass(real, split)) as panel):
                report = self.examine(panel, f"{GPIO},display_height=3,row0_addr=0")
                self.assertRegex(report["size"], f"^{real}.*, not {given}")
                self.assert_line(f"{GPIO},{words}")

    def test_a_16x1_that_is_not_split(self):
        self.examine(self.panel("i2c", "16x1", split=True, emulator=glass("16x1")),
                     f"{I2C},split_line")
        self.assert_line(f"{I2C},display_width=16,display_height=1")

    def test_rows_at_other_addresses(self):
        report = self.examine(self.panel("gpio4", "16x4", emulator="row-offsets = <0 64 20 84>;"),
                              GPIO)
        self.assertEqual(report["size"], "16x4 as given, but the rows are wrong")
        self.assert_line(GPIO)

    def test_wrong_rom(self):
        panel = self.panel()
        for rom, setting in ("a02", "a02"), ("cyrillic", "cyrillic"), ("unknown", "ascii"):
            with self.subTest(rom):
                self.assertIn("not a00", self.examine(panel, f"{GPIO},rom=A00", rom=rom)["ROM"])
                self.assert_line(f"{GPIO},rom={setting}")

    def test_too_few_glyphs(self):
        for count in 6, 4, 0:
            with self.subTest(count), self.panel(emulator=f"cgram-glyphs = <{count}>;",
                                                 allow=["cgram_range"]) as panel:
                self.assertEqual(self.examine(panel, GPIO)["glyphs"], f"{count} of 8")
                self.assert_line(f"{GPIO},glyphs={count}")
        self.assertEqual(self.examine(self.panel(glyphs=4), GPIO, 0)["glyphs"], "ok, 4")

    def test_an_st7032_learns_all_that_it_has(self):
        line = "dtoverlay=textlcd-st7032,i2c-path=/board0"
        with self.panel("st7032-i2c", "8x2") as panel:
            self.examine(panel, line, 0, rom="st7032")
            self.assert_line(f"{line},rom=st7032,glyphs=8")
        with self.panel("st7032-i2c", emulator="cgram-glyphs = <6>;",
                        allow=["cgram_range"]) as panel:
            self.examine(panel, line, rom="unknown", contrast=range(46, 52))
            self.assert_line(f"{line},contrast=48,glyphs=6")
            self.assertEqual((panel.sys / "contrast").read_text(), "36\n")

    def test_inverted_light(self):
        """The panel is a blue one, so the other steps pass only if the light is left on."""
        for options, before, after in (
                (dict(wiring="gpio4", emulator="inverted-lines = <12>;"),
                 f"{GPIO},pin_bl=12", f"{GPIO},pin_bl=12,bl_active_low"),
                (dict(wiring="gpio4", light="pwm", emulator="pwm-inverted;"),
                 f"{GPIO},pin_pwm=12", f"{GPIO},pin_pwm=12,pwm_active_low"),
                (dict(wiring="i2c", props="hit,backpack-pins = <0 1 2 3 4 5 6 7>;",
                      backlight_active_low=True, emulator="/delete-property/ inverted-lines;"),
                 f"{I2C},bl_active_low", I2C)):
            with self.subTest(before), self.panel(**options) as panel:
                report = self.examine(panel, before, blue=True)
                self.assertEqual((report["light"], report["text"]), ("inverted", "ok"))
                self.assert_line(after)

    def test_dead_light(self):
        with self.panel(emulator=NO_LIGHT) as panel:
            self.assertEqual(self.examine(panel, GPIO)["light"], "always on")
        with self.panel(emulator="backlight-line = <40>;") as panel:
            self.assertEqual(self.examine(panel, GPIO)["light"], "never on")
        self.assert_line(GPIO)

    def test_slow_oscillator(self):
        for options, before, after in (
                (dict(wiring="gpio4", oscillator=140_000), GPIO, f"{GPIO},oscillator=120000"),
                (dict(wiring="gpio8", oscillator=122_000), GPIO, f"{GPIO},oscillator=120000"),
                (dict(wiring="i2c", oscillator=140_000, clock=400_000, emulator="busy-at-rise;"),
                 I2C, f"{I2C},oscillator=120000"),
                (dict(wiring="gpio4", oscillator=70_000), GPIO, f"{GPIO},oscillator=50000"),
                (dict(wiring="gpio4", props="hit,oscillator-hz = <600000>;"),
                 f"{GPIO},oscillator=600000", GPIO)):
            with self.subTest(**options), self.panel(**options, allow=MISHEARD) as panel:
                was = (panel.sys / "oscillator_hz").read_text()
                report = self.examine(panel, before)
                self.assertIn("right only with", report["text"] + report["fast pages"])
                self.assertEqual(report["size"], "ok, 16x2")
                self.assert_line(after)
                self.assertEqual((panel.sys / "oscillator_hz").read_text(), was)

    def test_noise_in_fast_pages(self):
        panel = self.panel(allow=MISHEARD)
        watcher = Watcher(panel)

        def noisy(question):
            answer = watcher(question)
            is_slowest = (panel.sys / "oscillator_hz").read_text() == "50000\n"
            if "top row begin with" in question or ("digits" in question and not is_slowest):
                panel.command("lose", 500)
            return answer

        said = self.run_setup("--test", noisy, 1).said
        self.assertIn("fast pages: junk, also with longer waits", said)
        self.assertIn("check-up: not seen", said)

    def test_visible_check_up(self):
        """With DB3 grounded, each has the chip in one-line mode for as long as a byte takes."""
        panel = self.panel("i2c", low_data_grounded=True, clock=20_000)
        self.assertEqual(self.examine(panel, I2C)["check-up"], "seen")
        self.assertIn('KERNEL=="lcd0", ATTR{refresh_ms}="0"', self.terminal.transcript)
        self.assert_line(I2C)

    def test_a_panel_that_does_not_answer(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        panel.fault("unplug")
        CONFIG.write_text(I2C)
        said = self.run_setup("--test", status=1).said
        self.assertIn("The panel does not answer", said)
        self.assertRegex(said, r"state=offline rom=a00 refresh_ms=10000 .* errors=[1-9]")

    def test_a_panel_that_goes_at_the_last_question(self):
        log.expect("is offline|is held low")
        for fault, reason in ("unplug", "does not answer"), ("hold-sda", "is held low"):
            with self.subTest(fault), self.panel("i2c") as panel:
                watcher = Watcher(panel)

                def answer(question):
                    seen = watcher(question)
                    if "flicker" in question:
                        panel.fault(fault)
                    return seen

                said = self.run_setup("--test", answer, status=1).said
                self.assertIn(reason, said)
                self.assertNotIn("No fault", said)
