# SPDX-License-Identifier: GPL-2.0
"""The udev rule that textlcd-setup writes on other boards, judged by Debian's udev."""

import contextlib
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

from guest.foreign import EmptyBus
from guest.rig import Board, sh, wait_for
from guest.wirings import MJKDZ_PINS
from setup_terminal import CONFIG, FLAGS, SetupTest, pick
from setup_user import User
from textlcd_setup.hardware import catalog, i2c
from textlcd_setup.hardware.panel import Panel
from textlcd_setup.save import udev_rule

GUESTS = ("newest-rt", "newest")
PACKAGES = ("udev+",)

RULES = Path("/etc/udev/rules.d")


def setUpModule():
    # Of Debian's own rules, only the one that loads modules is needed.
    sh("""set -e
          mkdir -p /run /etc/udev/rules.d
          cp $(find /lib/udev /usr/lib/udev -name 80-drivers.rules | head -n 1) /etc/udev/rules.d
          rm -rf /lib/udev/rules.d /usr/lib/udev/rules.d""")
    os.environ["PATH"] += ":/usr/sbin:/lib/systemd:/usr/lib/systemd"


def rules():
    return sorted(RULES.glob("65-*"))


def bus_flag(panel):
    return f" --bus {panel.adapter.name.removeprefix('i2c-')}"


class RuleTest(SetupTest):
    def setUp(self):
        super().setUp()
        self.addCleanup(sh, f"rm -f {RULES}/65-*")


class Lasting(RuleTest):
    """The board has a config.txt too, as Radxa's do, which must be left alone."""

    @contextlib.contextmanager
    def udev(self):
        with subprocess.Popen("systemd-udevd", stdin=subprocess.DEVNULL):
            try:
                wait_for(lambda: subprocess.run(["udevadm", "control", "--ping"],
                                                capture_output=True).returncode == 0, 20, 0.1)
                yield
            finally:
                sh("udevadm control --exit")

    @contextlib.contextmanager
    def plugged(self, wiring="i2c", size="20x4", **options):
        with self.panel(wiring, size, bind=False, **options) as panel:
            try:
                sh("udevadm settle")
                yield panel
            finally:
                self.hang_up()

    def assert_works(self, panel):
        sh(f"echo Hello > {panel.dev}")
        self.assertEqual(panel.rows()[0], "Hello")

    def test_it_is_offered_and_outlasts_the_buss_number(self):
        before = self.files()
        with self.udev():
            with self.plugged(allow=("stale_read",)) as panel:
                time.sleep(1)
                user, number = User(panel, rom="a02"), panel.adapter.name
                said = self.run_setup(answer=lambda question: "y" if "Make the panel last"
                                      in question else user(question)).said
                self.assertNotIn("dtoverlay", said)
            self.assertEqual((len(rules()), self.clients(), self.files()), (1, {}, before))

            # This bus takes the number, and has the same name and a chip at the same address.
            other = EmptyBus(foreign=(0x27,))
            self.addCleanup(other.close)
            self.assertEqual(other.adapter.name, number)
            for _ in range(2):
                with self.plugged() as panel:
                    self.assert_works(panel)
                    self.assertEqual([(panel.sys / name).read_text() for name in ("rows", "rom")],
                                     ["4\n", "a02\n"])

        # At a boot the bus is there before udev, and the driver is not loaded.
        sh("rmmod textlcd_i2c textlcd")
        with self.panel("i2c", "20x4", bind=False) as panel, self.udev():
            # The kernel would log an error if the second event added the device again.
            for _ in range(2):
                sh("udevadm trigger --action=add --subsystem-match=i2c; udevadm settle")
                self.assert_works(panel)
        self.assertEqual(other.seen_by(0x27), (0, 0, 0))

    def test_it_is_corrected_and_forgotten(self):
        with self.udev():
            with self.plugged():
                for flags in "", " --no-write":
                    self.run_setup(FLAGS + flags)
                self.run_setup(FLAGS.removesuffix("--rom a00"), piped="1\ny\ny\n")
                self.run_setup(FLAGS.removesuffix("--rom a00"),
                               lambda question: "n" if "last" in question else "1")
                self.assertEqual(rules(), [])
                self.run_setup(FLAGS.replace("20x4", "20x2") + " --write")
                self.assertIn("would replace", self.run_setup(f"{FLAGS} --write").said)
                self.assertIn("has that already", self.run_setup(f"{FLAGS} --write").said)
            self.assertIn(f"{rules()[0]}: PCF8574 backpack, 20x4, at 0x27",
                          self.run_setup("--check", status=1).said)
            with self.plugged():
                self.assertEqual(self.clients(), {"0027": "hd44780-20x4"})
            self.run_setup("--forget")
            with self.plugged():
                self.assertEqual((self.clients(), rules()), ({}, []))
            self.assertIn("nothing to forget", self.run_setup("--forget").said)

    def test_each_panel_has_its_own_settings(self):
        boards = dict(pins=MJKDZ_PINS, beside=(Board("st7032-i2c"),))
        with self.udev():
            with self.plugged(**boards):
                self.run_setup(FLAGS.replace("backpack", "mjkdz") + " --write")
                self.run_setup("--address 3e --module st7032 --size 16x2 --supply 5 --contrast 50 "
                               "--rom st7032 --write")
            with self.plugged(**boards) as panel:
                other, = panel.neighbours
                self.assert_works(panel)
                self.assert_works(other)
                self.assertEqual((panel.state().backlight, other.state().chip.contrast), (True, 50))
                self.assertEqual([(each.sys / "rom").read_text() for each in (panel, other)],
                                 ["a00\n", "st7032\n"])
                self.run_setup("--forget", lambda question: pick(question, "ST7032"))
                self.run_setup("--forget --address 3e")
                self.assertEqual([file.name[:19] for file in rules()], ["65-textlcd-panel-27"])
                self.run_setup("--forget" + bus_flag(panel))
                self.assertEqual(rules(), [])

    def test_a_panel_of_the_device_tree_gets_no_rule(self):
        self.panel("i2c", "20x4")
        CONFIG.unlink()
        self.assertIn("correct its overlay", self.run_setup(f"{FLAGS} --write", status=1).said)
        self.assertEqual(rules(), [])


