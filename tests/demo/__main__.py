# SPDX-License-Identifier: GPL-2.0
"""The command line of tests/demo/run."""

import argparse
import contextlib
import shutil
import signal
import sys
from pathlib import Path

from demo import choices, link, picture, screen, share, text
from harness import host

HINT = "Your turn: try `date +%T > /dev/lcd0`, `ls /sys/class/textlcd/lcd0/` or `exit`"
SHARE_HINT = f"You are in {share.PLACE}, a copy of your folder. Run your program, or `exit`"


def parse_options() -> tuple[list[choices.Choice], Path | None, Path | None]:
    parser = argparse.ArgumentParser(
        prog="tests/demo/run", description="Show textlcd at work on emulated panels.",
        epilog=choices.listing(), formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--module", action="append", default=[], metavar="MODULE[:SIZE]",
                        help='show this; may be repeated. "list" names the choices')
    parser.add_argument("--size", default="", help="of each module that is not given its own")
    parser.add_argument("--png", type=Path, metavar="FILE", help="also save a picture")
    parser.add_argument("--share", type=lambda name: Path(name).expanduser(), metavar="FOLDER",
                        help=f"start the shell in {share.PLACE}, a copy of this folder")
    options = parser.parse_args()
    if "list" in (*options.module, options.size):
        print(choices.listing())
        parser.exit()
    # A size alone asks for the commonest module.
    modules = options.module or (["backpack"] if options.size else map(str, choices.DEFAULT))
    try:
        panels = [choices.parse(module, options.size) for module in modules]
    except ValueError as error:
        parser.error(str(error))
    return panels, options.png, options.share


def interact(guest: link.Link, transcript: list[str]) -> None:
    with contextlib.closing(screen.Screen()) as terminal:
        terminal.draw(guest.views)
        terminal.relay("".join(f"{line}\r\n" for line in transcript).encode())
        while not guest.ended:
            terminal.relay(guest.poll(sys.stdin.fileno()))
            terminal.draw(guest.views)


def main() -> int:
    panels, png, folder = parse_options()
    shared = share.files(folder) if folder else None
    interactive = sys.stdin.isatty() and sys.stdout.isatty()
    if interactive and screen.shell_size(panels)[0] < 2:
        host.say("This terminal is too short for the panels and a shell.")
        interactive = False
    if interactive and shutil.get_terminal_size().columns < text.BRAILLE.width(panels):
        raise host.Error(f"this size needs a terminal of {text.BRAILLE.width(panels)} columns")
    if shared and not interactive:
        raise host.Error("a shared folder is for the guest's shell, which needs a terminal")

    with link.boot(panels, screen.shell_size(panels) if interactive else None, shared) as guest:
        guest.wait_until_ready()
        views = guest.views
        transcript = [f"$ {command}" for command in guest.commands]
        if png:
            picture.save(png, views)
        if interactive:
            interact(guest, [*transcript, SHARE_HINT if shared else HINT])
        else:
            style = text.style_for(shutil.get_terminal_size(), panels)
            print(*transcript, *text.draw(views, style, sys.stdout.isatty()), sep="\n")

    findings = [f"lcd{number}: {finding}" for number, view in enumerate(views)
                for finding in view.state.findings]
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
