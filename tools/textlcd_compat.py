# SPDX-License-Identifier: GPL-2.0
"""Run a script that was written for another LCD library on textlcd, by changing its import.

    from textlcd_compat import CharLCD        # was: from RPLCD.i2c import CharLCD
    import textlcd_compat as lcddriver        # was: import lcddriver

Each constructor also takes device="/dev/lcd1", and unicode=True for text without ROM codes.
The page "Recipes" of textlcd's manual has the other imports, and what differs.

Those libraries send instructions straight to an HD44780, and scripts depend on its habits: a
long line is hidden, or comes out two rows further down. So the classes here instruct a model of
that chip, and the driver is sent the cells that the model has in view.
"""

from __future__ import annotations

import contextlib
import dataclasses
import errno
import fcntl
import operator
import os
import re
import sys
import threading
import time
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import TYPE_CHECKING, Any, BinaryIO

# The chip's instructions and their flags, by the names that scripts take from their libraries
LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_FUNCTIONSET = 0x01, 0x02, 0x20
LCD_ENTRYMODESET, LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = 0x04, 0x02, 0x01
LCD_DISPLAYCONTROL, LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = 0x08, 0x04, 0x02, 0x01
LCD_CURSORSHIFT, LCD_DISPLAYMOVE, LCD_MOVERIGHT = 0x10, 0x08, 0x04
LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = LCD_MOVELEFT = LCD_ENTRYRIGHT = 0
LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = 0x40, 0x80
LCD_LINE_1, LCD_LINE_2, LCD_LINE_3, LCD_LINE_4 = 0x80, 0xC0, 0x94, 0xD4
LCD_CMD, LCD_CHR, Rs = 0, 1, 1

# The plate's buttons, their codes in linux/input-event-codes.h, and EVIOCGKEY for 96 bytes
SELECT, RIGHT, DOWN, UP, LEFT = range(5)
_KEYS = {SELECT: 0x13A, RIGHT: 0x223, DOWN: 0x221, UP: 0x220, LEFT: 0x222}
_GET_KEYS, _KEY_BYTES = 0x80604518, 96

_BURST_SECONDS = 0.5
_DISPLAYS = Path("/sys/class/textlcd")
_SEE_MANUAL = 'see "Moving from a Python library" in the Recipes of textlcd\'s manual'
_JOIN = "run 'sudo usermod -aG {} $USER', and log in again"

# Tables for str.translate().
# The driver shows U+F000 + n as ROM code n. What all ROMs share stays text, and so reads back.
_ROM = {code: chr(code if 0x20 <= code <= 0x7A and code != 0x5C else 0xF000 + code)
        for code in range(256)}
# Plain text keeps the eight glyphs, and has blanks for the other control characters.
_PLAIN = {code: _ROM[code] if code < 8 else " " for code in (*range(0x20), *range(0x7F, 0xA0))}
# The chip has two codes for each glyph.
_GLYPHS = {0xF000 + code: code % 8 for code in range(16)}
# A voiced kana takes two cells.
_KANA = {code: unicodedata.normalize("NFD", chr(code)).translate({0x3099: "゛", 0x309A: "゜"})
         for code in range(0x3041, 0x3100)}


def _warn(message: str) -> None:
    """Python shows each text once, since all of them come from this line."""
    warnings.warn(f"textlcd: {message}")


def _find_device(address: int | None, bus: int | None) -> str:
    """Return the display with this I2C address, on this bus if there is a choice."""
    found = {(int(place[1]), int(place[2], 16)): f"/dev/{link.parent.name}"
             for link in sorted(_DISPLAYS.glob("*/device"))
             if (place := re.fullmatch(r"(\d+)-([0-9a-f]{4})", link.resolve().name))}
    if places := [place for place in found if place[1] == address]:
        return found[min(places, key=lambda place: place[0] != bus)]
    if address and found:
        _warn(f"no display has the I2C address {address:#04x}, so /dev/lcd0 is used; "
              'choose another with device="/dev/lcdN"')
    return "/dev/lcd0"


