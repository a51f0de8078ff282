# SPDX-License-Identifier: GPL-2.0
"""What a dead data line, or a swapped pair, makes of the characters that are sent.

Such a fault corrupts the instructions too. So the controller may be in the wrong bus width or
half a byte out of step, and the text may be shifted or run backwards. But if a short pattern is
written over all of its memory, the set of characters in view depends only on the fault and on
the bus width and step. Those are few enough to try them all.
"""

from __future__ import annotations

import enum
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

# By the number of data lines. Most faults turn the first pattern into a set of characters of their
# own, and the second tells the others apart. They were found by trying random ones on a model.
PATTERNS = {4: (b"&e\x88R", b"#05}"), 8: (b"6)Nd", b"C}>\xb8")}

# Small and capital letters are hard to tell apart on a panel, and so are these.
_LOOK_ALIKES = str.maketrans("0l1", "oii")


class Kind(enum.Enum):
    LOOSE = "loose"  # the controller's own pull-up makes it a 1
    GROUNDED = "shorted to ground"
    SWAPPED = "swapped"


@dataclass(frozen=True)
class Fault:
    kind: Kind
    lines: tuple[int, ...]  # 5 is DB5

    def __str__(self) -> str:
        names = " and ".join(f"DB{line}" for line in self.lines)
        return f"{names} {'are' if len(self.lines) > 1 else 'is'} {self.kind.value}"

    def corrupt(self, byte: int) -> int:
        """Return what reaches DB7 to DB0."""
        mask = sum(1 << line for line in self.lines)
        if self.kind is Kind.LOOSE:
            return byte | mask
        if self.kind is Kind.GROUNDED:
            return byte & ~mask
        return byte if byte & mask in (0, mask) else byte ^ mask


NONE = Fault(Kind.SWAPPED, ())


def all_faults(width: int) -> list[Fault]:
    lines = range(8 - width, 8)
    return [*(Fault(kind, (line,)) for kind in (Kind.LOOSE, Kind.GROUNDED) for line in lines),
            *(Fault(Kind.SWAPPED, pair) for pair in itertools.combinations(lines, 2))]


def legible(text: Iterable[str]) -> frozenset[str]:
    """Return the characters that every ROM and keyboard has, with look-alikes made one."""
    return frozenset(ch.lower().translate(_LOOK_ALIKES) for ch in text
                     if "!" <= ch <= "z" and ch != "\\")


def _views(pattern: bytes, fault: Fault, width: int) -> Iterator[list[int]]:
    """Yield the codes that a pattern becomes, for each state of the controller."""
    if width == 8:
        strobes = [fault.corrupt(byte) for byte in pattern]
        yield strobes
    else:
        strobes = [fault.corrupt(half & 0xf0) for byte in pattern for half in (byte, byte << 4)]
        # In 8-bit mode it also reads DB0 to DB3, which are open or tied to ground. On GPIO lines
        # a byte's second strobe comes while it is busy with the first, and either may be lost.
        for unwired, kept in itertools.product((0x0f, 0), (strobes, strobes[0::2], strobes[1::2])):
            yield [strobe | unwired for strobe in kept]
    # In 4-bit mode it joins two strobes, and may begin with either.
    joined = [high & 0xf0 | low >> 4 for high, low in zip(strobes, strobes[1:] + strobes[:1])]
    yield joined[0::2]
    yield joined[1::2]


def explaining(seen: frozenset[str], pattern: bytes, width: int) -> list[Fault]:
    """Return the faults, NONE among them, that turn a pattern into these legible characters."""
    return [fault for fault in (*all_faults(width), NONE)
            if any(legible(map(chr, codes)) == seen for codes in _views(pattern, fault, width))]
