# SPDX-License-Identifier: GPL-2.0
"""I2C buses as sysfs shows them, and the few transfers that are made through i2c-dev."""

from __future__ import annotations

import array
import contextlib
import enum
import errno
import fcntl
import os
import re
import struct
from dataclasses import dataclass
from pathlib import Path

from ..base.system import DEVICE_TREE, Failure, read_text, run
from . import catalog

DEVICES = Path("/sys/bus/i2c/devices")

# From linux/i2c-dev.h and linux/i2c.h.
_I2C_SLAVE, _I2C_FUNCS, _I2C_SMBUS = 0x0703, 0x0705, 0x0720
_FUNC_QUICK, _FUNC_READ_BYTE = 0x0001_0000, 0x0002_0000
_WRITE, _READ = 0, 1
_QUICK, _BYTE, _BYTE_DATA = 0, 1, 2
_SMBUS_DATA_SIZE = 34

# A memory module's EEPROM also answers at the address of Grove's light, where even an empty
# write can write-protect it for good.
_EEPROM, _EEPROM_PROTECT = 0x50, 0x30

# The I2C specification reserves these. A few chips can be set to one of them all the same.
_RESERVED_ADDRESSES = (0x7d, 0x05)

# A device of the device tree cannot be deleted, and keeps its address even without a driver.
# new_device takes an address plus this, I2C_ADDR_OFFSET_SLAVE, as a different one. It only sets
# the flag I2C_CLIENT_SLAVE, which transfers ignore, so that device reaches the same chip.
SECOND_DEVICE_OFFSET = 0x1000

# The names of graphics cards' adapters, which not all drivers link to a DRM connector.
_MONITOR_NAMES = re.compile(r"hdmi|ddc|gmbus|\baux\b|amdgpu|radeon|nvidia|nvkm", re.IGNORECASE)


def header_node() -> str:
    """Return the device-tree path of a Raspberry Pi's header bus, on or off; else ""."""
    return read_text(DEVICE_TREE / "__symbols__/i2c_arm")


def aliases_of(node: str) -> list[str]:
    return sorted(file.name for file in DEVICE_TREE.glob("aliases/i2c*") if read_text(file) == node)


@dataclass(frozen=True)
class Client:
    """A device that the kernel has at an address, with or without a driver."""

    folder: Path

    @property
    def name(self) -> str:
        return read_text(self.folder / "name")

    @property
    def sysfs_address(self) -> int:
        """Its address for new_device and delete_device."""
        return int(self.folder.name.partition("-")[2], 16)

    @property
    def address(self) -> int:
        return self.sysfs_address & ~SECOND_DEVICE_OFFSET

    @property
    def driver(self) -> str:
        link = self.folder / "driver"
        return link.resolve().name if link.exists() else ""

    @property
    def display(self) -> str:
        """Its name in the textlcd class, such as lcd0, or ""."""
        names = (folder.name for folder in self.folder.glob("textlcd/lcd*"))
        return next((name for name in names if re.fullmatch(r"lcd\d+", name)), "")

    @property
    def is_ours(self) -> bool:
        """It is a display for textlcd, which may have refused it."""
        return bool(self.display) or (not self.driver and catalog.is_our_device_name(self.name))

    @property
    def is_unused(self) -> bool:
        """It has no driver, and is ours or may be the PCF8574 of the stock overlay."""
        return not self.driver and (self.is_ours or self.name == "pcf8574")

    @property
    def is_removable(self) -> bool:
        """It is a display that new_device made, as an earlier run leaves one."""
        described = any((self.folder / link).is_symlink() for link in ("of_node", "firmware_node"))
        return not described and self.is_ours

    def describe(self) -> str:
        if self.display:
            source = "set up since the boot" if self.is_removable else "from the device tree"
            return f"/dev/{self.display}, {source}"
        if self.driver:
            return f"held by the driver {self.driver}"
        if self.is_ours:
            return "a display that did not start"
        return f"reserved for a device named {self.name}, which has no driver"


@dataclass(frozen=True)
class Bus:
    number: int

    @property
    def folder(self) -> Path:
        return DEVICES / f"i2c-{self.number}"

    @property
    def node(self) -> str:
        """Its path in the device tree, or ""."""
        link = self.folder / "of_node"
        if not link.is_symlink():
            return ""
        return os.readlink(link).partition(str(DEVICE_TREE.relative_to("/sys")))[2]

    @property
    def is_header(self) -> bool:
        return bool(self.node) and self.node == header_node()

    @property
    def is_for_monitor(self) -> bool:
        """It is the DDC channel of an HDMI, DisplayPort or VGA connector."""
        folder = self.folder.resolve()
        return (any(link.resolve() == folder for link in Path("/sys/class/drm").glob("*/ddc"))
                or any(read_text(label) == self.node
                       for label in DEVICE_TREE.glob("__symbols__/ddc*"))
                or bool(_MONITOR_NAMES.search(read_text(self.folder / "name"))))

    @property
    def aliases(self) -> list[str]:
        return aliases_of(self.node)

    @property
    def overlay_path(self) -> str:
        """The value for an overlay's i2c-path."""
        return (*self.aliases, self.node)[0]

    def all_clients(self) -> list[Client]:
        return [Client(folder) for folder in sorted(self.folder.glob(f"{self.number}-*"))]

    def clients(self, address: int) -> list[Client]:
        folders = (self.folder / f"{self.number}-{each:04x}"
                   for each in (address + SECOND_DEVICE_OFFSET, address))
        return [Client(folder) for folder in folders if folder.exists()]

    def client(self, address: int) -> Client | None:
        """Return the device at an address; of two, the one that new_device has added."""
        return next(iter(self.clients(address)), None)

    def failed_clients(self) -> list[Client]:
        """Return the displays that did not start, unless a second device drives their panel."""
        return [client for client in self.all_clients() if client.is_ours
                and not any(each.driver for each in self.clients(client.address))]

    def add_device(self, name: str, sysfs_address: int) -> None:
        (self.folder / "new_device").write_text(f"{name} {sysfs_address:#04x}\n")

    def delete_device(self, sysfs_address: int) -> None:
        (self.folder / "delete_device").write_text(f"{sysfs_address:#04x}\n")

    def describe(self) -> str:
        return f"bus {self.number} ({read_text(self.folder / 'name')})"


