# SPDX-License-Identifier: GPL-2.0
"""The recipes of Documentation/recipes.rst that need only a shell or Python."""

import errno
import fcntl
import os
import re
import subprocess
import time

from guest.rig import PanelTest, manual_example, modprobe, sh, wait_for, write
from guest.wirings import PLATE_BUTTONS

GUESTS = ("plain",)

# From linux/i2c-dev.h. Python's smbus and smbus2 choose their address with it.
I2C_SLAVE = 0x0703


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
                    ("1234567", "far too hot to go on", ["Fan 12345 rpm", "State far too ho"]),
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
    def test_writing_directly(self):
        panel = self.panel("i2c")
        exec(recipe("a whole page"), {})
        self.assertEqual(panel.rows(), ["K\xf5che", "22\xdfC"])

    def test_the_address_is_busy(self):
        modprobe("i2c-dev")
        panel = self.panel("i2c")
        bus = os.open(f"/dev/{panel.adapter.name}", os.O_RDWR)
        self.addCleanup(os.close, bus)
        with self.fails_with(errno.EBUSY):
            fcntl.ioctl(bus, I2C_SLAVE, panel.board.address)
        panel.unbind()
        fcntl.ioctl(bus, I2C_SLAVE, panel.board.address)
