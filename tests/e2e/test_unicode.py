# SPDX-License-Identifier: GPL-2.0
"""Styled letters, flags and joined emoji, held against Debian's copy of Unicode's data."""

import re
import string
from pathlib import Path

from guest.rig import PanelTest, write

GUESTS = ("plain",)
PACKAGES = ("unicode-data",)

DATA = Path("/usr/share/unicode")
NUMBERS = "ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN " \
          "FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN TWENTY".split()

NAMES, PARTS, ACCENTS = {}, {}, set()
for line in (DATA / "UnicodeData.txt").read_text().splitlines():
    code, name, category, _, _, parts, _ = line.split(";", 6)
    NAMES[chr(int(code, 16))] = name
    if parts:
        PARTS[chr(int(code, 16))] = [chr(int(part, 16)) for part in parts.split() if part[0] != "<"]
    if category == "Mn":
        ACCENTS.add(chr(int(code, 16)))


def decomposed(char):
    """Return a character's plain form, without any accents."""
    if char in PARTS:
        return "".join(map(decomposed, PARTS[char]))
    return "" if char in ACCENTS else char


def named(pattern):
    """Return the match for each character whose whole name has one."""
    fits = re.compile(pattern).fullmatch
    return {char: match for char, name in NAMES.items() if (match := fits(name))}


def sequences(file, kind):
    lines = (line.split(";") for line in (DATA / "emoji" / file).read_text().splitlines()
             if kind in line and not line.startswith("#"))
    return ["".join(chr(int(code, 16)) for code in codes.split()) for codes, *_ in lines]


class Unicode(PanelTest):
    def setUp(self):
        """With no slots and the least of ROMs, all that shows is the plain form."""
        super().setUp()
        self.lcd = self.panel("gpio8", "40x4", props="hit,cgram-glyphs = <0>;")
        write(self.lcd.sys / "rom", "ascii")

    def shown(self, texts):
        """Return what each text shows as. None may take more than four cells."""
        texts, shown = list(texts), []
        for start in range(0, len(texts), 32):
            write(self.lcd.dev, "".join(f"{text} " for text in texts[start:start + 32]))
            shown += b"".join(self.lcd.state().glass).decode().split()
        return dict(zip(texts, shown, strict=True))

    def assert_shown(self, wanted, at_least):
        self.assertGreaterEqual(len(wanted), at_least)
        self.assertEqual([f"{text!a} is {shown}, not {wanted[text]}"
                          for text, shown in self.shown(wanted).items()
                          if shown != wanted[text]], [])

    def test_all_that_decomposes_to_a_letter_or_digit(self):
        plain = set(string.ascii_letters + string.digits)
        self.assert_shown({char: decomposed(char) for char in PARTS if decomposed(char) in plain},
                          1488)

    def test_ligatures_numerals_and_signs(self):
        chars = named(r"LATIN SMALL LIGATURE (F|ST|LONG).*|(SMALL )?ROMAN NUMERAL .*"
                      r"|CIRCLED NUMBER .*|SU(PER|B)SCRIPT .*")
        self.assert_shown({char: decomposed(char).replace("\N{MINUS SIGN}", "-")
                           for char in chars if char in PARTS}, 100)

    def test_what_only_its_name_gives_away(self):
        frame = "(?:DINGBAT )?(?:NEGATIVE |DOUBLE )?(?:CIRCLED|SQUARED|PARENTHESIZED)"
        letters = named(f"(?:{frame} LATIN CAPITAL LETTER|LATIN LETTER SMALL CAPITAL) (.)")
        numbers = named(f"{frame}(?: SANS-SERIF)? (?:DIGIT|NUMBER) ({'|'.join(NUMBERS)})")
        self.assert_shown({char: match[1] for char, match in letters.items()} |
                          {char: str(NUMBERS.index(match[1])) for char, match in numbers.items()},
                          249)

    def test_styled_greek_shows_as_greek_does(self):
        plain = {char: decomposed(char) for char in named("MATHEMATICAL .*")
                 if "Α" <= decomposed(char) <= "ω"}
        greek = self.shown(set(plain.values()))
        self.assert_shown({char: greek[letter] for char, letter in plain.items()}, 280)

    def test_a_flag_is_its_country_code(self):
        self.assert_shown({flag: "".join(NAMES[half][-1] for half in flag)
                           for flag in sequences("emoji-sequences.txt", "Emoji_Flag_Sequence")},
                          250)

    def test_joined_emoji_show_as_their_first(self):
        joined = sequences("emoji-zwj-sequences.txt", "Emoji_ZWJ_Sequence")
        first = self.shown({text[0] for text in joined})
        self.assertEqual({len(shown) for shown in first.values()}, {1})
        self.assert_shown({text: first[text[0]] for text in joined}, 1300)
