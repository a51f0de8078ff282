# SPDX-License-Identifier: GPL-2.0
"""Find a pin that a display's line gives to two signals, or that SPI has taken."""

from __future__ import annotations

from collections.abc import Iterator

from ..hardware import dtbo, overlays
from .configtxt import Config, Entry
from .entries import DisplayEntry

_SPI_DATA = (9, 10, 11)
_CHIP_SELECTS = {"cs0_pin": 8, "cs1_pin": 7}
# Raspberry Pi's overlays that switch SPI on with this many chip selects
_SPI_OVERLAYS = {"spi0-0cs": 0, "spi0-1cs": 1, "spi0-2cs": 2}


def _signals_by_pin(entry: DisplayEntry) -> dict[str, list[str]]:
    """Return the parameters that name each pin in use, be it only by their defaults."""
    given = {each.name: each.value for each in entry.own_parameters}
    pins: dict[str, int | str | None] = {**dtbo.load(entry.overlay).default_pins(given)}
    pins.update((name, entry.settings[name]) for name in pins.keys() & given.keys())
    is_backpack = entry.overlay == overlays.BACKPACK
    if "pin_pwm" in given and not is_backpack:
        # A dimmed light takes the place of a switched one.
        pins.pop("pin_bl", None)
        pins["pin_pwm"] = given["pin_pwm"].removesuffix("-pi5")

    signals: dict[str, list[str]] = {}
    for name, pin in sorted(pins.items()):
        if pin is not None:
            place = f"P{pin} of the backpack" if is_backpack else f"GPIO {pin}"
            signals.setdefault(place, []).append(name if name in given else f"the default {name}")
    return signals


def _pins_of_spi_overlay(entry: Entry) -> list[int | str | None]:
    given = {each.name: overlays.parse_value(each.name, each.value) for each in entry.parameters}
    selects = [given.get(name, pin) for name, pin in _CHIP_SELECTS.items()]
    return [*selects[:_SPI_OVERLAYS[entry.overlay]], *_SPI_DATA[bool(given.get("no_miso")):]]


def _spi_pins(config: Config) -> tuple[str, list[int | str | None]]:
    """Return the line that switches the header's SPI on, if one does, and the pins it takes."""
    for entry in reversed(config.entries):
        if entry.overlay in _SPI_OVERLAYS:
            return f"{entry.overlay} in {entry.lines[0]}", _pins_of_spi_overlay(entry)
    switches = [f"{entry.overlay} in {entry.lines[0]}" for entry in config.entries
                if entry.overlay in overlays.ON_SPI]
    settings = [each for line in config.lines if line.obeyed and line.overlay is None
                for each in line.parameters if each.name == "spi"]
    switches += [f"dtparam={each.text} in {each.line}" for each in settings[-1:]
                 if overlays.parse_value(each.name, each.value)]
    return (switches[0], [*_CHIP_SELECTS.values(), *_SPI_DATA]) if switches else ("", [])


def _cure(pin: int | str | None, config: Config) -> str:
    """A display on SPI needs the bus, and a chip select."""
    if pin not in _CHIP_SELECTS.values() or any(entry.overlay in overlays.ON_SPI
                                                for entry in config.entries):
        return "Move that wire to another GPIO."
    return ("If nothing uses SPI, take that line out. If SPI needs no chip select, "
            "dtoverlay=spi0-0cs in its place frees GPIO 7 and 8. Otherwise move the wire.")


def clashes(config: Config, entry: DisplayEntry) -> Iterator[str]:
    signals = _signals_by_pin(entry)
    for place, names in signals.items():
        if len(names) > 1:
            yield f"{place} serves both {' and '.join(names)} in {entry.head}."
    switch, taken = _spi_pins(config)
    for pin in taken:
        for name in signals.get(f"GPIO {pin}", ()):
            yield (f"GPIO {pin} is {name} in {entry.head}, but {switch} gives it to SPI. "
                   + _cure(pin, config))
