# SPDX-License-Identifier: GPL-2.0
"""The conditional filters of config.txt, such as [pi4], and which of them hold on a board."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..base import system

# The model filters that each board obeys, the narrowest first. The first pattern to match counts.
_MODELS = (
    (r"Pi 500", ("pi500", "pi5")), (r"Module 5", ("cm5", "pi5")), (r"Pi 5", ("pi5",)),
    (r"Pi 400", ("pi400", "pi4")), (r"Module 4S", ("cm4s", "pi4")), (r"Module 4", ("cm4", "pi4")),
    (r"Pi 4", ("pi4",)),
    (r"Module 3 Plus", ("cm3+", "pi3+", "pi3")), (r"Module 3", ("cm3", "pi3")),
    (r"Pi 3 .*Plus", ("pi3+", "pi3")), (r"Pi 3", ("pi3",)), (r"Pi 2", ("pi2",)),
    (r"Module 0", ("cm0", "pi02", "pi0w", "pi0")),
    (r"Zero 2", ("pi02", "pi0w", "pi0")), (r"Zero W", ("pi0w", "pi0")), (r"Zero", ("pi0",)),
    (r"Compute Module Rev", ("cm1", "pi1")), (r"Pi Model", ("pi1",)),
)


def _kind(name: str) -> str:
    if re.fullmatch(r"(pi|cm)\d\w*\+?", name):
        return "model"
    return "serial" if re.fullmatch(r"0x[0-9a-f]+", name) else re.split("[=:]", name)[0]


def enter_section(filters: tuple[str, ...], name: str) -> tuple[str, ...]:
    """[all] ends every filter. Any other replaces one of its own kind, and adds to the rest."""
    if name == "all":
        return ()
    return (*(old for old in filters if _kind(old) != _kind(name)), name)


@dataclass(frozen=True)
class Board:
    models: tuple[str, ...]
    serial: str = ""  # the last eight hex digits
    unknown_holds: bool = False  # for a filter that only the firmware can test, as [gpio4=1]

    def holds(self, name: str) -> bool:
        kind = _kind(name)
        if kind == "model":
            return name in self.models
        if kind == "serial" and self.serial:
            return name[2:].zfill(8)[-8:] == self.serial
        return self.unknown_holds and kind not in ("none", "tryboot")


def this_board() -> Board:
    model = system.board_model()
    return Board(next((names for pattern, names in _MODELS if re.search(pattern, model)), ()),
                 system.read_text(system.DEVICE_TREE / "serial-number").lower()[-8:])


def all_boards() -> list[Board]:
    """Return one of each model that the same SD card might be put into."""
    return [Board(names, unknown_holds=True) for _, names in _MODELS]
