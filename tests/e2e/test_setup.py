# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup on a terminal: every I2C module, other people's chips, and Ctrl-C."""

import contextlib
import functools
import os
import signal
import time

from guest.board import SMBUS_BYTE_DATA, SMBUS_READ_BYTE, SMBUS_WRITE_BYTE
from guest.foreign import EmptyBus
from guest.rig import sh
from guest.wirings import JOYIT_PINS, LCDXIO_PINS, MJKDZ_PINS, PRODUCTS, USUAL_PINS
from setup_terminal import CONFIG, TOOLS, SetupTest, choices, pick
from setup_user import User

GUESTS = ("plain",)

SMBUS_QUICK = 0x0001_0000
FIRST_LINE = "dtparam=audio=on\n"
LCDXIO_LINES = ("i2c,bl_active_low,pin_rs=4,pin_rw=5,pin_en=6,pin_bl=7,pin_d4=0,pin_d5=1,pin_d6=2\n"
                "dtparam=pin_d7=3")


@functools.cache
def parameters_of(overlay):
    return set(sh(f"fdtget -p /textlcd/dts/{overlay}.dtbo /__overrides__").split())


class InterviewTest(SetupTest):
    @contextlib.contextmanager
    def plugged(self, wiring="i2c", size="16x2", **options):
        """A panel on the header of a Pi whose config.txt does not know it."""
        CONFIG.write_text(FIRST_LINE)
        with self.panel(wiring, size, bind=False, **options) as panel:
            # No one types the command within a panel's own time to start.
            time.sleep(1)
            self.become_pi()
            try:
                yield panel
            finally:
                self.hang_up()
                self.leave_pi()

    def interview(self, user, **options):
        """Run it for a user. Only the read that senses a pin map may break a rule.

        With no address set, or with RS unsteady, it gets an arbitrary byte, and no more happens.
        With R/W grounded it writes one.
        """
        def answer(question):
            if "Trying:" in question and "an LCD: the usual" in user.questions[-1]:
                board, allowed = user.panel.board, {"stale_read"}
                if board.pins != USUAL_PINS:
                    allowed |= {"address_setup", "address_hold"}
                if "rw" not in board.lines:
                    allowed = {"data_hold"}
                self.assertLessEqual(set(user.panel.state().violations), allowed)
                user.panel.command("reset-counters")
            return user(question)

        return self.run_setup(answer=answer, **options)

    def assert_set_up(self, panel, lines):
        """The display works at once and whole, and config.txt has these lines."""
        self.assertEqual(CONFIG.read_text(), f"{FIRST_LINE}dtoverlay=textlcd-{lines}\n")
        overlay, *given = f"textlcd-{lines}".replace("\ndtparam=", ",").split(",")
        self.assertLessEqual({each.partition("=")[0] for each in given}, parameters_of(overlay))

        board = panel.board
        page = [(letter * board.columns)[:-1] + "." for letter in "abcd"[:board.rows]]
        sh(f"printf '{chr(10).join(page)}' > {panel.dev}")
        self.assertEqual(panel.rows(), page)
        if board.light or "backlight" in board.lines:
            self.assertTrue(panel.state().backlight)

    def finds(self, lines, wiring="i2c", size="16x2", user=None, **options):
        with self.subTest(lines), self.plugged(wiring, size, **options) as panel:
            person = User(panel, **user or {})
            self.assertEqual(self.interview(person).said.count("Trying:"), 1)
            self.assert_set_up(panel, lines)
            return person


