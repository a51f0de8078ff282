# SPDX-License-Identifier: GPL-2.0
"""Questions. Each names the flag that answers it, for a script that has left that one out."""

from __future__ import annotations

import os
import select
import sys
import textwrap
from collections.abc import Iterable, Sequence
from typing import TypeVar

from .system import Failure

_Value = TypeVar("_Value")

# How long a look ahead waits. Whoever writes to the pipe may be waiting for the question.
_PEEK_SECONDS = 2


class _Input:
    """The standard input, in lines that can be looked at before they are taken."""

    def __init__(self) -> None:
        self.has_answered = False
        self.has_ended = False
        self._unread = b""

    def line(self, index: int, timeout: float | None) -> str | None:
        """Return a line that has not been taken yet, or None if it does not come."""
        while self._unread.count(b"\n") <= index and not self.has_ended:
            if sys.stdin and not select.select([sys.stdin], [], [], timeout)[0]:
                return None
            data = os.read(sys.stdin.fileno(), 4096) if sys.stdin else b""
            self.has_ended = not data
            self._unread += data
        lines = self._unread.removesuffix(b"\n").split(b"\n") if self._unread else []
        if index >= len(lines):
            return None
        return lines[index].decode(sys.stdin.encoding, errors="replace").strip()

    def take(self) -> str | None:
        line = self.line(0, None)
        self._unread = self._unread.partition(b"\n")[2]
        self.has_answered |= line is not None
        return line


_input = _Input()


def wrap(text: str) -> str:
    return "\n".join(textwrap.fill(line, 78, break_on_hyphens=False, break_long_words=False)
                     for line in text.splitlines())


def say(text: str) -> None:
    print("\n" + wrap(text))


def quote(lines: Iterable[str]) -> None:
    """Print lines that must stay as they are."""
    print("", *(f"    {line}" for line in lines), sep="\n")


def read_line(prompt: str, flag: str) -> str:
    """Return an answer as it was typed. `flag` is empty if only a person can answer."""
    print(prompt, end="", flush=True)
    if (line := _input.take()) is None:
        print()
        hint = f" {flag} gives it on the command line." if flag else ""
        raise Failure(f"No answer came.{hint}")
    return line


def _read_answer(prompt: str, flag: str) -> str:
    return read_line(prompt, flag).lower()


def has_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty())


def has_person() -> bool:
    """Someone has answered on a terminal. A script's flags or pipe would not expect an offer."""
    return has_terminal() and _input.has_answered


def peek(index: int) -> str | None:
    """Return an answer that waits in a pipe, and leave it there."""
    return _input.line(index, _PEEK_SECONDS)


def has_run_out() -> bool:
    return peek(0) is None and _input.has_ended


def choose(question: str, choices: Sequence[tuple[_Value, str]], flag: str,
           if_none: str = "") -> _Value:
    """Offer (value, label) pairs by number. There is no default: Enter alone picks nothing.

    With `if_none`, the last choice is "none of these", which fails with that message.
    """
    labels = [label for _, label in choices] + ["none of these"] * bool(if_none)
    say(question)
    for number, label in enumerate(labels, 1):
        print(f"  {number}) {label}")
    numbers = [str(number) for number in range(1, len(labels) + 1)]
    while (answer := _read_answer("Number: ", flag)) not in numbers:
        print(f"Type one of {', '.join(numbers)}, or Ctrl-C to stop.")
    if int(answer) > len(choices):
        raise Failure(if_none)
    return choices[int(answer) - 1][0]


def confirm(question: str, flag: str) -> bool:
    say(question)
    while (answer := _read_answer("y or n: ", flag)) not in ("y", "yes", "n", "no"):
        print("Type y or n, or Ctrl-C to stop.")
    return answer.startswith("y")
