# SPDX-License-Identifier: GPL-2.0
"""Stage demo: every module that the demo offers shows its page, and a user's programs run."""

import os
import re
import tempfile
import time
from pathlib import Path

from demo import choices, dots, link, script, share, text
from demo.view import View
from harness import host
from harness.report import Report


def _largest(name: str) -> choices.Choice:
    candidates = (choices.Choice(name, size) for size in choices.sizes(name))
    return max(candidates, key=lambda choice: choice.board().rows * choice.board().columns)


def _find_faults(number: int, view: View) -> list[str]:
    faults = list(view.state.findings)
    for row, line in enumerate(script.page(number, view.choice.board())):
        shown = view.state.rows[row]
        if (start := line.find(script.FIELD)) >= 0:
            end = start + len(script.FIELD)
            if shown.ljust(end)[start:end] in f"{script.FIELD_TEXT}   " * 2:
                shown = shown[:start] + script.FIELD + shown[end:]
        # Each character must be itself, or have dots of its own: no stand-in in ASCII.
        if [c for c in shown if " " <= c <= "~"] != [c for c in line if " " <= c <= "~"]:
            faults.append(f"{line!r} is shown as {shown!r}")
        if len(shown) < len(line) or not all(any(dots.shape(view.state, ord(code)))
                                             for code in shown.replace(" ", "")):
            faults.append(f"a character of {line!r} has no dots")
    return [f"{view.choice}: {fault}" for fault in faults]


def _show_every_module() -> None:
    panels = [_largest(name) for name in choices.NAMES]
    with link.boot(panels, None) as guest:
        guest.wait_until_ready()
        views = guest.views
    faults = [fault for number, view in enumerate(views) for fault in _find_faults(number, view)]
    if len(text.draw(views, text.BRAILLE, colour=True)) != text.BRAILLE.height(panels):
        faults.append("the panels do not fill the rows that are kept for them")
    if faults:
        raise host.Error("\n".join(faults))


def _fill_users_folder(folder: Path) -> None:
    """With what such folders have: spaces, links that lead anywhere, and things that block."""
    (folder / "my lib").mkdir()
    (folder / "my lib/grüße.txt").write_text("Shared")
    (folder / "empty").mkdir()
    (folder / "link").symlink_to("my lib")
    (folder / "my lib/loop").symlink_to("..")
    (folder / "dangling").symlink_to("nowhere")
    os.mkfifo(folder / "pipe")
    (folder / "top.sh").write_text("#!/bin/bash\ncat link/* >/dev/lcd0 && touch empty/new\n")
    (folder / "bottom.py").write_text(
        "#!/usr/bin/env python3\nimport asyncio, datetime, pathlib\n"
        "word = asyncio.run(asyncio.sleep(0, 'folder'))\n"
        "print('\\n' + word, file=open('/dev/lcd0', 'a'))\n")
    for name in "top.sh", "bottom.py":
        (folder / name).chmod(0o755)


def _wait_for_prompt(guest: link.Link) -> float:
    """Return the time by which what is typed next must be done."""
    guest.wait_until_ready()
    deadline, said = time.monotonic() + link.BOOT_SECONDS, b""
    while b"guest#" not in said and time.monotonic() < deadline:
        said += guest.poll()
    return deadline


def _run_users_programs() -> None:
    keyboard, keys = os.pipe()
    with tempfile.TemporaryDirectory() as name, open(keyboard), open(keys, "w") as typist:
        folder, said = Path(name), b""
        _fill_users_folder(folder)
        with link.boot([choices.parse("backpack")], (24, 80), share.files(folder)) as guest:
            deadline = _wait_for_prompt(guest)
            print("./top.sh && ./bottom.py; exit", file=typist, flush=True)
            while not guest.ended and time.monotonic() < deadline:
                said += guest.poll(keyboard)
            rows = guest.views[0].state.rows
        if rows != ["Shared", "folder"]:
            raise host.Error(f"the panel shows {rows}, after:\n{said.decode(errors='replace')}")
        if (folder / "empty/new").exists():
            raise host.Error("the guest changed the user's own folder")


def _run_the_player() -> None:
    """Its title must get to its last word while the clock beside it runs."""
    keyboard, keys = os.pipe()
    with open(keyboard), open(keys, "w") as typist, link.boot(
            [choices.parse("backpack")], (24, 80), share.files(host.TOP / "examples")) as guest:
        deadline = _wait_for_prompt(guest)
        print("{ echo Some Band - A Long Song; sleep 999; } | ./player.sh", file=typist, flush=True)
        while not re.fullmatch(r".*Song.* \d:(?!00)\d\d", guest.views[0].state.rows[0]):
            if time.monotonic() > deadline:
                raise host.Error(f"the panel shows {guest.views[0].state.rows}")
            guest.poll(keyboard)


def run(report: Report) -> None:
    if "stock" in report.flavours:
        report.check("demo.every-module", _show_every_module)
        report.check("demo.shared-folder", _run_users_programs)
        report.check("demo.player", _run_the_player)
