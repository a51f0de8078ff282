# SPDX-License-Identifier: GPL-2.0
"""What an HD44780 on four data lines would hold after a series of strobes. Time plays no part."""

_BLANK = b" " * 0x80
_ROW_STARTS = (0x00, 0x40)
_NEXT_IN_TWO_LINES = {0x27: 0x40, 0x67: 0x00}


class Chip:
    def __init__(self) -> None:
        self._ddram = bytearray(_BLANK)
        self._address = 0
        self._in_cgram = False
        self._high_nibble: int | None = None
        self._four_bit = False
        self._two_lines = False
        self._lit = False

    def rows(self, columns: int) -> list[str]:
        """Return the visible text of a panel of two rows."""
        shown = 0 if not self._lit else 2 if self._two_lines else 1
        return [self._ddram[start:start + columns].decode("latin-1").rstrip(" ")
                if row < shown else "" for row, start in enumerate(_ROW_STARTS)]

    def strobe(self, rs: bool, nibble: int) -> None:
        """Latch D4 to D7 on a falling edge of E."""
        if self._four_bit and self._high_nibble is None:
            self._high_nibble = nibble
            return
        byte = nibble << 4 if self._high_nibble is None else self._high_nibble << 4 | nibble
        self._high_nibble = None
        if rs:
            self._data(byte)
        else:
            self._instruction(byte)

    def _data(self, byte: int) -> None:
        if self._in_cgram:
            return
        self._ddram[self._address] = byte
        jumps = _NEXT_IN_TWO_LINES if self._two_lines else {}
        self._address = jumps.get(self._address, (self._address + 1) % len(self._ddram))

    def _instruction(self, code: int) -> None:
        if code & 0x80:
            self._address, self._in_cgram = code & 0x7f, False
        elif code & 0x40:
            self._in_cgram = True
        elif code & 0x20:
            self._four_bit, self._two_lines = not code & 0x10, bool(code & 0x08)
        elif code & 0xf8 == 0x08:
            self._lit = bool(code & 0x04)
        elif code in (0x01, 0x02, 0x03):
            self._address, self._in_cgram = 0, False
            if code == 0x01:
                self._ddram[:] = _BLANK
        elif code != 0x06:
            # Shifts and the other entry modes would make rows() wrong.
            raise ValueError(f"instruction {code:#04x} has no place in plain text")
