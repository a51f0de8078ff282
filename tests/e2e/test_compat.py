# SPDX-License-Identifier: GPL-2.0
"""Each class of textlcd_compat gives the glass that its library gives."""

import sys
import time
import warnings

from guest.rig import PanelTest, read, wait_for, write
from guest.wirings import PLATE_BUTTONS

sys.path.insert(0, "/textlcd/tools")
import textlcd_compat as compat  # noqa: E402

GUESTS = ("plain",)

HEART = bytes([0, 10, 31, 31, 14, 4, 0, 0])
PINS = (None,) * 6
ALPHABET = "abcdefghijklmnopqrstuvwxyz"


class CompatTest(PanelTest):
    def setUp(self):
        self.enterContext(warnings.catch_warnings(action="error"))

    def assert_rows(self, panel, *rows):
        # After a clear, old text stays for a tenth of a second.
        time.sleep(0.2)
        self.assertEqual(panel.rows(), list(rows))

    def assert_light(self, panel, *levels):
        # The kernel sets an LED in the background.
        time.sleep(0.2)
        self.assertEqual(panel.state().light, levels)


class Rplcd(CompatTest):
    def start(self, size="16x2", **options):
        self.glass = self.panel("i2c", size)
        columns, rows = map(int, size.split("x"))
        return compat.CharLCD("PCF8574", 0x27, cols=columns, rows=rows, **options)

    def test_both_forms_take_their_arguments_by_place(self):
        panel = self.panel("gpio4")
        for arguments in (("PCF8574", 0x27, None, 1, 16, 2, 8, "A00", False, False),
                          (11, 15, None, 16, [1, 2, 3, 4], 7, "active_low", False, 16, 2, 8, "A00",
                           False)):
            compat.CharLCD(*arguments).write_string(ALPHABET)
            self.assert_rows(panel, ALPHABET[:16], "")
            self.assertFalse(panel.state().backlight)

    def test_wraps_back_to_the_top(self):
        lcd = self.start()
        lcd.write_string(ALPHABET + ALPHABET.upper()[:8])
        self.assert_rows(self.glass, "GHcdefghijklmnop", "qrstuvwxyzABCDEF")
        self.assertEqual(lcd.cursor_pos, (0, 2))

    def test_newlines(self):
        lcd = self.start("20x4")
        lcd.write_string("ab\ncd\r\n" + ALPHABET[:20])
        lcd.crlf()
        lcd.write_string("last")
        lcd.lf()
        lcd.write(0xE4)
        lcd.cr()
        lcd.write_string("A")
        self.assert_rows(self.glass, "Ab  \xe4", "  cd", ALPHABET[:20], "last")

    def test_every_cell_of_each_size(self):
        for size in "8x2", "16x1", "16x4", "20x4", "40x2":
            with self.subTest(size):
                lcd = self.start(size)
                columns = lcd.lcd.cols
                rows = [(ALPHABET * 2)[row:row + columns] for row in range(lcd.lcd.rows)]
                with self.glass:
                    lcd.write_string("".join(rows))
                    self.assert_rows(self.glass, *rows)

    def test_shifting(self):
        lcd = self.start(auto_linebreaks=False)
        lcd.write_string(ALPHABET)
        lcd.shift_display(-12)
        self.assert_rows(self.glass, ALPHABET[12:], "")
        lcd.home()
        lcd.shift_display(2)
        self.assert_rows(self.glass, "  " + ALPHABET[:14], "")
        lcd.write_shift_mode = "display"
        # The b is there already, so RPLCD neither writes it nor shifts.
        lcd.write_string("1b3")
        self.assert_rows(self.glass, "1b3" + ALPHABET[3:16], "")

    def test_right_to_left(self):
        lcd = self.start()
        lcd.text_align_mode = "right"
        lcd.cursor_pos = (0, 1)
        lcd.write_string("abcd")
        self.assert_rows(self.glass, "ba", " " * 14 + "dc")

    def test_modes(self):
        lcd = self.start()
        lcd.cursor_pos = (1, 5)
        for mode, marks in ("line", ([(1, 5)], [])), ("blink", ([], [(1, 5)])), ("hide", ([], [])):
            lcd.cursor_mode = mode
            state = self.glass.state()
            self.assertEqual((lcd.cursor_mode, (state.cursor, state.blink)), (mode, marks))
        for on in False, True:
            lcd.display_enabled = lcd.backlight_enabled = on
            state = self.glass.state()
            self.assertEqual([state.chip.display, state.backlight, lcd.display_enabled,
                              lcd.backlight_enabled], [on] * 4)

    def test_a_glyph_keeps_the_cursor(self):
        lcd = self.start()
        lcd.write_string("I")
        lcd.create_char(3, HEART)
        lcd.write_string("\3U")
        self.assert_rows(self.glass, "I\3U", "")
        self.assertEqual(self.glass.state().chip.glyph(3), HEART)

    def test_charmaps(self):
        self.start().write_string("\xdf\xff°\t|")
        self.assert_rows(self.glass, "\xdf\xff\xdf |", "")
        for options in {"charmap": "A00"}, {"unicode": True}:
            compat.CharLCD("PCF8574", 0x27, cols=16, rows=2, **options).write_string("ü°█")
            self.assert_rows(self.glass, "\xf5\xdf\xff", "")

    def test_context_managers_and_close(self):
        lcd = self.start()
        lcd.write_string("old")
        with compat.cleared(lcd), compat.cursor(lcd, 1, 2):
            lcd.write_string("new")
        lcd.close()
        self.assertEqual(self.glass.rows(), ["", "  new"])
        lcd.close(clear=True)
        self.assertEqual(self.glass.rows(), ["", ""])

    def test_bad_values(self):
        lcd = self.start()
        for name, value in (("cursor_pos", (2, 0)), ("cursor_pos", (0, 16)), ("cursor_mode", "on"),
                            ("text_align_mode", "up"), ("write_shift_mode", "")):
            with self.subTest(name), self.assertRaises(ValueError):
                setattr(lcd, name, value)
        self.assertRaises(TypeError, lcd.shift_display, 0.5)
        self.assertRaises(ValueError, lcd.create_char, 8, HEART)
        self.assertRaisesRegex(TypeError, "colums", compat.CharLCD, "PCF8574", 0x27, colums=16)


