# SPDX-License-Identifier: GPL-2.0
"""Draw the panels as a picture."""

from collections.abc import Sequence
from pathlib import Path

from demo import dots
from demo.colours import palette
from guest.emulated import State
from tools.png import Colour, Pixels, enlarge, write_png

DOT_PIXELS = 5
MARGIN_PIXELS = 10
BEZEL_PIXELS = 8
BEZEL = (28, 28, 32)


def _framed(pixels: Pixels, colour: Colour, width: int) -> Pixels:
    side = [colour] * width
    edge = [[colour] * (len(pixels[0]) + 2 * width)] * width
    return edge + [side + row + side for row in pixels] + edge


def _panel(number: int, state: State) -> Pixels:
    glass, off, on = palette(number, state.backlight)
    colours = {None: glass, False: off, True: on}
    pixels = enlarge(([colours[dot] for dot in line] for line in dots.of(state)), DOT_PIXELS, glass)
    return _framed(_framed(pixels, glass, MARGIN_PIXELS), BEZEL, BEZEL_PIXELS)


def save(path: Path, states: Sequence[State]) -> None:
    write_png(path, [row for number, state in enumerate(states) for row in _panel(number, state)])