class _Device:
    """A display's files: the device, the light's settings and the buttons."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.file: BinaryIO | None = None
        self.buttons: BinaryIO | None = None

    def fileno(self) -> int:
        if not self.file:
            # Not open() by name, with which root would make a plain file of a missing device.
            self.file = open(os.open(self.path, os.O_WRONLY), "wb", buffering=0)
        return self.file.fileno()

    def close(self) -> None:
        for file in filter(None, (self.file, self.buttons)):
            file.close()
        self.file = self.buttons = None

    @contextlib.contextmanager
    def explaining(self, group: str = "textlcd") -> Iterator[None]:
        """Add to an error what to do about it. The next call opens the files anew."""
        try:
            yield
        except OSError as error:
            self.close()
            advice = (_JOIN.format(group) if isinstance(error, PermissionError) else
                      "'sudo textlcd-setup --check' tells why there is no display")
            raise OSError(error.errno, f"{error.strerror}: {error.filename or self.path}; "
                          f"{advice}") from None

    def size(self) -> tuple[int, int]:
        with self.explaining():
            columns, rows = os.get_terminal_size(self.fileno())
        return columns, rows

    def send(self, text: str, end_page: bool = False) -> None:
        with self.explaining():
            try:
                os.write(self.fileno(), text.encode(errors="replace"))
                if end_page:
                    os.fsync(self.fileno())
            except OSError as error:
                # The driver keeps the page of an offline panel, and shows it when that is back.
                if error.errno != errno.EIO:
                    raise

    def find(self, pattern: str) -> Path | None:
        """Return a file in the display's folder of sysfs."""
        with self.explaining():
            node = os.fstat(self.fileno()).st_rdev
        name = Path(f"/sys/dev/char/{os.major(node)}:{os.minor(node)}").resolve().name
        return next((_DISPLAYS / name.removesuffix("-alert")).glob(pattern), None)

    def dim(self, levels: Sequence[float]) -> bool:
        """Set a brightness, or red, green and blue, from 0 to 1. Return whether that worked."""
        if not (led := self.find("*::backlight")):
            return False
        full = int((led / "max_brightness").read_text())
        steps = [max(round(min(level, 1) * full), 1) if level > 0 else 0 for level in levels]
        try:
            # Black leaves the colour alone, or the next program could not switch the light on.
            if len(steps) == 3 and any(steps) and (led / "multi_intensity").exists():
                (led / "multi_intensity").write_text(" ".join(map(str, steps)))
                steps = [full]
            (led / "brightness").write_text(str(max(steps)))
        except OSError as error:
            _warn(f"the light can only be switched ({error}); outside a container, "
                  + _JOIN.format("textlcd"))
            return False
        return True

    def open_buttons(self) -> BinaryIO:
        if not (events := self.find("device/input/input*/event*")):
            raise OSError(errno.ENODEV, f"{self.path} has no buttons; Adafruit's plate needs "
                          "dtoverlay=textlcd-adafruit-plate")
        with self.explaining("input"):
            buttons = open(f"/dev/input/{events.name}", "rb", buffering=0)
        # The driver polls only while the file is open, and two polls must agree.
        time.sleep(0.06)
        return buttons

    def is_pressed(self, button: int) -> bool:
        if button not in _KEYS:
            raise ValueError("a button is SELECT, RIGHT, DOWN, UP or LEFT")
        # Scripts poll without a pause, and count on the bus to slow them.
        time.sleep(0.001)
        buttons = self.buttons = self.buttons or self.open_buttons()
        with self.explaining("input"):
            keys = fcntl.ioctl(buttons, _GET_KEYS, bytes(_KEY_BYTES))
        return bool(int.from_bytes(keys, "little") >> _KEYS[button] & 1)


@dataclasses.dataclass
class _Cursor:
    """The chip's address counter, and what RPLCD believes about it."""

    address: int = 0
    in_glyphs: bool = False
    place: tuple[int, int] = (0, 0)
    wrapped: bool = False


