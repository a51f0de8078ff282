# SPDX-License-Identifier: GPL-2.0
"""The sysfs files and the backlight LED."""

import errno
import os
import re
import time

from guest.rig import PanelTest, read, sh, wait_for, write

HEART = bytes([0, 10, 31, 31, 14, 4, 0, 0])
COMMON = {"rows", "columns", "controller", "state", "display", "cursor", "blink", "cursor_row",
          "cursor_column", "shift", "direction", "autoshift", "overflow", "scroll_step_ms",
          "scroll_pause_ms", "alert_ms", "encoding", "rom", "refresh_ms", "backlight_timeout_ms",
          "oscillator_hz", "keep_at_shutdown"}
GLYPHS = {f"glyph{slot}" for slot in range(8)}


def settings(panel):
    return {file.name: file.read_text().strip() for file in panel.sys.iterdir()
            if file.is_file() and file.name not in ("dev", "uevent")}


class Files(PanelTest):
    def test_defaults(self):
        self.assertEqual(settings(self.panel(size="20x4")), dict(
            rows="4", columns="20", controller="hd44780", state="ok", display="1", cursor="0",
            blink="0", cursor_row="0", cursor_column="0", shift="0", direction="ltr",
            autoshift="0", overflow="wrap", scroll_step_ms="300", encoding="utf-8", rom="a00",
            scroll_pause_ms="1000", alert_ms="5000", oscillator_hz="0", keep_at_shutdown="0",
            refresh_ms="10000", backlight_timeout_ms="0", **dict.fromkeys(GLYPHS, "")))

    def test_only_what_the_hardware_serves(self):
        for options, more in (
                (dict(size="16x2"), GLYPHS),
                (dict(size="16x1"), GLYPHS | {"font"}),
                (dict(size="16x1", split=True), GLYPHS),
                (dict(glyphs=2), {"glyph0", "glyph1"}),
                (dict(wiring="st7032-i2c", light="gpio"), GLYPHS | {"font", "contrast", "icons"})):
            with self.subTest(options), self.panel(**options) as panel:
                self.assertEqual(set(settings(panel)), COMMON | more)

    def test_every_file_is_documented(self):
        abi = read("/textlcd/Documentation/ABI/testing/sysfs-class-textlcd").decode()
        documented = set(re.findall(r"^What:\s+/sys/class/textlcd/lcd<N>/(\w+)$", abi, re.M))
        self.assertEqual(documented,
                         set(settings(self.panel("st7032-i2c", light="gpio"))) - GLYPHS)

    def test_cursor_blink_and_display(self):
        for wiring in "gpio4", "gpio8", "i2c":
            with self.subTest(wiring), self.panel(wiring, "20x4") as panel:
                sh(f"echo Hi > /dev/lcd0; cd {panel.sys}; echo on > cursor;"
                   "echo 2 > cursor_row; echo 19 > cursor_column")
                state = panel.state()
                self.assertEqual((state.cursor, state.blink), ([(2, 19)], []))

                sh(f"cd {panel.sys}; echo 0 > cursor; echo Y > blink; echo 3 > cursor_column;"
                   "printf ab >> /dev/lcd0")
                state = panel.state()
                self.assertEqual((state.cursor, state.blink), ([], [(2, 5)]))
                self.assertEqual(sh(f"cd {panel.sys}; cat blink cursor_row cursor_column"),
                                 "1\n2\n5\n")

                sh(f"echo 0 > {panel.sys}/display")
                self.assertEqual(panel.rows(), [""] * 4)
                sh(f"echo 1 > {panel.sys}/display")
                self.assertEqual(panel.rows(), ["Hi", "", "   ab", ""])

    def test_shift_is_absolute(self):
        panel = self.panel()
        sh("echo Hello > /dev/lcd0")
        for shift, row in (2, "llo"), (2, "llo"), (-3, "   Hello"), (39, " Hello"), (0, "Hello"):
            sh(f"echo {shift} > {panel.sys}/shift")
            self.assertEqual(panel.rows()[0], row)
            self.assertEqual(int(read(panel.sys / "shift")), shift)

    def test_glyphs(self):
        panel = self.panel("i2c")
        forms = (HEART.hex(), " ".join(map(str, HEART)), ",".join(map(hex, HEART)),
                 ",\n".join(map(bin, HEART)),
                 "\n".join(f"{row:05b}" for row in HEART).translate({48: ".", 49: "#"}))
        for slot in range(8):
            sh(f"printf '%s\\n' '{forms[slot % len(forms)]}' > {panel.sys}/glyph{slot}")
            self.assertEqual(panel.state().chip.glyph(slot), HEART)
            self.assertEqual(read(panel.sys / f"glyph{slot}"),
                             b"0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00\n")

        sh(r"printf '\0\1\2\3\4\5\6\7ż' > /dev/lcd0")
        self.assertEqual(panel.rows()[0], "\0\1\2\3\4\5\6\7z")
        sh(f"echo > {panel.sys}/glyph3; printf 'ż' > /dev/lcd0")
        self.assertEqual(panel.rows()[0], "\3")
        self.assertEqual(read(panel.sys / "glyph3"), b"\n")

    def test_bad_values_change_nothing(self):
        panel = self.panel("st7032-i2c", light="gpio")
        write(panel.dev, "text")
        write(panel.sys / "glyph1", HEART.hex())
        write(panel.sys / "icons", "3")
        before = settings(panel)
        panel.reset_counters()

        anywhere = ["maybe", "-99", "2.5", "9" * 30, "1\0junk"]
        bad = dict(cursor_row=["2", "-1"], cursor_column=["16"], shift=["40", "-40"],
                   font=["5x10", "double-lower"], contrast=["64"], icons=["80", "5-2", "1,x"],
                   rom=["a 00", "a0"],
                   refresh_ms=["-1"], glyph1=["1 2 3", "1 2 3 4 5 6 7 32", HEART.hex() + "00"])
        for name in before.keys() - {"rows", "columns", "controller", "state"}:
            for value in anywhere + bad.get(name, []):
                with self.subTest((name, value)):
                    with self.fails_with(errno.EINVAL):
                        write(panel.sys / name, value + "\n")
        self.assertEqual(settings(panel), before)
        self.assertEqual(panel.state().i2c_bytes, 0)

    def test_values_as_people_type_them(self):
        panel = self.panel("st7032-i2c", light="gpio")
        values = dict(
            display=("OFF", "0"), cursor=("On", "1"), blink=("Y", "1"), autoshift=("1", "1"),
            cursor_row=("1", "1"), cursor_column=("7", "7"), shift=("-2", "-2"),
            direction=("RTL", "rtl"), overflow=("CLIP", "clip"), scroll_step_ms=("50", "50"),
            scroll_pause_ms=("70", "70"), alert_ms=("250", "250"),
            oscillator_hz=("140000", "140000"), keep_at_shutdown=("On", "1"),
            encoding=("Raw", "raw"), rom=("A02", "a02"), refresh_ms=("0", "0"),
            backlight_timeout_ms=("9000", "9000"), contrast=("12", "12"), icons=("3-4", "3-4"),
            font=("DOUBLE", "double"), glyph0=(HEART.hex().upper(), " ".join(
                f"{row:#04x}" for row in HEART)))
        self.assertEqual(set(settings(panel)) - GLYPHS - set(values),
                         {"rows", "columns", "controller", "state"})
        for name, (typed, wanted) in values.items():
            before = read(panel.sys / name)
            for form in "{}", " {}\n", "{}\r\n", "\t{} \n\n", "\ufeff{}\r\n":
                with self.subTest((name, form)):
                    write(panel.sys / name, form.format(typed))
                    self.assertEqual(read(panel.sys / name).decode(), wanted + "\n")
                    write(panel.sys / name, before)
        for typed in "UTF-8", "utf8", "UTF8":
            write(panel.sys / "encoding", "raw")
            write(panel.sys / "encoding", typed)
            self.assertEqual(read(panel.sys / "encoding"), b"utf-8\n")

    def test_device_tree_words_in_any_case(self):
        panel = self.panel("mcp23008",
                           props='hit,character-rom = "A02"; hit,expander = "MCP23008";')
        self.assertEqual(read(panel.sys / "rom"), b"a02\n")

    def test_no_timeout_without_a_light(self):
        self.assertNotIn("backlight_timeout_ms", settings(self.panel(backlight=False)))

    def test_read_only_files_stay_so(self):
        panel = self.panel()
        os.chmod(panel.sys / "rows", 0o644)
        with self.assertRaises(PermissionError):
            write(panel.sys / "rows", "4")


class Backlight(PanelTest):
    def test_led_and_escape_agree(self):
        for wiring in "gpio4", "i2c":
            with self.subTest(wiring), self.panel(wiring) as panel:
                self.assertEqual(sh(f"cd {panel.led}; cat brightness max_brightness"), "1\n1\n")
                sh(f"echo 0 > {panel.led}/brightness")
                wait_for(lambda: not panel.state().backlight)
                sh("echo text > /dev/lcd0")
                self.assertFalse(panel.state().backlight)
                sh(r"printf '\e[L+' > /dev/lcd0")
                self.assertTrue(panel.state().backlight)
                self.assertEqual(read(panel.led / "brightness"), b"1\n")

    def test_trigger(self):
        panel = self.panel("i2c")
        write(panel.dev, "steady")
        panel.reset_counters()
        sh(f"echo timer > {panel.led}/trigger")
        wait_for(lambda: panel.state().changes["backlight"] >= 4)
        self.assertEqual(panel.state().counts["strobes"], 0)

    def test_flash(self):
        panel = self.panel()
        write(panel.dev, "\x1b[L-\x1b[L*")
        time.sleep(3)
        self.assertTrue(panel.state().backlight)
        wait_for(lambda: not panel.state().backlight)