class Lcddriver(CompatTest):
    def test_a_long_line_is_hidden(self):
        panel = self.panel("i2c")
        for overflow in "wrap", "word", "clip", "marquee":
            write(panel.sys / "overflow", overflow)
            lcd = compat.lcd()
            lcd.lcd_display_string("Queen", 1)
            lcd.lcd_display_string("Bohemian Rhapsody", 2)
            self.assert_rows(panel, "Queen", "Bohemian Rhapsod")

    def test_a_long_line_comes_out_two_rows_down(self):
        panel = self.panel("i2c", "20x4")
        lcd = compat.Lcd()
        lcd.lcd_display_string(ALPHABET, 1)
        lcd.lcd_display_string_pos("four", 4, 3)
        self.assert_rows(panel, ALPHABET[:20], "", ALPHABET[20:], "   four")
        lcd.lcd_clear()
        self.assert_rows(panel, "", "", "", "")

    def test_rom_codes(self):
        panel = self.panel("i2c")
        lcd = compat.lcd()
        lcd.lcd_display_string("21\xdf\xff~\x1b\f", 1)
        lcd.lcd_display_extended_string("{0xE4}{0xg}", 2)
        self.assert_rows(panel, "21\xdf\xff~\x1b\4", "\xe4{0xg}")

    def test_other_characters_are_drawn_and_take_their_cells(self):
        panel = self.panel("i2c")
        lcd = compat.lcd()
        lcd.lcd_display_string("Жe\u0301☀\ufe0fガ|", 1)
        lcd.lcd_display_string("ガ", 2, 15)
        self.assertRegex("/".join(panel.rows()), "^[\0-\7]{3}\xb6\xde[|]/ {15}\xb6$")
        self.assertEqual(read(panel.dev).decode()[:3], "Жé☀")

    def test_unicode(self):
        panel = self.panel("i2c")
        compat.lcd(unicode=True).lcd_display_extended_string("21°ü{0xFF}", 1)
        self.assert_rows(panel, "21\xdf\xf5\xff", "")

    def test_glyphs(self):
        panel = self.panel("i2c")
        lcd = compat.Lcd()
        lcd.lcd_load_custom_chars([bytes(8), HEART])
        lcd.lcd_write(compat.LCD_LINE_2)
        lcd.lcd_write_char(1)
        self.assert_rows(panel, "", "\1")
        self.assertEqual(panel.state().chip.glyph(1), HEART)
        custom = compat.CustomCharacters(lcd)
        custom.char_2_data = [f"{row:05b}" for row in HEART[::-1]]
        custom.load_custom_characters_data()
        self.assertEqual(panel.state().chip.glyph(1), HEART[::-1])

    def test_the_two_ways_to_switch_the_light(self):
        panel = self.panel("i2c")
        lcd = compat.lcd()
        for switch, lit_by_text in (lcd.backlight, True), (lcd.lcd_backlight, False):
            switch(0)
            self.assertFalse(panel.state().backlight)
            lcd.lcd_display_string("text")
            self.assertEqual(panel.state().backlight, lit_by_text)


