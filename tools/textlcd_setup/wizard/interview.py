# SPDX-License-Identifier: GPL-2.0
"""Learn what the flags left open about the panel at a picked address."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from ..base import dialog
from ..base.system import Failure
from ..config import boot
from ..hardware import catalog, pinmap
from ..hardware.catalog import MAX_CONTRAST, SIZES, Module, Port, Size
from ..hardware.display import Display
from ..hardware.expander import Expander
from ..hardware.i2c import Bus, Presence
from ..hardware.panel import Panel
from ..options import Options
from . import pages, piped_answers

_CONTRAST_STEP = 6
_NO_TEST_PAGE = "--module with --size, and --backlight or --supply where they apply,"
_NO_SUCH_MODULE = ("Then this is not a module that textlcd-setup knows. If the panel is at another "
                   "address, run it again and pick that.")
TRIMMER_ADVICE = ("A blank panel, or one full of blocks, is most often the contrast. Turn the "
                  "trimmer, a small screw on the back, slowly from one end to the other: text "
                  "shows in only a small part of that. A module without one needs its full "
                  "supply, mostly 5 V.")


def first_guess(options: Options, bus: Bus, address: int, module: Module) -> Panel:
    """Return the panel that the flags describe, with the usual values for the rest."""
    options.validate_for(module, address)
    if options.size:
        size = SIZES[options.size]
    else:
        size = pages.RULER_SIZE if pages.RULER_SIZE.name in module.sizes else SIZES["16x2"]
    return Panel(bus, address, module, size, options.backlight or module.polarity,
                 options.rom or module.default_rom, options.supply == "3.3", options.contrast)


def ask_rom(flag: str) -> str:
    """The panel shows pages.ROM_SAMPLE."""
    return dialog.choose("Which two characters does the panel show?",
                         list(pages.ROM_LOOKS.items()), flag)


def confirm_page(page: Sequence[str], flag: str) -> bool:
    dialog.quote(page)
    return dialog.confirm("Does the panel show just this, from edge to edge?", flag)


def choose_size(names: Iterable[str], flag: str, if_none: str = "") -> Size:
    return dialog.choose("Which size is the panel, in columns and rows?",
                         [(SIZES[name], SIZES[name].title) for name in names], flag, if_none)


def adjust_contrast(contrast: int, apply: Callable[[int], None], flag: str) -> int:
    """Change an ST7032's or ST7036's contrast until its Hello looks good, and return that."""
    while step := dialog.choose(
            f"The contrast is {contrast} of {MAX_CONTRAST}. How does the word Hello look?",
            [(0, "good"), (_CONTRAST_STEP, "faint, or the panel is blank"),
             (-_CONTRAST_STEP, "too dark, or the panel is full of blocks")], flag):
        before, contrast = contrast, min(max(contrast + step, 0), MAX_CONTRAST)
        if contrast == before:
            raise Failure("The contrast goes no further. Check the supply that you named, "
                          "the panel's capacitors, and that its reset pin is high.")
        apply(contrast)
    return contrast


class Interview:
    def __init__(self, options: Options, expander: Expander, display: Display) -> None:
        self._options = options
        self._expander = expander
        self._adapter = expander.adapter
        self._address = expander.address
        self._display = display
        self._is_piped = piped_answers.wants_old_questions(options)
        self._if_none = "" if self._is_piped else _NO_SUCH_MODULE

    def run(self) -> Panel:
        """Return the panel, bound and showing a greeting."""
        options = self._options
        panel = self._find_readable_panel()
        if not options.size and len(panel.module.sizes) > 1:
            self._ask_size(panel)
        if options.asks_rom(panel.module):
            self._show(panel, pages.ROM_SAMPLE)
            panel.rom = ask_rom("--rom")
        self._show(panel, pages.GREETING)
        return panel

    def _show(self, panel: Panel, page: Sequence[str]) -> None:
        self._display.bind(panel)
        self._display.show(page)

    def _find_readable_panel(self) -> Panel:
        """Try each module that it may be, until the user can read one."""
        options = self._options
        modules = [options.module] if options.module else self._ask_modules()
        for module in modules:
            panel = first_guess(options, self._adapter.bus, self._address, module)
            self._validate_light_address(module)
            self._expander.prepare_for(module)
            if options.describes_panel():
                return panel
            if module.sitronix:
                self._ask_sitronix_facts(panel)
            dialog.say(f"Trying: {module.title}.")
            self._show_hello(panel)
            if module.polarity and not options.backlight:
                self._ask_polarity(panel)
            if self._can_read(panel):
                return panel
        other_pins = "overlays" if boot.is_pi() else "other boards"
        raise Failure("No test page could be read. Check that a 5 V panel has 5 V, and that the "
                      "backpack's pins are soldered to it. The manual's page on troubleshooting "
                      f"has more, and that on {other_pins} tells how to name other pins.")

    def _show_hello(self, panel: Panel) -> None:
        self._show(panel, pages.RULER if panel.size == pages.RULER_SIZE else pages.GREETING)

    def _ask_modules(self) -> list[Module]:
        # Here only the user can tell a backpack from a chip that must never be read.
        if self._address in catalog.NATIVE_ADDRESSES and (module := self._ask_native_module()):
            return [module]

        if (self._is_piped and self._address in catalog.MCP_ADDRESSES
                and not self._expander.is_pcf8574()):
            return [self._ask_board((catalog.ADAFRUIT, catalog.ADAFRUIT_OLED, catalog.PLATE))]

        # This comes first, so that no question waits while a relay board has a test byte.
        is_oled = dialog.choose("Which kind of panel is it?",
                                [(False, "an LCD: the usual kind, with a backlight"),
                                 (True, "an OLED: glowing characters on black")],
                                "--module", self._if_none)
        if self._expander.is_pcf8574():
            return [catalog.OLED] if is_oled else pinmap.rank_pin_maps(self._adapter, self._address)

        if self._address not in catalog.MCP_ADDRESSES:
            raise Failure(f"The chip at {self._address:#04x} is not a PCF8574. {_NO_SUCH_MODULE}")
        boards = (catalog.ADAFRUIT_OLED,) if is_oled else (catalog.ADAFRUIT, catalog.PLATE)
        return [self._ask_board(boards)]

    def _ask_board(self, boards: Sequence[Module]) -> Module:
        return dialog.choose("The chip is not a PCF8574. It may be the MCP23008 or MCP23017 of an "
                             "Adafruit board, or a chip that textlcd does not drive, such as a "
                             "PCA9554. Which module is it?",
                             [(board, board.title) for board in boards], "--module", self._if_none)

    def _ask_native_module(self) -> Module | None:
        """Offer the modules whose light chip is there, if they have one. None is a backpack."""
        modules = [module for module in catalog.MODULES.values()
                   if module.port is Port.NATIVE and self._address in module.addresses]
        lights = {address: self._adapter.probe(address)
                  for address in sorted({module.light_address or 0 for module in modules} - {0})}
        choices: list[tuple[Module | None, str]] = []
        for module in modules:
            if not module.light_address:
                choices.append((module, module.title))
            elif lights[module.light_address] in (Presence.ANSWERS, Presence.UNKNOWN):
                choices.append((module, f"{module.title} (also writes to its light, at "
                                        f"{module.light_address:#04x})"))
        backpack = (None, "a panel with a backpack: a small board soldered to its 16 pins")
        choices.insert(0 if self._address == 0x3f else len(choices), backpack)
        return dialog.choose("Which module is it?", choices, "--module", self._if_none)

    def _validate_light_address(self, module: Module) -> None:
        if module.light_address:
            presence = self._adapter.probe(module.light_address)
            if presence in (Presence.SILENT, Presence.HELD):
                state = "nothing answers" if presence is Presence.SILENT else "a driver holds it"
                raise Failure(f"The light of a {module.title} is at {module.light_address:#04x}, "
                              f"but {state}. --module aip31068 drives the text alone.")

    def _ask_sitronix_facts(self, panel: Panel) -> None:
        """Neither can be tried out: the booster harms at 5 V, and the bias follows the size."""
        if not self._options.supply:
            panel.booster = dialog.choose(
                "Which supply is the panel's VDD pin on? Look: the setting for 3.3 V can harm a "
                "panel that is on 5 V.",
                [(True, "3.3 V (pin 1 or 17 of a Raspberry Pi's header)"),
                 (False, "5 V (pin 2 or 4)")], "--supply")
        if not self._options.size:
            panel.size = self._choose_size_by_name(panel.module)

    def _ask_polarity(self, panel: Panel) -> None:
        """This comes before the text, which a blue panel does not show in the dark."""
        if dialog.confirm("Is the backlight on?", "--backlight"):
            return
        usual = panel.polarity
        panel.polarity = "low" if usual == "high" else "high"
        self._show_hello(panel)
        if not dialog.confirm("Is the backlight on now?", "--backlight"):
            panel.polarity = usual
            self._show_hello(panel)
            dialog.say("If the panel has a backlight, check the jumper on the backpack.")

    def _can_read(self, panel: Panel) -> bool:
        if panel.module.sitronix:
            return self._adjust_contrast(panel)
        question = "Does the top row begin with Hello?"
        if dialog.confirm(question, _NO_TEST_PAGE):
            return True
        if panel.module.roms == catalog.OLED_ROMS:
            return False
        dialog.say(TRIMMER_ADVICE)
        return dialog.confirm(question, _NO_TEST_PAGE)

    def _adjust_contrast(self, panel: Panel) -> bool:
        panel.contrast_seen = True

        def apply(contrast: int) -> None:
            panel.contrast = contrast
            self._display.bind(panel)

        adjust_contrast(self._display.contrast, apply, _NO_TEST_PAGE)
        return True

    def _ask_size(self, panel: Panel) -> None:
        if not panel.module.sitronix:
            panel.size = self._read_ruler(panel.module)
        while True:
            page = pages.numbered_rows(panel.size)
            self._show(panel, page)
            if confirm_page(page, "--size"):
                return
            panel.size = self._choose_size_by_name(panel.module)

    def _read_ruler(self, module: Module) -> Size:
        by_mark: dict[str, list[Size]] = {}
        for size in (SIZES[name] for name in module.sizes):
            mark = pages.SPLIT_MARK if size.parameter == "split_line" else str(size.columns)
            by_mark.setdefault(mark, []).append(size)
        marks = sorted(by_mark, key=lambda mark: int(mark) if mark.isdigit() else 0xFF)
        sizes = dialog.choose("What is at the right end of the top row?",
                              [(by_mark[mark], f"the mark {mark}") for mark in marks], "--size")
        if len(sizes) == 1:
            return sizes[0]
        return dialog.choose("How many rows does the panel have?",
                             [(size, f"{size.rows} row{'s' * (size.rows > 1)}") for size in sizes],
                             "--size")

    def _choose_size_by_name(self, module: Module) -> Size:
        return choose_size(module.sizes, "--size")
