# SPDX-License-Identifier: GPL-2.0
"""Menus of real translated messages, one in each row."""

import random
import re
import struct
import unicodedata
from collections.abc import Iterator
from pathlib import Path

Page = tuple[str, ...]

_LITTLE_ENDIAN = b"\xde\x12\x04\x95"


def _translations(catalogue: Path) -> Iterator[str]:
    """Give each message of a .mo file that is not the same as in English."""
    data = catalogue.read_bytes()
    order = "<" if data.startswith(_LITTLE_ENDIAN) else ">"
    count, originals, translated = struct.unpack_from(f"{order}3I", data, 8)

    def string(table: int, index: int) -> bytes:
        length, offset = struct.unpack_from(f"{order}2I", data, table + 8 * index)
        return data[offset:offset + length].partition(b"\0")[0]

    charset = re.search(rb"charset=([-\w]+)", string(translated, 0))
    for index in range(1, count):
        if not string(originals, index).endswith(string(translated, index)):
            yield string(translated, index).decode(charset[1].decode() if charset else "utf-8")


def menus(folder: Path, columns: int, rows: int, count: int) -> list[Page]:
    """Draw messages that fill more than half of a row, less their marks for shortcut keys."""
    lines = set()
    for catalogue in folder.glob("LC_MESSAGES/*.mo"):
        for message in _translations(catalogue):
            line = unicodedata.normalize("NFC", re.sub("[_&]", "", message)).strip()
            if columns // 2 < len(line) <= columns and line.isprintable() and "%" not in line:
                lines.add(line)
    choices, generator = sorted(lines), random.Random(0)
    return [tuple(generator.sample(choices, rows)) for _ in range(count)]
