# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup must leave a chip that is no display as it found it."""

import fcntl
import os

from guest.foreign import EmptyBus
from guest.rig import log, sh
from setup_terminal import CONFIG, FLAGS, LINE, SetupTest, choices, pick

GUESTS = ("plain",)

I2C_SLAVE = 0x0703


def mistaken(question):
    """Answer as someone who has picked the wrong address, and sees nothing."""
    if "y or n" in question:
        return "n"
    return pick(question, "^an LCD" if "Which kind" in question else "^LCD on Adafruit")


class ForeignTest(SetupTest):
    def plug(self, kind, address=0x27):
        bus = EmptyBus(foreign=(address,), kind=kind)
        self.addCleanup(bus.close)
        self.addCleanup(self.hang_up)
        self.become_pi(header="/bus0")
        return bus


class RelayBoard(ForeignTest):
    def test_nothing_is_written_before_every_answer_is_there(self):
        bus = self.plug("pcf8574")
        for flags, piped, flag in (("--address 0x27", "", "--module"), ("", "1\n", "--module"),
                                   ("--address 0x27 --module backpack", "", "--size"),
                                   (FLAGS.removesuffix("--rom a00"), "", "--rom"),
                                   (FLAGS, "", "--write")):
            with self.subTest(flags):
                self.assertIn(flag, self.run_setup(flags, piped=piped, status=1).said)
                self.assertEqual(bus.seen_by(0x27).written, 0)
        self.run_setup(FLAGS, piped="y\n")
        self.assertIn(LINE, CONFIG.read_text())

    def test_its_byte_is_restored_however_the_run_ends(self):
        bus = self.plug("pcf8574")
        ends = {"no text": lambda: self.run_setup("--address 27", mistaken, status=1),
                "Ctrl-C": lambda: self.stop_at("Hello?", mistaken, "--address 27"),
                "another module": lambda: self.run_setup("--address 27 --module adafruit",
                                                         mistaken, status=1),
                "Ctrl-C at the last question": lambda: self.stop_at("A copy", None, FLAGS)}
        for (name, end), byte in zip(ends.items(), (0xff, 0xa5, 0x0f, 0xfe)):
            with self.subTest(name):
                bus.set(0x27, output=byte)
                end()
                self.assertEqual((bus.registers(0x27)["output"], self.clients()), (byte, {}))

    def test_no_relay_is_on_while_the_first_question_waits(self):
        bus = self.plug("pcf8574")
        self.run_setup("--address 27", lambda question: pick(question, "none of these"), status=1)
        self.assertEqual(bus.seen_by(0x27).written, 0)

    def test_an_input_that_is_low_stays_an_input(self):
        bus = self.plug("pcf8574")
        # With P0 low it does not read back as a PCF8574 does.
        for grounded, question in (0x01, "Which module"), (0x80, "Hello?"):
            bus.set(0x27, output=0xff, grounded=grounded)
            self.stop_at(question, mistaken, "--address 27")
            self.assertEqual(bus.registers(0x27)["output"], 0xff)


class Registers(ForeignTest):
    STATE = dict(output=0x01, polarity=0x10, direction=0xf0, pointer=3)

    def test_a_pca9554_is_not_called_an_mcp(self):
        bus = self.plug("pca9554")
        bus.set(0x27, **self.STATE)
        said = self.run_setup("--address 27", lambda question: pick(
            question, "^an LCD" if "Which kind" in question else "none of these"), status=1).said
        self.assertIn("such as a PCA9554", said)
        self.assertEqual(bus.registers(0x27), self.STATE)

    def test_a_pca9554a_is_not_driven_as_a_backpack(self):
        bus = self.plug("pca9554", 0x38)
        bus.set(0x38, **self.STATE)
        for flags in "--address 38", FLAGS.replace("0x27", "0x38") + " --write":
            self.assertIn("is not a PCF8574", self.run_setup(flags, mistaken, status=1).said)
            self.assertEqual(bus.registers(0x38), self.STATE)

    def test_a_pca9554_that_was_taken_for_an_mcp(self):
        bus = self.plug("pca9554")
        bus.set(0x27, **self.STATE)
        log.expect("no MCP23008 answers|failed with error")
        self.run_setup("--address 27", mistaken, status=1)
        self.assertEqual(bus.registers(0x27), self.STATE)

    def test_an_mcp_gets_its_registers_back(self):
        sh("modprobe i2c-dev")
        # Direction, pull-ups and latch of a board with some outputs and some inputs
        for wiring, module, values in (
                ("mcp23008", "adafruit", {0x00: 0x0f, 0x06: 0x03, 0x0a: 0xa0}),
                ("mcp23017", "adafruit-plate", {0x00: 0x0f, 0x0c: 0x03, 0x14: 0xa0, 0x15: 0x01})):
            with self.subTest(wiring), self.panel(wiring, bind=False) as panel:
                with open(f"/dev/{panel.adapter.name}", "r+b", buffering=0) as chip:
                    fcntl.ioctl(chip, I2C_SLAVE, 0x20)
                    for pair in values.items():
                        chip.write(bytes(pair))

                    def dump():
                        return [chip.write(bytes([number])) and chip.read(1)
                                for number in range(0x16)]

                    before = dump()
                    self.stop_at("?", None, f"--address 20 --module {module} --bus "
                                 + panel.adapter.name.removeprefix("i2c-"))
                    self.assertEqual(dump(), before)
                # These values mean nothing to the panel behind the chip.
                panel.command("reset-counters")


class Monitors(ForeignTest):
    def setUp(self):
        super().setUp()
        self.monitor = EmptyBus(foreign=(0x3a, 0x50), label="hdmi0")
        self.addCleanup(self.monitor.close)
        self.number = self.monitor.adapter.name.removeprefix("i2c-")

    def test_a_pis_hdmi_bus_is_not_suggested(self):
        self.plug(None, 0x68)
        (self.tree / "__symbols__/ddc0").write_text("/hdmi0\0")
        self.assertNotIn("--bus", self.run_setup(status=1).said)
        said = self.run_setup(f"--list --bus {self.number}", status=1).said
        self.assertIn("0x3a is skipped", said)
        self.assertEqual(self.monitor.seen_by(0x3a), (0, 0, 0))

    def test_nor_is_one_that_a_drm_connector_names(self):
        for label in "bus0", "bus1":
            self.addCleanup(EmptyBus(label=label).close)
        sh("mount -t tmpfs none /sys/class")
        self.addCleanup(sh, "umount /sys/class")
        os.makedirs("/sys/class/drm/card0-HDMI-A-1")
        os.symlink(self.monitor.adapter, "/sys/class/drm/card0-HDMI-A-1/ddc")
        terminal = self.start("--list")
        offered = choices(terminal.next_question()).values()
        self.assertEqual([f"bus {self.number} " in label for label in offered], [False, False])
