# SPDX-License-Identifier: GPL-2.0
"""Name the likely wire of a parallel panel on which no text can be read."""

from __future__ import annotations

from collections.abc import Sequence

from ..base import dialog
from . import faults
from .cover import RESTART, Cover
from .faults import Fault, Kind
from .outcome import Outcome
from .tested_display import Running

NOISE = ("The 3.3 V of a board's pins may be too little for a 5 V panel, or the cable too long. "
         "An OLED shows junk unless the line names its controller, with ws0010.")

_PIN_OF_DB0 = 7
_CONTROLLER_CELLS = 80
_ONE_LINE, _TWO_LINES = "\033[Ln", "\033[LN"

# Ways to get a pattern onto the glass although the instructions are corrupted, to be tried in
# turn. Each is a series of writes.
_ATTEMPTS: Sequence[Sequence[str]] = (
    (RESTART, "{page}"),
    # With the cursor and its blinking, Display On is 0x0F, which no swap of its low bits changes.
    (RESTART, "\033[LC\033[LB", "\033[2H", "{page}"),
    # A new line mode takes an odd number of strobes, which puts a controller that is half a byte
    # out back into step. The text then follows Return Home, and needs no Set DDRAM Address.
    ("{other_lines}{page}",),
    ("{own_lines}{page}",),
)

# What is left if the display cannot be switched on. By the number of data lines, and by whether
# the controller scans two lines when asked for two, and then when asked for one: the loose lines
# that do this, and the rarer faults that look the same.
_ON_EIGHT = ("DB2, DB3 or DB4 is shorted to ground, or one of DB4 to DB7 is swapped with another "
             "data line.")
_DARK = {
    (4, True, True): ((4,), ""),
    (4, True, False): ((5,), "DB6 is shorted to ground."),
    (4, False, False): ((6, 7), "DB5 or DB7 is shorted to ground. If DB0 to DB3 are tied to "
                                "ground, DB4 may also be loose, or DB5 swapped with DB4 or DB6."),
    (8, True, True): ((4, 5), _ON_EIGHT),
    (8, True, False): ((4, 5), _ON_EIGHT),
    (8, False, False): ((5, 6, 7), _ON_EIGHT),
}
_CONTROL_WIRES = ("A loose E or RS looks the same, and so does an R/W that is neither tied to "
                  "ground nor named on the line.")


