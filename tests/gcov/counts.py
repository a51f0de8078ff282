# SPDX-License-Identifier: GPL-2.0
"""Take gcov's counters from the guests' consoles, and join them line by line."""

import base64
import json
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from gcov.inside import MARK
from harness import host, staging
from harness.console import Line, Output
from harness.judge import Epilogue

# For each file of the driver, whether each line that has code has run
Lines = dict[str, dict[int, bool]]

_DRIVER = ("drivers/", "include/")
_SUITES = "drivers/auxdisplay/textlcd/tests/"


def _ask_gcov(notes: Path, counters: bytes | None) -> Iterator[tuple[str, int, bool]]:
    """Yield the lines of an object file, with those of its headers. Without counters, none ran."""
    with tempfile.TemporaryDirectory() as folder:
        link = Path(folder, notes.name)
        link.symlink_to(notes)
        if counters:
            link.with_suffix(".gcda").write_bytes(counters)
        said = host.run("aarch64-linux-gnu-gcov", "--json-format", "--stdout", link)
    answer, = (line for line in said.splitlines() if line.startswith("{"))
    for file in json.loads(answer)["files"]:
        yield from ((file["file"], line["line_number"], line["count"] > 0)
                    for line in file["lines"])


class Counts:
    """The counters of every boot so far."""

    def __init__(self) -> None:
        self._received: set[tuple[Path, bytes]] = set()
        self.epilogue = Epilogue("python3 -P -m gcov.inside", self._listen)

    def _listen(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            if isinstance(line, Output) and line.text.startswith(MARK):
                _, data, name = line.text.split(" ", 2)
                self._received.add((Path(name).with_suffix(".gcno"),
                                    zlib.decompress(base64.b64decode(data))))
            else:
                yield line

    def lines(self, tree: Path) -> Lines:
        """Return the lines of all that was built in this copy of the checkout."""
        if not self._received:
            raise host.Error("no guest has sent its counters")
        # A module that no test has loaded must count too.
        built = [(notes, None) for notes in tree.glob("drivers/**/*.gcno")]
        ours = set(host.project_files())
        lines: Lines = {}
        # An object keeps the path at which it was compiled, which may be another checkout's.
        received = [(tree / staging.shorten(str(notes)), data) for notes, data in self._received]
        for notes, counters in [*built, *received]:
            if _SUITES in str(notes):
                continue
            for path, number, ran in _ask_gcov(notes, counters):
                name = staging.shorten(str(Path(path).resolve()))
                if name in ours and name.startswith(_DRIVER):
                    file = lines.setdefault(name, {})
                    file[number] = file.get(number, False) or ran
        return lines
