# SPDX-License-Identifier: GPL-2.0
"""The steps of textlcd-setup --test. Each shows something, and asks what is seen."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator

from ..base import dialog
from ..base.system import Failure
from ..hardware import catalog, overlays
from ..hardware.catalog import SIZES, Size
from ..wizard import interview, pages
from . import wires
from .cover import RESTART, Cover
from .outcome import Outcome
from .tested_display import Running

# Each of DB0 to DB6 is both high and low in this, and no two of them go alike.
_GREETING, _TAIL = "Hello ", "42"

# The slowest clock that the default waits allow for. Then clocks to try, in Hz: one just below
# the slowest module that has been reported, and the lowest that the driver takes.
_DEFAULT_HZ = 190_000
_SLOW_HZ = (120_000, 50_000)

_FAST_PAGES = "0123456789" * 3
_GLYPH_ROWS = 8
_STEPS = "▁▂▃▄▅▆▇█"
_CHECKUP_MS = 1000
_WATCH_SECONDS = 4

_TROUBLESHOOTING = "The manual's page on troubleshooting has more."


def _invert_light(lcd: Running) -> dict[str, str | None]:
    """Return the polarity that the running display does not have, if a parameter gives it."""
    for name, parameter in ("pwms", "pwm_active_low"), ("backlight-gpios", "bl_active_low"):
        if cells := lcd.cells(name):
            return {parameter: None if cells[-1] & 1 else ""}
    if lcd.has_property("hit,backpack-pins"):
        return {"bl_active_low": None if lcd.has_property("hit,backlight-active-low") else ""}
    return {}


def try_light(cover: Cover) -> Outcome:
    """This comes first, and leaves the light on, since a blue panel shows nothing in the dark."""
    lcd = cover.lcd
    if lcd.is_oled:
        return Outcome("light", "none on an OLED")
    if not lcd.has("backlight_timeout_ms"):
        is_lit = dialog.confirm("The driver has no light to switch. Is the backlight on?", "")
        if not is_lit:
            dialog.say("If the panel has a backlight, it needs power on its pins A and K. A blue "
                       "or black panel shows nothing without it.")
        return Outcome("light", f"not switched, and {'on' if is_lit else 'off'}")

    cover.steady_light()
    cover.write("\033[L+")
    when_on = dialog.confirm("Is the backlight on?", "")
    cover.write("\033[L-")
    when_off = dialog.confirm("Is the backlight on now?", "")
    if when_off and not when_on:
        changes = _invert_light(lcd)
        hint = "" if changes else " On a PCF8574 backpack, sudo textlcd-setup corrects that."
        return Outcome("light", "inverted", "The backlight is lit while it should be dark, so the "
                       f"display's line or node gives it the wrong polarity.{hint}", changes)
    cover.write("\033[L+")
    if when_off:
        return Outcome("light", "always on", "The backlight does not follow its pin. It may be "
                       "wired straight to the supply, or the line may name another pin.")
    if not when_on:
        return Outcome("light", "never on", "The backlight stays dark at both levels of its pin. "
                       "Check the panel's pins A and K, the pin that the line names, and the "
                       "jumper on a backpack. On a module with a colour light, the line may name "
                       "another version of the module.")
    return Outcome("light", "ok")


def _slower_clocks(lcd: Running) -> Iterator[int]:
    """Yield the values of oscillator_hz that give longer waits than now, the shortest first."""
    if not lcd.has("oscillator_hz"):
        dialog.say("Slower waits cannot be tried, since the running driver is an older one. "
                   "Reboot, and test again.")
        return
    now = int(lcd.get("oscillator_hz"))
    # A WS0010's default waits are longer than those of any clock.
    if now > (0 if lcd.is_oled else _DEFAULT_HZ):
        yield 0
    if not lcd.is_oled:
        yield from (hz for hz in _SLOW_HZ if hz < (now or _DEFAULT_HZ))


def _cure_by_waiting(cover: Cover, topic: str, is_right: Callable[[], bool]) -> Outcome | None:
    """Try a step again with longer waits. They stay for the steps that follow."""
    for hz in _slower_clocks(cover.lcd):
        dialog.say("Trying again with longer waits.")
        cover.set("oscillator_hz", hz)
        if is_right():
            waits = f"the waits for a clock of {hz} Hz" if hz else "the default waits"
            return Outcome(topic, f"right only with {waits}",
                           f"The controller is slower than the driver took it to be. It needs "
                           f"{waits}.", {"oscillator": str(hz) if hz else None})
    return None


def _greet(cover: Cover) -> str:
    """Write the greeting's end first. That takes Set DDRAM Address, which tries DB7."""
    text = (_GREETING + _TAIL)[:cover.lcd.columns]
    cover.write(RESTART)
    cover.write(f"\033[1;{len(_GREETING) + 1}H{text[len(_GREETING):]}")
    cover.write(f"\033[H{text[:len(_GREETING)]}")
    return text


