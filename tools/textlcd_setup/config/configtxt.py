# SPDX-License-Identifier: GPL-2.0
"""Parse a Raspberry Pi's config.txt as the firmware does: filters, includes and overlay scope."""

from __future__ import annotations

import dataclasses
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..base.files import content_of
from . import filters
from .filters import Board

# The firmware ignores the rest of a longer line.
LINE_LIMIT = 98

# A colon may follow an overlay's name, in place of the comma.
_OVERLAY = re.compile(r"(?:dtoverlay|device_tree_overlay)(\s*=[^,:]*)[,:]?(.*)")
_PARAMETERS = re.compile(r"(?:dtparams?|device_tree_params?)=(.*)")
_STATEMENT = re.compile(r"\[|include\s|[\w:-]+=")
_GENERATED = re.compile(r"do not (edit|modify|change) this file|(auto-?|automatically )generated"
                        r"|file is (generated|intended to be modified by)", re.IGNORECASE)


def encode(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def split_lines(content: bytes) -> list[str]:
    """Return the lines with their ends, in a form that encode() makes the same bytes again."""
    return [line.decode(errors="surrogateescape") for line in content.splitlines(True)]


def format_lines(overlay: str | None, parameters: Sequence[str]) -> list[str]:
    """Return a dtoverlay line, if there is an overlay, and as many dtparam lines as it takes."""
    lines = [f"dtoverlay={overlay}"] if overlay else []
    for parameter in parameters:
        if lines and len(encode(f"{lines[-1]},{parameter}")) <= LINE_LIMIT:
            lines[-1] += f",{parameter}"
        else:
            lines.append(f"dtparam={parameter}")
    return lines


@dataclass(frozen=True)
class Line:
    """Two readings of the same line compare equal."""

    file: Path
    index: int
    text: str = field(compare=False)
    too_long: bool = field(compare=False)
    filters: tuple[str, ...] = field(compare=False)  # those in force, without their brackets
    obeyed: bool = field(compare=False)

    def __str__(self) -> str:
        return f"line {self.index + 1} of {self.file}"

    @property
    def overlay(self) -> str | None:
        """The name on a dtoverlay line. An empty one only ends the last overlay's scope."""
        match = _OVERLAY.match(self.text)
        return match[1].removeprefix("=") if match else None

    @property
    def parameters(self) -> list[Parameter]:
        match = _OVERLAY.match(self.text) or _PARAMETERS.match(self.text)
        texts = match.groups()[-1].split(",") if match else []
        return [Parameter(self, text) for text in texts if text]


@dataclass(frozen=True)
class Parameter:
    line: Line
    text: str

    @property
    def name(self) -> str:
        return re.split(r"[=\s#]", self.text.lstrip())[0]

    @property
    def value(self) -> str:
        return self.text.partition("=")[2] if "=" in self.text else "on"


@dataclass
class Entry:
    """A dtoverlay line, and the dtparam lines in its scope: all up to the next, in any file."""

    overlay: str
    lines: list[Line]

    @property
    def parameters(self) -> list[Parameter]:
        return [parameter for line in self.lines for parameter in line.parameters]


@dataclass
class Config:
    """One reading of a config.txt and the files that it includes."""

    path: Path
    board: Board = field(default_factory=filters.this_board)
    cut: bool = False  # drop what is beyond LINE_LIMIT; else read what the user meant
    drafts: dict[Path, bytes] = field(default_factory=dict)  # to read in place of these files
    # The files as they were first read. Readings that are derived from this one share them.
    contents: dict[Path, bytes | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._filters: tuple[str, ...] = ()
        # Each file that is read, with the filters in force at its end. An include may not exist.
        self.files: dict[Path, tuple[str, ...]] = {}
        self.lines = list(self._read(self.path, ()))
        self.entries: list[Entry] = []
        for line in self.lines:
            if line.obeyed and (overlay := line.overlay) is not None:
                self.entries.append(Entry(overlay, [line]))
            elif line.obeyed and line.parameters and self.entries:
                self.entries[-1].lines.append(line)

    def _content(self, file: Path) -> bytes:
        if file not in self.contents:
            self.contents[file] = file.read_bytes() if file == self.path else content_of(file)
        return self.drafts.get(file, self.contents[file] or b"")

    def _read(self, file: Path, including: tuple[Path, ...]) -> Iterator[Line]:
        for index, whole in enumerate(self._content(file).splitlines()):
            text = (whole[:LINE_LIMIT] if self.cut else whole).decode(errors="surrogateescape")
            text = text.lstrip("\ufeff").strip()
            if not text or text.startswith("#"):
                continue
            obeyed = all(map(self.board.holds, self._filters))
            if section := re.match(r"\[(.*?)\]", text):
                self._filters = filters.enter_section(self._filters, section[1].lower())
            elif include := re.match(r"include\s+(\S+)", text):
                other = self.path.parent / include[1].lstrip("/")
                if obeyed and other not in (*including, file):
                    yield from self._read(other, (*including, file))
            else:
                yield Line(file, index, text, len(whole.rstrip()) > LINE_LIMIT, self._filters,
                           obeyed)
        self.files[file] = self._filters

    def setting(self, name: str) -> str | None:
        """Return the last value that this board is given for a setting such as os_prefix."""
        return next((line.text.partition("=")[2] for line in reversed(self.lines)
                     if line.obeyed and line.text.startswith(f"{name}=")), None)

    def on_all_boards(self) -> list[Config]:
        if not self._has_sections():
            return [self]
        return [dataclasses.replace(self, board=board) for board in filters.all_boards()]

    def _has_sections(self) -> bool:
        return any(re.search(rb"^\W*\[", self._content(file), re.MULTILINE) for file in self.files)


def generated_notice(file: Path) -> list[str]:
    """Return the comment at the top of a file if it says that a program writes the file."""
    lines = (line.strip() for line in split_lines(content_of(file) or b""))
    top = itertools.takewhile(lambda line: not _STATEMENT.match(line), lines)
    notice = [text for line in top if (text := line.strip("\ufeff# \t"))]
    return notice if _GENERATED.search(" ".join(notice)) else []
