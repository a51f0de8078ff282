# SPDX-License-Identifier: GPL-2.0
"""Every instruction on every table, and every size of glass."""

import errno
import os
import time

from guest.rig import PanelTest, read, sh, write

GUESTS = ("plain",)
TABLES = "hd44780", "ks0066", "character-modules", "slow-address-mode", "st7032"
WRITES = {"clear", "home", "entry_mode", "display_control", "cursor_shift", "display_shift",
          "function_set", "set_cgram", "set_ddram", "write_ddram", "write_cgram"}
READS = {"read_status", "read_ddram", "read_cgram"}


class Tables(PanelTest):
    def exercise(self, panel):
        """Use every feature in quick succession, and return the kinds of instruction that ran."""
        panel.reset_counters()
        with open(panel.dev, "wb", buffering=0) as file:
            for text in ("\x1b[LI", "\x1b[LCxyz", "\x1b[Ll", "\x1b[LL" * 3, "\f", "ab\0",
                         "\x1b[LG00102030405060708;", "\x1b[LR", "\x1b[Ll"):
                file.write(text.encode())
        write(panel.sys / "refresh_ms", "500")
        time.sleep(0.9)
        state = panel.state()
        self.assertEqual((state.rows[0], state.cursor), (" ab\0", [(0, 3)]))
        self.assertEqual(state.chip.glyph(0), bytes(range(1, 9)))
        return {kind for kind, count in state.executed.items() if count}

    def test_default_passes_on_every_table(self):
        for model in TABLES:
            for wiring in "gpio4", "gpio8", "i2c":
                for props in "", "hit,read-enable;":
                    with self.subTest((model, wiring, props)), self.panel(
                            wiring, model=model, compatible="hit,hd44780", props=props) as panel:
                        # Through a backpack, a check-up writes RAM again and does not read it.
                        reads = {"read_status"} if wiring == "i2c" else READS
                        self.assertEqual(self.exercise(panel), WRITES | (reads if props else set()))

    def test_named_controllers_at_their_slowest(self):
        for compatible, hz, props in (
                ("hit,hd44780u", 190_000, ""), ("samsung,ks0066", 190_000, ""),
                ("samsung,ks0066", 190_000, "hit,read-enable;"), ("samsung,ks0072", None, ""),
                ("sitronix,st7032", 350_000, "")):
            for wiring in "gpio4", "gpio8":
                with self.subTest((compatible, wiring)), self.panel(
                        wiring, "16x1", split=True, compatible=compatible, oscillator=hz,
                        props=props) as panel:
                    self.assertLessEqual(WRITES, self.exercise(panel))
                    self.assertEqual(panel.counter("reading"), bool(props))
                    self.assertEqual(read(panel.sys / "controller").decode().strip(),
                                     compatible.split(",")[1].rstrip("u"))

    def test_oscillator_scales_the_waits(self):
        for hz in 100_000, 270_000, 350_000:
            with self.subTest(hz), self.panel("gpio8", oscillator=hz,
                                              props=f"hit,oscillator-hz = <{hz}>;") as panel:
                self.assertEqual(self.exercise(panel), WRITES)

    def test_too_short_a_wait_is_caught(self):
        # Once an instruction is lost, those that follow may make no sense to the chip.
        panel = self.panel("gpio8", props="hit,oscillator-hz = <2000000>;",
                           allow=["busy", "uninitialised", "ddram_range", "function_change",
                                  "mixed_nibbles"])
        write(panel.dev, "x" * 32)
        self.assertIn("busy", panel.state().violations)
        self.assertNotEqual(panel.rows(), ["x" * 16] * 2)

    def test_clone_whose_clear_keeps_the_address(self):
        panel = self.panel("i2c", emulator="clear-keeps-address;")
        write(panel.dev, "x" * 30)
        panel.reset_counters()
        sh("echo > /dev/lcd0; echo Hello > /dev/lcd0")
        self.assertEqual((panel.state().executed["clear"], panel.rows()), (1, ["Hello", ""]))

    def test_ks0072_address_mode(self):
        for split in False, True:
            with self.subTest(split), self.panel(size="16x1", compatible="samsung,ks0072",
                                                 split=split) as panel:
                write(panel.dev, "\x1b[Ln\x1b[LN0123456789abcdef")
                self.assertEqual(panel.rows(), ["0123456789abcdef"])
                self.assertEqual(panel.state().chip.two_line, split)

    def test_ks0072_has_no_tall_font(self):
        panel = self.panel(size="16x1", compatible="samsung,ks0072")
        write(panel.sys / "glyph1", "1 2 3 4 5 6 7 8")
        with self.subTest("ESC [ L F"):
            write(panel.dev, "\x1b[LF\1")
            state = panel.state()
            self.assertEqual((state.rows, state.chip.glyph(1)), (["\1"], bytes(range(1, 9))))
        with self.fails_with(errno.EINVAL):
            write(panel.sys / "font", "5x10")
        self.assertEqual(read(panel.sys / "font"), b"5x8\n")
        write(panel.sys / "font", "5x8")

    def test_ks0072_with_16_cells(self):
        """What is recalled of that chip: nothing may be written beyond the glass."""
        for split in False, True:
            with self.subTest(split), self.panel(size="16x1", compatible="samsung,ks0072",
                                                 split=split, glyphs=4,
                                                 emulator="ddram-size = <16>;") as panel:
                write(panel.dev, "0123456789abcdeż")
                time.sleep(11)
                self.assertEqual(panel.rows(), ["0123456789abcde\3"])


