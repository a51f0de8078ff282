# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup --test: try a display that exists, offer to correct its line, and report."""

from __future__ import annotations

import errno
from collections.abc import Iterator

from ..base import dialog
from ..base.system import Failure, read_text
from ..hardware import i2c
from ..options import Options
from ..wizard import steps
from . import corrections, summary, tested_display, trials
from .cover import Cover, covering
from .outcome import Outcome
from .tested_display import Running


def _refuse_answers(options: Options) -> None:
    answers = (options.bus, options.address, options.module, options.size, options.backlight,
               options.supply, options.contrast, options.rom, options.enable_i2c or None)
    if any(each is not None for each in answers):
        raise Failure("--test asks what you see, so it takes only --write, --no-write and "
                      "--config.")


def _steps(cover: Cover) -> Iterator[Outcome]:
    period_ms = int(cover.lcd.get("refresh_ms"))
    # A check-up would mend junk before it is seen.
    cover.set("refresh_ms", 0)
    # An alert covers nothing until it is given a page.
    cover.show([])
    yield trials.try_light(cover)
    outcome, is_readable = trials.try_text(cover)
    yield outcome
    if is_readable:
        for step in trials.try_speed, trials.try_size, trials.try_rom, trials.try_glyphs:
            yield step(cover)
        yield trials.try_checkup(cover, period_ms)


def _check_bus(lcd: Running, has_failed: bool = False) -> list[Outcome]:
    """Return the fault, if the panel cannot be reached."""
    if (bus := lcd.i2c_bus) and (text := i2c.explain_held_low(bus)):
        return [Outcome("bus", "held low", text)]
    if has_failed:
        return [Outcome("bus", "no answer", "The panel does not answer. Check its cable and its "
                        "supply, and test again.")]
    return []


def _examine(lcd: Running) -> list[Outcome]:
    if faults := _check_bus(lcd):
        return faults
    outcomes = []
    try:
        with covering(lcd) as cover:
            for outcome in _steps(cover):
                outcomes.append(outcome)
    except OSError as error:
        # An error of the terminal's is no finding about the panel.
        if lcd.has("state") and error.errno != errno.EIO:
            raise
        return outcomes + _check_bus(lcd, has_failed=True)
    # No step writes after the last question, but putting the page back has.
    return outcomes + _check_bus(lcd, has_failed=read_text(lcd.folder / "state") != "ok")


def _correct(lcd: Running, outcomes: list[Outcome], options: Options) -> list[Outcome]:
    """Return a row for the report, if there was anything to correct."""
    changes = {name: value for each in outcomes for name, value in each.changes.items()}
    if not changes or not lcd.has("state"):
        return []
    try:
        # It is read again, since the user may have edited it during the test.
        is_written = corrections.offer(lcd, changes, steps.read_config(options), options)
    except Failure as reason:
        dialog.say(f"Nothing was written. {reason}")
        is_written = False
    return [Outcome("correction", "written" if is_written else "not written")]


def run(options: Options) -> int:
    """Return the exit status, which is 1 if a fault was found."""
    _refuse_answers(options)
    config = steps.read_config(options)
    lcd = tested_display.pick(options.test or "")
    lines = [summary.describe_line(entry) for entry in lcd.entries(config)]
    dialog.say(f"Testing {lcd.describe()}. Test pages cover its own page, which returns at the "
               "end, or at Ctrl-C.")

    outcomes = _examine(lcd)
    faults = [each for each in outcomes if each.advice]
    for each in faults:
        dialog.say(each.advice)
        if each.lines:
            dialog.quote(each.lines)
    if not faults:
        dialog.say("No fault was found.")
    summary.print_report(lcd, lines, outcomes + _correct(lcd, outcomes, options))
    return 1 if faults else 0
