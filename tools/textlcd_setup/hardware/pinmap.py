# SPDX-License-Identifier: GPL-2.0
"""Sense the pin map of a PCF8574 backpack, once the user has picked its address."""

from __future__ import annotations

from . import catalog
from .catalog import Module
from .i2c import Adapter

# The usual map has its data on P4 to P7, and the others on P0 to P3. The last of each four is left
# out here, since another map has its light there, whose transistor may pull the pin down.
_USUAL_DATA, _OTHER_DATA = 0x70, 0x07
_USUAL_E = 0x04
_OTHER_ES = {catalog.MJKDZ: 0x10, catalog.LCDXIO: 0x40, catalog.JOYIT: 0x80}
_ANY_OTHER_E = sum(_OTHER_ES.values())
_ANY_E = _USUAL_E | _ANY_OTHER_E
_ALL_HIGH = 0xFF

# A nibble of 7 or 15 tells nothing, and the next may.
_BYTES_TO_READ = 2


def _are_high(pins: int, mask: int) -> bool:
    return pins & mask == mask


def _find_enable(adapter: Adapter, address: int) -> Module | None:
    """Lower one candidate after another. The panel lets go of its data pins when its E falls."""
    pins = _ALL_HIGH
    for module, enable in _OTHER_ES.items():
        pins &= ~enable
        adapter.write_byte(address, pins)
        if _are_high(adapter.read_byte(address), _OTHER_DATA):
            return module
    return None


def _sense_nibble(adapter: Adapter, address: int) -> Module | None:
    """With every pin high, any map reads the panel, which then pulls down only data pins.

    The candidates for E move at once, since each is a data pin on another map. The
    nibble's value does not matter, so neither does the panel's address, nor whether RS was
    early enough. Where R/W is grounded this writes junk, which the driver's initialisation clears.
    """
    module = None
    adapter.write_byte(address, _ALL_HIGH)
    pins = adapter.read_byte(address)
    if not _are_high(pins, _OTHER_DATA):
        module = _find_enable(adapter, address)
    if not module and not _are_high(pins, _USUAL_DATA):
        module = catalog.BACKPACK
    adapter.write_byte(address, _ALL_HIGH & ~_ANY_E)
    return module


def find_pulled_pins(adapter: Adapter, address: int, first_byte: int) -> int:
    """Set every pin high. Return those that something holds low; all eight if it is a panel.

    A panel's E is in a nibble that was high in `first_byte`, and its data pins are the other one.
    """
    enables = sum(enable for nibble, enable in ((0x0f, _USUAL_E), (0xf0, _ANY_OTHER_E))
                  if _are_high(first_byte, nibble))
    adapter.write_byte(address, _ALL_HIGH & ~enables)
    high_at_rest = adapter.read_byte(address)
    adapter.write_byte(address, _ALL_HIGH)
    pulled = _ALL_HIGH & ~adapter.read_byte(address)
    # Only a panel lets go of a pin when E is low.
    return _ALL_HIGH if pulled & high_at_rest else pulled


def _sense_pin_map(adapter: Adapter, address: int) -> Module | None:
    adapter.write_byte(address, _ALL_HIGH & ~_ANY_E)
    for _ in range(_BYTES_TO_READ):
        # Always both, so that a panel in 4-bit mode is not left half-way through a byte.
        first, second = _sense_nibble(adapter, address), _sense_nibble(adapter, address)
        if first or second:
            return first or second
    return None


def rank_pin_maps(adapter: Adapter, address: int) -> list[Module]:
    """Return the PCF8574 backpacks, the likeliest first.

    The order also avoids bus contention: under a wrong map, the expander may drive the data
    pins while the panel does.
    """
    sensed = _sense_pin_map(adapter, address)
    return sorted((catalog.BACKPACK, *_OTHER_ES), key=lambda module: module != sensed)
