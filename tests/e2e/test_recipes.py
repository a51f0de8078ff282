# SPDX-License-Identifier: GPL-2.0
"""The recipes of Documentation/recipes.rst that need only a shell or Python."""

import errno
import fcntl
import os
import re
import subprocess
import time

from guest.rig import PanelTest, manual_example, modprobe, read, sh, wait_for, write
from guest.wirings import PLATE_BUTTONS

GUESTS = ("plain",)

# From linux/i2c-dev.h. Python's smbus and smbus2 choose their address with it.
I2C_SLAVE = 0x0703
HEART = bytes([0, 10, 31, 31, 14, 4, 0, 0])


def recipe(words):
    return manual_example("recipes", words)


class Layout(PanelTest):
    def test_centred(self):
        for size, margins in ("16x2", (5, 6)), ("20x4", (7, 8)):
            with self.subTest(size), self.panel("i2c", size) as panel:
                exec(recipe(".center("), {})
                # ü and ° in the ROM a00
                self.assertEqual(panel.rows()[:2],
                                 [" " * margins[0] + "K\xf5che", " " * margins[1] + "21\xdfC"])

    def test_fields(self):
        panel = self.panel("i2c")
        for shell in "/bin/sh", "/bin/bash":
            sh(recipe("Fan"), shell)
            for speed, state, rows in (
                    ("12000", "starting", ["Fan 12000 rpm", "State starting"]),
                    ("950", "ok", ["Fan   950 rpm", "State ok"]),
                    ("1234567", "far too hot to go on", ["Fan 12345 rpm", "State far too hn"]),
                    ("", "müde", ["Fan       rpm", "State m\xf5de"])):
                sh(f"speed='{speed}' state='{state}'\n" + recipe("$speed"), shell)
                self.assertEqual(panel.rows(), rows)

    def test_paging(self):
        panel = self.panel("i2c")
        program = recipe("textwrap")
        with subprocess.Popen(["python3", "-c", program], stdin=subprocess.PIPE) as pager:
            pager.stdin.write(b"Sixteen letters. Then some more\nwords, that fill the first pages\n"
                              b"and end.\n")
            pager.stdin.close()
            for rows in (["Sixteen letters.", "Then some more"], ["words, that fill",
                         "the first pages"], ["and end.", ""]):
                wait_for(lambda: panel.rows() == rows, 10, 0.2)
        self.assertEqual(pager.returncode, 0)


class Menu(PanelTest):
    def test_moves_and_chooses(self):
        plate = self.panel("mcp23017")

        def click(name):
            for pressed in 1, 0:
                plate.command("button", PLATE_BUTTONS[name], pressed)
                time.sleep(0.3)

        def shown():
            # The pointer is a drawn glyph.
            return [re.sub("^[\0-\x0f]", ">", row) for row in plate.rows()]

        menu = self.enterContext(subprocess.Popen(
            ["/textlcd/examples/menu.py", "Play", "A name longer than the row", "Stop"],
            stdout=subprocess.PIPE))
        self.addCleanup(menu.kill)
        wait_for(lambda: shown() == [">Play", " A name longer t"], 10, 0.2)
        write(plate.dev, "another program")
        # Longer than alert_ms
        time.sleep(6)
        for button, rows in (("down", [" Play", ">A name longer t"]), ("down", [">Stop", ""]),
                             ("left", [">Stop", ""]), ("down", [">Play", " A name longer t"]),
                             ("up", [">Stop", ""])):
            click(button)
            self.assertEqual(shown(), rows, button)
        click("select")
        self.assertEqual(menu.communicate(timeout=5)[0], b"Stop\n")
        self.assertEqual(plate.rows(), ["another program", ""])