class Pasted(CompatTest):
    def test_rows_are_filled_and_cut(self):
        panel = self.panel("gpio4", "20x4")
        compat.lcd_init()
        compat.lcd_string("to be replaced", compat.LCD_LINE_3)
        compat.lcd_string("\xdfC", compat.LCD_LINE_3)
        compat.lcd_string(ALPHABET, compat.LCD_LINE_1)
        compat.lcd_string("centre", compat.LCD_LINE_2, 2)
        compat.lcd_byte(compat.LCD_LINE_4, compat.LCD_CMD)
        compat.lcd_string("right", 3)
        self.assert_rows(panel, ALPHABET[:20], " " * 7 + "centre", "\xdfC", " " * 15 + "right")
        compat.lcd_byte(0x01, False)
        compat.lcd_byte(0x14, False)
        compat.lcd_byte(0x41, True)
        self.assert_rows(panel, " A", "", "", "")


class OldAdafruit(CompatTest):
    def test_messages_go_on_and_newlines_count_from_the_top(self):
        panel = self.panel("gpio4", "20x4")
        lcd = compat.Adafruit_CharLCD(*PINS, 20, 4)
        lcd.message("one ")
        lcd.message("two")
        lcd.set_cursor(2, 3)
        lcd.message("four\nsecond")
        self.assert_rows(panel, "one two", "second", "", "  four")

    def test_moving_text(self):
        panel = self.panel("gpio4")
        lcd = compat.Adafruit_CharLCD(*PINS, 16, 2)
        lcd.show_cursor(True)
        lcd.blink(True)
        lcd.message(ALPHABET[:17])
        self.assertEqual(panel.state().cursor, [])
        for move in lcd.move_left, lcd.move_left, lcd.move_left, lcd.move_right:
            move()
        lcd.autoscroll(True)
        lcd.write8(ord("!"), True)
        self.assert_rows(panel, ALPHABET[3:17] + "!", "")
        self.assertEqual((panel.state().cursor, panel.state().blink), ([(0, 15)], [(0, 15)]))
        lcd.autoscroll(False)
        lcd.clear()
        lcd.set_right_to_left()
        lcd.message("a\nbc")
        self.assert_rows(panel, "a", " " * 14 + "cb")
        lcd.enable_display(False)
        self.assertFalse(panel.state().chip.display)

    def test_dimming(self):
        panel = self.panel("gpio4", light="pwm")
        lcd = compat.Adafruit_CharLCD(*PINS, 16, 2, 4, enable_pwm=True, initial_backlight=0.2)
        self.assert_light(panel, 51)
        lcd.set_backlight(0)
        self.assert_light(panel, 0)

    def test_the_backpack_is_lit_by_zero(self):
        panel = self.panel("mcp23008")
        lcd = compat.Adafruit_CharLCDBackpack()
        for value in 1, 0:
            lcd.set_backlight(value)
            self.assertEqual(panel.state().backlight, not value)

    def test_colours_that_dim(self):
        panel = self.panel("aip31068", light="pca9633")
        compat.Adafruit_RGBCharLCD(*PINS, 16, 2, 1, 2, 3, enable_pwm=True,
                                   initial_color=(2, 0.2, 0))
        self.assert_light(panel, 255, 51, 0)

    def test_the_plate(self):
        panel = self.panel("mcp23017")
        lcd = compat.Adafruit_CharLCDPlate()
        lcd.create_char(9, HEART)
        lcd.home()
        lcd.message("\1")
        self.assertEqual(panel.state().chip.glyph(ord(panel.rows()[0])), HEART)
        lcd.set_color(1.0, 0, 0.5)
        self.assert_light(panel, 255, 0, 255)
        lcd.set_color(0, 1, 0)
        lcd.set_backlight(0)
        self.assert_light(panel, 0, 0, 0)
        write(panel.dev, "\033[L+")
        self.assert_light(panel, 0, 255, 0)
        # Held before the first look
        panel.command("button", PLATE_BUTTONS["up"], 1)
        self.assertEqual([lcd.is_pressed(compat.UP), lcd.is_pressed(compat.LEFT)], [True, False])
        self.assertRaises(ValueError, lcd.is_pressed, 5)