class Hardware(RuleTest):
    """QEMU has none of these adapters, so udev is shown folders like their drivers'."""

    def setUp(self):
        super().setUp()
        sh("mount -t tmpfs none /sys")
        self.addCleanup(sh, "umount /sys")

    def device(self, path, subsystem, **attributes):
        folder = Path("/sys/devices", path)
        listed = Path("/sys/bus", subsystem, "devices")
        for each in folder, listed:
            each.mkdir(parents=True, exist_ok=True)
        if not (folder / "subsystem").exists():
            (folder / "subsystem").symlink_to(listed.parent)
            (listed / folder.name).symlink_to(folder)
        for name, value in {"uevent": "", **attributes}.items():
            (folder / name).write_text(value and f"{value}\n")
        return path

    def adapter(self, parent, number, name):
        self.device(f"{parent}/i2c-{number}", "i2c", name=name, new_device="")
        return i2c.Bus(number)

    def usb(self, number, port, product="ea90", **serial):
        """A CP2112 by default, whose name and parent change each time that it is plugged in."""
        hub = self.device(f"{self.device('pci0000:00/0000:00:14.0', 'pci')}/usb1", "usb",
                          idVendor="1d6b", idProduct="0002", serial="0000:00:14.0", devpath="0")
        device = self.device(f"{hub}/1-{port}", "usb", idVendor="10c4", idProduct=product,
                             devpath=str(port), **serial)
        interface = self.device(f"{device}/1-{port}:1.0", "usb")
        hid = self.device(f"{interface}/0003:10C4:EA90.{number:04X}", "hid")
        return self.adapter(hid, number, f"CP2112 SMBus Bridge on hidraw{number}")

    def plan(self, bus):
        size = catalog.SIZES["16x2"]
        return udev_rule.plan(Panel(bus, 0x27, catalog.BACKPACK, size, "high", "a00"))

    def save_and_reboot(self, bus):
        self.plan(bus).commit()
        for folder in "/sys/devices", "/sys/bus":
            shutil.rmtree(folder)

    def matches(self, *buses):
        """Newer versions of udevadm test only tell what they would write."""
        return [bool(re.search("new_device.*hd44780-16x2 0x27", sh(
            f"SYSTEMD_DEVICE_VERIFY_SYSFS=0 udevadm test {bus.folder.resolve()} 2>&1")))
            for bus in buses]

    def test_a_usb_adapter_is_known_by_its_serial_number(self):
        self.save_and_reboot(self.usb(5, 1, serial='00"A1\\ é*'))
        self.assertEqual(self.matches(self.usb(9, 2, serial='00"A1\\ é*'),
                                      self.usb(5, 1, serial="00B2")), [True, False])

    def test_or_by_its_kind(self):
        self.save_and_reboot(self.usb(5, 1))
        self.assertEqual(self.matches(self.usb(9, 2), self.usb(5, 1, "ea91")), [True, False])

    def test_twins_are_known_by_their_ports(self):
        self.usb(4, 2, serial="1")
        self.save_and_reboot(self.usb(5, 1, serial="1"))
        self.assertEqual(self.matches(self.usb(4, 1, serial="1"), self.usb(5, 2, serial="1")),
                         [True, False])

    def test_a_pcs_controllers(self):
        def designware(function, number):
            parent = self.device(f"pci0000:00/0000:00:15.{function}", "pci")
            return self.adapter(self.device(f"{parent}/i2c_designware.{number}", "platform"),
                                number, "Synopsys DesignWare I2C adapter")

        def piix4(port, number, base):
            return self.adapter(self.device("pci0000:00/0000:00:14.0", "pci"), number,
                                f"SMBus PIIX4 adapter port {port} at {base}")

        self.plan(piix4(2, 7, "0b00")).commit()
        self.save_and_reboot(designware(1, 1))
        self.assertEqual(self.matches(designware(1, 0), designware(0, 1), piix4(2, 8, "0c00"),
                                      piix4(0, 7, "0c00")), [True, False, True, False])

    def test_a_channel_of_a_multiplexer(self):
        def buses(number):
            parent = self.device("platform/4819c000.i2c", "platform")
            return [self.adapter(parent, number, "OMAP I2C adapter"),
                    *(self.adapter(f"{parent}/i2c-{number}", number + 1 + channel,
                                   f"i2c-{number}-mux (chan_id {channel})") for channel in (0, 1))]

        self.save_and_reboot(buses(1)[2])
        self.assertEqual(self.matches(*buses(2)), [False, False, True])

    def test_buses_that_cannot_be_told_apart_get_no_rule(self):
        parent = self.device("platform/1c2ac00.i2c", "platform")
        bus = self.adapter(parent, 1, "twin")
        self.assertIsNotNone(self.plan(bus))
        self.adapter(parent, 2, "twin")
        self.assertIsNone(self.plan(bus))
