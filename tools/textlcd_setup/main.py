# SPDX-License-Identifier: GPL-2.0
"""Run the mode that the command line asks for, and turn errors into a message and a status."""

from __future__ import annotations

import contextlib
import io
import os
import signal
import sys
from collections.abc import Sequence

from .base import dialog, lock, system
from .base.system import Failure, Stopped
from .check import checks, report
from .options import Options, parse
from .save import decisions, old_lines, udev_rule
from .selftest import procedure
from .wizard import finder, steps


def _check(options: Options) -> int:
    findings = checks.check_all(options.config)
    print(*findings, sep="\n")
    report.print_report(options.config)
    return 0 if all(finding.ok for finding in findings) else 1


def _list(options: Options) -> None:
    config = steps.read_config(options)
    with steps.open_bus(options) as adapter:
        old_lines.show_failed_displays(config, adapter.bus)
        choices = finder.scan(adapter, options)
    for _, label in choices:
        print(f"  {label}")
    if not choices:
        raise Failure(finder.explain_empty_bus(adapter.bus, config))


def _run(options: Options) -> int:
    if options.check:
        return _check(options)
    if os.geteuid() != 0:
        raise Failure("This needs root: sudo textlcd-setup. Only --check works without.")
    # Each run saves the state of a chip or a display, and later puts it back.
    with lock.held("setup", "Another textlcd-setup is running. This one waits until it ends."):
        if options.test is not None:
            return procedure.run(options)
        if options.list_only:
            _list(options)
        elif options.forget:
            decisions.warn_of_overlay_root()
            udev_rule.forget(options)
        else:
            steps.set_up(options)
    return 0


def _drop_unwritten_output() -> None:
    """Python would try again to write it as it exits, and print a second error."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: Sequence[str]) -> int:
    # A terminal without UTF-8 gets ? for the samples of the ROMs, which are also told in words.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace", line_buffering=True)
    system.raise_on_stop_signals()
    try:
        return _run(parse(arguments))
    except Stopped as stop:
        message = "Stopped. No file was changed, and no test display is left."
        status = 128 + stop.number
    except BrokenPipeError:
        # The reader has what it wanted, as head does.
        return 128 + signal.SIGPIPE
    except (Failure, OSError) as error:
        message, status = str(error), 1
    finally:
        _drop_unwritten_output()
    # After a hang-up there is no terminal to tell.
    with contextlib.suppress(OSError):
        print("\n" + dialog.wrap(message), file=sys.stderr)
    return status
