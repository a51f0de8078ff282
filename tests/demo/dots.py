# SPDX-License-Identifier: GPL-2.0
"""Turn an emulated panel's state into the dots on its glass."""

import functools
from pathlib import Path

from guest.emulated import State

CELL_WIDTH, CELL_HEIGHT = 5, 8
SOLID_ROW = 0x1F

# Rows of dots, top first. None is the glass between the cells.
Dots = list[list[bool | None]]

_KANA = range(0xA6, 0xDE)
_NOT_DRAWN = bytes([0x15, 0x0A] * 3 + [0x15, 0x00])


@functools.cache
def _rom() -> dict[int, bytes]:
    rom = dict.fromkeys(_KANA, _NOT_DRAWN)
    _, *bands = Path(__file__).with_name("rom-a00.txt").read_text().split("\n\n")
    for band in bands:
        for code, *rows in zip(*(line.split() for line in band.splitlines()), strict=True):
            rom[int(code, 16)] = bytes(int(row.replace(".", "0").replace("#", "1"), 2)
                                       for row in rows)
    return rom


def _cell(state: State, row: int, column: int, blink_on: bool) -> bytes:
    if blink_on and (row, column) in state.blink:
        return bytes([SOLID_ROW] * CELL_HEIGHT)
    code = state.glass[row][column]
    shape = state.chip.glyph(code) if code < 16 else _rom().get(code, bytes(CELL_HEIGHT))
    if (row, column) in state.cursor:
        return shape[:CELL_HEIGHT - 1] + bytes([SOLID_ROW])
    return shape[:CELL_HEIGHT]


def of(state: State, blink_on: bool = True) -> Dots:
    """Return the dots, with a gap of one between the cells and around them."""
    columns = len(state.glass[0])
    gap: list[bool | None] = [None] * (columns * (CELL_WIDTH + 1) + 1)
    dots = [gap]
    for row in range(len(state.glass)):
        cells = [_cell(state, row, column, blink_on) for column in range(columns)]
        for y in range(CELL_HEIGHT):
            line: list[bool | None] = [None]
            for cell in cells:
                line += [*(bool(cell[y] >> bit & 1) for bit in reversed(range(CELL_WIDTH))), None]
            dots.append(line)
        dots.append(gap)
    return dots