def _page(lcd: Running, pattern: bytes) -> str:
    """With overflow set to clip, this fills all of the controller's memory."""
    row = "".join(chr(0xf000 + code) for code in pattern) * (_CONTROLLER_CELLS // len(pattern))
    return "\033[H" + "\n".join([row] * lcd.rows) + "\033[H"


def _ask_characters() -> frozenset[str]:
    dialog.say("Type what is in the first eight places of the top row. Leave out whatever is not "
               "a plain letter, digit or sign. If that leaves nothing, just press Enter.")
    return faults.legible(dialog.read_line("Characters: ", ""))


def _narrow(cover: Cover, seen: frozenset[str]) -> list[Fault]:
    """Return the faults that explain what is seen of the first pattern, and if need be the next."""
    width = cover.lcd.data_lines
    first, second = faults.PATTERNS[width]
    found = faults.explaining(seen, first, width)
    # A lone character may be left over from an earlier page, so it needs the second pattern.
    trusted = found if len(seen) > 1 else []
    if not found or len(trusted) == 1:
        return trusted

    cover.write(_page(cover.lcd, second))
    now = _ask_characters()
    fitting = faults.explaining(now, second, width) if now and now != seen else []
    return [fault for fault in found if fault in fitting] or trusted


def _read_patterns(cover: Cover) -> list[Fault] | None:
    """Return the faults that explain what is seen, or None if no character ever shows."""
    lcd = cover.lcd
    page = _page(lcd, faults.PATTERNS[lcd.data_lines][0])
    has_one = lcd.rows == 1 and not lcd.is_split
    own, other = (_ONE_LINE, _TWO_LINES) if has_one else (_TWO_LINES, _ONE_LINE)
    found = None
    for attempt in _ATTEMPTS:
        for text in attempt:
            cover.write(text.format(page=page, own_lines=own, other_lines=other))
        if (seen := _ask_characters()) and (found := _narrow(cover, seen)):
            break
    return found


def _name(suspects: Sequence[Fault], lcd: Running, more: str) -> Outcome:
    verdict = ", or ".join(map(str, suspects))
    lines = sorted({line for fault in suspects for line in fault.lines})
    pins = " and ".join(f"DB{line} is pin {_PIN_OF_DB0 + line}" for line in lines)
    where = " On a backpack, look at the solder joints." if lcd.bus == "i2c" else ""
    return Outcome("text", f"unreadable; likely {verdict}",
                   f"Most likely {verdict}. On most panels {pins}.{where} {more}".strip())


def _swap_pins(lcd: Running, fault: Fault) -> dict[str, str | None]:
    pins = dict(zip(range(8 - lcd.data_lines, 8), lcd.data_pins))
    if not pins:
        return {}
    return {f"pin_d{line}": str(pins[other]) for line, other in zip(fault.lines, fault.lines[::-1])}


def _explain_pattern(found: Sequence[Fault], lcd: Running) -> Outcome:
    if faults.NONE in found:
        return Outcome("text", "unreadable, but a pattern arrives", "A pattern arrives on all the "
                       f"data lines, so they seem to be right. {NOISE}")
    if len(found) > 1:
        return _name(found, lcd, "These faults look alike.")
    if found[0].kind is not Kind.SWAPPED:
        return _name(found, lcd, "The line may also name the wrong pin for it.")
    outcome = _name(found, lcd, "Switch off and swap the two wires, or else swap their pins in "
                                "the display's line or node. Do not do both.")
    outcome.changes = _swap_pins(lcd, found[0])
    return outcome


def _ask_blocks(question: str) -> str:
    return dialog.choose(f"{question} Which rows have blocks?",
                         [("all", "every row"), ("top", "only the top row, or rows 1 and 3"),
                          ("none", "none"), ("", "the panel has only one row")], "")


def _explain_darkness(cover: Cover) -> Outcome:
    """A display that is off still shows, at full contrast, how many lines it scans.

    It starts with one, and has two only if a Function Set has reached it.
    """
    lcd, blocks = cover.lcd, ""
    if lcd.rows > 1 and not lcd.is_oled and not lcd.has("contrast"):
        cover.write(RESTART)
        blocks = _ask_blocks("Turn the trimmer to the end at which the panel is darkest.")
    if blocks == "none":
        return Outcome("text", "blank, also at full contrast", "The panel lacks a voltage. "
                       "Check the supply on pins 1 and 2, which must mostly be 5 V, and the "
                       "trimmer on pin 3.")
    if not blocks:
        return Outcome("text", "blank", "The controller cannot be switched on. Any loose wire of "
                       "DB4 to DB7 does that, and so do some shorts and swaps. "
                       f"{_CONTROL_WIRES} Check the supply too.")

    keeps_two = False
    if blocks == "all":
        # With DB5 loose, nearly every instruction is a Function Set. The last must have N clear,
        # as the Clear Display has that blanks a full page.
        cover.write(_ONE_LINE + _page(lcd, faults.PATTERNS[lcd.data_lines][0]))
        cover.write("\f")
        keeps_two = _ask_blocks("Look again.") == "all"
    loose, rarer = _DARK[lcd.data_lines, blocks == "all", keeps_two]
    if blocks == "top" and lcd.has_property("hit,read-enable"):
        # A failed read makes the driver send more, which with DB5 loose can end in one line.
        loose = tuple(sorted({5, *loose}))
    return _name([Fault(Kind.LOOSE, (line,)) for line in loose], lcd, " ".join(filter(None, (
        _CONTROL_WIRES * (blocks != "all"), rarer and f"Less likely, {rarer}",
        "If the panel has worked since its power came on, any wire can look so; switch the power "
        "off and on, and test again. Remember to turn the trimmer back."))))


def examine(cover: Cover, is_blank: bool) -> Outcome:
    dialog.say("The next pages try the data wires. They are meant to look like junk."
               + " If the panel has a trimmer, set it so that blocks are just fading." * is_blank)
    cover.set("overflow", "clip")
    if found := _read_patterns(cover):
        return _explain_pattern(found, cover.lcd)
    if is_blank and found is None:
        return _explain_darkness(cover)
    return Outcome("text", "junk that no one wire explains", "No one data wire explains the junk. "
                   "Check the order of all of them. If the text never changes, check E, RS, DB6 "
                   f"and DB7. {NOISE}")
