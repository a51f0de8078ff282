# SPDX-License-Identifier: GPL-2.0
"""Other people's chips on an emulated I2C bus, and a bus that has no panel."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from guest import overlay
from guest.emulated import DEBUGFS
from guest.hardware_nodes import foreign_chips
from guest.shell import read, write
from guest.source import ADDRESSED, node


class Seen(NamedTuple):
    """What a foreign chip has been sent since it was plugged in."""

    written: int  # data bytes
    reads: int  # messages
    probes: int  # writes of nothing but the address


def _folder(label: str, address: int) -> str:
    return f"{DEBUGFS}/{label}-foreign-{address:x}"


def seen_by(label: str, address: int) -> Seen:
    return Seen(*(int(read(f"{_folder(label, address)}/{name}")) for name in Seen._fields))


class EmptyBus:
    """An adapter with chips at these addresses, or none, until close().

    `kind` makes them expanders: "pcf8574" or "pca9554".
    """

    def __init__(self, foreign: Sequence[int] = (), held: Sequence[int] = (),
                 label: str = "bus0", kind: str | None = None) -> None:
        self.label = label
        source = node(label, {"compatible": "textlcd,emulated-i2c", **ADDRESSED},
                      foreign_chips(label, foreign, held, kind))
        overlay.apply(label, overlay.compile_overlay((("/", source),)))
        self.adapter = next(Path(f"/sys/bus/platform/devices/{label}").glob("i2c-*"))

    def seen_by(self, address: int) -> Seen:
        return seen_by(self.label, address)

    def registers(self, address: int) -> dict[str, int]:
        return {name: int(read(f"{_folder(self.label, address)}/{name}"))
                for name in ("output", "polarity", "direction", "pointer")}

    def set(self, address: int, **values: int) -> None:
        """Set an expander's registers, or its `grounded` pins, with no transfer."""
        for name, value in values.items():
            write(f"{_folder(self.label, address)}/{name}", str(value))

    def close(self) -> None:
        overlay.remove(self.label)
