# SPDX-License-Identifier: GPL-2.0
"""What all the classes of textlcd_compat promise: finding the display, sharing it, and errors."""

import contextlib
import os
import re
import subprocess
import threading
import time
import warnings
from unittest import mock

from guest.rig import Board, log, read, wait_for, write
from test_compat import HEART, PINS, CompatTest, compat

GUESTS = ("plain",)

NOBODY = 65534


def rplcd(address=0x27, **options):
    return compat.CharLCD("PCF8574", address, cols=16, rows=2, **options)


def python(script, **options):
    return subprocess.run(["python3", "-B", "-c", script], capture_output=True, text=True,
                          env={**os.environ, "PYTHONPATH": "/textlcd/tools"}, **options)


@contextlib.contextmanager
def as_nobody():
    os.seteuid(NOBODY)
    try:
        yield
    finally:
        os.seteuid(0)


class Starting(CompatTest):
    def test_clean_and_lit(self):
        panel = self.panel("i2c")
        for start in (rplcd, compat.lcd, compat.lcd_init,
                      lambda: compat.Adafruit_CharLCD(*PINS, 16, 2),
                      lambda: compat.Character_LCD_RGB(*PINS, 16, 2, 1, 2, 3)):
            write(panel.dev, "old\033[L-\033[LC\033[LB\033[Ld\033[LL")
            start()
            state = panel.state()
            self.assertEqual((state.rows, state.backlight, state.chip.display, state.chip.cursor,
                              state.chip.blink, state.chip.shift),
                             (["", ""], True, True, False, False, 0))

    def test_the_address_chooses_and_device_outranks_it(self):
        first = self.panel("i2c", beside=[Board("i2c", address=0x26)])
        second, = first.neighbours
        rplcd(0x26).write_string("second")
        compat.lcd().lcd_display_string("first")
        self.assertEqual((first.rows()[0], second.rows()[0]), ("first", "second"))
        rplcd(0x27, device=second.dev).write_string("named")
        self.assertEqual((first.rows()[0], second.rows()[0]), ("first", "named"))
        with self.assertWarnsRegex(UserWarning, "0x3f, so /dev/lcd0"):
            compat.Lcd(0x3F).lcd_display_string("unknown")
        self.assertEqual(first.rows()[0], "unknown")

    def test_the_bus_decides_between_equal_addresses(self):
        for panel in self.panel("i2c"), self.panel("i2c"):
            rplcd(port=int(panel.adapter.name.removeprefix("i2c-"))).write_string(panel.name)
            self.assertEqual(panel.rows()[0], panel.name)

    def test_another_size_gets_one_warning(self):
        panel = self.panel("i2c")
        with warnings.catch_warnings(record=True, action="default") as caught:
            compat.CharLCD("PCF8574", 0x27)
            compat.CharLCD("PCF8574", 0x27).write_string("x" * 20 + "y")
        self.assertEqual(len(caught), 1)
        self.assertRegex(str(caught[0].message), "20x4 .* /dev/lcd0 is a 16x2")
        self.assertEqual(panel.rows(), ["x" * 16, "y"])

    def test_each_import_of_the_manual(self):
        panel = self.panel("i2c")
        # By the name that the import gives, a script that leaves `text` on the glass
        uses = {
            "CharLCD": "CharLCD('PCF8574', 0x27).write_string(text)",
            "RPLCD": "RPLCD.i2c.CharLCD('PCF8574', 0x27).write_string(text)",
            "lcddriver": "lcddriver.lcd().lcd_display_string(text, 1)",
            "LCD": "LCD.Adafruit_CharLCD(1, 2, 3, 4, 5, 6, 16, 2).message(text)",
            "characterlcd": "characterlcd.Character_LCD_I2C(None, 16, 2).message = text",
            "digitalio": "compat.Character_LCD_SPI(board.SPI(), digitalio.DigitalInOut(board.D5),"
                         " 16, 2).message = text",
            "GPIO": "GPIO.setwarnings(False); GPIO.cleanup();"
                    "compat.CharLCD(numbering_mode=GPIO.BCM).write_string(text)",
            "lcd_string": "lcd_init(); lcd_byte(1, 0); lcd_string(text, 0x80)",
        }
        page = read("/textlcd/Documentation/recipes.rst").decode()
        lines = re.findall(r"``((?:from|import) textlcd_compat .*?(\w+))``", page)
        self.assertCountEqual({name for _, name in lines}, uses)
        for line, name in lines:
            with warnings.catch_warnings(action="ignore"):
                exec(f"{line}\n{uses[name]}", {"text": name, "compat": compat})
            self.assertEqual(panel.rows()[0], name)

    def test_a_star_import_replaces_no_name_of_the_script(self):
        script = {"GPIO": 1, "i2c": 2, "time": 3}
        exec("from textlcd_compat import *", script)
        self.assertEqual([script[name] for name in ("GPIO", "i2c", "time", "lcd")],
                         [1, 2, 3, compat.lcd])


