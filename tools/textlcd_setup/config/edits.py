# SPDX-License-Identifier: GPL-2.0
"""Write a change to config.txt and the files that it includes, and keep copies of them."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field
from pathlib import Path

from ..base.files import Contents, change
from .configtxt import Line, encode, split_lines


@dataclass
class Edit:
    """`basis` is the contents of the Config that it was planned from. It holds only for those."""

    basis: Contents = field(default_factory=dict)
    replaced: dict[Line, list[str]] = field(default_factory=dict)
    appended: dict[Path, list[str]] = field(default_factory=dict)

    @property
    def files(self) -> list[Path]:
        return list(dict.fromkeys((*(line.file for line in self.replaced), *self.appended)))

    def _new_content(self, file: Path) -> bytes:
        lines = split_lines(self.basis[file] or b"")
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
        """Make the change, and return the copies of the files as they were."""
        copies = {_name_for_copy(file.resolve()): self.basis[file] for file in self.files
                  if self.basis[file] is not None}
        drafts = {file.resolve(): content for file, content in self.drafts().items()}
        change(self.basis, {**copies, **drafts})
        return list(copies)


def _name_for_copy(file: Path) -> Path:
    names = (Path(f"{file}.textlcd-{number}") for number in itertools.count(1))
    return next(path for path in names if not path.exists())
