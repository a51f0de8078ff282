# SPDX-License-Identifier: GPL-2.0
"""Offer to replace Raspberry Pi's overlays for the kernel's own hd44780 driver with ours.

No test page is shown: the line describes the panel, and ours takes the same parameters.
"""

from __future__ import annotations

from ..base import dialog, system
from ..config import configtxt, edit_check, entries, plans
from ..config.configtxt import Config
from ..config.edits import Edit
from ..config.entries import DisplayEntry
from ..hardware import i2c
from ..options import Options
from ..save import decisions
from . import piped_answers


def _is_meant(entry: DisplayEntry, options: Options) -> bool:
    """A backpack whose address is still free gets the interview instead."""
    if not entry.is_on_i2c:
        return options.address is None and options.bus is None and not options.module
    if not entry.address or options.address not in (None, entry.address):
        return False
    if options.address and not options.missing_flags():
        return False
    clients = (bus.client(entry.address) for bus in i2c.list_buses()
               if entry.is_on(bus) and options.bus in (None, bus.number))
    return any(client and client.driver and not client.is_ours for client in clients)


def _plan(config: Config, entry: DisplayEntry) -> Edit:
    parameters = [each.text for each in entry.head.parameters]
    edit = Edit(config.contents, {entry.head: configtxt.format_lines(entry.overlay, parameters)})
    dialog.quote(edit.replaced[entry.head])
    plans.refuse_generated(config, edit)
    if problem := edit_check.find_renaming_problem(config, edit, entry):
        raise plans.CannotSave(f"{problem} Correct that, and run this again.")
    return edit


def offer_replacement(config: Config | None, options: Options) -> bool:
    """Return whether a line was replaced, which ends the run."""
    for entry in entries.displays(config):
        if not (config and entry.is_stock and not entry.syntax_error and _is_meant(entry, options)):
            continue
        if piped_answers.begins_with_interview():
            break
        dialog.say(f"The overlay in {entry.head} is for the kernel's own hd44780 driver. For "
                   "textlcd, the line is:")
        try:
            edit = _plan(config, entry)
        except plans.CannotSave as reason:
            # There may be another panel to set up.
            dialog.say(f"Nothing was written. {reason}")
            continue
        if decisions.ask_consent(edit, options):
            system.ignore_stop_signals()
            dialog.say(f"{decisions.commit(edit)} Reboot, and textlcd drives the panel.")
            return True
    return False
