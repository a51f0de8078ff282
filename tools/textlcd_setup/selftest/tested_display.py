# SPDX-License-Identifier: GPL-2.0
"""A display that exists, on any bus: what sysfs and its device-tree node say of it."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path

from ..base import dialog
from ..base.system import Failure, read_text
from ..config import entries
from ..config.configtxt import Config
from ..config.entries import DisplayEntry
from ..hardware import display, overlays
from ..hardware.i2c import Bus, Client

_DEBUGFS = Path("/sys/kernel/debug/textlcd")

_GPIO_OVERLAY = "textlcd-gpio"
_DEFAULT_ENABLE_PIN = 21
# Without an expander, these are on an I2C port of their own.
_SERIAL_CONTROLLERS = ("st7032", "st7036", "aip31068")


def _number(entry: DisplayEntry, name: str, default: int) -> int | str | None:
    given = [each.value for each in entry.parameters if each.name == name]
    return overlays.parse_value(name, given[-1]) if given else default


@dataclass(frozen=True)
class Running:
    name: str  # such as lcd0

    @property
    def folder(self) -> Path:
        return display.CLASS / self.name

    def has(self, setting: str) -> bool:
        return (self.folder / setting).exists()

    def get(self, setting: str) -> str:
        return (self.folder / setting).read_text().strip()

    @property
    def columns(self) -> int:
        return int(self.get("columns"))

    @property
    def rows(self) -> int:
        """Those of the glass, of which a double-height font joins two."""
        return int(self.get("rows")) + read_text(self.folder / "font").startswith("double")

    @property
    def is_oled(self) -> bool:
        return self.get("controller") == "ws0010"

    @property
    def glyph_slots(self) -> int:
        return len(list(self.folder.glob("glyph[0-7]")))

    @property
    def _device(self) -> Path:
        return (self.folder / "device").resolve()

    @property
    def bus(self) -> str:
        """One of gpio, i2c and spi, or the name of a bus driver that is not ours."""
        return (self._device / "driver").resolve().name.removeprefix("textlcd-")

    @property
    def i2c_bus(self) -> Bus | None:
        number = self._device.name.partition("-")[0]
        return Bus(int(number)) if self.bus == "i2c" and number.isdigit() else None

    def has_property(self, name: str) -> bool:
        return (self._device / "of_node" / name).exists()

    def cells(self, name: str) -> list[int]:
        """Return the numbers in a property of its node. A display from new_device has no node."""
        data = (self._device / "of_node" / name).read_bytes() if self.has_property(name) else b""
        return list(struct.unpack_from(f">{len(data) // 4}I", data))

    @property
    def is_split(self) -> bool:
        return (self.has_property("hit,split-line")
                or read_text(self._device / "name").endswith("-16x1s"))

    @property
    def data_pins(self) -> list[int]:
        """The GPIO lines or the expander's pins that its node names, from DB0 or DB4 to DB7."""
        if self.bus != "gpio":
            return self.cells("hit,backpack-pins")[4:]
        # Each GPIO chip says how many cells name one of its lines.
        return self.cells("data-gpios")[1::len(self.cells("rs-gpios")) or 3]

    @property
    def data_lines(self) -> int:
        """4 or 8, or 0 if the controller is not known to be on its parallel port."""
        if self.bus == "gpio":
            return 8 if len(self.data_pins) == 8 else 4
        is_serial = (self.get("controller") in _SERIAL_CONTROLLERS
                     and not self.has_property("hit,expander"))
        return 4 if self.bus == "i2c" and not is_serial else 0

    def counters(self) -> list[str]:
        return read_text(_DEBUGFS / self.name / "counters").splitlines()

    def _is_described_by(self, entry: DisplayEntry) -> bool:
        if bus := self.i2c_bus:
            return entry.is_at(bus, Client(self._device).address)
        if self.bus == "gpio":
            return (entry.overlay == _GPIO_OVERLAY and
                    self.cells("enable-gpios")[1:2] == [_number(entry, "pin_en",
                                                                _DEFAULT_ENABLE_PIN)])
        return (self.bus == "spi" and entry.overlay in overlays.ON_SPI
                and self.cells("reg") == [_number(entry, "cs", 0)])

    def entries(self, config: Config | None) -> list[DisplayEntry]:
        """Return its lines in config.txt, by its address, its pin for E or its chip select."""
        return list(filter(self._is_described_by, entries.displays(config)))

    def describe(self) -> str:
        lines = f", {self.data_lines} data lines" if self.data_lines else ""
        return (f"{self.name}: {self.get('controller')}, {self.columns}x{self.rows}, "
                f"on {self.bus}{lines}")


def pick(wanted: str) -> Running:
    """Return the display of this name. With "", return the only one, or ask which."""
    names = display.names()
    if not names:
        raise Failure("There is no display to test. sudo textlcd-setup --check tells why, and "
                      "sudo textlcd-setup sets up a panel on I2C.")
    if wanted:
        if (name := wanted.removeprefix("/dev/")) not in names:
            raise Failure(f"There is no display {wanted}, only {' and '.join(names)}.")
        return Running(name)
    if len(names) == 1:
        return Running(names[0])
    return dialog.choose("Which display is to be tested?",
                         [(each, each.describe()) for each in map(Running, names)], "--test lcdN")
