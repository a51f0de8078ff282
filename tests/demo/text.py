# SPDX-License-Identifier: GPL-2.0
"""Draw the panels as lines of text."""

import os
from collections.abc import Sequence

from demo import COLUMNS, PANELS, ROWS, dots
from demo.colours import palette
from guest.emulated import State
from tools.png import Colour

CAPTION_COLUMNS = 16
LEAST_SHELL_ROWS = 9

_DOTS_WIDE = COLUMNS * (dots.CELL_WIDTH + 1) + 1
_DOTS_HIGH = ROWS * (dots.CELL_HEIGHT + 1) + 1


class Style:
    """Characters that each hold a block of dots; `bits` gives each dot's weight, by row."""

    def __init__(self, characters: Sequence[str], bits: Sequence[Sequence[int]]) -> None:
        self._characters = characters
        self._bits = bits
        self.columns = -(-_DOTS_WIDE // len(bits[0]))
        self.rows = -(-_DOTS_HIGH // len(bits))

    def draw(self, picture: dots.Dots) -> list[str]:
        high, wide = len(self._bits), len(self._bits[0])
        codes = [[0] * self.columns for _ in range(self.rows)]
        for y, line in enumerate(picture):
            for x, dot in enumerate(line):
                if dot:
                    codes[y // high][x // wide] += self._bits[y % high][x % wide]
        return ["".join(self._characters[code] for code in row) for row in codes]


# Both give square dots. Only Braille gets three panels and a shell into 80x24.
BLOCKS = Style(" ▀▄█", ((1,), (2,)))
BRAILLE = Style([" ", *map(chr, range(0x2801, 0x2900))], ((1, 8), (2, 16), (4, 32), (64, 128)))


def style_for(size: os.terminal_size) -> Style:
    roomy = (size.columns >= BLOCKS.columns + CAPTION_COLUMNS
             and size.lines >= len(PANELS) * BLOCKS.rows + LEAST_SHELL_ROWS)
    return BLOCKS if roomy else BRAILLE


def _nearest(colour: Colour) -> int:
    """Return a colour of the 256 that nearly every terminal has."""
    levels = (0, 95, 135, 175, 215, 255)
    red, green, blue = (min(range(6), key=lambda i: abs(levels[i] - part)) for part in colour)
    return 16 + 36 * red + 6 * green + blue


def draw(states: Sequence[State], style: Style, colour: bool, blink_on: bool = True) -> list[str]:
    lines = []
    for number, state in enumerate(states):
        glass, _, on = palette(number, state.backlight)
        left, right = ((f"\x1b[48;5;{_nearest(glass)};38;5;{_nearest(on)}m", "\x1b[m") if colour
                       else ("|", "|"))
        captions = ["", f"/dev/lcd{number}", PANELS[number][1],
                    f"violations: {state.violation_total}"] + [""] * style.rows
        lines += [f"{left}{row}{right} {caption}".rstrip()
                  for row, caption in zip(style.draw(dots.of(state, blink_on)), captions)]
    return lines