class Sharing(CompatTest):
    def test_a_call_makes_one_write(self):
        self.panel("i2c", "20x4")
        with mock.patch("os.write", wraps=os.write) as spy:
            lcd = compat.CharLCD("PCF8574", 0x27)
            lcd.write_string("Жß\r\n" * 3000)
            lcd.create_char(1, HEART)
            lcd.shift_display(30)
            lcd.close(clear=True)
            compat.Adafruit_CharLCD(*PINS, 20, 4).message("a\nb\nc")
            compat.CustomCharacters(compat.Lcd()).load_custom_characters_data()
        self.assertEqual(spy.call_count, 9)

    def test_clear_and_the_same_text_changes_no_cell(self):
        panel = self.panel("i2c")
        write(panel.sys / "refresh_ms", "0")
        lcd = rplcd()
        for turn in range(4):
            if turn == 1:
                panel.reset_counters()
            lcd.clear()
            lcd.write_string("Temp 21°C")
            lcd.cursor_pos = (1, 3)
            lcd.write_string("Ж 40%")
            time.sleep(0.2 * (turn % 2))
        self.assertEqual([step for step in panel.state().executed.items() if step[1]], [])

    def test_a_moving_picture_leaves_no_trail(self):
        panel = self.panel("i2c")
        lcd = rplcd()
        for column in range(4):
            lcd.clear()
            lcd.cursor_pos = (0, column)
            lcd.write_string("o")
            self.assertEqual(panel.rows()[0], " " * column + "o")

    def test_threads_keep_their_places(self):
        panel = self.panel("i2c", "20x4")
        lcd = compat.CharLCD("PCF8574", 0x27)
        together = threading.Barrier(4)

        def fill(row):
            lcd.cursor_pos = (row, row)
            for _ in range(5):
                together.wait()
                lcd.write_string("abcd"[row] * 3)

        threads = [threading.Thread(target=fill, args=(row,)) for row in range(4)]
        for step in threading.Thread.start, threading.Thread.join:
            for thread in threads:
                step(thread)
        self.assertEqual(panel.rows(), [" " * row + "abcd"[row] * 15 for row in range(4)])

    def test_threads_that_take_turns_share_the_cursor(self):
        panel = self.panel("i2c")
        lcd = rplcd()
        lcd.cursor_pos = (0, 5)

        def prompt():
            lcd.cursor_pos = (1, 0)
            lcd.write_string("PIN ")

        for target, args in (prompt, ()), (lcd.write_string, ("1",)):
            thread = threading.Thread(target=target, args=args)
            thread.start()
            thread.join()
        time.sleep(0.6)
        lcd.write_string("2")
        self.assertEqual(panel.rows(), ["", "PIN 12"])

    def test_other_programs_keep_their_cells(self):
        panel = self.panel("i2c")
        lcd = rplcd()
        lcd.write_string("ours")
        write(panel.dev, "covered\ntheirs")
        lcd.home()
        lcd.write_string("ours")
        self.assertEqual(panel.rows(), ["oursred", "theirs"])

    def test_an_alert_lasts_until_close(self):
        panel = self.panel("i2c")
        write(panel.dev, "page")
        lcd = rplcd(device=panel.alert)
        lcd.write_string("Doorbell")
        self.assertEqual(panel.rows()[0], "Doorbell")
        lcd.close(clear=True)
        self.assertEqual(panel.rows()[0], "page")