class OtherLibraries(PanelTest):
    def test_rplcd_and_lcddriver(self):
        self.try_each_row("RPLCD", {
            "write_string(text)": (lambda s: s.rows, ["abc", ""]),
            "cursor_pos = (row, col)": (lambda s: s.chip.ac, 0x45),
            "home()": (lambda s: s.chip.ac, 0),
            "crlf()": (lambda s: s.chip.ac, 0x40),
            "lcd_display_string(text, line)": (lambda s: s.rows[1], "abc"),
            "lcd_display_string(text, line, pos)": (lambda s: s.rows[1], "abc    abc"),
            "clear()": (lambda s: (s.rows, s.chip.ac), (["", ""], 0)),
            "backlight_enabled = False": (lambda s: s.backlight, False),
            "backlight_enabled = True": (lambda s: s.backlight, True),
            "display_enabled = False": (lambda s: s.chip.display, False),
            "display_enabled = True": (lambda s: s.chip.display, True),
            'cursor_mode = "line"': (lambda s: (s.chip.cursor, s.chip.blink), (True, False)),
            'cursor_mode = "blink"': (lambda s: (s.chip.cursor, s.chip.blink), (False, True)),
            'cursor_mode = "hide"': (lambda s: (s.chip.cursor, s.chip.blink), (False, False)),
            "shift_display(-n)": (lambda s: s.chip.shift, 3),
            "shift_display(n)": (lambda s: s.chip.shift, 0),
            "create_char(n, rows)": (lambda s: s.chip.glyph(3), HEART),
            "write(code)": (lambda s: s.rows[0], "\xe4"),
        })

    def test_adafruit_and_rpi_lcd(self):
        self.try_each_row("Adafruit's CharLCD", {
            "message = text": (lambda s: s.rows, ["abc", ""]),
            "cursor_position(col, row)": (lambda s: s.chip.ac, 0x45),
            "home()": (lambda s: s.chip.ac, 0),
            'text(text, line, "right")': (lambda s: s.rows, ["abc", " " * 13 + "abc"]),
            'text(text, line, "center")': (lambda s: s.rows, ["abc", " " * 6 + "abc"]),
            "text(text, line)": (lambda s: s.rows, ["abc", "abc"]),
            "clear()": (lambda s: (s.rows, s.chip.ac), (["", ""], 0)),
            "backlight = False": (lambda s: s.backlight, False),
            "backlight = True": (lambda s: s.backlight, True),
            "display = False": (lambda s: s.chip.display, False),
            "display = True": (lambda s: s.chip.display, True),
            "cursor = True": (lambda s: (s.chip.cursor, s.chip.blink), (True, True)),
            "cursor = False": (lambda s: (s.chip.cursor, s.chip.blink), (False, True)),
            "blink = False": (lambda s: s.chip.blink, False),
            "blink = True": (lambda s: s.chip.blink, True),
            "move_left()": (lambda s: s.chip.shift, 1),
            "move_right()": (lambda s: s.chip.shift, 0),
            "create_char(n, rows)": (lambda s: s.chip.glyph(3), HEART),
        })

    def try_each_row(self, heading, effects):
        """In the table's order, each on what those above it have left.

        `effects` has, by a row's first call, what to look at and what that call would make of it.
        """
        page = read("/textlcd/Documentation/recipes.rst").decode()
        table = re.search(f"^{heading}  .*\n=.*\n((?:[^=].*\n)+)", page, re.M)[1]
        cells = [re.findall("``(.*?)``", line) for line in table.splitlines()]
        self.assertEqual([row[0] for row in cells], list(effects))

        panel = self.panel("i2c")
        write(panel.sys / "refresh_ms", "0")
        # A hidden cursor need not be moved.
        write(panel.sys / "blink", "1")
        script = dict(text="abc", row=1, col=5, line=2, pos=7, n=3, rows=tuple(HEART), code=0xE4,
                      width=16)
        exec(recipe("def send"), script)
        self.addCleanup(script["lcd"].close)
        for call, *_, ours in cells:
            look, wanted = effects[call]
            self.assertNotEqual(look(panel.state()), wanted, f"before {call}")
            exec(f"send({ours})", script)
            # Old text stays for a tenth of a second.
            time.sleep(0.2)
            self.assertEqual(look(panel.state()), wanted, call)

    def test_the_address_is_busy(self):
        modprobe("i2c-dev")
        panel = self.panel("i2c")
        bus = os.open(f"/dev/{panel.adapter.name}", os.O_RDWR)
        self.addCleanup(os.close, bus)
        with self.fails_with(errno.EBUSY):
            fcntl.ioctl(bus, I2C_SLAVE, panel.board.address)
        panel.unbind()
        fcntl.ioctl(bus, I2C_SLAVE, panel.board.address)
