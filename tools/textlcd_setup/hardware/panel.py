# SPDX-License-Identifier: GPL-2.0
"""One panel as far as it is known, in the words of new_device and of config.txt."""

from __future__ import annotations

from dataclasses import dataclass

from . import catalog, overlays
from .catalog import Module, Port, Size
from .i2c import Bus


@dataclass
class Panel:
    bus: Bus
    address: int
    module: Module
    size: Size
    polarity: str  # the level that lights the backlight: "high", "low", or "" for no choice
    rom: str
    booster: bool = False
    contrast: int | None = None  # None leaves it to the driver
    tried: bool = True  # it was bound just so, which is with the driver's default address map
    contrast_seen: bool = False  # the user has judged the contrast on a test page

    @property
    def device_name(self) -> str:
        return self.module.device.format(size=self.size.name,
                                         low="-low" if self.polarity == "low" else "",
                                         boost="-3v3" if self.booster else "")

    @property
    def light_is_reversed(self) -> bool:
        """No name for new_device has this polarity, so brightness 0 is what lights it."""
        return self.polarity != self.module.polarity and "{low}" not in self.module.device

    @property
    def overlay(self) -> str:
        return self.module.overlay.partition(",")[0]

    def sysfs_settings(self) -> dict[str, str]:
        """Return what device_name cannot say, by the names of its files in sysfs."""
        settings = {"rom": self.rom} if self.rom != self.module.default_rom else {}
        if self.contrast is not None:
            settings["contrast"] = str(self.contrast)
        return settings

    def parameters(self) -> list[str]:
        """Return the overlay's parameters, without those that are at their defaults."""
        module, size = self.module, self.size
        wanted = (
            (not self.bus.is_header, f"i2c-path={self.bus.overlay_path}"),
            (self.address != module.overlay_address, f"addr={self.address:#04x}"),
            (size.columns != 16, f"display_width={size.columns}"),
            (size.rows != 2, f"display_height={size.rows}"),
            (bool(size.parameter), size.parameter),
            (self.rom != module.default_rom, f"rom={self.rom}"),
            (self.polarity == "low", "bl_active_low"),
            (self.booster, "booster"),
            (self.contrast is not None, f"contrast={self.contrast}"),
        )
        return [text for needed, text in wanted if needed] + module.overlay.split(",")[1:]

    def settings(self) -> dict[str, int | str | None]:
        """Return the parameters' values, as DisplayEntry.settings has them."""
        settings = overlays.defaults(self.overlay)
        for name, _, value in (text.partition("=") for text in self.parameters()):
            settings[name] = overlays.parse_value(name, value or "on")
        return settings

    def decided_parameters(self) -> set[str]:
        """Return those that follow from the answers. In config.txt all others are the user's."""
        decided = {"addr", "i2c-path", "rom", "ws0010", "v2", "v5", "mono", "booster",
                   *overlays.SIZE}
        # In other overlays, pin_bl and bl_active_low are about a GPIO, of which no question asks.
        if self.module.port is Port.PCF8574:
            decided |= overlays.BACKPACK_PINS
        if self.module.roms == catalog.OLED_ROMS:
            decided |= {"ks0066", "ks0072"}
        # Neither has an R/W line.
        if self.overlay == catalog.ADAFRUIT.overlay or self.size.name == "40x4":
            decided.add("read_enable")
        if self.tried:
            decided |= overlays.ADDRESS_MAP
        if self.contrast_seen:
            decided |= overlays.VOLTAGE
        if self.contrast is not None:
            decided.add("contrast")
        return decided

    def describe(self) -> str:
        parts = [f"{self.module.title} at {self.address:#04x} on bus {self.bus.number}",
                 self.size.title, f"ROM {self.rom}"]
        if self.polarity:
            parts.append(f"backlight active {self.polarity}")
        return ", ".join(parts)