class Modules(InterviewTest):
    def test_the_program_itself_with_the_usual_backpack(self):
        with self.plugged() as panel:
            self.interview(User(panel), program=f"{TOOLS}/textlcd-setup")
            self.assert_set_up(panel, "i2c")

    def test_every_size(self):
        for size, parameters in (
                ("8x1", "display_width=8,display_height=1"), ("8x2", "display_width=8"),
                ("16x1", "display_height=1"), ("16x4", "display_height=4"),
                ("20x2", "display_width=20"), ("20x4", "display_width=20,display_height=4"),
                ("24x2", "display_width=24"), ("40x2", "display_width=40"),
                ("24x4", "display_width=24,display_height=4,four_line"),
                ("40x4", "display_width=40,display_height=4")):
            self.finds(f"i2c,{parameters}", size=size)
        self.finds("i2c,display_height=1,split_line", size="16x1", split=True)

    def test_a_miscounted_size_is_caught(self):
        user = self.finds("i2c,display_width=20,display_height=4", size="20x4",
                          user=dict(counted_rows=2))
        self.assertEqual("".join(user.questions).count("from edge to edge?"), 2)

    def test_roms_addresses_and_polarity(self):
        self.finds("i2c,addr=0x3f,rom=a02", address=0x3F, user=dict(rom="a02"))
        self.finds("i2c,addr=0x3e,rom=0b", address=0x3E, user=dict(rom="0b"))
        self.finds("i2c,addr=0x38,rom=cyrillic", address=0x38, user=dict(rom="cyrillic"))
        self.finds("i2c,addr=0x20,rom=ascii,bl_active_low", address=0x20, backlight_active_low=True,
                   user=dict(rom="unknown"))
        self.finds("i2c", backlight=False)

    def test_mjkdz(self):
        pins = "pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0"
        self.finds(f"i2c,addr=0x20,bl_active_low,{pins}\ndtparam=pin_d5=1,pin_d6=2,pin_d7=3",
                   address=0x20, pins=MJKDZ_PINS, backlight_active_low=True)
        self.finds(f"i2c,{pins},pin_d5=1,pin_d6=2,pin_d7=3", pins=MJKDZ_PINS)

    def test_lcdxio(self):
        self.finds(LCDXIO_LINES, pins=LCDXIO_PINS, backlight_active_low=True)

    def test_joyit(self):
        self.finds(LCDXIO_LINES.replace("pin_en=6,pin_bl=7", "pin_en=7,pin_bl=6"), pins=JOYIT_PINS,
                   backlight_active_low=True)

    def test_a_map_that_cannot_be_sensed_is_found_by_trying(self):
        """Until the right map's turn the panel gets junk, which that one must recover from."""
        with self.plugged(pins=LCDXIO_PINS, backlight_active_low=True, rw=False) as panel:
            user = User(panel)

            def answer(question):
                if "Trying: LCDXIO" in question:
                    panel.command("reset-counters")
                return user(question)

            self.assertEqual(self.run_setup(answer=answer).said.count("Trying:"), 3)
            self.assert_set_up(panel, LCDXIO_LINES)

    def test_adafruit(self):
        self.finds("adafruit,addr=0x21,display_width=20,display_height=4", "mcp23008", "20x4",
                   address=0x21, user=dict(name="^LCD on Adafruit"))
        self.finds("adafruit-plate", "mcp23017", user=dict(name="five buttons"))

    def test_oleds(self):
        oled = dict(compatible="winstar,ws0010", backlight=False)
        self.finds("i2c,display_width=20,display_height=4,ws0010", size="20x4",
                   user=dict(name="an OLED"), **oled)
        self.finds("adafruit,ws0010", "mcp23008", user=dict(name="^OLED on Adafruit"), **oled)

    def test_the_light_tells_the_version(self):
        """The user knows the maker alone, and just one of its modules may be offered."""
        for product, maker, lines in (
                ("grove-rgb-v4", "^Grove", "grove"), ("grove-rgb-v5", "^Grove", "grove,v5"),
                ("dfrobot-rgb-v1", "^DFRobot", "dfrobot"),
                ("dfrobot-rgb-v2", "^DFRobot", "dfrobot,v2"),
                ("dfrobot-mono", "^DFRobot", "dfrobot,mono"),
                ("waveshare-rgb", "^Waveshare", "waveshare"),
                ("waveshare-mono", "^Waveshare", "waveshare,mono")):
            self.finds(lines, user=dict(name=maker), **PRODUCTS[product])
        self.finds("aip31068", "aip31068", user=dict(name="^AiP31068"))

    def test_sitronix(self):
        st7032, st7036 = dict(name="^ST7032", rom="st7032"), dict(name="^ST7036", rom="st7032")
        self.finds("st7032,display_width=8,rom=st7032,booster", "st7032-i2c", "8x2", st7032,
                   low_voltage=True)
        self.finds("st7032,rom=st7032,contrast=48", "st7032-i2c",
                   user=dict(st7032, contrast=range(45, 50)))
        self.finds("st7036,display_height=3,booster", "st7036-i2c", "16x3", st7036,
                   low_voltage=True)
        self.finds("st7036,addr=0x3e,display_width=20", "st7036-i2c", "20x2", st7036, address=0x3E)