class _Chip:
    """An HD44780, shared by all the objects that a process makes for one display."""

    def __init__(self, path: str) -> None:
        self.device = _Device(path)
        self.lock = threading.RLock()
        self.in_call = False
        self.glyphs = bytearray(64)
        self.reset()

    def reset(self, one_line: bool = False) -> None:
        self.columns, self.rows = self.device.size()
        # The lines of memory follow each other. Rows 3 and 4 show the rest of lines 1 and 2.
        self.line = max(40, self.columns * (2 if self.rows > 2 else 1))
        self.size = self.line * 2
        if one_line:
            self.line = self.size
        self.cells: dict[int, str] = {}
        self.cursor, self.thread = _Cursor(), threading.local()
        self.shift, self.entry, self.control = 0, LCD_ENTRYLEFT, LCD_DISPLAYON
        # What the driver has yet to be sent
        self.escapes = "\033c"
        self.touched: set[int] = set()
        self.new_glyphs: set[int] = set()
        # The modes as they were last sent, and how many cells the last clear has emptied
        self.modes = ""
        self.cleared_cells = 0

    @contextlib.contextmanager
    def call(self) -> Iterator[_Chip]:
        """Keep other threads out, and end the outermost call with its one write."""
        own_cursor = self.own_cursor()
        with self.lock:
            if self.in_call:
                yield self
                return
            try:
                self.in_call, self.cursor = True, own_cursor or self.cursor
                yield self
            finally:
                self.in_call = False
                self.flush()
                self.thread.last_call = self.cursor, time.monotonic()

    def own_cursor(self) -> _Cursor | None:
        """A thread keeps its place within a burst of calls. After a pause it takes turns."""
        cursor, ended = getattr(self.thread, "last_call", (None, 0))
        return cursor if time.monotonic() - ended < _BURST_SECONDS else None

    def take_cursor(self) -> None:
        """Call this before a move, which must not take other threads along."""
        self.cursor = dataclasses.replace(self.cursor)

    def move(self, row: int, column: int, third_row: int = 20) -> None:
        """Most libraries take rows 3 and 4 to start at cell 20, even on a 16x4."""
        cell = row // 2 * (third_row if self.columns <= 20 else self.columns) + column
        self.cursor.address = operator.index(row % 2 * self.line + cell) % self.size
        self.cursor.in_glyphs = False

    def command(self, code: int) -> None:
        code &= 0xFF
        if code >= LCD_SETDDRAMADDR:
            self.take_cursor()
            self.move(*divmod(code - LCD_SETDDRAMADDR, 0x80 if self.line == self.size else 0x40))
        elif code >= LCD_SETCGRAMADDR:
            self.take_cursor()
            self.cursor.address, self.cursor.in_glyphs = code - LCD_SETCGRAMADDR, True
        elif code >= LCD_FUNCTIONSET:
            pass  # The bus and the number of lines are the driver's business.
        elif code >= LCD_CURSORSHIFT and code & LCD_DISPLAYMOVE:
            self.scroll(-1 if code & LCD_MOVERIGHT else 1)
        elif code >= LCD_CURSORSHIFT:
            self.step(1 if code & LCD_MOVERIGHT else -1)
        elif code >= LCD_DISPLAYCONTROL:
            self.control, self.modes = code, ""
        elif code >= LCD_ENTRYMODESET:
            self.entry = code
        elif code >= LCD_RETURNHOME:
            self.command(LCD_SETDDRAMADDR)
            self.scroll(-self.shift)
        elif code == LCD_CLEARDISPLAY:
            self.command(LCD_SETDDRAMADDR)
            self.cleared_cells = self.filled_cells() or self.cleared_cells
            self.cells, self.touched, self.shift = {}, set(), 0
            self.entry |= LCD_ENTRYLEFT
            self.escapes += "\f"

    def step(self, count: int) -> None:
        size = len(self.glyphs) if self.cursor.in_glyphs else self.size
        self.cursor.address = (self.cursor.address + count) % size

    def scroll(self, left: int) -> None:
        if left:
            self.shift = operator.index(self.shift + left) % self.line
            self.touched.update(range(self.size))

    def write(self, cells: Iterable[str]) -> None:
        step = 1 if self.entry & LCD_ENTRYLEFT else -1
        for cell in cells:
            if self.cursor.in_glyphs:
                self.glyphs[self.cursor.address] = ord(cell) & 0x1F
                self.new_glyphs.add(self.cursor.address // 8)
            else:
                self.cells[self.cursor.address] = cell
                self.touched.add(self.cursor.address)
                self.scroll(step if self.entry & LCD_ENTRYSHIFTINCREMENT else 0)
            self.step(step)

    def filled_cells(self) -> int:
        return sum(cell != " " for cell in self.cells.values())

    def move_to(self, address: int) -> str:
        """Return the sequence that moves to a cell of memory, or none if that is out of view."""
        line, cell = divmod(address, self.line)
        half, column = divmod((cell - self.shift) % self.line, self.columns)
        row = half * 2 + line
        return f"\033[{row + 1};{column + 1}H" if row < self.rows else ""

    def flush(self) -> None:
        """Send the cells that this call wrote. The others may be another program's."""
        # Without wrapping, no character can spill into another row, however wide it is.
        parts = [self.escapes, "\033[?7l"]
        parts += [f"\033[LG{slot}{self.glyphs[slot * 8:slot * 8 + 8].hex()};"
                  for slot in self.new_glyphs]
        parts += [move + self.cells.get(address, " ").translate(_GLYPHS)
                  for address in sorted(self.touched) if (move := self.move_to(address))]
        cursor = "" if self.cursor.in_glyphs else self.move_to(self.cursor.address)
        control = self.control if cursor else self.control & LCD_DISPLAYON
        modes = "".join("\033[L" + (letter if control & flag else letter.lower()) for letter, flag
                        in (("D", LCD_DISPLAYON), ("C", LCD_CURSORON), ("B", LCD_BLINKON)))
        parts += [cursor, modes if modes != self.modes else ""]

        # After a form feed the driver keeps the old text for a moment, in case it comes again.
        # Once as much new text has come, it will not, and a moving picture would leave a trail.
        complete = 0 < self.cleared_cells <= self.filled_cells()
        if complete:
            self.cleared_cells = 0
        self.escapes, self.touched, self.new_glyphs, self.modes = "", set(), set(), modes
        self.device.send("".join(parts), end_page=complete)


_chips: dict[str, _Chip] = {}
_chips_lock = threading.Lock()


class _Display:
    """What the classes of all libraries share."""

    def _open(self, address: int | None = None, bus: int | None = None,
              size: tuple[int, int] | None = None, *, lit: bool = True, one_line: bool = False,
              device: str | os.PathLike[str] | None = None, unicode: bool = False) -> None:
        path = os.path.realpath(device or _find_device(address, bus))
        if path == "/dev/lcd":
            raise ValueError('/dev/lcd speaks another dialect; use device="/dev/lcd0"')
        with _chips_lock:
            self._chip = _chips[path] = _chips.get(path) or _Chip(path)
        self._codes = _PLAIN if unicode else _ROM
        self._flags = {LCD_ENTRYMODESET: LCD_ENTRYLEFT, LCD_DISPLAYCONTROL: LCD_DISPLAYON}
        with self._chip.call() as chip:
            chip.device.close()
            chip.reset(one_line)
            self._switch_light(lit)
        if size and size != (chip.columns, chip.rows):
            _warn(f"the script is written for a {size[0]}x{size[1]} display, but {path} is a "
                  f"{chip.columns}x{chip.rows}; correct the script, or the line in config.txt")

    def _cells(self, text: str) -> list[str]:
        """Cut text into cells. Accents join their letters, and what has no width is dropped."""
        text = unicodedata.normalize("NFC", "".join(text).translate(self._codes))
        return [cell for cell in text.translate(_KANA)
                if unicodedata.category(cell) not in ("Mn", "Me", "Cf")
                and not "\U0001F3FB" <= cell <= "\U0001F3FF"]

    def _send(self, code: int, is_data: object = False) -> None:
        with self._chip.call() as chip:
            if is_data:
                chip.write(_ROM[code & 0xFF])
            else:
                chip.command(code)

    def _define(self, slot: int, rows: Iterable[int]) -> None:
        with self._chip.call() as chip:
            chip.command(LCD_SETCGRAMADDR | slot % 8 * 8)
            chip.write(_ROM[row & 0xFF] for row in rows)

    def _set_flags(self, instruction: int, flags: int, on: object, mask: int = 0) -> None:
        """The libraries go by their own copy, although a clear changes the chip's direction."""
        with self._chip.call() as chip:
            others = self._flags[instruction] & ~(flags | mask)
            self._flags[instruction] = others | flags if on else others
            chip.command(instruction | self._flags[instruction])

    def _first_column(self, columns: int) -> int:
        return 0 if self._flags[LCD_ENTRYMODESET] & LCD_ENTRYLEFT else columns - 1

    def _switch_light(self, on: object) -> None:
        with self._chip.call() as chip:
            self._lit = bool(on)
            chip.escapes += "\033[L+" if on else "\033[L-"

    def _dim_light(self, *levels: float) -> None:
        with self._chip.lock:
            if not self._chip.device.dim(levels):
                self._switch_light(max(levels) > 0)

    # Hidden from the type checker, which would then allow any name.
    if not TYPE_CHECKING:
        def __getattr__(self, name):
            raise AttributeError(f"textlcd's {type(self).__name__} has no '{name}'; {_SEE_MANUAL}")

        def __setattr__(self, name, value):
            # Only a warning, since a script may keep data here, as a subclass surely does.
            ours = type(self)
            is_setting = hasattr(ours, name) and not callable(getattr(ours, name))
            if ours.__module__ == __name__ and not name.startswith("_") and not is_setting:
                _warn(f"setting '{name}' of a {ours.__name__} does nothing to the display; "
                      + _SEE_MANUAL)
            super().__setattr__(name, value)


def _mode(instruction: int, choices: dict[Any, int]) -> Any:
    """Make a property whose values stand for flags of an instruction."""
    mask = sum(choices.values())

    def read(self: _Display) -> Any:
        return next(value for value in choices if choices[value] == self._flags[instruction] & mask)

    def write(self: _Display, value: Any) -> None:
        if value not in choices:
            raise ValueError(f"{value!r} is none of {list(choices)}")
        self._set_flags(instruction, choices[value], True, mask)

    return property(read, write)


def _switch(flag: int) -> Any:
    """Make a property that switches the display, the cursor or its blinking."""
    def write(self: _Display, on: object) -> None:
        self._set_flags(LCD_DISPLAYCONTROL, flag, on)

    return property(lambda self: bool(self._flags[LCD_DISPLAYCONTROL] & flag), write)


_LIGHT: Any = property(lambda self: self._lit, _Display._switch_light)


class CharLCD(_Display):
    """RPLCD, with the arguments of either its I2C or its GPIO class."""

    _I2C = ("i2c_expander address expander_params port cols rows dotsize charmap auto_linebreaks "
            "backlight_enabled").split()
    _GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
             "backlight_enabled cols rows dotsize charmap auto_linebreaks compat_mode").split()
    # RPLCD assumes the ROM A02, which is mostly Latin-1. So chr(223) is a ROM code on any panel.
    _A02 = {**_PLAIN, **{code: _ROM[code] for code in (*range(0x20, 0x7F), *range(0xA1, 0x100))
                         if chr(code) not in "¨¬\xad¯°´µ¸Ø"}}

    cursor_mode = _mode(LCD_DISPLAYCONTROL, {"hide": 0, "line": LCD_CURSORON, "blink": LCD_BLINKON})
    text_align_mode = _mode(LCD_ENTRYMODESET, {"left": LCD_ENTRYLEFT, "right": LCD_ENTRYRIGHT})
    write_shift_mode = _mode(LCD_ENTRYMODESET, {"cursor": 0, "display": LCD_ENTRYSHIFTINCREMENT})
    display_enabled = _switch(LCD_DISPLAYON)
    backlight_enabled = _LIGHT
    auto_linebreaks = True
    lcd = SimpleNamespace()

    def __init__(self, *args: Any, **options: Any) -> None:
        names = self._I2C if args and isinstance(args[0], str) else self._GPIO
        self._connect(**dict(zip(names, args)), **options)

    def _connect(self, address: int | None = None, port: int = 1, cols: int = 20, rows: int = 4,
                 dotsize: int = 8, charmap: str = "A02", auto_linebreaks: bool = True,
                 backlight_enabled: bool = True, **rest: Any) -> None:
        if charmap not in ("A00", "A02", "ST0B"):
            raise ValueError("the charmap is A00, A02 or ST0B")
        options = {name: rest[name] for name in rest if name not in self._I2C + self._GPIO}
        self._open(address, port, (cols, rows), lit=backlight_enabled, one_line=rows == 1,
                   **options)
        self._codes = self._A02 if charmap == "A02" and not options.get("unicode") else _PLAIN
        self._written: dict[tuple[int, int], str] = {}
        self.lcd = SimpleNamespace(rows=rows, cols=cols, dotsize=dotsize)
        self.auto_linebreaks = auto_linebreaks

    def _move(self, row: int, column: int) -> None:
        self._chip.cursor.place = row, column
        self._chip.move(row, column, third_row=self.lcd.cols)

    def _put(self, cell: str) -> None:
        chip, columns = self._chip, self.lcd.cols
        row, column = place = chip.cursor.place
        step = 1 if self.text_align_mode == "left" else -1
        if 0 <= column < columns and self._written.get(place, " ") == cell:
            # RPLCD steps over what it has written before, so the display does not shift.
            self._move(row, column)
            chip.touched.add(chip.cursor.address)
            self._move(row, column + step)
        else:
            chip.write(cell)
            self._written[place] = cell
            chip.cursor.place = row, column + step
        chip.cursor.wrapped = self.auto_linebreaks and not 0 <= column + step < columns
        if chip.cursor.wrapped:
            self._move((row + 1) % self.lcd.rows, self._first_column(columns))

    def write_string(self, value: str) -> None:
        with self._chip.call() as chip:
            for piece in re.findall("[^\r\n]+|\r\n?|\n\r?", value):
                row, column = chip.cursor.place
                if piece[0] not in "\r\n":
                    for cell in self._cells(piece):
                        self._put(cell)
                # After a full row, the pair of CR and LF has nothing left to do.
                elif not (chip.cursor.wrapped and len(piece) == 2):
                    self._move((row + piece.count("\n")) % self.lcd.rows,
                               self._first_column(self.lcd.cols) if "\r" in piece else column)

    def write(self, value: int) -> None:
        with self._chip.call():
            self._put(_ROM[value & 0xFF])

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def command(self, value: int) -> None:
        self._send(value)

    def home(self) -> None:
        with self._chip.call() as chip:
            chip.command(LCD_RETURNHOME)
            chip.cursor.place = 0, 0

    def clear(self) -> None:
        with self._chip.call() as chip:
            chip.command(LCD_CLEARDISPLAY)
            chip.cursor.place, self._written = (0, 0), {}

    def close(self, clear: bool = False) -> None:
        with self._chip.lock:
            if clear:
                self.clear()
            self._chip.device.close()

    def shift_display(self, amount: int) -> None:
        with self._chip.call() as chip:
            chip.scroll(-amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(8) or len(bitmap) != 8:
            raise ValueError("a glyph has a location from 0 to 7, and 8 rows")
        with self._chip.call() as chip:
            self._define(location, bitmap)
            self._move(*chip.cursor.place)

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return (self._chip.own_cursor() or self._chip.cursor).place

    @cursor_pos.setter
    def cursor_pos(self, place: Sequence[int]) -> None:
        row, column = place
        if self.auto_linebreaks and not (0 <= row < self.lcd.rows and 0 <= column < self.lcd.cols):
            raise ValueError(f"a {self.lcd.cols}x{self.lcd.rows} has no row and column {place}")
        with self._chip.call() as chip:
            chip.take_cursor()
            self._move(row, column)


# RPLCD's names for its modes before version 1.0
Alignment = SimpleNamespace(left="left", right="right")
CursorMode = SimpleNamespace(hide="hide", line="line", blink="blink")
ShiftMode = SimpleNamespace(cursor="cursor", display="display")


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield


class Lcd(_Display):
    """lcddriver, and its copies I2C_LCD_driver, RPi_I2C_driver and drivers."""

    _dark_until_write = False

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 address: int | None = None, **options: Any) -> None:
        self._open(addr or address, port, **options)

    @contextlib.contextmanager
    def _call(self) -> Iterator[_Chip]:
        with self._chip.call() as chip:
            if self._dark_until_write:
                self.backlight(1)
            yield chip

    def lcd_write(self, cmd: int, mode: int = LCD_CMD) -> None:
        with self._call():
            self._send(cmd, mode)

    def lcd_write_char(self, charvalue: int, mode: int = LCD_CHR) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def _show(self, cells: list[str], line: int, pos: int) -> None:
        with self._call() as chip:
            # With any other line, the text goes on at the cursor.
            if line in (1, 2, 3, 4):
                chip.take_cursor()
                chip.move(line - 1, pos)
            chip.write(cells)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        self._show(self._cells(string), line, pos)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        text = re.sub(r"(?i)\{0x([0-9a-f]{2})\}", lambda code: _ROM[int(code[1], 16)], string)
        self._show(self._cells(text), line, 0)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        with self._call():
            self._define(0, [row for glyph in fontdata for row in glyph])

    def lcd_backlight(self, state: int | str) -> None:
        self._dark_until_write = False
        self._switch_light(state and str(state).lower() != "off")

    def backlight(self, state: int | str) -> None:
        """In the copies that have this name, whatever is written next lights the panel again."""
        self.lcd_backlight(state)
        self._dark_until_write = not self._lit


