# SPDX-License-Identifier: GPL-2.0
"""Kana, symbols and emoji, from the write to the codes and dots in the panel, and back."""

import unicodedata

from guest.rig import PanelTest, read, write

GUESTS = ("plain",)

SUN = "..#.. #.#.# .###. ##.## .###. #.#.# ..#.. ....."
BATTERY = ".###. ##### #...# ##### ##### ##### ##### #####"


def glass(panel):
    """Each row as a list: a ROM code as its number, a glyph as its picture."""
    state = panel.state()

    def picture(code):
        rows = (f"{row:05b}" for row in state.chip.glyph(code))
        return " ".join(rows).replace("0", ".").replace("1", "#")

    return [[picture(code) if code < 16 else code for code in row.rstrip(b" ")]
            for row in state.glass]


class Kana(PanelTest):
    def test_composed_and_decomposed(self):
        panel = self.panel("i2c")
        for rom in "a00", "st7032":
            for form in "NFC", "NFD":
                with self.subTest((rom, form)):
                    write(panel.dev, "other")
                    write(panel.sys / "rom", rom)
                    write(panel.dev, unicodedata.normalize(form, "ガンダム\nさくら ぱん\n"))
                    self.assertEqual(glass(panel), [list(b"\xb6\xde\xdd\xc0\xde\xd1"),
                                                    list(b"\xbb\xb8\xd7 \xca\xdf\xdd")])
                    self.assertEqual(read(panel.dev).decode(), "ガンダム\nさくら ぱん\n")

    def test_every_kana_is_spelt_as_unicode_spells_it(self):
        """Unicode's own decompositions give the half-width forms, which are in the ROM's order."""
        codes = {unicodedata.normalize("NFKD", chr(0xff61 + code - 0xa1)): code
                 for code in range(0xa1, 0xe0)}
        panel = self.panel("i2c", size="40x2")
        katakana = [chr(code) for code in range(0x30a1, 0x30f5) if chr(code) not in "ヮヰヱ"]
        for start in range(0, len(katakana), 20):
            text = "".join(katakana[start:start + 20])
            hiragana = "".join(chr(ord(char) - 0x60) for char in text)
            write(panel.dev, f"{text}\n{hiragana}\n")
            expected = [codes[char] for char in unicodedata.normalize("NFD", text)]
            self.assertEqual(glass(panel), [expected, expected])


class Symbols(PanelTest):
    def test_emoji_forms_share_a_slot(self):
        panel = self.panel("i2c")
        write(panel.dev, "☀\ufe0f +21°C\n🌞🔋\n")
        self.assertEqual(glass(panel), [[SUN, *b" +21\xdfC"], [SUN, BATTERY]])
        rows = panel.state().glass
        self.assertEqual(rows[0][0], rows[1][0])

    def test_each_has_a_picture_of_its_own(self):
        panel = self.panel("i2c")
        pictures = []
        for text in "☀☁🌧❄🌡💧⚠⚡", "⭐🔋🔔🔒🔊▶⏸⏹", "⏭⏮":
            write(panel.dev, text.encode("utf-16"))
            pictures += glass(panel)[0]
        self.assertEqual([cell for cell in pictures if isinstance(cell, int)], [])
        self.assertEqual(len(set(pictures)), 18)


class Titles(PanelTest):
    def test_no_question_marks(self):
        """A * stands for a drawn glyph."""
        panel = self.panel("i2c")
        for text, shown, read_back in (
                ("PM₂.₅ PM₁₀ m⁻¹", "PM2.5 PM10 m**", None),
                ("𝐋𝐨𝐟𝐢 ﬁre", "Lofi fire", "Lofi ﬁre"),
                ("F♯ B♭", "F* B*", None),
                ("🇫🇷 FIP", "FR FIP", "FR FIP"),
                ("👨\u200d👩\u200d👧!", "*!", "👨!"),
                ("12月25日(金)", "12*25*(*)", None),
                ("🔀🔁🎧📻💨🌔🙂🙁", "********", None)):
            with self.subTest(text):
                write(panel.dev, text)
                cells = glass(panel)[0]
                drawn = {cell for cell in cells if isinstance(cell, str)}
                self.assertEqual("".join("*" if cell in drawn else chr(cell) for cell in cells),
                                 shown)
                self.assertEqual(len(drawn), shown.count("*"))
                self.assertEqual(read(panel.dev).decode(), f"{read_back or text}\n\n")


class StandIns(PanelTest):
    def test_with_no_free_slot(self):
        """The KUnit suite judges every letter. These are the ones that misled most."""
        panel = self.panel("i2c", props="hit,cgram-glyphs = <0>;")
        write(panel.sys / "rom", "ascii")
        write(panel.dev, "ПЧЦБИЫЭЯ пчб\nΠΘΩ πω")
        self.assertEqual(panel.rows(), ["nq?6N??R nq6", "??Q ?w"])


class Pages(PanelTest):
    def test_a_page_that_is_read_and_written_again_is_the_same(self):
        panel = self.panel("i2c")
        for text in ("🔋🌞😀\U00010400カ゛ア\u3099わ\u3099ｶﾞ\n", "🔋" * 32, "x" * 15 + "ガン",
                     "ガ" * 16):
            with self.subTest(text):
                write(panel.dev, text)
                before, page = glass(panel), read(panel.dev)
                write(panel.dev, "other")
                write(panel.dev, page)
                self.assertEqual((glass(panel), read(panel.dev)), (before, page))

    def test_codes_from_the_datasheet(self):
        """Written as characters, or as the U+F000 + n of a saved page."""
        panel = self.panel("i2c")
        for rom, text, codes in ("a00", "ñθ", b"\xee\xf2"), ("a02", "°", b"\xb0"):
            write(panel.sys / "rom", rom)
            write(panel.dev, text + "\n" + "".join(chr(0xf000 + code) for code in codes))
            self.assertEqual(glass(panel), [list(codes), list(codes)])
