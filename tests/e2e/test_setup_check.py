# SPDX-License-Identifier: GPL-2.0
"""What textlcd-setup --check finds, and that its cures work."""

import contextlib
import os
import re
from pathlib import Path

from guest.rig import log, sh
from setup_terminal import CONFIG, FLAGS, LIB, LINE, SetupTest

GUESTS = ("plain",)


class CheckTest(SetupTest):
    def setUp(self):
        super().setUp()
        groups = Path("/etc/group")
        self.addCleanup(groups.write_text, groups.read_text())
        groups.write_text(groups.read_text() + "textlcd:x:990:\n")

    def check(self, status):
        return self.run_setup("--check", status=status)


class Nodes(CheckTest):
    def write_early(self, *names):
        for name in names:
            sh(f"echo early > /dev/{name}")
            self.addCleanup(sh, f"[ ! -f /dev/{name} ] || rm /dev/{name}")

    def cure(self, *faults):
        terminal = self.check(1)
        for fault in faults:
            self.assertIn(fault, terminal.said)
        for command in re.findall(r"^ +((?:sudo|echo) .*)", terminal.transcript, re.MULTILINE):
            sh(command.replace("sudo ", ""))
        self.check(0)

    def test_each_plain_file_is_named_and_cured(self):
        for wiring, names in (("i2c", ["lcd0"]), ("gpio4", ["lcd0-alert"]), ("spi", ["lcd"]),
                              ("i2c", ["lcd0", "lcd0-alert", "lcd"])):
            self.write_early(*names)
            with self.subTest(wiring, names=names), self.panel(wiring) as panel:
                self.cure(*(f"/dev/{name} is a plain file" for name in names))
                for name in "lcd0", "lcd", "lcd0-alert":
                    sh(f"printf '\\f{name}' > /dev/{name}")
                    self.assertEqual(panel.rows()[0], name)
            # They are the kernel's own nodes, which go with the display.
            self.assertEqual(list(Path("/dev").glob("lcd*")), [])

    def test_a_deleted_node_and_a_file_without_a_display(self):
        panel = self.panel("i2c")
        os.unlink("/dev/lcd0")
        self.write_early("lcd1")
        self.cure("/dev/lcd0 has been deleted", "/dev/lcd1 is a plain file")
        sh("echo Hello > /dev/lcd0")
        self.assertEqual(panel.rows()[0], "Hello")

    def test_no_test_page_goes_into_a_file(self):
        panel = self.panel("mcp23008", bind=False)
        flags = "--address 20 --module adafruit --size 16x2 --rom a00 --write"
        self.become_pi()
        self.write_early("lcd0", "lcd")
        self.assertIn("sudo rm /dev/lcd0,", self.run_setup(flags, status=1).said)
        os.unlink("/dev/lcd0")
        self.assertIn("Still to do: /dev/lcd is a plain", self.run_setup(flags).said)
        self.assertEqual(panel.rows()[0], "Hello")


class Buses(CheckTest):
    def test_a_gpio_panel_needs_no_i2c(self):
        self.assertIn("MISSING I2C", self.check(1).said)
        self.panel("gpio4")
        self.assertIn("note I2C", self.check(0).said)
        self.become_pi(header="/soc/i2c1")
        CONFIG.write_text("dtoverlay=textlcd-gpio\n")
        self.assertIn("note I2C", self.check(0).said)
        CONFIG.write_text("dtoverlay=textlcd-gpio\n" + LINE)
        self.assertIn("MISSING I2C", self.check(1).said)

    def test_a_mainline_tree_lacks_labels(self):
        self.panel("i2c", bind=False)
        self.become_pi()
        symbols = self.tree / "__symbols__"
        (symbols / "spi").touch()
        CONFIG.write_text("dtoverlay=textlcd-spi\n")
        self.assertRegex(self.check(1).said, "has no spi0.* Put dtoverlay=textlcd-mainline above")

        (symbols / "spi0").touch()
        CONFIG.write_text("dtoverlay=textlcd-mainline\ndtoverlay=textlcd-spi\n" + LINE)
        self.check(0)
        (symbols / "i2c_arm").unlink()
        self.assertIn("has no i2c_arm, which line 3", self.check(1).said)