lcd = Lcd


class CustomCharacters:
    """The glyphs of the copy "drivers": set char_1_data to char_8_data, and then load them."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        glyphs = [getattr(self, f"char_{number}_data")[:8] for number in range(1, 9)]
        self.lcd.lcd_load_custom_chars([int(row, 2) for row in rows] for rows in glyphs)


_pasted: Lcd | None = None


def lcd_init(**options: Any) -> None:
    """The first of the three functions that are pasted into scripts."""
    global _pasted
    _pasted = Lcd(**options)


def _pasted_lcd() -> Lcd:
    if not _pasted:
        raise RuntimeError("call lcd_init() first")
    return _pasted


def lcd_byte(bits: int, mode: int) -> None:
    _pasted_lcd().lcd_write(bits, mode)


def lcd_string(message: str, line: int = 1, style: int = 1) -> None:
    """Fill a row. Older copies take no line, but only a style: 1 left, 2 centred, 3 right."""
    display = _pasted_lcd()
    with display._call() as chip:
        if line >= LCD_SETDDRAMADDR:
            chip.command(line)
        else:
            style = line
        align = {2: str.center, 3: str.rjust}.get(style, str.ljust)
        chip.write(align("".join(display._cells(message)), chip.columns)[:chip.columns])


class _Adafruit(_Display):
    """What Adafruit's two libraries share."""

    def home(self) -> None:
        self._send(LCD_RETURNHOME)

    def clear(self) -> None:
        self._send(LCD_CLEARDISPLAY)

    def move_left(self) -> None:
        self._send(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT)

    def move_right(self) -> None:
        self._send(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._define(location, pattern[:8])


class Adafruit_CharLCD(_Adafruit):
    """Adafruit's older library."""

    def __init__(self, rs: object, en: object, d4: object, d5: object, d6: object, d7: object,
                 cols: int, lines: int, backlight: object = None, invert_polarity: bool = True,
                 enable_pwm: bool = False, gpio: object = None, pwm: object = None,
                 initial_backlight: float = 1.0, **options: Any) -> None:
        self._connect(cols, lines, enable_pwm, lit=bool(initial_backlight), **options)
        if enable_pwm:
            self.set_backlight(initial_backlight)

    def _connect(self, cols: int, lines: int, dims: bool = False, **options: Any) -> None:
        self._cols, self._lines, self._dims = cols, lines, dims
        self._open(size=(cols, lines), **options)

    def set_cursor(self, col: int, row: int) -> None:
        with self._chip.call() as chip:
            chip.take_cursor()
            # The library lets the row below the last one through.
            chip.move(self._lines - 1 if row > self._lines else min(row, 3), col)

    def message(self, text: str) -> None:
        with self._chip.call() as chip:
            # Rows count from the top, wherever the text began.
            for row, line in enumerate(text.split("\n")):
                if row:
                    self.set_cursor(self._first_column(self._cols), row)
                chip.write(self._cells(line))

    def write8(self, value: int, char_mode: bool = False) -> None:
        self._send(value, char_mode)

    def enable_display(self, enable: bool) -> None:
        self._set_flags(LCD_DISPLAYCONTROL, LCD_DISPLAYON, enable)

    def show_cursor(self, show: bool) -> None:
        self._set_flags(LCD_DISPLAYCONTROL, LCD_CURSORON, show)

    def blink(self, blink: bool) -> None:
        self._set_flags(LCD_DISPLAYCONTROL, LCD_BLINKON, blink)

    def set_left_to_right(self) -> None:
        self._set_flags(LCD_ENTRYMODESET, LCD_ENTRYLEFT, True)

    def set_right_to_left(self) -> None:
        self._set_flags(LCD_ENTRYMODESET, LCD_ENTRYLEFT, False)

    def autoscroll(self, autoscroll: bool) -> None:
        self._set_flags(LCD_ENTRYMODESET, LCD_ENTRYSHIFTINCREMENT, autoscroll)

    def set_backlight(self, backlight: float) -> None:
        if self._dims:
            self._dim_light(backlight)
        else:
            self._switch_light(backlight)


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    def __init__(self, address: int = 0x20, busnum: int | None = None, cols: int = 16,
                 lines: int = 2, **options: Any) -> None:
        self._connect(cols, lines, address=address, bus=busnum, **options)

    def set_backlight(self, backlight: float) -> None:
        """The library has this board's light the wrong way round, so scripts pass 0 for on."""
        self._switch_light(not backlight)


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    def __init__(self, rs: object, en: object, d4: object, d5: object, d6: object, d7: object,
                 cols: int, lines: int, red: object, green: object, blue: object,
                 gpio: object = None, invert_polarity: bool = True, enable_pwm: bool = False,
                 pwm: object = None, initial_color: Sequence[float] = (1, 1, 1),
                 **options: Any) -> None:
        self._connect(cols, lines, enable_pwm, **options)
        self.set_color(*initial_color)

    def set_color(self, red: float, green: float, blue: float) -> None:
        self._dim_light(*(level if self._dims else bool(level) for level in (red, green, blue)))

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    def __init__(self, address: int = 0x20, busnum: int | None = None, cols: int = 16,
                 lines: int = 2, **options: Any) -> None:
        self._connect(cols, lines, address=address, bus=busnum, **options)
        self.set_color(1, 1, 1)

    def is_pressed(self, button: int) -> bool:
        return self._chip.device.is_pressed(button)


def _button(button: int) -> Any:
    return property(lambda self: self._chip.device.is_pressed(button))


class Character_LCD(_Adafruit):
    """Adafruit's library for CircuitPython."""

    LEFT_TO_RIGHT, RIGHT_TO_LEFT = 0, 1
    columns = lines = 0
    column_align = False
    display, cursor, blink = map(_switch, (LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON))
    text_direction = _mode(LCD_ENTRYMODESET, {LEFT_TO_RIGHT: LCD_ENTRYLEFT, RIGHT_TO_LEFT: 0})
    _message = ""

    def __init__(self, reset_dio: object, enable_dio: object, d4_dio: object, d5_dio: object,
                 d6_dio: object, d7_dio: object, columns: int, lines: int, **options: Any) -> None:
        self._connect(columns, lines, **options)

    def _connect(self, columns: int, lines: int, **options: Any) -> None:
        self.columns, self.lines = columns, lines
        # Where each thread's next message starts
        self._next = threading.local()
        self._open(size=(columns, lines), **options)

    def cursor_position(self, column: int, row: int) -> None:
        column, row = self._next.place = min(column, self.columns - 1), min(row, self.lines - 1)
        with self._chip.call() as chip:
            chip.move(row, column)

    @property
    def message(self) -> str:
        return self._message

    @message.setter
    def message(self, text: str) -> None:
        column, top = getattr(self._next, "place", (0, 0))
        edge = self._first_column(self.columns)
        column = edge - column if edge else column
        with self._chip.call() as chip:
            for row, line in enumerate(text.split("\n") if text else (), top):
                self.cursor_position(column if row == top or self.column_align else edge, row)
                chip.write(self._cells(line))
            self._message, self._next.place = text, (0, 0)


class Character_LCD_Mono(Character_LCD):
    backlight = _LIGHT

    def __init__(self, reset_dio: object, enable_dio: object, d4_dio: object, d5_dio: object,
                 d6_dio: object, d7_dio: object, columns: int, lines: int,
                 backlight_pin: object = None, backlight_inverted: bool = False,
                 **options: Any) -> None:
        self._connect(columns, lines, **options)


class Character_LCD_I2C(Character_LCD_Mono):
    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None,
                 backlight_inverted: bool = False, **options: Any) -> None:
        self._connect(columns, lines, address=address or 0x20, **options)


