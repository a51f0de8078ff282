# SPDX-License-Identifier: GPL-2.0
"""Name an I2C bus in udev's words, by what stays the same when its number changes."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ..base.system import read_text
from . import i2c
from .i2c import Bus

# The parts of an adapter's name that change. In turn, as in "i2c-tiny-usb at bus 001 device 005"
# or "SMBus I801 adapter at efa0", "CP2112 SMBus Bridge on hidraw3", "i2c-1-mux (chan_id 2)" and
# "dln2-i2c-1-4:1.0-0".
_CHANGING = re.compile(r"(?<= at ).+|(?<=hidraw)\d+|(?<=^i2c-)\d+(?=-mux)|\d+-[\d.]+:\d+\.\d+")
# Devices that are numbered as they appear: a bus, a chip on one, or such as i2c_designware.0
_NUMBERED = re.compile(r"i2c-\d+|\d+-[0-9a-f]{4}|[^:]*\.\d+(\.auto)?")


def _pattern(text: str) -> str:
    """Put * for all that udev would not take literally, or that it would have to escape."""
    return re.sub(r"[^\w .,:;/()+@#=-]+", "*", text.rstrip(), flags=re.ASCII)


@dataclass(frozen=True)
class Identity:
    parent: str  # udev's conditions on one device above the bus; "" if there is none
    name: str  # a pattern for the bus's own name, as one device may have several buses
    meaning: str  # which buses that is, for the user


def _usb_identities(device: Path, name: str) -> list[Identity]:
    def conditions(*attributes: str) -> str:
        return ", ".join(f'ATTRS{{{each}}}=="{_pattern(read_text(device / each))}"'
                         for each in ("idVendor", "idProduct", *attributes))

    if read_text(device / "serial").strip():
        anywhere = Identity(conditions("serial"), name, "this USB adapter, in any port")
    else:
        anywhere = Identity(conditions(), name, "any USB adapter of this kind, in any port, since "
                                                "this one has no serial number")
    return [anywhere, Identity(conditions("devpath"), name, "a USB adapter of this kind in this "
                                                            "port, since it has a twin")]


def candidates(bus: Bus) -> list[Identity]:
    """Return the ways to name a bus, the one that survives the most changes first."""
    name = _pattern(_CHANGING.sub("*", read_text(bus.folder / "name")))
    parents = [each for each in bus.folder.resolve().parents if (each / "subsystem").is_symlink()]
    if usb := next((each for each in parents if (each / "idVendor").is_file()), None):
        return _usb_identities(usb, name)

    steady = [each for each in parents if not _NUMBERED.fullmatch(each.name)]
    return [Identity(f'KERNELS=="{_pattern(each.name)}"', name, f"this bus of {each.name}")
            for each in dict.fromkeys(steady[:1] + parents[:1])
            if not re.fullmatch(r"i2c-\d+", each.name)
            ] or [Identity("", name, "the bus of this name")]


def identify(bus: Bus) -> Identity | None:
    """Return the first of candidates() that no other bus has now."""
    taken = {each for other in i2c.list_buses() if other != bus for each in candidates(other)}
    return next((each for each in candidates(bus) if each not in taken), None)
