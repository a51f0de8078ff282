# SPDX-License-Identifier: GPL-2.0
"""The emulated AiP31068, ST7036 and WS0010, against their sheets."""

from e2e.emulator_bench import MS, US, Bench
from guest.bitbang import RESET, POWER, RS, Script

GUESTS = ("plain",)
JUNK = "\xff" * 16


class Serial(Bench):
    def running(self, wiring, size="16x2", **options):
        """Return a panel that is on and blank."""
        panel = self.panel(wiring, size, bind=False, start="8bit", **options)
        for code in 0x01, 0x06:
            panel.command("execute 0", code)
        return panel


class Aip31068(Serial):
    def test_early_bytes_are_lost(self):
        for clock, row, violations in (100_000, "abcd", {}), (400_000, "ac", {"busy": 2}):
            with self.subTest(clock), self.running("aip31068", clock=clock) as panel:
                panel.command("send 0x40", *b"abcd")
                self.assertEqual(panel.rows()[0], row)
                self.assert_violations(panel, **violations)

    def test_a_read_hangs_it_until_the_power_is_cut(self):
        panel = self.running("aip31068")
        panel.command("send")
        self.assertRaises(OSError, panel.command, "receive")
        panel.command("mend")
        self.assertRaises(OSError, panel.command, "send")
        panel.command("power-cut")
        panel.command("send")
        self.assert_violations(panel, write_only=1)

    def test_it_has_no_extensions(self):
        panel = self.running("aip31068")
        panel.command("send 0x00 0x29 0x14 0x78")
        self.assertEqual([entry.kind for entry in panel.log()[-2:]], ["cursor_shift", "set_cgram"])


class St7036(Serial):
    def three_lines(self):
        s = self.script(size="16x3", model="st7036")
        s.data(b"one").command(0x90).data(b"two").command(0xA0).data(b"three").run()
        return s

    def test_each_of_three_lines_shifts_within_itself(self):
        s = self.three_lines()
        self.assertEqual(s.panel.rows(), ["one", "two", "three"])
        s.command(0x18).run()
        self.assertEqual(s.panel.rows(), [f"ne{'o':>14}", f"wo{'t':>14}", f"hree{'t':>12}"])
        s.command(0xAF).data(b"xx").run()
        self.assert_violations(s.panel, ddram_range=1)

    def test_double_height_shows_the_first_two_lines(self):
        s = self.three_lines()
        for code, upper in (0x18, True), (0x10, False):
            s.command(0x3E, code, 0x3C).run()
            state = s.panel.state()
            self.assertEqual((state.rows, state.chip.upper_double), (["one", "two", ""], upper))

    def test_table_1(self):
        s = self.three_lines()
        s.command(0x08, 0x39, 0x1D, 0x55, 0x6E, 0x72).run()
        chip = s.panel.state().chip
        self.assertEqual((chip.quarter_bias, chip.booster, chip.contrast, chip.ratio,
                          chip.frequency), (True, True, 0x12, 6, 4))

    def test_what_is_reserved_shows_junk(self):
        s = self.three_lines()
        for codes, kind in (((0x3B,), "test_bit"), ((0x3A, 0x40), "reserved"),
                            ((0x30,), "reserved"), ((0x39, 0x14), "reserved"),
                            ((0x39, 0x11), "reserved")):
            with self.subTest(codes):
                s.command(*codes).run()
                self.assertEqual(s.panel.rows()[0], JUNK)
                s.command(0x39, 0x15, 0x38).run()
                self.assertEqual(s.panel.rows()[0], "one")
                self.assert_violations(s.panel, **{kind: 1})

    def test_on_3v3_it_needs_the_booster_and_a_slow_bus(self):
        panel = self.running("st7036-i2c", low_voltage=True, clock=300_000)
        panel.command("send 0x40 0x61")
        self.assertEqual(panel.rows()[0], "a")
        panel.command("send 0x00 0x39 0x50")
        self.assertEqual(panel.rows()[0], "")
        panel = self.running("st7036-i2c", low_voltage=True, clock=400_000)
        self.assertRaises(OSError, panel.command, "send 0x40 0x61")
        self.assert_violations(panel, clock=1)

    def test_spi(self):
        for model, mode, hz, row, violations in (
                ("st7036", 0, 250_000, "ab", {}), ("st7036", 3, 3_000_000, "a", {"busy": 1}),
                ("st7036", 1, 250_000, "", {"spi_mode": 2}),
                ("st7036", 0, 4_000_000, "", {"clock": 2}),
                ("st7032", 0, 250_000, "a", {"shared_select": 1})):
            with self.subTest((model, mode, hz)), self.running(
                    "spi", compatible="textlcd,none", model=model) as panel:
                panel.command("gpio", f"={RS}", f">{RS}")
                panel.command("spi", mode, hz, *b"ab")
                self.assertEqual((panel.rows()[0], panel.state().spi_bytes), (row, 2))
                self.assert_violations(panel, **violations)


