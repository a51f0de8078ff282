# SPDX-License-Identifier: GPL-2.0
"""The command line of tests/demo/run."""

import argparse
import contextlib
import shutil
import signal
import sys
import time
from pathlib import Path

from demo import link, picture, screen, text
from harness import host

BOOT_SECONDS = 300
HINT = "Your turn: try `date +%T > /dev/lcd0`, `ls /sys/class/textlcd/lcd0/` or `exit`"


def wait_until_ready(guest: link.Link) -> None:
    deadline = time.monotonic() + BOOT_SECONDS
    while not guest.ready:
        if time.monotonic() > deadline:
            raise host.Error(f"the guest showed nothing in {BOOT_SECONDS} s")
        # The console is quiet unless something is wrong.
        sys.stderr.buffer.write(guest.poll())
        sys.stderr.buffer.flush()


def interact(guest: link.Link, transcript: list[str]) -> None:
    with contextlib.closing(screen.Screen()) as terminal:
        terminal.draw(guest.states)
        terminal.relay("".join(f"{line}\r\n" for line in [*transcript, HINT]).encode())
        while not guest.ended:
            terminal.relay(guest.poll(sys.stdin.fileno()))
            terminal.draw(guest.states)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="tests/demo/run", description="Show textlcd at work on three emulated panels.")
    parser.add_argument("--png", type=Path, metavar="FILE", help="also save them as a picture")
    png = parser.parse_args().png

    interactive = sys.stdin.isatty() and sys.stdout.isatty()
    if interactive and screen.shell_size()[0] < 2:
        host.say("This terminal is too short for the panels and a shell.")
        interactive = False

    with link.boot(screen.shell_size() if interactive else None) as guest:
        wait_until_ready(guest)
        states = guest.states
        transcript = [f"$ {command}" for command in guest.commands]
        if png:
            picture.save(png, states)
        if interactive:
            interact(guest, transcript)
        else:
            style = text.style_for(shutil.get_terminal_size())
            print(*transcript, *text.draw(states, style, sys.stdout.isatty()), sep="\n")

    findings = [f"lcd{number}: {finding}" for number, state in enumerate(states)
                for finding in state.findings]
    if findings:
        raise host.Error("\n".join(["the driver broke a panel's rules", *findings]))
    if png:
        print(f"Saved {png}")
    return 0


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(main())
    except (host.Error, OSError) as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted")
