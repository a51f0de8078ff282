# SPDX-License-Identifier: GPL-2.0
"""Identify the GPIO expander at a picked address, and restore it if no display comes of it.

The user may have picked a relay board by mistake.
"""

from __future__ import annotations

import contextlib

from ..base import dialog
from ..base.system import Failure
from . import pinmap
from .catalog import Module, Port
from .i2c import Adapter

# To a chip with registers a lone byte only sets the register pointer, and a PCF8574 reads it back.
# No pin map has E or R/W on P0. The 0 is for a register that happens to hold 1. P0 is RS on the
# usual map, and ends high so that it is stable before pinmap raises E.
_TEST_BYTES = (0x01, 0x00, 0x01)

# All of an MCP23017's, in either of its layouts. The output latches are above the directions.
_REGISTERS_LAST_FIRST = range(0x1a, -1, -1)
# A write to IOCON can move the other registers, and one to GPIO changes OLAT.
_RESTORE_PASSES = 3
_PCA9554_REGISTERS = range(4)


class Expander:
    """Nothing is sent to it, or read, before is_pcf8574() or prepare_for()."""

    def __init__(self, adapter: Adapter, address: int) -> None:
        self.adapter = adapter
        self.address = address
        self._first_byte: int | None = None
        self._is_pcf8574 = True
        self._has_registers = False
        self._registers: dict[int, int] = {}

    def _write_then_read(self, byte: int) -> int | None:
        """Return None if the chip NACKs the number of a register that it lacks."""
        with contextlib.suppress(OSError):
            self.adapter.write_byte(self.address, byte)
            value = self.adapter.read_byte(self.address)
            # A PCF8574 cannot read 1 on a pin that it drives low.
            self._has_registers |= bool(value & ~byte)
            return value
        self._has_registers = True
        return None

    def is_pcf8574(self) -> bool:
        if self._first_byte is None:
            self._first_byte = self.adapter.read_byte(self.address)
            self._is_pcf8574 = all(self._write_then_read(byte) == byte for byte in _TEST_BYTES)
            if not self._is_pcf8574:
                self.restore()
        return self._is_pcf8574

    def prepare_for(self, module: Module) -> None:
        """Fail unless the chip can be this module's, and save all that the driver will change."""
        if module.port is Port.NATIVE:
            return
        if self.is_pcf8574() != (module.port is Port.PCF8574):
            raise Failure(f"The chip at {self.address:#04x} is {'' if self._is_pcf8574 else 'not '}"
                          f"a PCF8574, so this is not the module {module.name}.")
        if module.port is Port.MCP230XX and not self._registers:
            self._registers = {register: value for register in _REGISTERS_LAST_FIRST
                               if (value := self._write_then_read(register)) is not None}

    def _restore_registers(self) -> None:
        for _ in range(_RESTORE_PASSES):
            for register, value in self._registers.items():
                if self._write_then_read(register) != value:
                    self.adapter.write_register(self.address, register, value)

    def _restore_pins(self, byte: int) -> None:
        """A PCF8574 reads its pins, not its latch, so a 0 may have come from outside.

        From power-on, a panel drives one nibble while the other is high. Writing that back would
        set the two chips against each other. 0xff goes the same way, which raises E after RS
        and R/W, as a panel needs.
        """
        if 0x0f in (byte & 0x0f, byte >> 4):
            byte |= pinmap.find_pulled_pins(self.adapter, self.address, byte)
        self.adapter.write_byte(self.address, byte)

    def _restore_pointer(self, byte: int) -> bool:
        """It cannot be read, so look for the register that gave the first byte."""
        return any(self._write_then_read(register) == byte for register in _PCA9554_REGISTERS)

    def restore(self) -> None:
        if (byte := self._first_byte) is None:
            return
        try:
            self._restore_registers()
            # A PCF8574 whose P0 is held low fails is_pcf8574(), but shows no registers either.
            if self._is_pcf8574 or not (self._restore_pointer(byte) or self._has_registers):
                self._restore_pins(byte)
        except OSError as error:
            dialog.say(f"The chip at {self.address:#04x} could not be restored: {error.strerror}.")
