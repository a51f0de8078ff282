# SPDX-License-Identifier: GPL-2.0
"""The colours of the demo's panels."""

from typing import NamedTuple

from tools.png import Colour


class Palette(NamedTuple):
    glass: Colour
    off: Colour
    on: Colour


_LIT = (
    Palette(glass=(160, 205, 50), off=(146, 191, 44), on=(20, 40, 15)),
    Palette(glass=(35, 80, 220), off=(28, 66, 196), on=(235, 243, 255)),
    Palette(glass=(250, 175, 50), off=(236, 160, 42), on=(50, 25, 5)),
)


def palette(number: int, backlight: bool) -> Palette:
    lit = _LIT[number % len(_LIT)]
    if backlight:
        return lit
    return Palette(*((red * 2 // 5, green * 2 // 5, blue * 2 // 5) for red, green, blue in lit))