class Character_LCD_SPI(Character_LCD_Mono):
    def __init__(self, spi: object, latch: object, columns: int, lines: int,
                 backlight_inverted: bool = False, **options: Any) -> None:
        self._connect(columns, lines, **options)


class Character_LCD_RGB(Character_LCD):
    def __init__(self, reset_dio: object, enable_dio: object, d4_dio: object, d5_dio: object,
                 d6_dio: object, d7_dio: object, columns: int, lines: int, red: object,
                 green: object, blue: object, read_write: object = None, **options: Any) -> None:
        self._connect(columns, lines, **options)

    def _connect(self, columns: int, lines: int, **options: Any) -> None:
        super()._connect(columns, lines, **options)
        self.color = [100, 100, 100]

    @property
    def color(self) -> Sequence[float] | int:
        return self._color

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            if color not in range(1 << 24):
                raise ValueError("a colour is 0xRRGGBB, or three numbers from 0 to 100")
            color = [level / 2.55 for level in color.to_bytes(3, "big")]
        self._color = color
        # A colour that can only be switched is off at 1, too.
        self._dim_light(*(level / 100 if level > 1 else 0 for level in color[:3]))


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    select_button, right_button, down_button, up_button, left_button = map(
        _button, (SELECT, RIGHT, DOWN, UP, LEFT))

    def __init__(self, i2c: object, columns: int, lines: int, address: int | None = None,
                 **options: Any) -> None:
        self._connect(columns, lines, address=address or 0x20, **options)


