# SPDX-License-Identifier: GPL-2.0
"""What a dtoverlay line of config.txt says of a display, and what is wrong with the line."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator

from ..hardware import dtbo, overlays
from ..hardware.i2c import Bus
from .configtxt import LINE_LIMIT, Config, Entry, Parameter


class DisplayEntry:
    """An entry for one of our overlays, or for a stock one that ours can replace."""

    def __init__(self, entry: Entry) -> None:
        self.lines = entry.lines
        self.head = entry.lines[0]
        self.parameters = entry.parameters
        self.is_stock = entry.overlay in overlays.STOCK
        self.overlay = overlays.STOCK.get(entry.overlay, entry.overlay)
        self.is_on_i2c = self.overlay in overlays.ON_I2C
        # Those of the overlay's parameters. There are none if it is not installed.
        self.names = dtbo.load(self.overlay).parameters

        # The other parameters in its scope go to the board, as audio=on does.
        self.own_parameters = [each for each in self.parameters
                               if each.name in self.names or not self.names]
        self.settings = overlays.defaults(self.overlay) if self.is_on_i2c else {}
        for each in self.own_parameters:
            self.settings[each.name] = overlays.parse_value(each.name, each.value)

    @property
    def address(self) -> int | None:
        address = self.settings.get("addr")
        return address if isinstance(address, int) else None

    def is_on(self, bus: Bus) -> bool:
        path = self.settings.get("i2c-path")
        return path in (bus.node, *bus.aliases) if path else self.is_on_i2c and bus.is_header

    def is_at(self, bus: Bus, address: int) -> bool:
        return self.address == address and self.is_on(bus)

    def _has_stray_text(self, parameter: Parameter) -> bool:
        is_its = parameter.line == self.head or parameter.name in self.names
        return (is_its and parameter.name not in overlays.MESSAGES
                and bool(re.search(r"[\s#]", parameter.text)))

    @property
    def syntax_error(self) -> str:
        """Why it is unknown what the firmware makes of the entry, or "". It is never edited."""
        for line, text in ((self.head, self.overlay), *(
                (each.line, each.text) for each in self.parameters if self._has_stray_text(each))):
            if re.search(r"[\s#]", text):
                return (f'Cannot parse "{text}" in {line}: a setting can have no spaces, and a '
                        "comment needs a line of its own.")
        if self.overlay not in overlays.ALL:
            return f"There is no overlay {self.overlay}, which {self.head} names."
        if self.is_on_i2c and self.address is None:
            return f"Cannot parse the address in {self.head}: write it as in addr=0x3f."
        return ""

    def invalid_parameters(self) -> list[Parameter]:
        return [each for each in self.parameters
                if each.name in self.names and overlays.parse_value(each.name, each.value) is None]

    def _unknown_parameters(self) -> Iterator[str]:
        """One on a dtparam line may be the board's, unless it looks like one of ours."""
        for each in self.parameters:
            if self.names and each.name not in self.names:
                meant = difflib.get_close_matches(each.name, self.names, cutoff=0.8)
                if meant or each.line == self.head:
                    yield (f"{self.overlay} has no parameter {each.name}, which {each.line} gives "
                           "it." + f" Did you mean {' or '.join(sorted(meant))}?" * bool(meant))

    def warnings(self) -> Iterator[str]:
        for line in self.lines:
            if line.too_long:
                yield f"The firmware reads only the first {LINE_LIMIT} characters of {line}."
        if self.syntax_error:
            yield self.syntax_error
            return
        for each in self.invalid_parameters():
            yield f"{each.text} in {each.line} is not a valid value."
        yield from self._unknown_parameters()


def is_for_display(overlay: str) -> bool:
    """Also with a typing error behind the name, or a space before it."""
    return (overlay != overlays.MAINLINE
            and overlay.lstrip("= \t").startswith(("textlcd", *overlays.STOCK)))


def displays(config: Config | None) -> list[DisplayEntry]:
    return [DisplayEntry(entry) for entry in (config.entries if config else ())
            if is_for_display(entry.overlay)]


def displays_at(config: Config | None, bus: Bus, address: int) -> list[DisplayEntry]:
    return [entry for entry in displays(config) if entry.is_at(bus, address)]
