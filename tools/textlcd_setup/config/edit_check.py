# SPDX-License-Identifier: GPL-2.0
"""Read config.txt as the firmware would after an edit, and check what it would then set up."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..hardware import dtbo
from ..hardware.panel import Panel
from . import entries
from .configtxt import Config
from .edits import Edit
from .entries import DisplayEntry


def _compare(entry: DisplayEntry, panel: Panel) -> str:
    if entry.syntax_error:
        return entry.syntax_error
    if entry.is_stock or entry.overlay != panel.overlay:
        return f"The overlay in {entry.head} is not {panel.overlay}."
    if invalid := entry.invalid_parameters():
        return f"{invalid[0].text} in {invalid[0].line} is not a valid value."

    default_rom: dict[str, int | str | None] = {"rom": panel.module.default_rom}
    found = {**default_rom, **entry.settings}
    wanted = {**default_rom, **panel.settings()}
    # The entry was found by its bus, which has several names.
    for name in sorted(panel.decided_parameters() - {"i2c-path"}):
        if found.get(name) != wanted.get(name):
            given = [each for each in entry.own_parameters if each.name == name]
            if given:
                return f"The display would get {given[-1].text} from {given[-1].line}."
            return f"The display in {entry.head} would lack {name}."
    return ""


def _check_reading(config: Config, panel: Panel) -> str:
    found = entries.displays_at(config, panel.bus, panel.address)
    if not found:
        return "The firmware would not read the line."
    if len(found) > 1:
        places = " and in ".join(str(entry.head) for entry in found)
        return (f"There would be more than one overlay for {panel.address:#04x}: in {places}. "
                + " ".join(entry.syntax_error for entry in found)).strip()
    return _compare(found[0], panel)


def _other_settings(config: Config, panel: Panel) -> Counter[tuple[str, str]]:
    """Return all that is not about this display, each with the overlay that would get it."""
    ours = {entry.head: entry.names | dtbo.load(panel.overlay).parameters
            for entry in entries.displays_at(config, panel.bus, panel.address)}
    settings: Counter[tuple[str, str]] = Counter()
    scope, skipped = "", frozenset[str]()
    for line in (line for line in config.lines if line.obeyed):
        if line.overlay is not None:
            scope, skipped = "" if line in ours else line.overlay, ours.get(line, frozenset())
            if scope:
                settings["", f"dtoverlay={scope}"] += 1
        elif not line.parameters:
            settings["", line.text] += 1
        settings.update((scope, each.text) for each in line.parameters if each.name not in skipped)
    return settings


def find_problem(config: Config, edit: Edit, panel: Panel) -> str:
    """Return why the edit would not give just this panel and change nothing else; or ""."""
    after = replace(config, drafts=edit.drafts())
    if problem := _check_reading(replace(after, cut=True), panel):
        return problem

    unknown = sorted({f"[{name}]" for line in after.lines for name in line.filters
                      if replace(config.board, unknown_holds=True).holds(name)
                      and not config.board.holds(name)})
    if problem := _check_reading(
            replace(after, cut=True, board=replace(config.board, unknown_holds=True)), panel):
        return (f"It depends on {' or '.join(unknown) or 'a filter'}, which only the firmware can "
                f"test. If that holds: {problem}")

    old, new = _other_settings(config, panel), _other_settings(after, panel)
    if changed := (old - new) + (new - old):
        return f"The change would also affect {next(iter(changed))[1]}."
    return ""


def find_renaming_problem(config: Config, edit: Edit, entry: DisplayEntry) -> str:
    """The same for an edit that only replaces a stock overlay's name."""
    if invalid := entry.invalid_parameters():
        return f"{invalid[0].text} in {invalid[0].line} is not a valid value."
    after = entries.displays(replace(config, drafts=edit.drafts(), cut=True))
    twins = [other for other in after if other.is_on_i2c == entry.is_on_i2c and all(
        other.settings.get(name) == entry.settings.get(name) for name in ("addr", "i2c-path"))
        and (entry.is_on_i2c or other.overlay == entry.overlay)]
    if len(twins) > 1:
        return ("There would be more than one overlay for the panel: in "
                + " and in ".join(str(other.head) for other in twins) + ".")
    if not twins or ([each.text for each in twins[0].parameters]
                     != [each.text for each in entry.parameters]):
        return f"The firmware would not read all the parameters of {entry.head}."
    return ""
