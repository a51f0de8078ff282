# SPDX-License-Identifier: GPL-2.0
"""Which pages a reader finds spoilt on ROM a00, and which must be.

This goes by Unicode's data and the tables here. Of the driver it knows only the font's dots.
"""

import functools
import itertools
import string
import unicodedata
from collections.abc import Iterable

from tools import font_sheet

SLOTS = 8

_ROM = {code: chr(code) for code in range(0x20, 0x7E)} | {0x5C: "¥"} | dict(zip(
    b"\x7e\x7f\xdf\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xee\xef\xf2\xf4\xf5\xf6\xf7\xfd",
    "→←°αäβεµσρñöθΩüΣπ÷", strict=True))
_SAME_SHAPE = dict(zip("АВЕКМНОРСТХІЅЈаеорсухіѕјЁёЇїГПФкЀѐΑΒΕΖΗΙΚΜΝΟΡΤΥΧοόκμΪΫĐ",
                       "ABEKMHOPCTXISJaeopcyxisjËëÏïΓΠΦĸÈèABEZHIKMNOPTYXoóĸµÏŸÐ", strict=True))
_LETTERS_OF_THEIR_OWN = "йїўѓќ"
_ALSO = {"з": "3", "ь": "b", "ς": "σ", "ł": "lL", "đ": "dD", "ø": "oO"}
_FONT = {bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in glyph): char
         for char, glyph in font_sheet.read_font(font_sheet.DRIVER / "charset/font.txt").items()}


def decode(cell: bytes) -> str:
    """Return the character that a ROM code or a glyph's rows show."""
    return _ROM[cell[0]] if len(cell) == 1 else _FONT[cell]


def shape(char: str) -> str:
    return _SAME_SHAPE.get(char, char)


@functools.cache
def _readable_as(char: str) -> frozenset[str]:
    """Return the shapes in which a character keeps its meaning."""
    forms = {char}
    if unicodedata.category(char) in ("Ll", "Lu"):
        if char.lower() not in _LETTERS_OF_THEIR_OWN:
            forms.add(unicodedata.normalize("NFD", char)[0])
        forms |= {other for form in forms for other in (form.lower(), form.upper())}
        forms |= set(_ALSO.get(char.lower(), ""))
    elif unicodedata.category(char).startswith("P"):
        forms |= set(string.punctuation) - {"?"}
    return frozenset(map(shape, forms))


def is_spoilt(text: str, shown: str) -> bool:
    return any(seen not in _readable_as(char) for char, seen in zip(text, shown, strict=True))


def must_be_spoilt(text: Iterable[str]) -> bool:
    """Try every way to fill the slots with shapes of the font."""
    needs = {forms & set(_FONT.values()) for forms in map(_readable_as, set(text))
             if forms.isdisjoint(_ROM.values())}
    return all(len(set(choice)) > SLOTS for choice in itertools.product(*needs))
