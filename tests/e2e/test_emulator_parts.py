# SPDX-License-Identifier: GPL-2.0
"""The emulated expanders, light chips, PWM and foreign chips, some under the kernel's drivers."""

import fcntl
import time
from pathlib import Path

from e2e.emulator_bench import Bench
from guest.foreign import EmptyBus
from guest.rig import modprobe, write
from guest.wirings import LIGHT_CHIPS, PWM_CHANNEL

GUESTS = ("plain",)
I2C_SLAVE = 0x0703
IODIR, IOCON, OLAT = 0, 5, 10


class Parts(Bench):
    def connect(self, adapter, address):
        """Return a file whose every read and write is a transfer to this address."""
        modprobe("i2c-dev")
        file = self.enterContext(open(f"/dev/{adapter.name}", "r+b", buffering=0))
        fcntl.ioctl(file, I2C_SLAVE, address)
        return file

    @staticmethod
    def send(chip, *messages):
        for message in messages:
            chip.write(bytes.fromhex(message))


class Mcp(Parts):
    def expander(self, wiring, **options):
        panel = self.panel(wiring, bind=False, **options)
        return panel, self.connect(panel.adapter, 0x20)

    def test_the_pointer_advances_and_wraps(self):
        for wiring, at_reset in ("mcp23008", "ff" + "00" * 10), ("mcp23017", "ffff" + "00" * 20):
            with self.subTest(wiring):
                _, chip = self.expander(wiring)
                data = chip.read(len(at_reset) // 2 + 1).hex()
                self.assertEqual((data[:14], data[-2:]), (at_reset[:14], "ff"))

    def test_a_stream_after_a_reset_reaches_iodir(self):
        panel, chip = self.expander("mcp23008", start="4bit")
        self.send(chip, "09 80 00 80")
        self.assertEqual((panel.state().backlight, panel.state().changes["backlight"]), (True, 3))
        panel.command("reset-expander")
        self.assertFalse(panel.state().backlight)
        self.send(chip, "09 80 00 7f")
        registers = panel.state().expander
        self.assertEqual((registers[IODIR] & 0xFF, registers[IOCON], registers[OLAT]), (0x7F, 0, 0))

    def test_byte_mode_alternates_ports_unless_banked(self):
        panel, chip = self.expander("mcp23017")
        self.send(chip, "0a 20", "13 01 02 03")
        self.assertEqual(panel.state().expander[OLAT], 0x0302)
        self.send(chip, "0b a0", "19 04 05 06")
        self.assertEqual(panel.state().expander[OLAT], 0x0602)

    def test_the_plate_s_colours(self):
        panel, chip = self.expander("mcp23017")
        self.assertEqual(panel.state().light, (0, 0, 0))
        self.send(chip, "14 80 00", "00 3f fe")
        self.assertEqual(panel.state().light, (255, 0, 255))

    def test_buttons_need_pull_ups_and_bounce(self):
        panel, chip = self.expander("mcp23017")

        def buttons(count):
            return [(self.send(chip, "12"), chip.read(1)[0] & 0x1F)[1] for _ in range(count)]
        self.assertEqual(buttons(1), [0])
        self.send(chip, "0c 1f")
        panel.command("glitch 1")
        self.assertEqual(buttons(2), [0x1D, 0x1F])
        panel.command("button 3 1 100")
        self.assertEqual(buttons(4), [0x17, 0x1F, 0x17, 0x1F])
        time.sleep(0.1)
        self.assertEqual(buttons(2), [0x17, 0x17])

    def test_the_in_tree_drivers_show_text(self):
        for wiring in "mcp23008-gpio", "mcp23017-gpio":
            with self.subTest(wiring), self.panel(wiring, reference=True) as panel:
                write(panel.dev, "\f\x1b[L+one\ntwo")
                self.assertEqual((panel.rows(), panel.state().backlight), (["one", "two"], True))


class Lights(Parts):
    def test_each_chip_needs_its_set_up_and_loses_it_with_the_power(self):
        for name, levels, set_up, light in (
                ("pca9632", ("a2 03 02 01", "08 aa"), "00 00", (1, 2, 3)),
                ("pca9633", ("00 00", "04 80", "06 7f"), "08 37", (63, 255, 0)),
                ("sgm31323", ("06 bf", "07 00", "08 5f 00"), "04 15", (255, 1, 127)),
                ("sn3193", ("00 20", "04 09"), "07 00", (9,)),
                ("dfrobot-rgb2", (), "02 07 08", (0, 7, 0)),
                ("sn3218", ("00 01", "01 01 02 03", "13 3d"), "16 00", (1, 0, 3) + (0,) * 15)):
            with self.subTest(name):
                panel = self.panel("aip31068", light=name, bind=False)
                chip = self.connect(panel.adapter, LIGHT_CHIPS[name].address)
                self.send(chip, "", *levels)
                self.assertFalse(panel.state().backlight)
                self.send(chip, set_up)
                self.assertEqual(panel.state().light, light)
                panel.command("power-cut")
                self.send(chip, *levels)
                self.assertFalse(panel.state().backlight)

    def test_the_kernel_s_led_drivers(self):
        for name in "pca9632", "sn3218":
            with self.subTest(name), self.panel("aip31068", light=name, kernel_leds=True,
                                                compatible="textlcd,none") as panel:
                levels = tuple(range(255, 0, -9))[:len(LIGHT_CHIPS[name].leds)]
                for reg, level in zip(LIGHT_CHIPS[name].leds, levels):
                    led, = Path("/sys/class/leds").glob(f"*{panel.label}:{reg}")
                    write(led / "brightness", str(level))
                time.sleep(0.1)
                self.assertEqual(panel.state().light, levels)

    def test_pwm(self):
        panel = self.panel(light="pwm", backlight_active_low=True, bind=False)
        chip = next(Path(f"/sys/bus/platform/devices/{panel.label}/pwm").iterdir())
        write(chip / "export", str(PWM_CHANNEL))
        self.addCleanup(write, chip / "unexport", str(PWM_CHANNEL))
        for name, value, level in (("period", 2550, 255), ("duty_cycle", 550, 255),
                                   ("enable", 1, 200), ("polarity", "inversed", 55),
                                   ("enable", 0, 255)):
            write(chip / f"pwm{PWM_CHANNEL}" / name, str(value))
            self.assertEqual(panel.state().light, (level,))


class Foreign(Parts):
    def test_it_counts_all_that_it_sees(self):
        panel = self.panel("i2c", foreign=[0x48], bind=False)
        chip = self.connect(panel.adapter, 0x48)
        self.send(chip, "", "01 02 03")
        self.send(chip, "")
        chip.read(2)
        self.assertEqual(panel.seen_by(0x48), (3, 1, 2))

    def test_with_sda_held_low_every_address_answers_and_no_chip_hears(self):
        panel = self.panel("i2c", foreign=[0x48], bind=False)
        backpack, other, nobody = (self.connect(panel.adapter, at) for at in (0x27, 0x48, 0x50))
        panel.fault("hold-sda")
        for chip in backpack, other, nobody:
            self.send(chip, "", "01")
            self.assertEqual(chip.read(2), bytes(2))
        panel.fault("mend")
        self.assertEqual((backpack.read(1)[0] & 0x0F, panel.seen_by(0x48)), (0x0F, (0, 0, 0)))
        self.assertRaises(OSError, nobody.read, 1)

    def test_one_that_a_driver_holds(self):
        bus = EmptyBus(held=[0x68])
        self.addCleanup(bus.close)
        self.assertRaisesRegex(OSError, "busy", self.connect, bus.adapter, 0x68)
        self.assertRaises(OSError, self.connect(bus.adapter, 0x27).read, 1)
        self.assertEqual(bus.seen_by(0x68), (0, 0, 0))
