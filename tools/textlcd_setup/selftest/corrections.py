# SPDX-License-Identifier: GPL-2.0
"""Offer to put what a test has found into the display's line of config.txt."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..base import dialog, system
from ..config import configtxt, entries, plans
from ..config.configtxt import Config
from ..config.edits import Edit
from ..config.entries import DisplayEntry
from ..config.plans import CannotSave
from ..options import Options
from ..save import decisions
from .tested_display import Running

Changes = Mapping[str, "str | None"]

_PROPERTIES = {
    "display_width": "display-width-chars = <{}>;",
    "display_height": "display-height-chars = <{}>;",
    "split_line": "hit,split-line;", "four_line": "hit,four-line-mode;",
    "rom": 'hit,character-rom = "{}";', "glyphs": "hit,cgram-glyphs = <{}>;",
    "oscillator": "hit,oscillator-hz = <{}>;", "contrast": "sitronix,contrast = <{}>;",
}


def _as_parameters(changes: Changes) -> list[str]:
    return [f"{name}={value}" if value else name
            for name, value in changes.items() if value is not None]


def _other_displays(config: Config, lcd: Running) -> list[list[str]]:
    """Return what the lines of all other displays say, on this board and on every other model."""
    ours = {(entry.head.file, entry.head.text) for entry in lcd.entries(config)}
    return [[each.text for each in entry.parameters]
            for reading in (config, *config.on_all_boards()) for entry in entries.displays(reading)
            if (entry.head.file, entry.head.text) not in ours]


def _only_entry(config: Config, lcd: Running) -> DisplayEntry:
    entry, *twins = lcd.entries(config)
    if twins:
        raise CannotSave(f"There is more than one overlay for {lcd.name}: in {entry.head} and in "
                         f"{twins[0].head}.")
    if entry.is_stock:
        raise CannotSave(f"The overlay in {entry.head} is for the kernel's own driver. sudo "
                         "textlcd-setup offers to replace it.")
    if entry.syntax_error:
        raise CannotSave(entry.syntax_error)
    return entry


def _plan(config: Config, lcd: Running, changes: Changes) -> Edit | None:
    """Return the edit, if one is needed. Raises CannotSave."""
    entry, wanted = _only_entry(config, lcd), _as_parameters(changes)
    if sorted(each.text for each in entry.parameters if each.name in changes) == sorted(wanted):
        return None

    edit = Edit(config.contents)
    # A parameter such as dogm162 sets others too, so ours must come after it.
    last = [entry.head, *(each.line for each in entry.parameters
                          if each.name.startswith("dogm"))][-1]
    for line in entry.lines:
        kept = [each.text for each in line.parameters if each.name not in changes]
        if line == last or len(kept) < len(line.parameters):
            edit.replaced[line] = configtxt.format_lines(line.overlay,
                                                         kept + wanted * (line == last))
    plans.refuse_generated(config, edit)

    after = replace(config, drafts=edit.drafts())
    expected = wanted + [each.text for each in entry.parameters if each.name not in changes]
    if [sorted(each.text for each in found.parameters)
            for found in lcd.entries(replace(after, cut=True))] != [sorted(expected)]:
        raise CannotSave(f"The firmware would not read all the parameters of {entry.head}.")
    if _other_displays(config, lcd) != _other_displays(after, lcd):
        raise CannotSave("The change would also affect the display of another model of Pi.")
    return edit


def _tell_parameters(changes: Changes) -> None:
    if parameters := _as_parameters(changes):
        dialog.say("The display's line in config.txt needs these parameters:")
        dialog.quote([",".join(parameters)])


def _tell_without_line(lcd: Running, changes: Changes, config: Config | None) -> None:
    if config:
        dialog.say(f"{config.path} has no line for {lcd.name}, so nothing was written.")
    if lcd.bus == "i2c" and not lcd.has_property("compatible"):
        dialog.say("The display was set up by its name. sudo textlcd-setup sets it up anew, with "
                   "another size, ROM or contrast. Anything else needs a line or a node.")
    if config:
        _tell_parameters(changes)
    elif properties := [_PROPERTIES[name].format(value) for name, value in changes.items()
                        if value is not None and name in _PROPERTIES]:
        dialog.say("A node for the display in the device tree needs these properties:")
        dialog.quote(properties)


def offer(lcd: Running, changes: Changes, config: Config | None, options: Options) -> bool:
    """Return whether config.txt was changed."""
    if not (config and lcd.entries(config)):
        _tell_without_line(lcd, changes, config)
        return False
    try:
        edit = _plan(config, lcd, changes)
    except CannotSave as reason:
        dialog.say(f"Nothing was written. {reason}")
        _tell_parameters(changes)
        return False
    if not edit:
        dialog.say("The display's line says that already. It takes effect at the next boot.")
        return False
    if not decisions.ask_consent(edit, options):
        dialog.say("Nothing was written.")
        return False
    system.ignore_stop_signals()
    dialog.say(f"{decisions.commit(edit)} Reboot, and test again.")
    return True