class Trouble(InterviewTest):
    def test_a_blank_glass_leads_to_the_trimmer(self):
        self.assertTrue(self.finds("i2c", user=dict(trimmer_set=False)).trimmer_set)

    def test_a_panel_that_never_shows_text(self):
        with self.plugged("mcp23008") as panel:
            user = User(panel, "^LCD on Adafruit")
            said = self.run_setup(answer=lambda question: "n" if "Hello?" in question
                                  else user(question), status=1).said
            self.assertIn("No test page could be read", said)
            self.assertEqual((self.clients(), CONFIG.read_text()), ({}, FIRST_LINE))

    def test_a_contrast_that_runs_out(self):
        with self.plugged("st7032-i2c") as panel:
            said = self.run_setup(answer=User(panel, "^ST7032", contrast=range(-2, -1)),
                                  status=1).said
            self.assertIn("goes no further", said)
            self.assertEqual(self.clients(), {})

    def test_a_second_run_finds_a_used_panel_and_adds_nothing(self):
        for options, name in ((dict(), "an LCD"),
                              (dict(pins=MJKDZ_PINS, backlight_active_low=True), "an LCD"),
                              (dict(wiring="mcp23008"), "^LCD on Adafruit"),
                              (dict(wiring="mcp23017"), "five buttons")):
            with self.subTest(options), self.plugged(**options) as panel:
                self.interview(User(panel, name))
                first = CONFIG.read_text()
                said = self.interview(User(panel, name)).said
                self.assertIn("has that already", said)
                self.assertEqual((CONFIG.read_text(), said.count("Trying:")), (first, 1))
                self.assertEqual(panel.rows()[0], "Hello")

    def test_a_run_after_one_that_was_stopped(self):
        """The backpack's power-on byte is restored, which leaves the panel in mid-read."""
        with self.plugged(allow=("stale_read", "address_hold", "data_hold",
                                 "mixed_nibbles")) as panel:
            self.stop_at("Hello?", User(panel))
            self.assertEqual(self.run_setup(answer=User(panel)).said.count("Trying:"), 1)
            self.assert_set_up(panel, "i2c")

    def test_ctrl_c_at_every_question(self):
        with self.plugged("mcp23008") as panel:
            for answered in range(20):
                user, terminal = User(panel, "^LCD on Adafruit"), self.start()
                for _ in range(answered):
                    terminal.type(user(terminal.next_question()) + "\n")
                question = terminal.next_question()
                terminal.type("\x03")
                self.assertIsNone(terminal.next_question())
                self.assertEqual((terminal.status, self.clients()), (130, {}), terminal.transcript)
                self.assertEqual(list(self.files()), ["config.txt"])
                self.assertEqual(CONFIG.read_text(), FIRST_LINE)
                if "config.txt?" in question:
                    break
            self.assertGreater(answered, 5)

    def test_other_ends_while_bound(self):
        ends = {"hang-up": lambda terminal: terminal.hang_up(),
                "SIGTERM": lambda terminal: os.kill(terminal.pid, signal.SIGTERM),
                "Ctrl-D": lambda terminal: terminal.type("\x04"),
                "Ctrl-C held down": lambda terminal: terminal.type("\x03" * 20)}
        with self.plugged("mcp23008"):
            for name, end in ends.items():
                with self.subTest(name):
                    terminal = self.start("--address", "20", "--module", "adafruit")
                    terminal.next_question()
                    self.assertEqual(self.clients(), {"0020": "adafruit-40x2"})
                    end(terminal)
                    while terminal.status is None:
                        terminal.next_question()
                    self.assertEqual(self.clients(), {})
                    self.assertNotIn(terminal.status, (0, 99), terminal.transcript)


