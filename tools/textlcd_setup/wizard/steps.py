# SPDX-License-Identifier: GPL-2.0
"""The steps that set up a panel, in order, and the clean-up after a run that does not finish."""

from __future__ import annotations

import contextlib
import dataclasses

from ..base import dialog, system
from ..base.system import Failure
from ..check import checks
from ..config import boot, entries
from ..config.configtxt import Config
from ..hardware import dev_files
from ..hardware.display import Display
from ..hardware.expander import Expander
from ..hardware.i2c import Adapter, Bus
from ..hardware.panel import Panel
from ..hardware.saved_display import Previous
from ..options import Options
from ..save import decisions, old_lines
from ..save.decisions import Decision
from . import finder, interview, piped_answers, service, stock_overlays


def read_config(options: Options) -> Config | None:
    if options.config and not options.config.is_file():
        raise Failure(f"There is no file {options.config}.")
    path = options.config or boot.find_config()
    return Config(path) if path else None


def open_bus(options: Options) -> contextlib.closing[Adapter]:
    bus = finder.pick_bus(options)
    system.load_module("i2c-dev")
    return contextlib.closing(Adapter(bus))


def _check_installation(options: Options) -> list[str]:
    """Fail if the run cannot succeed. Return what else the user has to do."""
    modules, group = checks.check_kernels()[0], checks.check_group()
    overlays = checks.check_overlays(options.config) if boot.is_pi() else checks.NO_OVERLAYS_NEEDED
    print(modules, overlays, group, sep="\n")
    if not modules.ok:
        raise Failure("No panel can be tried without the modules.")
    is_for_another_card = options.config and not boot.find_config()
    if not (overlays.ok or options.write is False or is_for_another_card):
        raise Failure("A line in config.txt would give no display, since the firmware would not "
                      f"find the overlays. {overlays.text}\n"
                      "Then run this again. With --no-write it only tries the panel.")
    to_do = [] if overlays.ok else [f"The firmware needs the overlays. {overlays.text}"]
    return to_do if group.ok else [*to_do, group.text]


def _load_driver() -> None:
    try:
        system.load_module("textlcd-i2c")
    except Failure as refusal:
        reasons = [each.text for each in checks.check_kernels() if each.topic == "signature"]
        raise Failure("\n".join((str(refusal), *reasons))) from refusal


def _runs_from_its_line(bus: Bus, address: int, config: Config | None) -> bool:
    """A driver, ours or the kernel's own, has had the panel since the boot."""
    client = bus.client(address)
    if not client or not client.driver or client.is_removable:
        return False
    return client.is_ours or bool(entries.displays_at(config, bus, address))


def _answer_in_advance(options: Options, bus: Bus, address: int, config: Config | None) -> Options:
    """Without a terminal, find out before the first write to a chip if an answer is lacking."""
    piped_answers.require_answers(options)
    if not options.module or options.missing_flags() or options.write is not None:
        return options
    panel = interview.first_guess(options, bus, address, options.module)
    return dataclasses.replace(options, write=decisions.ask_in_advance(panel, config, options))


def _decide_untried(panel: Panel, config: Config | None, options: Options) -> Decision:
    """A script's second run, after a reboot, must not disturb the display."""
    panel.tried = False
    client = panel.bus.clients(panel.address)[0]
    dialog.say(f"{panel.address:#04x} is {client.describe()}. It runs on as it is; a change takes "
               "a reboot.")
    decision = decisions.decide(panel, client.display, config, options)
    system.ignore_stop_signals()
    if written := decision.commit():
        dialog.say(written)
    return decision


def _tell_how_to_use(panel: Panel, decision: Decision, is_as_booted: bool) -> None:
    client, *from_boot = panel.bus.clients(panel.address)
    dialog.say(f"It works now: echo Hi > /dev/{client.display}")
    if is_as_booted:
        dialog.say("That is the display from the boot. If you have edited its line since, reboot.")
        return
    if panel.light_is_reversed:
        dialog.say("Its backlight is lit by brightness 0." if decision.rule else
                   "Until the next boot, its backlight is lit by brightness 0.")
    if from_boot:
        dialog.say("The line's other parameters, such as lcd1 or pin_pwm, take effect at the next "
                   "boot.")
    if from_boot and decision.is_there:
        dialog.say("If the display did not start at the last boot although its line was the same, "
                   "the cause is still there: see textlcd-setup --check.")


def _try_panel(options: Options, adapter: Adapter, address: int, config: Config | None) -> Decision:
    display, expander = Display(), Expander(adapter, address)
    replaced = [Previous(adapter.bus, client) for client in adapter.bus.clients(address)]
    # The callbacks run in reverse order, unless pop_all() cancels them.
    with contextlib.ExitStack() as undo:
        for step in (*(each.restore for each in replaced), expander.restore, display.unbind):
            undo.callback(step)
        try:
            for each in replaced:
                each.unbind()
            panel = interview.Interview(options, expander, display).run()
            dialog.say(f"Found: {panel.describe()}.")
            decision = decisions.decide(panel, display.name, config, options)
        finally:
            # What remains is the edit or the clean-up, and no signal may cut either short.
            system.ignore_stop_signals()
        written = decision.commit()
        # A display that was right has the rest of its line too, which new_device cannot give.
        is_as_booted = decision.is_there and any(each.ran_from_device_tree_as(panel)
                                                 for each in replaced)
        if not is_as_booted:
            undo.pop_all()
    if written:
        dialog.say(written)
    _tell_how_to_use(panel, decision, is_as_booted)
    decision.display_name = panel.bus.clients(address)[0].display
    return decision


def _set_up_on(adapter: Adapter, config: Config | None, options: Options) -> Decision:
    bus, address = adapter.bus, options.address
    decisions.validate(bus, config, options)
    old_lines.show_failed_displays(config, bus)
    if address is None:
        address = finder.pick_address(adapter, config, options)
    elif (options.module and not options.missing_flags()
          and _runs_from_its_line(bus, address, config)):
        return _decide_untried(interview.first_guess(options, bus, address, options.module),
                               config, options)
    else:
        finder.validate_address(adapter, address, config)

    if options.module:
        options.validate_for(options.module, address)
    if not dialog.has_terminal():
        options = _answer_in_advance(options, bus, address, config)
    return _try_panel(options, adapter, address, config)


def set_up(options: Options) -> None:
    to_do = _check_installation(options)
    config = read_config(options)
    old_lines.print_warnings(config)

    if stock_overlays.offer_replacement(config, options):
        # After the reboot. A stock line has no number, so a lone display gets the first.
        is_alone = len(entries.displays(config)) == 1
        decision = Decision(is_there=True, display_name="lcd0" if is_alone else "")
    else:
        _load_driver()
        with open_bus(options) as adapter:
            decision = _set_up_on(adapter, config, options)

    # By now the checks have scrolled away.
    for text in to_do:
        dialog.say(f"Still to do: {text}")
    if faults := dev_files.explain():
        print(f"\nStill to do: {faults}")
    if decision.obstacle and options.write is not False:
        raise Failure(decision.obstacle)
    if decision.obstacle:
        dialog.say(decision.obstacle)
    if decision.lasts:
        service.offer(decision.display_name)
