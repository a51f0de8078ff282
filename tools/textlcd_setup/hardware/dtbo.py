# SPDX-License-Identifier: GPL-2.0
"""Read an overlay's parameters, and the pins that they name, from its compiled file."""

from __future__ import annotations

import functools
import re
import struct
from collections.abc import Collection

from ..base.system import LIB

FOLDER = LIB / "overlays"

# From the Devicetree Specification's chapter on the flattened format
_MAGIC = 0xd00dfeed
_BEGIN_NODE, _END_NODE, _PROPERTY, _END = 1, 2, 3, 9


def is_whole(blob: bytes) -> bool:
    return blob.startswith(struct.pack(">II", _MAGIC, len(blob)))


def _cell(data: bytes, offset: int) -> int:
    return int(struct.unpack_from(">I", data, offset)[0])


def _string(data: bytes, offset: int) -> str:
    return data[offset:data.index(0, offset)].decode()


def _read_nodes(blob: bytes) -> dict[str, dict[str, bytes]]:
    """Return the properties of each node, by its path."""
    nodes: dict[str, dict[str, bytes]] = {}
    path: list[str] = []
    at, strings = _cell(blob, 8), _cell(blob, 12)
    while (token := _cell(blob, at)) != _END:
        at += 4
        if token == _BEGIN_NODE:
            path.append(_string(blob, at))
            at += len(path[-1]) + 1
        elif token == _END_NODE:
            path.pop()
        elif token == _PROPERTY:
            name, end = _string(blob, strings + _cell(blob, at + 4)), at + 8 + _cell(blob, at)
            nodes.setdefault("/".join(path), {})[name] = blob[at + 8:end]
            at = end
        at += -at % 4
    return nodes


class Overlay:
    def __init__(self, nodes: dict[str, dict[str, bytes]]) -> None:
        self._nodes = nodes
        self._paths = {node["phandle"]: path for path, node in nodes.items() if "phandle" in node}
        # A parameter is a list of pairs: a node's phandle, and what to change in that node.
        self._changes = {name: [(phandle, text.decode()) for phandle, text in
                                re.findall(rb"(....)(.*?)\0", value, re.DOTALL)]
                         for name, value in nodes.get("/__overrides__", {}).items()}
        self.parameters = frozenset(self._changes)

    def default_pins(self, given: Collection[str]) -> dict[str, int]:
        """Return the default of each pin_ parameter whose line is in use with these parameters.

        A line is unused while it lies in a dormant fragment, which a change such as "+3" wakes.
        """
        woken = {f"fragment@{number}" for name in given for _, text in self._changes.get(name, ())
                 for number in re.findall(r"\+(\d+)", text)}
        pins: dict[str, int] = {}
        for name, changes in self._changes.items():
            for phandle, text in changes:
                if name.startswith("pin_") and (place := re.fullmatch(r"(.+):(\d+)", text)):
                    path = self._paths[phandle]
                    if "__dormant__" not in path or path.split("/")[1] in woken:
                        pins[name] = _cell(self._nodes[path][place[1]], int(place[2]))
                    break
        return pins


@functools.cache
def load(name: str) -> Overlay:
    """One that is absent or damaged has no parameters. Each of ours has some."""
    try:
        return Overlay(_read_nodes((FOLDER / f"{name}.dtbo").read_bytes()))
    except (OSError, ValueError, IndexError, struct.error):
        return Overlay({})
