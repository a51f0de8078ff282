# SPDX-License-Identifier: GPL-2.0
"""Make a panel last where no config.txt can describe it: by a file of udev rules for each.

The file needs no program of ours, and is the user's to edit.
"""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from pathlib import Path

from ..base import dialog, system
from ..base.files import Contents, change, content_of
from ..base.system import Failure
from ..hardware import bus_identity
from ..hardware.bus_identity import Identity
from ..hardware.i2c import Bus
from ..hardware.panel import Panel
from ..options import Options

FOLDER = Path("/etc/udev/rules.d")
# It sorts before the manual's 70-lcd.rules, so that the user's own settings win.
_STEM = "65-textlcd-panel"


def _file(bus: Identity, address: int) -> Path:
    digest = zlib.crc32(f"{bus.parent} {bus.name}".encode())
    return FOLDER / f"{_STEM}-{address:02x}-{digest:08x}.rules"


def files(bus: Bus | None = None, address: int | None = None) -> list[Path]:
    """Return the files that there are: all, or those for one bus or one address."""
    return [file for file in sorted(FOLDER.glob(f"{_STEM}-[0-9a-f][0-9a-f]-*.rules"))
            if address in (None, its := int(file.name.split("-")[3], 16))
            and (not bus or file in (_file(each, its) for each in bus_identity.candidates(bus)))]


def describe(file: Path) -> str:
    title = system.read_text(file).partition("\n")[0].lstrip("# ")
    return f"{file}: {title}"


def is_possible() -> bool:
    return bool(system.find_program("udevadm"))


def _reload() -> None:
    """udev notices by itself too, but only after some seconds. In a chroot it does not run."""
    system.run("udevadm", "control", "--reload")


def _text(panel: Panel, bus: Identity) -> str:
    client = f"-{panel.address:04x}"
    its = f'DEVPATH=="*{client}/textlcd/*", ATTRS{{name}}=="{bus.name}"'
    parent = f"{bus.parent}, " if bus.parent else ""
    lines = [
        f"# {panel.module.title}, {panel.size.title}, at {panel.address:#04x} on {bus.name}",
        "# Written by textlcd-setup. To undo it: sudo textlcd-setup --forget",
        "",
        f'ACTION=="add", SUBSYSTEM=="i2c|textlcd|leds", {parent}GOTO="textlcd_panel"',
        'GOTO="textlcd_panel_end"',
        "",
        'LABEL="textlcd_panel"',
        "# udevadm trigger repeats the event, and the address is taken by then.",
        f'KERNEL=="i2c-[0-9]*", ATTR{{name}}=="{bus.name}", TEST!="%n{client}", '
        f'ATTR{{new_device}}="{panel.device_name} {panel.address:#04x}"',
        *(f'SUBSYSTEM=="textlcd", {its}, ATTR{{{name}}}="{value}"'
          for name, value in panel.sysfs_settings().items()),
        *[f'SUBSYSTEM=="leds", {its}, ATTR{{brightness}}="0"'] * panel.light_is_reversed,
        "",
        'LABEL="textlcd_panel_end"']
    return "".join(f"{line}\n" for line in lines)


@dataclass(frozen=True)
class Rule:
    file: Path
    text: str
    meaning: str  # the buses that it holds for
    replaced: Contents  # the files that hold for this bus and address now

    @property
    def is_there(self) -> bool:
        return self.replaced == {self.file: self.text.encode()}

    def commit(self) -> str:
        """Write it, and return what to tell the user."""
        FOLDER.mkdir(parents=True, exist_ok=True)
        others = {old: None for old in self.replaced if old != self.file}
        change(self.replaced, {self.file: self.text.encode(), **others})
        _reload()
        return f"Written: {self.file}. To undo that: sudo textlcd-setup --forget"


def plan(panel: Panel) -> Rule | None:
    """Return None if the bus cannot be told from another."""
    if not (bus := bus_identity.identify(panel.bus)):
        return None
    return Rule(_file(bus, panel.address), _text(panel, bus), bus.meaning,
                {file: content_of(file) for file in files(panel.bus, panel.address)})


def forget(options: Options) -> None:
    """Delete the file that --bus and --address leave, or ask which."""
    bus = None if options.bus is None else Bus(options.bus)
    if bus and not bus.folder.exists():
        raise Failure(f"There is no I2C bus {bus.number}. Leave --bus out.")
    if not (found := files(bus, options.address)):
        dialog.say(f"{FOLDER} has no rule for such a panel, so there is nothing to forget.")
        return
    if len(found) > 1:
        found = dialog.choose("Which panel is to be forgotten?",
                              [*(([file], describe(file)) for file in found), (found, "all")],
                              "--address, with --bus,")
    system.ignore_stop_signals()
    change({}, dict.fromkeys(found))
    for file in found:
        dialog.say(f"Deleted: {file}.")
    _reload()
    dialog.say("A display that runs now stays until the next boot, or until its adapter is "
               "unplugged.")