def _reads_greeting(cover: Cover) -> bool:
    return dialog.confirm(f'Does the top row begin with "{_greet(cover)}" now?', "")


def _cure_by_contrast(cover: Cover) -> Outcome | None:
    lcd = cover.lcd
    if lcd.is_oled:
        return None
    if not lcd.has("contrast"):
        dialog.say(interview.TRIMMER_ADVICE)
        return Outcome("text", "ok once the trimmer was set") if _reads_greeting(cover) else None
    before = int(lcd.get("contrast"))
    try:
        contrast = interview.adjust_contrast(before, lambda each: cover.set("contrast", each), "")
    except Failure as reason:
        dialog.say(str(reason))
        cover.put_back("contrast")
        return None
    if contrast == before or not _reads_greeting(cover):
        return None
    return Outcome("text", f"right only with a contrast of {contrast}",
                   f"The panel needs a contrast of {contrast}.", {"contrast": str(contrast)})


def try_text(cover: Cover) -> tuple[Outcome, bool]:
    """Return also whether the panel can be read now, which the other steps need."""
    look = dialog.choose("What does the top row begin with?",
                         [("ok", _greet(cover)), ("junk", "other characters"),
                          ("blank", "nothing, or only blocks or a cursor")], "")
    if look == "ok":
        return Outcome("text", "ok"), True
    cure = ((_cure_by_contrast(cover) if look == "blank" else None)
            or _cure_by_waiting(cover, "text", lambda: _reads_greeting(cover)))
    if cure:
        return cure, True

    if cover.lcd.data_lines:
        return wires.examine(cover, look == "blank"), False
    return Outcome("text", look, "No text can be read. Check the supply, the reset pin, and on "
                   "SPI the wire for RS. An ST7032 or ST7036 on 3.3 V needs the parameter booster. "
                   + _TROUBLESHOOTING), False


def _follows_fast_pages(cover: Cover) -> bool:
    columns, rows = cover.lcd.columns, cover.lcd.rows
    cover.write(RESTART)
    for digit in _FAST_PAGES:
        cover.show([digit * columns] * rows)
    return dialog.confirm(f"{len(_FAST_PAGES)} pages of digits have just gone by. Is every "
                          f"character that you see now a {_FAST_PAGES[-1]}?", "")


def try_speed(cover: Cover) -> Outcome:
    if _follows_fast_pages(cover):
        return Outcome("fast pages", "ok")
    return (_cure_by_waiting(cover, "fast pages", lambda: _follows_fast_pages(cover))
            or Outcome("fast pages", "junk, also with longer waits",
                       f"Fast pages come out wrong, and longer waits do not help. {wires.NOISE}"))


def _size(lcd: Running) -> Size:
    return SIZES["16x1s"] if lcd.is_split and lcd.columns == 16 else Size("", lcd.columns, lcd.rows)


def _sizes_of(lcd: Running) -> list[str]:
    """Nobody can see whether a 16x1 is wired as two halves, so that is not offered."""
    module = catalog.MODULES.get(lcd.get("controller"), catalog.BACKPACK)
    # An AiP31068 has the HD44780's usual address maps, but not its four-line mode.
    is_plain = lcd.is_oled or module.name == "aip31068"
    return [name for name in (catalog.OLED if is_plain else module).sizes if name != "16x1s"]


def _which_16x1(cover: Cover) -> Size:
    linear, split = SIZES["16x1"], SIZES["16x1s"]
    if (cover.lcd.columns, cover.lcd.rows) == (16, 1):
        return linear if cover.lcd.is_split else split
    page = pages.numbered_rows(linear)
    cover.set("overflow", "clip")
    cover.show(page)
    cover.put_back("overflow")
    return linear if interview.confirm_page(page, "") else split