class Ws0010(Bench):
    def oled(self, start="cold", wiring="gpio4", **options):
        return Script(self.panel(wiring, bind=False, model="ws0010", start=start, **options))

    @staticmethod
    def nibbles(script, *nibbles):
        for nibble in nibbles:
            script.pulse(nibble << 4).wait(7 * MS)
        return script

    @staticmethod
    def say_ok(script):
        return script.command(0x17, 0x06).command(0x01, gap=7 * MS).command(0x0C).data(b"ok", MS)

    def running(self, **options):
        s = self.oled(wiring="gpio8", **options).wait(500 * MS).command(0x38)
        self.say_ok(s).run()
        s.panel.reset_counters()
        return s

    def test_times(self):
        s = self.running(supply=True)
        self.assert_limit(s, "busy", 6200 * US, lambda ns: s.command(0x01, gap=ns).command(0x80))
        self.assert_limit(s, "busy", 600 * US, lambda ns: s.command(0x80, gap=ns).command(0x80))

        def power_up(ns):
            s.steady = RESET
            s.set(0).wait(MS).steady = RESET | POWER
            s.set(0).wait(ns - 2 * US).command(0x38)
        self.assert_limit(s, "power_on", 500 * MS, power_up)

    def test_it_starts_dark_and_backwards(self):
        s = self.oled(wiring="gpio8").wait(500 * MS).command(0x38, 0x0C, 0x81).data(b"ab", MS)
        s.run()
        self.assertEqual(s.panel.rows()[0], "")
        s.command(0x17).run()
        self.assertEqual(s.panel.rows()[0], "ba")

    def test_the_sheet_starts_it_from_cold(self):
        for grounded in False, True:
            s = self.oled(low_data_grounded=grounded).wait(500 * MS)
            self.say_ok(self.nibbles(s, 0, 0, 0, 0, 0, 2, 2, 8)).run()
            self.assertEqual(s.panel.state().driven, [True, True])
            self.assertEqual(s.panel.rows(), ["ok", ""])

    def test_five_zeros_cure_either_phase(self):
        s = self.oled()
        for start in "8bit", "4bit", *(f"half {nibble}" for nibble in range(16) if nibble != 3):
            with self.subTest(start):
                s.panel.command("start", start)
                self.say_ok(self.nibbles(s, 0, 0, 0, 0, 0, 2, 0, 8, 3, 8, 2, 2, 8)).run()
                self.assertEqual(s.panel.rows(), ["ok", ""])

    def test_a_zero_before_the_five_does_no_harm(self):
        s = self.oled("4bit").command(0xC0)
        self.nibbles(s, 0, 0, 0, 0, 0, 2).run()
        self.assertEqual(s.panel.log()[-1].kind, "home")

    def test_three_threes_are_no_cure(self):
        for start in "4bit", "half 8":
            s = self.oled(start)
            self.say_ok(self.nibbles(s, 3, 3, 3, 2, 2, 8)).run()
            self.assertIn("font_table", s.panel.state().violations)
            self.assertNotEqual(s.panel.rows(), ["ok", ""])
            s.panel.command("reset-counters")

    def test_function_set_needs_the_display_off_and_a_change_of_width(self):
        s = self.running()
        s.command(0x38).run()
        self.assert_violations(s.panel, function_while_on=1)
        s.command(0x08, 0x30).wait(MS).command(0x30, 0x30, 0x3A, 0x80).run()
        self.assertEqual(s.panel.state().chip.font_table, 0)
        self.assert_violations(s.panel, function_change=1)
        self.nibbles(s.command(0x28), 3, 0xA).run()
        self.assertEqual(s.panel.state().chip.font_table, 2)

    def test_only_the_sheet_s_recovery_may_leave_the_display_on(self):
        s = self.oled("4bit")
        self.nibbles(s, 0, 0, 0, 0, 0, 2, 2, 8).run()
        self.assert_violations(s.panel)
        for nibbles in (2, 8), (0, 2, 2, 8), (0, 0, 0, 0, 0, 2, 8, 0, 2, 8):
            self.nibbles(s, *nibbles).run()
            self.assert_violations(s.panel, function_while_on=1)

    def test_western_tables_need_eight_bits(self):
        s = self.oled().wait(500 * MS)
        self.say_ok(self.nibbles(s, 2, 2, 9)).run()
        self.assertEqual(s.panel.rows()[0], JUNK)
        self.assert_violations(s.panel, font_table=1)

    def test_lines_have_64_bytes(self):
        s = self.running().command(0x80 | 0x3F).data(b"xy", MS).command(0x1C)
        s.run()
        self.assertEqual(s.panel.rows(), ["xok", " y"])

    def test_low_bits_of_home_and_shift(self):
        s = self.running()
        for code, cure, kind in (0x03, 0x02, "test_bit"), (0x1D, 0x17, "reserved"):
            s.command(code, gap=7 * MS).run()
            self.assertEqual(s.panel.rows()[0], JUNK)
            s.command(cure, gap=7 * MS).run()
            self.assertEqual(s.panel.rows()[0], "ok")
            self.assert_violations(s.panel, **{kind: 1})
