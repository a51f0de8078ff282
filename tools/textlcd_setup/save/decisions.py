# SPDX-License-Identifier: GPL-2.0
"""Make a panel come back at each boot, if told to: by a line in config.txt, or a udev rule."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass

from ..base import dialog, system
from ..base.system import Failure
from ..config import configtxt, entries, plans
from ..config.configtxt import Config
from ..config.edits import Edit
from ..hardware import i2c
from ..hardware.panel import Panel
from ..options import Options
from . import old_lines, udev_rule

_FLAGS = "--write or --no-write"


@dataclass
class Decision:
    edit: Edit | None = None  # that the user has agreed to
    rule: udev_rule.Rule | None = None  # the same, where there is no config.txt
    is_there: bool = False  # the line or the rule is there already
    obstacle: str = ""  # why no lasting line can be written
    display_name: str = ""  # once the display runs

    @property
    def lasts(self) -> bool:
        return bool(self.edit or self.rule or self.is_there) and not self.obstacle

    def commit(self) -> str:
        """Write what was agreed to, and return what to tell the user."""
        if self.edit:
            return commit(self.edit)
        return self.rule.commit() if self.rule else ""


def _is_for_config_txt(bus: i2c.Bus, config: Config | None, options: Options) -> bool:
    """The overlays need a Pi's label i2c_arm. Other boards can have a config.txt too."""
    return bool(config and bus.node and (i2c.header_node() or options.config))


def warn_of_overlay_root() -> None:
    if system.has_overlay_root():
        dialog.say(f"Warning: {system.OVERLAY_ROOT}")


def _print_commands(panel: Panel, display_name: str) -> None:
    dialog.say("Without a udev rule, run this as root after each boot:")
    dialog.quote([
        f"echo {panel.device_name} {panel.address:#04x} > {panel.bus.folder}/new_device",
        *(f"echo {value} > /sys/class/textlcd/{display_name}/{name}"
          for name, value in panel.sysfs_settings().items())])


def _ask_for_rule(rule: udev_rule.Rule, options: Options) -> bool:
    dialog.say(f"A udev rule can bring the panel up at each boot, whatever number its bus gets. It "
               f"would hold for {rule.meaning}.")
    if rule.replaced:
        dialog.say("It would replace:")
        dialog.quote(map(udev_rule.describe, rule.replaced))
    if options.write is not None:
        return options.write
    if not dialog.has_person():
        dialog.say("--write writes it.")
        return False
    return dialog.confirm(f"Make the panel last, by writing {rule.file}?", _FLAGS)


def _decide_rule(panel: Panel, display_name: str, options: Options) -> Decision:
    warn_of_overlay_root()
    if any(not each.is_removable for each in panel.bus.clients(panel.address)):
        reason = (f"The board's device tree has a device at {panel.address:#04x}, so no udev rule "
                  "can add one. If its settings are wrong, correct its overlay.")
    else:
        rule = udev_rule.plan(panel) if udev_rule.is_possible() else None
        if rule and rule.is_there:
            dialog.say(f"{rule.file} has that already.")
            return Decision(is_there=True)
        if rule and _ask_for_rule(rule, options):
            return Decision(rule=rule)
        _print_commands(panel, display_name)
        if rule or not udev_rule.is_possible():
            return Decision()
        reason = "No udev rule can tell this bus from another that is just like it."
    if options.write:
        return Decision(obstacle=f"Nothing was written. {reason}")
    dialog.say(reason)
    return Decision()


def _names(edit: Edit) -> str:
    return " and ".join(map(str, edit.files))


def ask_consent(edit: Edit, options: Options) -> bool:
    warn_of_overlay_root()
    if edit.replaced:
        dialog.say(f"The change to {_names(edit)} would be:")
        dialog.quote([f"- {old.text}" for old in edit.replaced]
                     + [f"+ {text}" for new in edit.replaced.values() for text in new])
    if options.write is not None:
        return options.write
    return dialog.confirm(f"{'Make that change in' if edit.replaced else 'Add that to'} "
                          f"{_names(edit)}? A copy of the file is kept.", _FLAGS)


def validate(bus: i2c.Bus, config: Config | None, options: Options) -> None:
    if not options.write or _is_for_config_txt(bus, config, options):
        return
    if options.config:
        raise Failure("--write needs a bus that the device tree describes, for a config.txt.")
    if not udev_rule.is_possible():
        raise Failure("--write needs udev here, which is not installed.")


def ask_in_advance(panel: Panel, config: Config | None, options: Options) -> bool | None:
    """Return the answer that decide() will need, or None if it will not ask."""
    with contextlib.suppress(plans.CannotSave):
        if (config and _is_for_config_txt(panel.bus, config, options)
                and (edit := plans.plan(config, panel))):
            return dialog.confirm(f"Write the panel's line to {_names(edit)}?", _FLAGS)
    return None


def _accept_as_it_is(config: Config, panel: Panel) -> Decision:
    entry, = entries.displays_at(config, panel.bus, panel.address)
    dialog.say(f"{entry.head.file} has that already.")
    return Decision(is_there=True, obstacle=plans.explain_short_life(config, entry))


def decide(panel: Panel, display_name: str, config: Config | None, options: Options) -> Decision:
    """Tell what makes the panel last, and ask whether to write that."""
    lines = configtxt.format_lines(panel.overlay, panel.parameters())
    if not (config and _is_for_config_txt(panel.bus, config, options)):
        if panel.bus.node and i2c.header_node():
            dialog.say("No config.txt was found; --config names it. There, this would switch the "
                       "bus on and bring the panel up at each boot:")
            dialog.quote(lines)
        return _decide_rule(panel, display_name, options)

    dialog.say("In config.txt, this brings it up at each boot:")
    dialog.quote(lines)

    # The user may have edited it during the interview.
    config = Config(config.path)
    old_lines.mention_dead_entries(config, panel.bus, panel.address)
    try:
        edit = plans.plan(config, panel)
    except plans.CannotSave as reason:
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
    copies = edit.apply()
    return (f"Changed: {_names(edit)}."
            + (f" Kept as it was: {' and '.join(map(str, copies))}." if copies else ""))
