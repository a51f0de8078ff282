# SPDX-License-Identifier: GPL-2.0
"""Draw dots as pixels, and write PNG pictures with the standard library alone."""

import struct
import zlib
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path

Colour = tuple[int, int, int]
Pixels = list[list[Colour]]

SIGNATURE = b"\x89PNG\r\n\x1a\n"
BITS_PER_CHANNEL = 8
COLOUR_TYPE_RGB = 2
FILTER_NONE = b"\0"


def enlarge(dots: Iterable[Iterable[Colour]], scale: int, glass: Colour) -> Pixels:
    """Give each dot a square of pixels, less the thin line that parts the dots on glass."""
    pixels: Pixels = []
    for row in dots:
        wide = [pixel for dot in row for pixel in [dot] * (scale - 1) + [glass]]
        pixels += [wide] * (scale - 1) + [[glass] * len(wide)]
    return pixels


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def write_png(path: Path, pixels: Sequence[Sequence[Colour]]) -> None:
    """Save rows of (red, green, blue) pixels, top row first."""
    width = len(pixels[0]) if pixels else 0
    if not width or any(len(row) != width for row in pixels):
        raise ValueError("a picture needs at least one pixel, and rows of equal length")
    header = struct.pack(">IIBB3x", width, len(pixels), BITS_PER_CHANNEL, COLOUR_TYPE_RGB)
    lines = b"".join(FILTER_NONE + bytes(chain.from_iterable(row)) for row in pixels)
    path.write_bytes(
        SIGNATURE
        + _chunk(b"IHDR", header)
        + _chunk(b"IDAT", zlib.compress(lines, level=9))
        + _chunk(b"IEND", b"")
    )
