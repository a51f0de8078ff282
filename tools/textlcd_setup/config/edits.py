# SPDX-License-Identifier: GPL-2.0
"""Write a change to config.txt and the files that it includes, and keep copies of them."""

from __future__ import annotations

import contextlib
import itertools
from dataclasses import dataclass, field
from pathlib import Path

from ..base.files import rename, written_beside
from .configtxt import Line, encode, split_lines


@dataclass
class Edit:
    replaced: dict[Line, list[str]] = field(default_factory=dict)
    appended: dict[Path, list[str]] = field(default_factory=dict)

    @property
    def files(self) -> list[Path]:
        return list(dict.fromkeys((*(line.file for line in self.replaced), *self.appended)))

    def _new_content(self, file: Path) -> bytes:
        lines = split_lines(file.read_bytes()) if file.exists() else []
        end = "\r\n" if lines and lines[0].endswith("\r\n") else "\n"
        for old, new in self.replaced.items():
            if old.file == file:
                lines[old.index] = "".join(text + end for text in new)
        content = "".join(lines)
        if file in self.appended and content and not content.endswith("\n"):
            content += end
        return encode(content + "".join(text + end for text in self.appended.get(file, ())))

    def drafts(self) -> dict[Path, bytes]:
        return {file: self._new_content(file) for file in self.files}

    def apply(self) -> list[Path]:
        """Make the change, and return the copies of the files as they were.

        All is written before any file is replaced, so that a full partition changes none.
        """
        contents = {file.resolve(): content for file, content in self.drafts().items()}
        copies = [_keep_copy(file) for file in contents if file.exists()]
        with contextlib.ExitStack() as temporary:
            written = {file: temporary.enter_context(written_beside(file, content))
                       for file, content in contents.items()}
            for file, draft in written.items():
                rename(draft, file)
        return copies


def _keep_copy(file: Path) -> Path:
    names = (Path(f"{file}.textlcd-{number}") for number in itertools.count(1))
    copy = next(path for path in names if not path.exists())
    with written_beside(file, file.read_bytes()) as draft:
        rename(draft, copy)
    return copy
