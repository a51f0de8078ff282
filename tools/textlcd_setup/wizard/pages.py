# SPDX-License-Identifier: GPL-2.0
"""The test pages."""

from __future__ import annotations

from ..hardware.catalog import SIZES, Size

# A 40x2 is the whole of a controller's DDRAM, so every panel shows some of that page. The top
# row of each ends in the mark of its width. A 16x1 in two halves shows eight cells of each row.
RULER_SIZE = SIZES["40x2"]
RULER = ("Hello  8......16..20..24..............40", "       +")
SPLIT_MARK = "+"

# The driver sends U+F000 + n as the ROM's code n.
ROM_SAMPLE = ("\uf0e0 \uf0e1",)
ROM_LOOKS = {
    "a00": "α ä  (a Greek alpha, and an a with two dots)",
    "a02": "à á  (two a's with accents)",
    "0b": "β γ  (a Greek beta and gamma)",
    "cyrillic": "Д Ц  (two Russian capitals)",
    "st7032": "á í  (an a and an i, with accents)",
    "ascii": "something else",
}

GREETING = ("Hello",)


def numbered_rows(size: Size) -> list[str]:
    """Return a page that is whole only on a panel of this size."""
    return [f"{row}{'-' * (size.columns - 2)}{row}" for row in range(1, size.rows + 1)]