def list_buses() -> list[Bus]:
    numbers = (folder.name.removeprefix("i2c-") for folder in DEVICES.glob("i2c-*"))
    # A client that ACPI describes is named i2c-SOMETHING too.
    return [Bus(number) for number in sorted(int(text) for text in numbers if text.isdigit())]


def panel_buses() -> list[Bus]:
    """Return the buses on which a panel is looked for."""
    return [bus for bus in list_buses() if not bus.is_for_monitor]


class HeldLow(Failure):
    def __init__(self, bus: Bus) -> None:
        super().__init__(f"Bus {bus.number} is held low, so no chip on it can be reached. SDA or "
                         "SCL is shorted to ground, or a module has no power. Unplug the modules "
                         "one by one to find it. If the wiring is right, switch the power off "
                         "and on.")


class Presence(enum.Enum):
    ANSWERS = enum.auto()
    SILENT = enum.auto()
    HELD = enum.auto()  # the kernel has a device there, so it was left alone
    UNKNOWN = enum.auto()  # no transfer that the adapter can make is safe there


class Adapter:
    """An open /dev/i2c-N."""

    def __init__(self, bus: Bus) -> None:
        self.bus = bus
        self._fd = os.open(f"/dev/i2c-{bus.number}", os.O_RDWR)
        functions = array.array("L", [0])
        fcntl.ioctl(self._fd, _I2C_FUNCS, functions)
        self._functions = functions[0]

    def close(self) -> None:
        os.close(self._fd)

    def _transfer(self, address: int, direction: int, size: int, command: int = 0,
                  byte: int = 0) -> int:
        # This fails with EBUSY if a driver holds the address, also beyond a multiplexer.
        fcntl.ioctl(self._fd, _I2C_SLAVE, address)
        data = array.array("B", bytes([byte]).ljust(_SMBUS_DATA_SIZE, b"\0"))
        fcntl.ioctl(self._fd, _I2C_SMBUS,
                    struct.pack("BBIP", direction, command, size, data.buffer_info()[0]))
        return data[0]

    def read_byte(self, address: int) -> int:
        return self._transfer(address, _READ, _BYTE)

    def write_byte(self, address: int, byte: int) -> None:
        """Only for an address that the user has picked."""
        self._transfer(address, _WRITE, _BYTE, byte)

    def write_register(self, address: int, register: int, byte: int) -> None:
        """Only for an address that the user has picked."""
        self._transfer(address, _WRITE, _BYTE_DATA, register, byte)

    def probe(self, address: int) -> Presence:
        """Find out whether a chip is there, without sending it a byte.

        Expanders and EEPROMs are made to be read, so it reads one byte of them. Controllers and
        light chips may be write-only: they get an SMBus Quick Write, which has no data.
        """
        if (client := self.bus.client(address)) and not client.is_unused:
            return Presence.HELD
        if address == _EEPROM_PROTECT and self.probe(_EEPROM) is not Presence.SILENT:
            return Presence.UNKNOWN
        reading = address in (_EEPROM, *_RESERVED_ADDRESSES) or (
            address in catalog.PCF8574_ADDRESSES and address not in catalog.NATIVE_ADDRESSES)
        if not self._functions & (_FUNC_READ_BYTE if reading else _FUNC_QUICK):
            return Presence.UNKNOWN
        try:
            if reading:
                self.read_byte(address)
            else:
                self._transfer(address, _WRITE, _QUICK)
        except OSError as error:
            if error.errno == errno.EBUSY:
                return Presence.HELD
            if error.errno == errno.EOPNOTSUPP:
                return Presence.UNKNOWN
            if error.errno in (errno.ETIMEDOUT, errno.EAGAIN):
                raise HeldLow(self.bus) from error
            return Presence.SILENT
        return Presence.ANSWERS

    def refuse_if_held_low(self) -> None:
        """Most adapters time out then, but that of a Pi 0 to 4 takes the low level for an ACK."""
        if all(self.probe(address) is Presence.ANSWERS for address in _RESERVED_ADDRESSES):
            raise HeldLow(self.bus)


def explain_held_low(bus: Bus) -> str:
    """Return "" if the bus is free, or if this user cannot open it."""
    if not os.path.exists(f"/dev/i2c-{bus.number}"):
        run("modprobe", "i2c-dev")
    try:
        with contextlib.suppress(OSError), contextlib.closing(Adapter(bus)) as adapter:
            adapter.refuse_if_held_low()
    except HeldLow as fault:
        return str(fault)
    return ""