def try_size(cover: Cover) -> Outcome:
    now = _size(cover.lcd)
    page = pages.numbered_rows(now)
    cover.write(RESTART)
    cover.show(page)
    if interview.confirm_page(page, ""):
        return Outcome("size", f"ok, {now.title}")

    other = ("Count the panel's columns and rows, and give them as display_width and "
             "display_height. The manual's page on controllers has the address maps.")
    try:
        size = interview.choose_size(_sizes_of(cover.lcd), "", other)
    except Failure:
        return Outcome("size", f"not {now.title}, nor a known one", other)
    if size.name == "16x1":
        size = _which_16x1(cover)
    elif (size.columns, size.rows) == (now.columns, now.rows):
        return Outcome("size", f"{now.title} as given, but the rows are wrong",
                       "The size is right, but the rows are not. If the second row is blank and "
                       "DB0 to DB3 are tied to ground, take those wires off. Otherwise the panel "
                       f"may have another address map. {_TROUBLESHOOTING}")

    answer = f"{size.title}, not {now.title}"
    if "40x4" in (size.title, now.title):
        return Outcome("size", answer, f"The panel is a {size.title}. Only a 40x4 has two "
                       "controllers, so the pins change with the size. On a backpack, sudo "
                       "textlcd-setup corrects the line. On GPIO lines, pin_en2 is the second E.")
    changes: dict[str, str | None] = {"display_width": str(size.columns),
                                      "display_height": str(size.rows)}
    for name in sorted(overlays.SIZE | overlays.ADDRESS_MAP):
        changes.setdefault(name, "" if name == size.parameter else None)
    return Outcome("size", answer, f"The panel is a {size.title}.", changes)


def try_rom(cover: Cover) -> Outcome:
    now = cover.lcd.get("rom")
    if cover.lcd.is_oled:
        return Outcome("ROM", f"{now}, which is a setting on an OLED")
    cover.show(pages.ROM_SAMPLE)
    rom = interview.ask_rom("")
    if rom == now:
        return Outcome("ROM", f"ok, {now}")
    if now == "ascii":
        # That is right on every panel, and only leaves the ROM's other characters unused.
        return Outcome("ROM", f"{rom}, used as ascii", changes={"rom": rom})
    return Outcome("ROM", f"{'an unknown one' if rom == 'ascii' else rom}, not {now}",
                   f"The panel's character ROM is not {now}, so accents come out wrong. It needs "
                   f"the setting {rom}.", {"rom": rom})


def try_glyphs(cover: Cover) -> Outcome:
    if not (slots := cover.lcd.glyph_slots):
        return Outcome("glyphs", "none in use")
    # Downwards, since a slot that the chip lacks may be a lower one under another number.
    for slot in reversed(range(slots)):
        cover.write(f"\033[LG{slot}{('1f' * (slot + 1)).rjust(2 * _GLYPH_ROWS, '0')};")
    cover.show(["".join(map(chr, range(slots)))])
    right = dialog.choose(
        f"The top row should begin with {slots} solid bars, each one dot taller than the last: "
        f"{_STEPS[:slots]}. How many are right, from the left up to the first that is not?",
        [(count, f"{count}") for count in range(1, slots + 1)] + [(0, "none")], "")
    if right == slots:
        # Unless it is told, the driver leaves alone the two slots that an 8x2 ST7032 may lack.
        is_wary = (cover.lcd.get("controller") == "st7032" and _size(cover.lcd).title == "8x2"
                   and not cover.lcd.has_property("hit,cgram-glyphs"))
        return Outcome("glyphs", f"ok, {slots}", changes={"glyphs": str(slots)} if is_wary else {})
    return Outcome("glyphs", f"{right} of {slots}", f"The controller can be taught {right} "
                   f"characters, not {slots}, so some accents come out wrong.",
                   {"glyphs": str(right)})


def try_checkup(cover: Cover, period_ms: int) -> Outcome:
    """`period_ms` is the display's own refresh_ms."""
    lcd = cover.lcd
    cover.show(pages.numbered_rows(_size(lcd)))
    dialog.say("The driver checks the panel now and then, which should not show. It now does so "
               f"every second. Watch the panel for {_WATCH_SECONDS} seconds.")
    cover.set("refresh_ms", _CHECKUP_MS)
    time.sleep(_WATCH_SECONDS)
    if not dialog.confirm("Does the text flicker, jump or change?", ""):
        return Outcome("check-up", "not seen")
    if not period_ms:
        return Outcome("check-up", "seen, and switched off already")
    return Outcome("check-up", "seen", "The check-up can be seen on this panel. Without it, junk "
                   "from noise stays until the controller is initialised again. To switch it off "
                   "for good, put this line into /etc/udev/rules.d/70-lcd.rules:",
                   lines=[f'ACTION=="add", SUBSYSTEM=="textlcd", KERNEL=="{lcd.name}", '
                          'ATTR{refresh_ms}="0"'])
