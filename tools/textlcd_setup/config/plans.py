# SPDX-License-Identifier: GPL-2.0
"""Work out the change that config.txt needs for a panel, and in which files it lasts."""

from __future__ import annotations

from pathlib import Path

from ..base.system import Failure
from ..hardware import dtbo, overlays
from ..hardware.panel import Panel
from . import configtxt, edit_check, entries
from .configtxt import Config, Line, Parameter
from .edits import Edit
from .entries import DisplayEntry

# Debian's raspi-firmware appends this to the config.txt that it generates.
_DEBIANS_FILE = Path("/etc/default/raspi-firmware-custom")
# Volumio's, and Ubuntu's and Alpine's
_USERS_INCLUDES = ("userconfig.txt", "usercfg.txt")


class CannotSave(Failure):
    """No edit would be right. The message says why, and what to do by hand."""


def _users_includes(config: Config) -> list[Path]:
    notice = " ".join(configtxt.generated_notice(config.path))
    return [file for file in config.files
            if file != config.path and (file.name in _USERS_INCLUDES or file.name in notice)
            and not configtxt.generated_notice(file)]


def explain_generated(config: Config, file: Path) -> str:
    """Return where the line belongs if a program writes this file; else ""."""
    if not (notice := " ".join(configtxt.generated_notice(file))):
        return ""
    if str(_DEBIANS_FILE) in notice:
        place = f"{_DEBIANS_FILE}; sudo update-initramfs -u then makes config.txt anew."
    elif includes := _users_includes(config):
        place = f"{includes[0]}."
    else:
        return f"{file} says that it is not to be edited: {notice}"
    return f"{file} is generated, and an update would undo a change. The line belongs in {place}"


def explain_short_life(config: Config, entry: DisplayEntry) -> str:
    """The same for a line that is there, unless the generator itself has put it there."""
    if _DEBIANS_FILE.is_file() and configtxt.encode(entry.head.text) in _DEBIANS_FILE.read_bytes():
        return ""
    return explain_generated(config, entry.head.file)


def refuse_generated(config: Config, edit: Edit) -> None:
    for file in edit.files:
        if reason := explain_generated(config, file):
            raise CannotSave(reason)


def _outdated_names(entry: DisplayEntry, panel: Panel) -> set[str]:
    """Return the parameters that the answers replace, or that suited only the old ones."""
    names = panel.decided_parameters()
    new = panel.settings()
    changed = {name for name in names if entry.settings.get(name) != new.get(name)}
    if changed & overlays.SIZE:
        names |= overlays.ADDRESS_MAP
    if "booster" in changed:
        names |= overlays.VOLTAGE
    if entry.overlay == overlays.BACKPACK:
        names |= overlays.BACKPACK_PINS
    return names


def _kept(entry: DisplayEntry, panel: Panel) -> list[Parameter]:
    outdated, known = _outdated_names(entry, panel), dtbo.load(panel.overlay).parameters

    def stays(parameter: Parameter) -> bool:
        if parameter.name not in known:
            return parameter.name not in entry.names
        return (parameter.name not in outdated
                and overlays.parse_value(parameter.name, parameter.value) is not None)

    return list(filter(stays, entry.parameters))


def _shared_lines(config: Config, found: list[DisplayEntry]) -> set[Line]:
    """Return the dtparam lines that, on another model, go to another display's overlay."""
    heads = {entry.head for entry in found}
    return {line for other in config.on_all_boards() for entry in entries.displays(other)
            if entry.head not in heads for line in entry.lines[1:]}


def _setting_name(parameter: Parameter) -> str:
    """A display has only one number."""
    return "lcd" if parameter.name in overlays.NUMBERS else parameter.name


def _correct(config: Config, found: list[DisplayEntry], panel: Panel) -> Edit:
    """Put the answers into the first entry, and merge its duplicates into it."""
    first, known = found[0], dtbo.load(panel.overlay).parameters
    shared = _shared_lines(config, found)
    edit = Edit(config.contents)
    head = [each for each in _kept(first, panel) if each.line == first.head]
    taken = set(map(_setting_name, _kept(first, panel)))

    for entry in found:
        kept = _kept(entry, panel)
        if entry is not first:
            moved = [each for each in kept if each.line == entry.head or each.name in known]
            kept = [each for each in kept if each not in moved]
            head += [each for each in moved if _setting_name(each) not in taken]
            taken.update(map(_setting_name, moved))
            # The board's own parameters below it must not go to the overlay above it.
            edit.replaced[entry.head] = ["dtoverlay="] if kept else []
        for line in entry.lines[1:]:
            rest = [each for each in kept if each.line == line]
            is_cut = line.too_long and len(rest) > 1 and any(each.name in known for each in rest)
            if line not in shared and (rest != line.parameters or is_cut):
                edit.replaced[line] = configtxt.format_lines(None, [each.text for each in rest])

    lines = configtxt.format_lines(panel.overlay, panel.parameters() + [each.text for each in head])
    if lines != [first.head.text] or first.head.too_long:
        # Its file is written first, so that a power cut loses nothing that moves there.
        edit.replaced = {first.head: lines, **edit.replaced}
    return edit


def _append(config: Config, file: Path, panel: Panel) -> Edit:
    lines = configtxt.format_lines(panel.overlay, panel.parameters())
    models = config.board.models
    if models and any(not entry.syntax_error for other in config.on_all_boards()
                      for entry in entries.displays_at(other, panel.bus, panel.address)):
        # Another model has its own line, and must not get ours as well.
        lines = [f"[{models[0]}]", *lines, "[all]"]
    return Edit(config.contents,
                appended={file: ["[all]", *lines] if config.files[file] else lines})


def plan(config: Config, panel: Panel) -> Edit | None:
    """Return the change that config.txt needs, if it needs one. Raises CannotSave."""
    if not dtbo.load(panel.overlay).parameters:
        raise CannotSave(f"{dtbo.FOLDER}/{panel.overlay}.dtbo is absent or damaged. Install "
                         "textlcd again.")
    found = [entry for entry in entries.displays_at(config, panel.bus, panel.address)
             if not entry.syntax_error]
    if found:
        is_cut = any(line.too_long for line in found[0].lines)
        if len(found) == 1 and not is_cut and not edit_check.find_problem(config, Edit(), panel):
            return None
        edits = [_correct(config, found, panel)]
    else:
        files = _users_includes(config)
        if not (files and configtxt.generated_notice(config.path)):
            files.append(config.path)
        edits = [_append(config, file, panel) for file in files]

    for edit in edits:
        refuse_generated(config, edit)
        if not (problem := edit_check.find_problem(config, edit, panel)):
            return edit if edit.files else None
    raise CannotSave(f"{problem} Correct that, and run this again.")