class CircuitPython(CompatTest):
    def test_a_message_starts_at_the_top_unless_placed(self):
        for wiring, make in (("gpio4", lambda: compat.Character_LCD_Mono(*PINS, 16, 2, None)),
                             ("gpio4", lambda: compat.Character_LCD_SPI(None, None, 16, 2)),
                             ("mcp23008", lambda: compat.Character_LCD_I2C(None, 16, 2))):
            with self.panel(wiring) as panel:
                lcd = make()
                lcd.cursor_position(10, 0)
                lcd.message = "Bohemian\nRhapsody"
                lcd.message = "21\xdf"
                self.assert_rows(panel, "21\xdf       Bohemi", "Rhapsody")
                for on in False, True:
                    lcd.backlight = lcd.display = lcd.cursor = lcd.blink = on
                    state = panel.state()
                    self.assertEqual([state.backlight, state.chip.display, state.chip.cursor,
                                      state.chip.blink, lcd.backlight, lcd.blink], [on] * 6)

    def test_columns_and_direction(self):
        panel = self.panel("gpio4")
        lcd = compat.Character_LCD(*PINS, 16, 2)
        lcd.column_align = True
        lcd.cursor_position(2, 0)
        lcd.message = "ab\ncd"
        lcd.text_direction = lcd.RIGHT_TO_LEFT
        lcd.message = "ef\ngh"
        self.assert_rows(panel, "  ab          fe", "  cd          hg")

    def test_colours(self):
        panel = self.panel("aip31068", light="pca9633")
        lcd = compat.Character_LCD_RGB(*PINS, 16, 2, 1, 2, 3)
        lcd.color = [100, 20, 0]
        self.assert_light(panel, 255, 51, 0)
        lcd.color = 0x1280FF
        self.assert_light(panel, 0x12, 0x80, 0xFF)

    def test_a_colour_switches_a_plain_light(self):
        panel = self.panel("i2c")
        lcd = compat.Character_LCD_RGB(*PINS, 16, 2, 1, 2, 3)
        for color, level in ([0, 0, 0], 0), ([0, 50, 0], 255):
            lcd.color = color
            self.assert_light(panel, level)

    def test_buttons(self):
        panel = self.panel("mcp23017")
        lcd = compat.Character_LCD_RGB_I2C(None, 16, 2)
        for name, pin in PLATE_BUTTONS.items():
            panel.command("button", pin, 1)
            wait_for(lambda: [each for each in PLATE_BUTTONS
                              if getattr(lcd, f"{each}_button")] == [name])
            panel.command("button", pin, 0)
