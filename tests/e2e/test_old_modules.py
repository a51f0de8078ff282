# SPDX-License-Identifier: GPL-2.0
"""Modules that are slower than every table, and oscillator_hz."""

import errno
import time

from e2e.healing import finish_checkups
from e2e.modules import READ
from guest.rig import PanelTest, log, read, write

GUESTS = ("plain",)
CLOCKS = 122_000, 140_000
PORTS = (dict(wiring="gpio4"), dict(wiring="gpio8"), dict(wiring="gpio4-sleeping"),
         dict(wiring="i2c"), dict(wiring="i2c", clock=400_000),
         dict(wiring="mcp23017", clock=1_000_000))
# Once an instruction is lost, those that follow may make no sense to the chip.
LOST = "busy", "ddram_range", "function_change", "mixed_nibbles", "stale_read"
GLYPH = bytes(range(1, 9))
ROWS = ["0123456789abcde\0", "ABCDEFGHIJKLMNOP"]
PAGE = f"\x1b[LG0{GLYPH.hex()};" + "\n".join(ROWS)


class OldModules(PanelTest):
    def panel(self, *args, emulator="", **options):
        """On a backpack, E is high for long enough that it matters which edge counts."""
        return super().panel(*args, emulator=emulator + "busy-at-rise;", **options)

    def assert_shows_page(self, panel):
        state = panel.state()
        self.assertEqual((state.rows, state.chip.glyph(0)), (ROWS, GLYPH))

    def exercise(self, panel):
        """Use every instruction, with writes that follow each other at many distances."""
        with open(panel.dev, "wb", buffering=0) as file:
            for text in "\x1b[LI", "\x1b[LCxyz", "\x1b[Ll", "\x1b[LL\x1b[LL", "\f", "\x1b[Lc":
                file.write(text.encode())
            for us in range(0, 100, 5):
                file.write(b"x")
                time.sleep(us / 1e6)
        write(panel.dev, PAGE)
        write(panel.sys / "refresh_ms", "500")
        finish_checkups(panel)
        self.assert_shows_page(panel)

    def test_a_change_of_oscillator_hz_repairs_the_glass(self):
        for port, hz in (PORTS[0], 140_000), (PORTS[1], 122_000), (PORTS[4], 140_000):
            with self.subTest(port), self.panel(oscillator=hz, **port) as panel:
                write(panel.sys / "refresh_ms", "0")
                write(panel.dev, PAGE)
                self.assertNotEqual(panel.rows(), ROWS)
                self.assertIn("busy", panel.state().violations)

                panel.command("reset-counters")
                write(panel.sys / "oscillator_hz", str(hz))
                self.assert_shows_page(panel)
                self.exercise(panel)

    def test_a_backpack_at_100_khz_is_slow_enough(self):
        self.exercise(self.panel("i2c", oscillator=122_000))

    def test_the_busy_flag_needs_no_setting(self):
        boards = [port | dict(oscillator=hz) for port in PORTS for hz in CLOCKS]
        boards += [dict(oscillator=CLOCKS[0], size="40x4"),
                   dict(oscillator=CLOCKS[1], model="ks0066")]
        for board in boards:
            with self.subTest(board), self.panel(props=READ, **board) as panel:
                if panel.board.size == "16x2":
                    self.exercise(panel)
                read(panel.debugfs / "ddram")
                self.assertEqual([panel.counter(name)
                                  for name in ("reading", "errors", "mismatches")], [1, 0, 0])

    def test_start_up_suits_every_report(self):
        """Only the start is judged: the default waits are too short for the text after it."""
        for board in (dict(emulator="slow-start;"), dict(oscillator=122_000),
                      dict(oscillator=122_000, compatible="samsung,ks0066")):
            for wiring in "gpio4", "gpio8":
                with self.subTest((board, wiring)), self.panel(wiring, start="failed-reset",
                                                               allow=LOST, **board) as panel:
                    sent = panel.log()
                    clear = [each.kind for each in sent].index("clear")
                    self.assertEqual([each.kind for each in sent[clear - 2:clear]],
                                     ["function_set", "display_control"])
                    gaps = [b.ns - a.ns for a, b in zip(sent, sent[1:clear + 2])]
                    self.assertGreaterEqual(min(gaps), 175_000)
                    self.assertGreaterEqual(gaps[-1], 3_400_000)
                    if "oscillator" not in board:
                        self.assertEqual(panel.state().violations, {})

    def test_a_change_tries_reading_again(self):
        log.expect("the busy flag is stuck|is offline")
        panel = self.panel(oscillator=60_000, props=READ, allow=LOST)
        self.assertEqual(panel.counter("reading"), 0)
        write(panel.sys / "oscillator_hz", "60000")
        panel.command("reset-counters")
        self.exercise(panel)
        self.assertEqual((panel.counter("reading"), panel.state().violations), (1, {}))

    def test_the_file_starts_as_the_property_and_0_is_the_default(self):
        def gap():
            write(panel.dev, "\f")
            write(panel.dev, "abcdefgh")
            sent = panel.log()[-6:]
            return min(b.ns - a.ns for a, b in zip(sent, sent[1:])) // 1000

        panel = self.panel("gpio8", props="hit,oscillator-hz = <135000>;")
        setting = panel.sys / "oscillator_hz"
        self.assertEqual(read(setting), b"135000\n")
        self.assertIn(gap(), range(81, 100))
        write(setting, "0")
        self.assertIn(gap(), range(53, 70))

        panel.reset_counters()
        write(setting, "0")
        for value in "1", "49999", "2000001", "-1", "140k":
            with self.fails_with(errno.EINVAL):
                write(setting, value)
        self.assertEqual((read(setting), panel.state().counts["strobes"]), (b"0\n", 0))
