# SPDX-License-Identifier: GPL-2.0
"""The command line."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .base.system import Failure
from .hardware import catalog
from .hardware.catalog import Module


@dataclass(frozen=True)
class Options:
    """None stands for a question that is still open."""

    check: bool
    list_only: bool
    forget: bool
    # The display for --test, which is empty if the flag names none.
    test: str | None
    enable_i2c: bool
    bus: int | None
    address: int | None
    module: Module | None
    size: str | None
    backlight: str | None
    supply: str | None
    contrast: int | None
    rom: str | None
    write: bool | None
    config: Path | None

    def _flags_for_binding(self) -> list[str]:
        if not (module := self.module):
            return ["--module"]
        return [flag for flag, needed in (("--size", not self.size and len(module.sizes) > 1),
                                          ("--backlight", not self.backlight and module.polarity),
                                          ("--supply", not self.supply and module.sitronix))
                if needed]

    def describes_panel(self) -> bool:
        """The flags say enough to bind the panel, so nobody need read a first test page."""
        return not self._flags_for_binding()

    def missing_flags(self) -> list[str]:
        """Return the flags for the questions about the panel that are still open."""
        asks_rom = bool(self.module and self.asks_rom(self.module))
        return self._flags_for_binding() + ["--rom"] * asks_rom

    def asks_rom(self, module: Module) -> bool:
        """An OLED's table is a setting, so there is nothing to find out."""
        return not self.rom and module.roms != catalog.OLED_ROMS

    def validate_for(self, module: Module, address: int) -> None:
        limits: Sequence[tuple[str, str | None, Sequence[str]]] = (
            ("address", f"{address:#04x}", [f"{each:#04x}" for each in module.addresses]),
            ("size", self.size, module.sizes),
            ("rom", self.rom, module.roms),
        )
        for name, given, allowed in limits:
            if given and given not in allowed:
                raise Failure(f"The module {module.name} has no {name} {given}; "
                              f"it has {', '.join(allowed)}.")
        for flag, present, applies in (("--backlight", self.backlight, bool(module.polarity)),
                                       ("--supply", self.supply, module.sitronix),
                                       ("--contrast", self.contrast is not None, module.sitronix)):
            if present and not applies:
                raise Failure(f"{flag} does not apply to the module {module.name}.")


def _parse_address(text: str) -> int:
    """Always hex, with or without 0x: i2cdetect prints 27 for 0x27."""
    try:
        if (address := int(text, 16)) in catalog.DISPLAY_ADDRESSES:
            return address
    except ValueError:
        pass
    raise argparse.ArgumentTypeError("displays are at 0x20 to 0x27 and 0x38 to 0x3f")


def _parse_contrast(text: str) -> int:
    if not (text.isdecimal() and int(text) <= catalog.MAX_CONTRAST):
        raise argparse.ArgumentTypeError(f"it goes from 0 to {catalog.MAX_CONTRAST}")
    return int(text)


def parse(arguments: Sequence[str]) -> Options:
    parser = argparse.ArgumentParser(
        prog="textlcd-setup", allow_abbrev=False,
        description="Find a character LCD on an I2C bus, try it, and make it come back at "
                    "each boot. It asks what the flags leave open.")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--check", action="store_true",
                      help="only check the installation, and print what a bug report needs")
    only.add_argument("--list", action="store_true", dest="list_only",
                      help="only list what answers on the bus")
    only.add_argument("--forget", action="store_true",
                      help="only delete the udev rule that makes a panel last")
    only.add_argument("--test", nargs="?", const="", metavar="lcdN",
                      help="try a display that exists already, on any bus, and print a report")

    add = parser.add_argument_group("answers").add_argument
    add("--enable-i2c", action="store_true", help="switch a Raspberry Pi's I2C on, if it is off")
    add("--bus", type=int, metavar="N", help="the bus i2c-N; by default the header's")
    add("--address", type=_parse_address, metavar="HEX", help="such as 0x27")
    add("--module", type=str.lower, choices=catalog.MODULES, metavar="NAME", help="%(choices)s")
    add("--size", type=str.lower, choices=catalog.SIZES, metavar="SIZE",
        help="%(choices)s; 16x1s is wired as two halves")
    add("--backlight", type=str.lower, choices=("high", "low"),
        help="the level that lights it, on a PCF8574 backpack")
    add("--supply", choices=("3.3", "5"), help="the volts on an ST7032 or ST7036")
    add("--contrast", type=_parse_contrast, metavar="N", help="0 to 63, on an ST7032 or ST7036")
    add("--rom", type=str.lower, choices=catalog.LCD_ROMS + catalog.OLED_ROMS, metavar="ROM",
        help="%(choices)s")
    add("--write", action=argparse.BooleanOptionalAction,
        help="whether to edit config.txt, or on other boards to write a udev rule")
    add("--config", type=Path, metavar="FILE", help="the config.txt, if not the boot partition's")

    values = vars(parser.parse_args(arguments))
    values["module"] = catalog.MODULES.get(values["module"])
    return Options(**values)
