# SPDX-License-Identifier: GPL-2.0
"""A compiled device tree as nodes that can be edited."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

_MAGIC = 0xd00dfeed
_BEGIN_NODE, _END_NODE, _PROPERTY, _END = 1, 2, 3, 9


def pack(*cells: int) -> bytes:
    return struct.pack(f">{len(cells)}I", *cells)


def unpack(value: bytes) -> list[int]:
    return list(struct.unpack(f">{len(value) // 4}I", value))


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def cells(self, name: str) -> list[int]:
        """Return a property's numbers; none if it is absent."""
        return unpack(self.properties.get(name, b""))

    def text(self, name: str) -> str:
        """Return a property's string; an empty one if it is absent."""
        return self.properties.get(name, b"").rstrip(b"\0").decode()

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def walk(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        """Yield this node and all below it, with their paths."""
        yield path or "/", self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def at(self, path: str) -> "Node":
        """Find a node of this tree by its path, which may begin with an alias."""
        if not path.startswith("/"):
            alias, slash, rest = path.partition("/")
            path = self.at("/aliases").text(alias) + slash + rest
        return dict(self.walk())[path]

    def labelled(self, label: str) -> "Node":
        return self.at(self.at("/__symbols__").text(label))

    def by_phandle(self) -> dict[int, "Node"]:
        return {phandle: node for _, node in self.walk() for phandle in node.cells("phandle")}


def parse(blob: bytes) -> Node:
    _, _, position, names = unpack(blob[:16])
    open_nodes = [Node("")]
    while (token := unpack(blob[position:position + 4])[0]) != _END:
        position += 4
        if token == _BEGIN_NODE:
            name = blob[position:blob.index(0, position)]
            position += len(_padded(name + b"\0"))
            open_nodes[-1].children.append(Node(name.decode()))
            open_nodes.append(open_nodes[-1].children[-1])
        elif token == _END_NODE:
            open_nodes.pop()
        elif token == _PROPERTY:
            size, offset = unpack(blob[position:position + 8])
            value = blob[position + 8:position + 8 + size]
            position += 8 + len(_padded(value))
            name = blob[names + offset:blob.index(0, names + offset)]
            open_nodes[-1].properties[name.decode()] = value
    return open_nodes[0].children[0]


def flatten(root: Node) -> bytes:
    """Return the blob of a tree. It reserves no memory."""
    names = bytearray()

    def encode(node: Node) -> bytes:
        data = pack(_BEGIN_NODE) + _padded(node.name.encode() + b"\0")
        for name, value in node.properties.items():
            data += pack(_PROPERTY, len(value), len(names)) + _padded(value)
            names.extend(name.encode() + b"\0")
        return data + b"".join(map(encode, node.children)) + pack(_END_NODE)

    nodes = encode(root) + pack(_END)
    header_size, reservations = 40, bytes(16)
    nodes_at = header_size + len(reservations)
    names_at = nodes_at + len(nodes)
    version, oldest_version, boot_cpu = 17, 16, 0
    header = pack(_MAGIC, names_at + len(names), nodes_at, names_at, header_size,
                  version, oldest_version, boot_cpu, len(names), len(nodes))
    return header + reservations + nodes + names
