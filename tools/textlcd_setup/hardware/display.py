# SPDX-License-Identifier: GPL-2.0
"""Bind the driver to a panel through new_device, and show pages on it."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

from ..base import system
from ..base.system import Failure
from .i2c import SECOND_DEVICE_OFFSET, Bus
from .panel import Panel

CLASS = Path("/sys/class/textlcd")


def names() -> list[str]:
    """Return those of the displays that exist, in the order of their numbers."""
    return sorted((folder.name for folder in CLASS.glob("lcd*")
                   if re.fullmatch(r"lcd\d+", folder.name)), key=lambda name: int(name[3:]))


def backlight(name: str) -> Path:
    return Path(f"/sys/class/leds/{name}::backlight")


def write_page(name: str, page: bytes) -> None:
    if Path(f"/dev/{name}").is_file():
        raise Failure(f"/dev/{name} is a plain file, so no page would show. Delete it with sudo rm "
                      f"/dev/{name}, and run this again. textlcd-setup --check tells more.")
    # No O_CREAT: a missing node must not become a plain file.
    fd = os.open(f"/dev/{name}", os.O_WRONLY)
    try:
        os.write(fd, b"\f" + page)
        os.fsync(fd)
    finally:
        os.close(fd)


class Display:
    """At most one I2C device, which lasts until unbind()."""

    def __init__(self) -> None:
        self.name = ""
        self._place: tuple[Bus, int] | None = None
        self._device_name = ""

    def bind(self, panel: Panel) -> None:
        """Make the device agree with all that is known of the panel."""
        if self._device_name != panel.device_name:
            self.unbind()
            self._add_device(panel)
        self._set("rom", panel.rom)
        if panel.contrast is not None:
            self._set("contrast", str(panel.contrast))
        if panel.module.polarity:
            brightness = backlight(self.name) / "brightness"
            brightness.write_text("0" if panel.light_is_reversed else "1")

    def _add_device(self, panel: Panel) -> None:
        logged = set(system.kernel_log())
        address = panel.address + (SECOND_DEVICE_OFFSET if panel.bus.client(panel.address) else 0)
        with system.signals_deferred():
            panel.bus.add_device(panel.device_name, address)
            self._place = panel.bus, address
        client = panel.bus.client(panel.address)
        if not client or not client.display:
            reasons = [line for line in system.kernel_log() if line not in logged]
            raise Failure("\n".join((
                f"The driver does not take {panel.device_name} at {panel.address:#04x}.",
                *(reasons or ["If textlcd was upgraded since the boot, reboot first."]))))
        self.name, self._device_name = client.display, panel.device_name

    def unbind(self) -> None:
        with system.signals_deferred():
            place, self._place = self._place, None
            self.name = self._device_name = ""
            if place and place[0].client(place[1]):
                place[0].delete_device(place[1])

    def _set(self, setting: str, value: str) -> None:
        (CLASS / self.name / setting).write_text(value)

    @property
    def contrast(self) -> int:
        return int((CLASS / self.name / "contrast").read_text())

    def show(self, rows: Sequence[str]) -> None:
        write_page(self.name, "\n".join(rows).encode())