class Trouble(CompatTest):
    def test_an_offline_panel(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        panel.fault("unplug")
        lcd = rplcd()
        for _ in range(2):
            lcd.clear()
            lcd.write_string("a")
            lcd.write_string("a")
        self.assertEqual(read(panel.sys / "state"), b"offline\n")
        panel.command("plug")
        wait_for(lambda: panel.rows() == ["aa", ""], 30)

    def test_no_display(self):
        self.assertRaisesRegex(FileNotFoundError, "/dev/lcd0; .*textlcd-setup --check", rplcd)
        self.assertFalse(os.path.exists("/dev/lcd0"))
        self.assertRaisesRegex(OSError, "/dev/null", rplcd, device="/dev/null")
        self.assertRaisesRegex(ValueError, "/dev/lcd0", rplcd, device="/dev/lcd")

    def test_a_display_that_goes_and_returns(self):
        panel = self.panel("i2c")
        lcd = compat.lcd()
        panel.unbind()
        self.assertRaisesRegex(OSError, "textlcd-setup --check", lcd.lcd_display_string, "gone")
        panel.bind()
        lcd.lcd_display_string("back")
        self.assertEqual(panel.rows()[0], "back")

    def test_permissions(self):
        panel = self.panel("mcp23017")
        with as_nobody():
            self.assertRaisesRegex(PermissionError, "usermod -aG textlcd", compat.lcd)
        os.chmod(panel.dev, 0o666)
        with as_nobody(), self.assertWarnsRegex(UserWarning, "can only be switched"):
            lcd = compat.Adafruit_CharLCDPlate()
            self.assertRaisesRegex(PermissionError, "usermod -aG input", lcd.is_pressed, compat.UP)
            lcd.message("no root")
            lcd.set_color(0, 0, 0)
        self.assertEqual((panel.rows()[0], panel.state().backlight), ("no root", False))

    def test_what_is_lacking(self):
        self.panel("i2c")
        lcd = rplcd()
        for holder in lcd, compat:
            self.assertRaisesRegex(AttributeError, "no 'scroll'; see .*Recipes",
                                   getattr, holder, "scroll")
        for holder in lcd, compat.Adafruit_CharLCD(*PINS, 16, 2):
            with self.assertWarnsRegex(UserWarning, "setting 'message'"):
                holder.message = "Hello"
        pin = compat.digitalio.DigitalInOut(compat.board.D5)
        self.assertRaisesRegex(AttributeError, "real package", getattr, pin, "value")
        self.assertRaisesRegex(AttributeError, "real package", setattr, pin, "value", True)
        self.assertRaisesRegex(AttributeError, "real package", getattr, compat.GPIO, "output")
        with self.assertWarnsRegex(UserWarning, "0x20"):
            plate = compat.Adafruit_CharLCDPlate()
        self.assertRaisesRegex(OSError, "has no buttons", plate.is_pressed, compat.UP)

    def test_a_script_that_ends_with_clear(self):
        panel = self.panel("i2c")
        done = python("import textlcd_compat as drivers; lcd = drivers.Lcd();"
                      "lcd.lcd_display_string('text', 1); lcd.lcd_clear()")
        self.assertEqual((done.returncode, done.stderr, panel.rows()), (0, "", ["", ""]))
