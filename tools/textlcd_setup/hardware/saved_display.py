# SPDX-License-Identifier: GPL-2.0
"""Unbind the display that an address has already, and bring it back with its page and settings."""

from __future__ import annotations

import contextlib
import re
import stat
from pathlib import Path

from ..base import system
from . import display
from .i2c import Bus, Client
from .panel import Panel

_DRIVERS = Path("/sys/bus/i2c/drivers")


def read_settings(folder: Path) -> dict[str, str]:
    """Return the writable attributes in a sysfs folder, in a form that can be written back."""
    files = (file for file in sorted(folder.glob("*")) if file.is_file() and file.name != "uevent")
    settings = {file.name: system.read_text(file) for file in files
                if file.stat().st_mode & stat.S_IWUSR}
    if trigger := re.search(r"\[(.*?)\]", settings.pop("trigger", "")):
        settings["trigger"] = trigger[1]
        # While an LED trigger blinks it, a brightness of 0 would remove the trigger.
        if trigger[1] != "none":
            settings.pop("brightness", None)
    return settings


def write_settings(folder: Path, settings: dict[str, str]) -> None:
    present = read_settings(folder)
    for name, value in settings.items():
        if present.get(name) != value:
            # Some are valid only after others, or after the page; the second pass sets those.
            with contextlib.suppress(OSError):
                (folder / name).write_text(value + "\n")


class Previous:
    """One I2C device of ours, from the device tree or from an earlier run."""

    def __init__(self, bus: Bus, client: Client) -> None:
        self._bus = bus
        self._client = client
        self._device_name = client.name
        self._driver = client.driver
        self._is_removable = client.is_removable
        self._is_unbound = False
        self._page: bytes | None = None
        self._size = ("", "")
        self._settings: dict[str, str] = {}
        self._light: dict[str, str] = {}
        if name := client.display:
            folder = display.CLASS / name
            if (node := Path(f"/dev/{name}")).is_char_device():
                self._page = node.read_bytes()
            self._size = system.read_text(folder / "columns"), system.read_text(folder / "rows")
            self._settings = read_settings(folder)
            self._light = read_settings(display.backlight(name))

    def ran_from_device_tree_as(self, panel: Panel) -> bool:
        return (not self._is_removable and self._settings.get("rom") == panel.rom
                and self._size == (str(panel.size.columns), str(panel.size.rows)))

    def unbind(self) -> None:
        with system.signals_deferred():
            if self._is_removable:
                self._bus.delete_device(self._client.sysfs_address)
            elif self._driver:
                (_DRIVERS / self._driver / "unbind").write_text(self._client.folder.name)
            self._is_unbound = self._is_removable or bool(self._driver)

    def restore(self) -> None:
        if not self._is_unbound:
            return
        self._is_unbound = False
        if self._is_removable:
            self._bus.add_device(self._device_name, self._client.sysfs_address)
        else:
            (_DRIVERS / self._driver / "bind").write_text(self._client.folder.name)

        if self._settings and (name := self._client.display):
            self._restore_settings(name)
            if self._page is not None:
                display.write_page(name, self._page)
            self._restore_settings(name)

    def _restore_settings(self, name: str) -> None:
        write_settings(display.CLASS / name, self._settings)
        write_settings(display.backlight(name), self._light)
