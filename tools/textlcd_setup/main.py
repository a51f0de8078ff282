# SPDX-License-Identifier: GPL-2.0
"""The steps of a run, in order, and the clean-up after one that does not finish."""

from __future__ import annotations

import contextlib
import io
import os
import sys
from collections.abc import Sequence

from . import checks, dialog, finder, interview, report, saving, system
from .display import Display, delete_device
from .i2c import Adapter
from .options import Options, parse
from .panel import Panel
from .system import Failure, Stopped


def _check(options: Options) -> int:
    findings = checks.check_all()
    print(*findings, *checks.other_kernels(), sep="\n")
    report.print_report(options.config)
    return 0 if all(finding.ok for finding in findings) else 1


def _open_bus(options: Options) -> contextlib.closing[Adapter]:
    bus = finder.pick_bus(options)
    system.load_module("i2c-dev")
    return contextlib.closing(Adapter(bus))


def _list(options: Options) -> int:
    with _open_bus(options) as adapter:
        choices = finder.scan(adapter)
    for _, label in choices:
        print(f"  {label}")
    if not choices:
        raise Failure(finder.explain_empty_bus(adapter.bus))
    return 0


def _identify(options: Options, adapter: Adapter, display: Display) -> tuple[Panel, str]:
    """Return the panel, and the name of its display."""
    bus, address = adapter.bus, options.address
    if address is None:
        address = finder.pick_address(adapter)
    else:
        # A script's second run, after a reboot, finds the display running from its own line.
        client, module = bus.client(address), options.module
        if (client and client.display and not client.is_removable and module
                and options.describes_panel() and not options.asks_rom(module)):
            dialog.say(f"{address:#04x} is {client.describe()}. It runs on as it is; a change "
                       "takes a reboot.")
            return interview.first_guess(options, bus, address, module), client.display
        finder.validate_address(adapter, address)

    if options.module:
        options.validate_for(options.module, address)
    if (client := bus.client(address)) and client.is_removable:
        delete_device(bus, address)
    panel = interview.Interview(options, adapter, address, display).run()
    dialog.say(f"Found: {panel.describe()}. It works now: echo Hi > /dev/{display.name}")
    if panel.light_is_reversed:
        dialog.say("Its backlight is lit by brightness 0, until the line below is in effect.")
    return panel, display.name


def _set_up(options: Options) -> int:
    modules, group = checks.check_modules(), checks.check_group()
    print(modules, checks.check_overlays(), group, sep="\n")
    if not modules.ok:
        raise Failure("No panel can be tried without the modules.")
    if options.config and not options.config.is_file():
        raise Failure(f"There is no file {options.config}.")
    system.load_module("textlcd-i2c")

    display = Display()
    with _open_bus(options) as adapter, contextlib.ExitStack() as undo:
        undo.callback(display.unbind)
        try:
            edit = saving.prepare(*_identify(options, adapter, display), options)
        finally:
            # What remains is the edit or the clean-up, and no signal may cut either short.
            system.ignore_stop_signals()
        if edit:
            saving.commit(edit)
        undo.pop_all()
    if not group.ok:
        # By now it has scrolled away, and the user's first echo would be refused.
        dialog.say(f"Still to do: {group.text}")
    return 0


def _run(options: Options) -> int:
    if options.check:
        return _check(options)
    if os.geteuid() != 0:
        raise Failure("This needs root: sudo textlcd-setup. Only --check works without.")
    return _list(options) if options.list else _set_up(options)


def main(arguments: Sequence[str]) -> int:
    # A terminal without UTF-8 gets ? for the samples of the ROMs, which are also told in words.
    for stream in sys.stdin, sys.stdout:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace", line_buffering=True)
    system.raise_on_stop_signals()
    try:
        return _run(parse(arguments))
    except Stopped as stop:
        message = "Stopped. No test binding is left, and no file was changed."
        status = 128 + stop.number
    except (Failure, OSError) as error:
        message, status = str(error), 1
    # After a hang-up there is no terminal to tell.
    with contextlib.suppress(OSError):
        print("\n" + dialog.wrap(message), file=sys.stderr)
    return status