class OtherChips(InterviewTest):
    def test_they_see_no_write(self):
        """A relay board, a sensor, a graphic OLED, and a DAC where a light would be."""
        foreign, held = (0x20, 0x38, 0x3C, 0x50, 0x60, 0x68), (0x21, 0x3D, 0x62)
        for wiring, name, lines in ("i2c", "an LCD", "i2c"), ("aip31068", "^AiP31068", "aip31068"):
            with self.subTest(wiring), self.plugged(wiring, foreign=foreign, held=held) as panel:
                user = User(panel, name)
                self.interview(user)
                self.assert_set_up(panel, lines)

                offered = [label[:4] for label in choices(user.questions[0]).values()]
                self.assertEqual(offered, sorted(["0x20", "0x38", "0x3c", "none",
                                                  f"{panel.board.address:#x}"]))
                self.assertIn("0x21 is skipped: held by the driver", user.questions[0])
                lights = int(wiring == "aip31068")
                # Data bytes written, reads, and writes of the address alone.
                self.assertEqual({address: panel.seen_by(address) for address in foreign + held}, {
                    0x20: (0, 1, 0), 0x38: (0, 1, 0), 0x3C: (0, 0, 1), 0x50: (0, lights, 0),
                    0x60: (0, 0, lights), 0x68: (0, 0, 0), **dict.fromkeys(held, (0, 0, 0))})

    def test_an_eeprom_is_never_write_protected(self):
        with self.plugged("aip31068", foreign=(0x30, 0x50)) as panel:
            self.run_setup(answer=User(panel, "^AiP31068"))
            self.assertEqual(panel.seen_by(0x30), (0, 0, 0))

    def test_none_of_these(self):
        with self.plugged(foreign=(0x20,)) as panel:
            self.run_setup(answer=lambda question: pick(question, "none of these"), status=1)
            self.assertEqual(panel.seen_by(0x20).written, 0)
            self.assertEqual(panel.state().counts["strobes"], 0)

    def test_flags_do_not_take_what_a_driver_holds(self):
        with self.plugged("aip31068", held=(0x27, 0x62)) as panel:
            self.assertIn("not free", self.run_setup("--address 0x27", status=1).said)
            self.assertIn("a driver holds it",
                          self.run_setup("--address 0x3e --module grove-v4", status=1).said)
            self.assertEqual({panel.seen_by(0x27), panel.seen_by(0x62)}, {(0, 0, 0)})

    def test_an_adapter_that_cannot_send_an_address_alone(self):
        """The emulated AiP31068 counts any read as a violation."""
        plain = SMBUS_READ_BYTE | SMBUS_WRITE_BYTE | SMBUS_BYTE_DATA
        for smbus, label in (plain, "0x3e: not tried"), (plain | SMBUS_QUICK, "0x3e: a Grove"):
            user = self.finds("aip31068", "aip31068", smbus=smbus, user=dict(name="^AiP31068"))
            self.assertIn(label, user.questions[0])

    def test_an_empty_bus(self):
        self.addCleanup(EmptyBus().close)
        self.become_pi(header="/bus0")
        for flags in "", "--list":
            said = self.run_setup(flags, status=1).said
            self.assertRegex(said, "No display answers on bus .* SDA goes to pin 3")
        self.assertEqual((self.clients(), CONFIG.read_text()), ({}, FIRST_LINE))

    def test_only_the_chosen_bus_is_touched(self):
        other = EmptyBus(foreign=(0x27, 0x3E))
        self.addCleanup(other.close)
        self.finds("i2c")
        with self.panel("i2c", bind=False) as panel:
            number = panel.adapter.name.removeprefix("i2c-")
            said = self.run_setup("--list", lambda question: pick(question, f"^bus {number} ")).said
            self.assertIn("0x27: the usual", said)
        self.assertEqual({other.seen_by(0x27), other.seen_by(0x3E)}, {(0, 0, 0)})
