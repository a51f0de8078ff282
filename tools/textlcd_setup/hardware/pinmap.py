# SPDX-License-Identifier: GPL-2.0
"""Sense the pin map of a PCF8574 backpack, once the user has picked its address."""

from __future__ import annotations

from . import catalog
from .catalog import Module
from .i2c import Adapter

# The PCF8574's bits that carry RS, R/W and E; the mjkdz and the LCDXIO only swap RS and E.
_USUAL_CONTROL = 0x07
_OTHER_CONTROL = 0x70
_MJKDZ_E = 0x10
_ANY_E = 0x54
_ALL_HIGH = 0xFF

# A nibble of 7 or 15 tells nothing, and the next may.
_BYTES_TO_READ = 2


def _are_high(pins: int, mask: int) -> bool:
    return pins & mask == mask


def _sense_nibble(adapter: Adapter, address: int) -> Module | None:
    """With every pin high, any map reads the panel, which then pulls down only data pins.

    The three candidates for E move at once, since each is a data pin on another map. The
    nibble's value does not matter, so neither does the panel's address, nor whether RS was
    early enough. Where R/W is grounded this writes junk, which the driver's initialisation clears.
    """
    module = None
    adapter.write_byte(address, _ALL_HIGH)
    pins = adapter.read_byte(address)
    if not _are_high(pins, _OTHER_CONTROL):
        module = catalog.BACKPACK
    elif not _are_high(pins, _USUAL_CONTROL):
        # The panel lets go of them if the pin that falls is its E.
        adapter.write_byte(address, _ALL_HIGH & ~_MJKDZ_E)
        released = _are_high(adapter.read_byte(address), _USUAL_CONTROL)
        module = catalog.MJKDZ if released else catalog.LCDXIO
    adapter.write_byte(address, _ALL_HIGH & ~_ANY_E)
    return module


def find_pulled_pins(adapter: Adapter, address: int) -> int:
    """Set every pin high. Return those that something holds low; all eight if it is a panel."""
    adapter.write_byte(address, _ALL_HIGH & ~_ANY_E)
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
    return sorted((catalog.BACKPACK, catalog.MJKDZ, catalog.LCDXIO),
                  key=lambda module: module != sensed)