class _Wiring:
    """Stands in for a GPIO package, as far as a script uses that to describe the LCD's wiring."""

    _name: str
    _known: str

    def __init__(self, name: str, known: str = "") -> None:
        vars(self).update(_name=name, _known=known)

    def __call__(self, *args: object, **options: object) -> _Wiring:
        return _Wiring(f"{self._name}()")

    def __getattr__(self, name: str) -> _Wiring:
        if not re.fullmatch(self._known, name):
            raise self._lacks(name)
        return _Wiring(f"{self._name}.{name}")

    def __setattr__(self, name: str, value: object) -> None:
        raise self._lacks(name)

    def _lacks(self, name: str) -> AttributeError:
        return AttributeError(f"textlcd's {self._name} has no '{name}', since it drives no pin. "
                              "Import the real package, and leave the LCD's pins out of it")


# Each package, and a pattern for the names that it has
_WIRING = {
    "board": "[A-Z].*", "digitalio": "DigitalInOut", "busio": "I2C|SPI", "pwmio": "PWMOut",
    "GPIO": "BOARD|BCM|OUT|setmode|setwarnings|setup|cleanup", "smbus": "SMBus",
    "MCP230xx": "MCP23008|MCP23017",
}
_SUBMODULES = "i2c|gpio|character_lcd(_i2c|_rgb_i2c|_spi)?"


def __getattr__(name: str) -> Any:
    """These are no globals, or "import *" would replace the script's own GPIO or i2c."""
    if name in _WIRING:
        return _Wiring(name, _WIRING[name])
    if re.fullmatch(_SUBMODULES, name):
        return sys.modules[__name__]
    raise AttributeError(f"textlcd_compat has no '{name}'; {_SEE_MANUAL}")


# Nor may "import *" replace the time() that a script has imported with our module of that name.
__all__ = [name for name, value in globals().items()
           if not name.startswith("_") and not isinstance(value, ModuleType)]
