# SPDX-License-Identifier: GPL-2.0
"""Pages that want more shapes than there are glyph slots, as bash writes them."""

import time

from guest.rig import PanelTest, read, sh, write

GUESTS = ("plain",)


def dots(panel):
    """Each row as a list: a ROM code as its character, a glyph as its rows."""
    state = panel.state()
    return [[state.chip.glyph(code) if code < 16 else chr(code) for code in row.rstrip(b" ")]
            for row in state.glass]


class Slots(PanelTest):
    def setUp(self):
        super().setUp()
        self.lcd = self.panel("i2c")
        write(self.lcd.sys / "refresh_ms", "0")

    def printf(self, text):
        sh(f"printf '{text}' > /dev/lcd0", "/bin/bash")

    def alone(self, rows):
        """What each character looks like on a page of its own"""
        looks = {" ": " "}
        for char in set("".join(rows)) - {" "}:
            write(self.lcd.dev, char)
            (looks[char],), _ = dots(self.lcd)
        return [[looks[char] for char in row] for row in rows]

    def test_no_letter_changes_its_sound(self):
        for text, shown in (
                ("Завтра хмарно\nВітер південний", ["3автра хмарно", "Вітер південний"]),
                ("Привет, мир! Как дела у тебя", ["Привет, Mир! КаK", " дела у тебя"]),
                ("áčďéěíňóřš\n🔋", ["ačďeěiňóřš", "🔋"])):
            with self.subTest(text):
                wanted = self.alone(shown)
                self.printf(text)
                self.assertEqual(dots(self.lcd), wanted)
                self.assertEqual(read(self.lcd.dev).decode().replace("\n", ""),
                                 text.replace("\n", ""))

    def test_an_unchanged_page_sends_nothing_and_a_clock_one_digit(self):
        page = r"12:00 Четверг\nДождь, южный шум\n"
        self.printf(page)
        self.lcd.reset_counters()
        self.printf(page)
        self.assertEqual(self.lcd.state().i2c_bytes, 0)

        self.printf(page.replace("12:00", "12:01"))
        one_digit = self.lcd.state().i2c_bytes
        self.printf("12:01")
        self.lcd.reset_counters()
        self.printf("12:02")
        self.assertEqual(one_digit, self.lcd.state().i2c_bytes)

    def define_all(self):
        """As a program does that has since exited. Return the shapes."""
        shapes = [bytes([slot + 1] * 8) for slot in range(8)]
        write("/dev/lcd", "".join(f"\x1b[LG{slot}{rows.hex()};"
                                  for slot, rows in enumerate(shapes)))
        return shapes

    def cgram(self):
        return [self.lcd.state().chip.glyph(slot) for slot in range(8)]

    def test_glyphs_that_are_not_in_view_lend_their_slots(self):
        title = "▶ ⏸ Beyoncé ☀"
        wanted = self.alone([title])[0]
        shapes = self.define_all()
        files = [read(self.lcd.sys / f"glyph{slot}") for slot in range(8)]

        write(self.lcd.dev, title)
        self.assertEqual(dots(self.lcd), [wanted, []])
        self.assertEqual([read(self.lcd.sys / f"glyph{slot}") for slot in range(8)], files)

        write(self.lcd.dev, title + "\n\4\5\6\7")
        self.assertEqual(dots(self.lcd), [wanted, shapes[4:]])
        write(self.lcd.dev, title + "\n\0\1\2\3\4\5\6\7")
        self.assertEqual(dots(self.lcd), [list('> " Beyonce *'), shapes])

        write(self.lcd.dev, title)
        write("/dev/lcd", "\fplain")
        self.assertEqual(self.cgram(), shapes)

    def test_free_slots_are_used_first_also_by_an_alert(self):
        shapes = self.define_all()
        write(self.lcd.sys / "glyph2", "\n")
        write(self.lcd.dev, "é")
        self.assertEqual(self.lcd.rows(), ["\2", ""])

        with open(f"{self.lcd.dev}-alert", "wb", buffering=0) as alert:
            alert.write("ж\n".encode())
            self.assertEqual(self.lcd.rows(), ["\2", ""])
            alert.write("ш\n".encode())
            self.assertEqual(self.lcd.rows(), ["\2", "\7"])
            self.assertEqual(self.cgram()[3:7], shapes[3:7])

    def test_a_bar_without_a_slot_is_the_nearest_one(self):
        wanted = self.alone(["☀💧", "▁▂▃▄▅▅▇█▇▅▄▃▂▁"])
        self.printf(r"☀💧\n▁▂▃▄▅▆▇█▇▅▄▃▂▁")
        self.assertEqual(dots(self.lcd), wanted)

    def test_a_marquee_leaves_the_other_row_alone(self):
        sh(f"cd {self.lcd.sys}; echo marquee > overflow; echo 0 > scroll_step_ms")
        self.printf(r"Звонок, комната\nСъешь же ещё этих мягких булок, да выпей чаю\n")
        first, seen = dots(self.lcd)[0], set()
        for _ in range(60):
            write(self.lcd.sys / "scroll_step_ms", "40")
            time.sleep(0.1)
            write(self.lcd.sys / "scroll_step_ms", "0")
            time.sleep(0.1)
            still, moving = dots(self.lcd)
            self.assertEqual(still, first)
            seen.add(tuple(moving))
        self.assertGreater(len(seen), 10)

    def test_currency_braille_arrows_and_lines(self):
        self.printf(r"₹50 ⠋ ➜\n┌──┐")
        (rupee, *rest), (left, *line, right) = dots(self.lcd)
        self.assertEqual(rupee[:3], b"\x1f\x02\x1f")
        self.assertEqual(rest, [*"50 ", b"\x1b\0\x18\0\0\0\0\0", " ", "\x7e"])
        self.assertEqual((left, line, right),
                         (b"\0\0\0\x07\4\4\4\4", ["-", "-"], b"\0\0\0\x1c\4\4\4\4"))
