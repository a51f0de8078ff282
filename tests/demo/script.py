# SPDX-License-Identifier: GPL-2.0
"""The shell commands that fill the demo's panels."""

import unicodedata
from collections.abc import Sequence

from guest.board import Board

# A panel has eight glyph slots. They are enough for each pair of lines, and for the first four.
_LINES = (
    "Hello, world \0",
    "☀ 21°C ☁ 18°C 🌧 9°C",
    "ようこそ ラズベリーパイ",
    "▶ Track 2 🔔 🔒 🔋",
    "▁▂▃▅▆▇█ Grüße 21°C",
    "さくら 100円 ★",
)
# Where a line has these words, they are the start of a field.
FIELD = "Track 2"
FIELD_TEXT = f"{FIELD}: Some Band - A Rather Long Song"
_VOICING_MARKS = "\u3099\u309a"


def _count_cells(text: str) -> int:
    """A voiced kana's mark has a cell of its own."""
    return len(text) + sum(mark in _VOICING_MARKS for mark in unicodedata.normalize("NFD", text))


def _fit(line: str, columns: int) -> str:
    """Drop words from the end until the line fits."""
    while _count_cells(line) > columns and " " in line:
        line = line.rpartition(" ")[0]
    return line


def page(number: int, board: Board) -> list[str]:
    """Return the lines for a panel. Small panels share them out."""
    first = number * board.rows % len(_LINES) if board.rows <= 2 else 0
    return [_fit(line, board.columns) for line in _LINES[first:first + board.rows]]


def commands(boards: Sequence[Board]) -> list[str]:
    script = []
    for number, board in enumerate(boards):
        text = r"\n".join(page(number, board))
        text = text.replace(FIELD, rf"\033[{len(FIELD)}{{{FIELD_TEXT}\033[}}")
        if "\0" in text:
            script.append(f"echo 0 10 31 31 14 4 0 0 > /sys/class/textlcd/lcd{number}/glyph0")
        script.append(f"printf '{text}' > /dev/lcd{number}".replace("\0", r"\0"))
    return [*script, "echo 1 > /sys/class/textlcd/lcd0/cursor"]