class Displays(CheckTest):
    def test_one_that_did_not_start(self):
        log.expect("display-height-chars must be|failed with error")
        self.panel("i2c", bind=False)
        for wiring in "i2c", "gpio4", "spi":
            with self.subTest(wiring):
                with self.panel(wiring, props="display-height-chars = <5>;") as panel:
                    self.assertRegex(self.check(1).said, f"FAULT display {panel.device.name} did "
                                     "not start.* from 1 to 4.* System ")
                with self.panel(wiring):
                    self.check(0)

    def test_one_that_is_offline(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        panel.fault("unplug")
        with contextlib.suppress(OSError), panel.dev.open("wb", buffering=0) as file:
            file.write(b"Hello")
            os.fsync(file.fileno())
        self.assertIn("FAULT display lcd0 is offline", self.check(1).said)


class HeldLow(CheckTest):
    """Every address answers, as on a Pi 0 to 4."""

    def test_no_panel_is_offered(self):
        panel = self.panel("i2c", bind=False)
        self.become_pi()
        panel.fault("hold-sda")
        for flags in "", "--list", "--check", FLAGS + " --write":
            said = self.run_setup(flags, status=1).said
            self.assertRegex(said, r"Bus \d+ is held low")
            self.assertNotIn("0x27", said)
        panel.fault("mend")
        self.check(0)

    def test_a_controller_that_the_driver_cannot_read(self):
        panel = self.panel("aip31068")
        panel.fault("hold-sda")
        for flags in "--check", "--test":
            self.assertRegex(self.run_setup(flags, status=1).said, r"Bus \d+ is held low")

    def test_a_chip_at_a_reserved_address_is_no_such_fault(self):
        self.panel("i2c", bind=False, foreign=(0x7d,))
        self.become_pi()
        self.check(0)


class Lines(CheckTest):
    def setUp(self):
        super().setUp()
        self.panel("i2c", bind=False)
        self.become_pi()

    def finds(self, text, fault):
        with self.subTest(text):
            CONFIG.write_text(text.replace("+", "dtoverlay=textlcd-") + "\n")
            said = self.check(1 if fault else 0).said.partition(" System ")[0]
            self.assertEqual(said.count("FAULT"), bool(fault), said)
            self.assertRegex(said, fault or "^ok")

    def test_a_parameter_that_the_overlay_lacks(self):
        for text, fault in (
                ("+gpio,pin_sr=7", "no parameter pin_sr, which line 1 .* mean pin_rs"),
                ("+spi,boster", "no parameter boster.* mean booster"),
                ("+display-o-tron,pin_rs=4", "no parameter pin_rs"),
                ("+i2c\ndtparam=display_widht=20", "display_widht, which line 2"),
                ("+spi,cs=2", "cs=2 in line 1 .* not a valid value"),
                ("+spi,dogm163,speed=2000000,mode3,cs=1\ndtparam=audio=on,i2c_arm=on,spi=on", "")):
            self.finds(text, fault)

    def test_one_pin_for_two_signals(self):
        for text, fault in (
                ("+gpio,pin_rs=4,pin_en=0x4", "GPIO 4 serves both pin_en and pin_rs in line 1"),
                ("+gpio,pin_bl=26", "GPIO 26 serves both pin_bl and the default pin_d7"),
                ("+gpio,pin_pwm=19-pi5", "GPIO 19 serves both the default pin_d6 and pin_pwm"),
                ("+gpio,pin_rs=27", ""),
                ("+gpio,pin_rs=27\ndtparam=pin_d0=4", "GPIO 27 serves both the default pin_d1"),
                ("+gpio,pin_rs=21,pin_en=20,pin_bl=0", ""),
                ("+spi,pin_reset=25", "GPIO 25 serves both pin_reset and the default pin_rs"),
                ("+i2c,pin_en=4", "P4 of the backpack serves both the default pin_d4 and pin_en")):
            self.finds(text, fault)

    def test_a_pin_that_spi_has(self):
        for text, fault in (
                ("dtparam=spi=on\n+gpio,pin_rs=7",
                 "GPIO 7 is pin_rs in line 2 .* dtparam=spi=on in line 1 .* dtoverlay=spi0-0cs"),
                ("+gpio,pin_en=8\ndtparam=spi", "GPIO 8 is pin_en"),
                ("dtparam=spi=on\n+gpio,pin_rs=7,pin_en=8\ndtoverlay=spi0-0cs", ""),
                ("dtoverlay=spi0-1cs\n+gpio,pin_rs=7,pin_en=8", "GPIO 8 is pin_en"),
                ("dtoverlay=spi0-0cs\n+gpio,pin_rs=9", "GPIO 9 is pin_rs.* Move that wire"),
                ("dtparam=spi=on\ndtparam=spi=off\n+gpio,pin_rs=7", ""),
                ("[pi5]\ndtparam=spi=on\n[all]\n+gpio,pin_rs=7", ""),
                ("+spi,pin_rs=8", "GPIO 8 is pin_rs.* Move that wire")):
            self.finds(text, fault)


class Systems(CheckTest):
    def setUp(self):
        super().setUp()
        self.panel("i2c", "20x4", bind=False)
        self.add_program("udevadm", "")
        self.addCleanup(sh, "rm -rf /etc/udev")

    def test_another_board_with_a_config_txt_needs_no_overlays(self):
        CONFIG.with_name("overlays").unlink()
        self.assertIn("ok overlays not needed", self.check(0).said)
        self.become_pi()
        self.assertIn("MISSING overlays", self.check(1).said)

    def test_a_pi_whose_config_txt_is_elsewhere(self):
        self.become_pi()
        elsewhere = CONFIG.parent.rename("/boot/efi") / CONFIG.name
        self.assertIn("note overlays There is no config.txt", self.check(0).said)
        self.assertIn(LINE, self.run_setup(FLAGS + " --write").transcript)
        self.assertIn("hd44780-20x4 0x27", sh("cat /etc/udev/rules.d/65-*"))

        flags = f"{FLAGS} --write --config {elsewhere}"
        self.assertNotIn("Still to do", self.run_setup(flags).said)
        self.assertIn(LINE, elsewhere.read_text())
        elsewhere.with_name("overlays").unlink()
        self.assertRegex(self.run_setup(flags).said, "Still to do: .* in /boot/efi/overlays")

    def test_a_damaged_overlay(self):
        self.become_pi()
        sh(f"rm {LIB}/overlays; cp -rL {CONFIG.parent}/overlays {LIB}")
        os.truncate(LIB / "overlays/textlcd-i2c.dtbo", 300)
        CONFIG.write_text(LINE)
        said = self.check(1).said
        self.assertIn("damaged in /usr/lib/textlcd", said)
        self.assertNotIn("FAULT", said)
        self.assertRegex(self.run_setup(FLAGS + " --no-write").said, "It works now.* damaged")

    def test_an_overlay_root_is_named_before_the_question(self):
        self.assertNotIn("overlay in memory", self.check(0).said)
        Path("/boot/cmdline").write_text("console=tty1 overlayroot=tmpfs rootwait\n")
        sh("mount --bind /boot/cmdline /proc/cmdline")
        self.addCleanup(sh, "umount /proc/cmdline")
        warning = "an overlay in memory.* off in raspi-config.*"
        self.assertRegex(self.check(0).said, f"note root .*{warning}")
        self.assertRegex(self.run_setup(FLAGS + " --write").said, f"{warning} Written")
        self.assertRegex(self.run_setup("--forget").said, f"{warning} Deleted")
        self.become_pi()
        self.add_program("systemctl", "echo disabled")
        said = self.run_setup(FLAGS, lambda question: "y").said
        self.assertRegex(said, f"{warning} Add that to")
        self.assertNotIn("textlcd-status", said)


class Kernels(CheckTest):
    """A script stands in for build-modules, which make test-package tries for real."""

    def reports(self, records, status):
        program = LIB / "build-modules"
        program.write_text(f'#!/bin/sh\n[ "$*" = "check $(uname -r)" ] || exit 2\n'
                           f"printf '{records}'; exit {status}\n")
        program.chmod(0o755)

    def setUp(self):
        super().setUp()
        self.panel("i2c", bind=False)

    def test_its_records_are_the_findings(self):
        self.reports(r"ok\tmodules\tbuilt\nnoise\nnote\tkernels\tnot for 7.9\n", 0)
        self.assertRegex(self.check(0).transcript, "^ok +modules +built\nnote +kernels +not for")
        self.reports(r"missing\tmodules\tThey are old.\n\tMend that.\n", 1)
        self.assertRegex(self.check(1).transcript, "^MISSING +modules +They are old.\n +Mend that")

    def test_a_refused_module_is_explained(self):
        self.reports(r"ok\tmodules\tbuilt\nmissing\tsignature\tSecure Boot.\n\tEnrol the key.\n", 1)
        self.assertIn("MISSING signature Secure Boot", self.check(1).said)
        self.add_program("modprobe", "echo Key was rejected by service; exit 1")
        self.assertIn("rejected by service Secure Boot. Enrol the key.",
                      self.run_setup(FLAGS, status=1).said)
