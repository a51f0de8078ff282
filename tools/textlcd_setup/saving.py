# SPDX-License-Identifier: GPL-2.0
"""Make a panel come back at each boot: print its line for config.txt, and write it if told to."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass

from . import configtxt, dialog, entries, existing, i2c, planning
from .configtxt import Config
from .editing import Edit
from .options import Options
from .panel import Panel
from .system import Failure

_FLAGS = "--write or --no-write"


@dataclass
class Decision:
    edit: Edit | None = None  # that the user has agreed to
    is_there: bool = False  # config.txt has the line already
    obstacle: str = ""  # why no lasting line can be written


def _print_commands(panel: Panel, display_name: str) -> None:
    dialog.say("There is no config.txt for this bus. After each boot, run as root:")
    settings = {"rom": panel.rom if panel.rom != panel.module.default_rom else None,
                "contrast": panel.contrast}
    dialog.quote([
        f"echo {panel.device_name} {panel.address:#04x} > {panel.bus.folder}/new_device",
        *(f"echo {value} > /sys/class/textlcd/{display_name}/{name}"
          for name, value in settings.items() if value is not None)])


def _names(edit: Edit) -> str:
    return " and ".join(map(str, edit.files))


def ask_consent(edit: Edit, options: Options) -> bool:
    if edit.replaced:
        dialog.say(f"The change to {_names(edit)} would be:")
        dialog.quote([f"- {old.text}" for old in edit.replaced]
                     + [f"+ {text}" for new in edit.replaced.values() for text in new])
    if options.write is not None:
        return options.write
    return dialog.confirm(f"{'Make that change in' if edit.replaced else 'Add that to'} "
                          f"{_names(edit)}? A copy of the file is kept.", _FLAGS)


def validate(bus: i2c.Bus, config: Config | None, options: Options) -> None:
    if options.write and not (config and bus.node):
        raise Failure("--write needs a config.txt, and a bus that the device tree describes.")


def ask_in_advance(panel: Panel, config: Config | None) -> bool | None:
    """Return the answer that decide() will need, or None if it will not ask."""
    with contextlib.suppress(planning.CannotSave):
        if config and panel.bus.node and (edit := planning.plan(config, panel)):
            return dialog.confirm(f"Write the panel's line to {_names(edit)}?", _FLAGS)
    return None


def _accept_as_it_is(config: Config, panel: Panel) -> Decision:
    entry, = entries.displays_at(config, panel.bus, panel.address)
    dialog.say(f"{entry.head.file} has that already.")
    return Decision(is_there=True, obstacle=planning.explain_short_life(config, entry))


def decide(panel: Panel, display_name: str, config: Config | None, options: Options) -> Decision:
    """Tell what makes the panel last, and ask whether to write that."""
    if not panel.bus.node or not (config or i2c.header_node()):
        _print_commands(panel, display_name)
        return Decision()

    dialog.say("In config.txt, this brings it up at each boot:")
    dialog.quote(configtxt.format_lines(panel.overlay, panel.parameters()))
    if not config:
        return Decision()

    # The user may have edited it during the interview.
    config = Config(config.path)
    existing.mention_dead_entries(config, panel.bus, panel.address)
    try:
        edit = planning.plan(config, panel)
    except planning.CannotSave as reason:
        return Decision(obstacle=f"Nothing was written. {reason}")
    if not edit:
        return _accept_as_it_is(config, panel)
    if edit.appended and any(not each.is_removable for each in panel.bus.clients(panel.address)):
        dialog.say(f"The device tree has a device at {panel.address:#04x} already, but no line for "
                   "it was found. If another overlay still describes it, take that one out.")
    if ask_consent(edit, options):
        return Decision(edit)
    dialog.say(f"Nothing was written to {_names(edit)}, so all this lasts until the next boot.")
    return Decision()


def commit(edit: Edit) -> str:
    """Write the change, and return what to tell the user."""
    try:
        copies = edit.apply()
    except OSError as error:
        raise Failure(f"{_names(edit)} could not be changed: {error.strerror}.") from error
    return (f"Changed: {_names(edit)}."
            + (f" Kept as it was: {' and '.join(map(str, copies))}." if copies else ""))