class Modes(PanelTest):
    def test_right_to_left(self):
        panel = self.panel()
        sh(f"echo rtl > {panel.sys}/direction; printf 'abc\nż\033[LC' > /dev/lcd0")
        state = panel.state()
        self.assertEqual(state.rows, ["cba".rjust(16), "\7".rjust(16)])
        self.assertEqual((state.chip.increment, state.cursor), (False, [(1, 14)]))

    def test_autoshift(self):
        panel = self.panel()
        sh(f"clear > /dev/lcd0; cd {panel.sys}; echo 1 > autoshift; echo 15 > cursor_column;"
           "echo 1 > cursor; printf abc >> /dev/lcd0")
        state = panel.state()
        self.assertEqual((state.rows[0], state.cursor), (" " * 12 + "abc", [(0, 15)]))
        self.assertEqual((state.chip.autoshift, state.executed["display_shift"]), (True, 0))
        self.assertEqual(read(panel.sys / "shift"), b"3\n")

    def test_line_modes(self):
        for wiring in "gpio4", "gpio8", "i2c":
            with self.subTest(wiring), self.panel(wiring, "20x4") as panel:
                write(panel.dev, "a\nb\nc\nd\x1b[Ln")
                self.assertEqual(panel.rows(), ["a", "", "c", ""])
                write(panel.dev, "\x1b[LN")
                self.assertEqual(panel.rows(), ["a", "b", "c", "d"])

    def test_tall_font(self):
        panel = self.panel(size="16x1")
        write(panel.sys / "font", "5x10")
        for slot in range(4):
            write(panel.sys / f"glyph{slot}", bytes(range(slot, slot + 11)).hex())
        with self.assertRaises(OSError):
            write(panel.sys / "glyph4", bytes(11).hex())
        write(panel.dev, "\0\1\2\3")
        state = panel.state()
        self.assertEqual([state.chip.glyph(code) for code in state.glass[0][:4]],
                         [bytes(range(slot, slot + 11)) for slot in range(4)])
        self.assertEqual(len(read(panel.sys / "glyph3").split()), 11)

        write(panel.dev, "\x1b[Lf")
        self.assertEqual((panel.state().chip.font, read(panel.sys / "font")), (False, b"5x8\n"))


class Sizes(PanelTest):
    def test_every_cell(self):
        sizes = "8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 24x4 40x4".split()
        boards = [dict(size=size) for size in sizes]
        boards += [dict(size="16x1", split=True), dict(size="16x2", row_offsets=(0x44, 0x02))]
        letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz012345678" * 3
        for wiring in "gpio4", "gpio8", "i2c":
            for board in boards:
                with self.subTest((wiring, board)), self.panel(wiring, **board) as panel:
                    columns, rows = panel.board.columns, panel.board.rows
                    write(panel.dev, "\x1b[LC" + letters[:columns * rows])
                    state = panel.state()
                    self.assertEqual(state.rows, [letters[row * columns:][:columns]
                                                  for row in range(rows)])
                    self.assertEqual(state.cursor, [(rows - 1, columns - 1)])

    def test_two_chips_act_as_one(self):
        for wiring in "gpio4", "i2c":
            with self.subTest(wiring), self.panel(wiring, "40x4") as panel:
                write(panel.dev, "\x1b[LG10102030405060708;\x1b[LC a\1\n\n\n b\1\x1b[LL")
                state = panel.state()
                self.assertEqual((state.rows, state.cursor), (["a\1", "", "", "b\1"], [(3, 2)]))
                self.assertEqual([chip.glyph(1) for chip in state.chips], [bytes(range(1, 9))] * 2)
                write(panel.dev, "\x1b[2;6H", os.O_APPEND)
                self.assertEqual(panel.state().cursor, [(1, 4)])
