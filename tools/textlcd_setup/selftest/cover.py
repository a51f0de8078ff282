# SPDX-License-Identifier: GPL-2.0
"""Show test pages on a running display, and leave it as it was.

The pages go to /dev/lcdN-alert, which has its own text, modes and glyphs. So the page beneath is
never touched, and a program that goes on writing it does not disturb the test.
"""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator, Sequence

from ..base import system
from ..hardware import display, saved_display
from .tested_display import Running

# A blank page with the modes as at boot, on a controller that is initialised again
RESTART = "\033[LI"


class Cover:
    def __init__(self, lcd: Running, fd: int) -> None:
        self.lcd = lcd
        self._fd = fd
        self._is_raw = lcd.get("encoding") == "raw"
        self._settings: dict[str, str] = {}
        self._light: dict[str, str] = {}

    def write(self, text: str) -> None:
        """U+F000 + n is the ROM's code n, in either encoding."""
        os.write(self._fd, bytes(ord(ch) & 0xff for ch in text) if self._is_raw else text.encode())
        os.fsync(self._fd)

    def show(self, rows: Sequence[str]) -> None:
        self.write("\f" + "\n".join(rows))

    def set(self, setting: str, value: str | int) -> None:
        """Change a file in sysfs until the test ends."""
        self._settings.setdefault(setting, self.lcd.get(setting))
        (self.lcd.folder / setting).write_text(f"{value}\n")

    def put_back(self, setting: str) -> None:
        if setting in self._settings:
            self.set(setting, self._settings[setting])

    def steady_light(self) -> None:
        """Stop a trigger, and make the light white and full.

        One that is off is left so: the driver remembers its last brightness, which sysfs hides.
        """
        led = display.backlight(self.lcd.name)
        self._light = saved_display.read_settings(led)
        full = system.read_text(led / "max_brightness")
        wanted = {"trigger": "none", "multi_intensity": " ".join([full] * 3)}
        for name, value in wanted.items():
            if self._light.get(name, value) != value:
                (led / name).write_text(value)
        if self._light.get("brightness") != "0":
            (led / "brightness").write_text(full)

    def restore(self) -> None:
        """An offline panel gives errors here, but keeps each value."""
        with contextlib.suppress(OSError):
            # Closing a blank alert ends it, and the restart has all of the page sent again.
            self.write(RESTART)
        os.close(self._fd)
        for setting in self._settings:
            with contextlib.suppress(OSError):
                self.put_back(setting)
        # A trigger's own files appear only once it is set.
        for _ in range(2):
            saved_display.write_settings(display.backlight(self.lcd.name), self._light)


@contextlib.contextmanager
def covering(lcd: Running) -> Iterator[Cover]:
    cover = Cover(lcd, os.open(f"/dev/{lcd.name}-alert", os.O_WRONLY | os.O_TRUNC))
    try:
        yield cover
    finally:
        with system.signals_deferred():
            cover.restore()
