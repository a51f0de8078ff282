# SPDX-License-Identifier: GPL-2.0
"""The modules and sizes that the demo offers. The rig describes the hardware."""

from typing import Any, NamedTuple

from guest.board import Board
from guest.wirings import PRODUCTS

_MODULES: dict[str, dict[str, Any]] = {
    "gpio4": dict(wiring="gpio4"),
    "gpio8": dict(wiring="gpio8"),
    "gpio-pwm": dict(wiring="gpio4", light="pwm"),
    "backpack": dict(wiring="i2c"),
    "st7032": dict(wiring="st7032-i2c"),
    "st7036": dict(wiring="st7036-i2c"),
    **PRODUCTS,
}
NAMES = tuple(_MODULES)

_ONE_CHIP_SIZES = ("8x1", "8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2")
_SIZES_BY_MODEL = {
    "st7032": ("8x2", "16x2"),
    "st7036": ("8x1", "16x2", "16x3", "20x2"),
    "ws0010": ("8x2", "16x2", "16x4", "20x2", "20x4", "40x2"),
}


class Choice(NamedTuple):
    """One panel of the demo. Its text form is NAME:SIZE."""

    name: str
    size: str

    def __str__(self) -> str:
        return f"{self.name}:{self.size}"

    def board(self) -> Board:
        options: dict[str, Any] = {**_MODULES[self.name], "size": self.size}
        # Debian's kernel has no driver for the light chips, and textlcd has none for this one.
        if options.get("light") == "sn3218":
            options |= {"light": None, "backlight": False}
        # The demo has shapes for one ROM alone.
        return Board(**options, props='hit,character-rom = "a00";')


DEFAULT = (Choice("gpio4", "20x2"), Choice("backpack", "20x2"), Choice("winstar-oled", "20x2"))


def sizes(name: str) -> tuple[str, ...]:
    """Return the sizes in which a module comes, the usual one first."""
    board = Board(**_MODULES[name])
    if board.light_chip or board.plate or "size" in _MODULES[name]:
        return (board.size,)
    # A second chip needs a line for its E, which a backpack takes from R/W.
    possible = _SIZES_BY_MODEL.get(board.model or "", _ONE_CHIP_SIZES + ("40x4",) * board.rw)
    return (board.size, *(size for size in possible if size != board.size))


def parse(text: str, usual_size: str = "") -> Choice:
    """Read NAME or NAME:SIZE. Raise ValueError, naming what there is, if that does not exist."""
    name, _, size = text.lower().partition(":")
    if name not in _MODULES:
        raise ValueError(f"no module {name}: choose from {', '.join(NAMES)}")
    size = size or usual_size.lower() or sizes(name)[0]
    if size not in sizes(name):
        raise ValueError(f"no {name} of size {size}: choose from {', '.join(sizes(name))}")
    return Choice(name, size)


def listing() -> str:
    width = max(map(len, NAMES))
    rows = [("MODULE", "SIZE (the first is the default)")]
    rows += [(name, " ".join(sizes(name))) for name in NAMES]
    return "\n".join(f"{name:{width}}  {text}" for name, text in rows)
