# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup with flags: what it does to config.txt, and what it refuses."""

import os
import subprocess
from pathlib import Path

from guest.rig import sh
from setup_terminal import BUILT_OVERLAYS, CONFIG, FLAGS, LINE, TOOLS, BackpackTest

GUESTS = ("plain",)

NOBODY = 65534


class Editing(BackpackTest):
    def test_appends_outside_any_section(self):
        self.become_pi()
        self.edits("", LINE)
        self.edits("gpu_mem=16", "gpu_mem=16\n" + LINE)
        for before in "[pi4]\narm_boost=1\n", "[cm4]\notg_mode=1\n", "[gpio4=1]\n[pi4]\n":
            self.edits(before, before + "[all]\n" + LINE)
        self.edits("[pi5]\nx=1\n[all]\n", "[pi5]\nx=1\n[all]\n" + LINE)

    def test_keeps_line_ends_and_bytes_that_are_not_utf8(self):
        self.become_pi()
        before = "# Gr\udcfc\udcdfe\r\n[pi4]\r\n"
        self.edits(before, before + "[all]\r\n" + LINE.replace("\n", "\r\n"))

    def test_a_line_that_the_board_does_not_obey_does_not_count(self):
        self.become_pi()
        self.edits("#" + LINE, "#" + LINE + LINE)
        self.edits("[none]\n" + LINE, "[none]\n" + LINE + "[all]\n" + LINE)
        before = "[pi5]\ndtoverlay=textlcd-i2c\n[all]\n"
        self.edits(before, before + "[pi4]\n" + LINE + "[all]\n")

    def test_a_line_that_it_obeys_counts(self):
        self.become_pi(model="Raspberry Pi Compute Module 4 Rev 1.0")
        for text in ("[pi5]\n[pi4]\n" + LINE, "[CM4]\n  " + LINE,
                     "dtoverlay=textlcd-i2c:display_height=4,lcd1\ndtparam=display_width=20\n"):
            self.edits(text, text)

    def test_a_compute_module_0(self):
        self.become_pi(model="Raspberry Pi Compute Module 0 Rev 1.0")
        for text in "[cm0]\n" + LINE, "[pi02]\n" + LINE:
            self.edits(text, text)
        before = "[pi3]\n" + LINE + "[all]\n"
        self.edits(before, before + "[cm0]\n" + LINE + "[all]\n")

    def test_corrects_a_wrong_line_in_place(self):
        self.become_pi()
        self.edits("[pi4]\ndtoverlay=textlcd-i2c,addr=39,lcd1,bl_active_low\n"
                   "dtparam=pin_d4=0\ndtparam=rom=a02,audio=on\n[all]\ndtoverlay=textlcd-i2c\n"
                   "dtoverlay=other,rom=7\n",
                   "[pi4]\n" + LINE.replace("\n", ",lcd1\n") + "dtparam=audio=on\n[all]\n"
                   "dtoverlay=other,rom=7\n")

    def test_leaves_other_displays(self):
        self.become_pi()
        before = ("dtoverlay=textlcd-i2c,addr=0x3f\ndtoverlay=textlcd-gpio\n"
                  "dtoverlay=textlcd-grove\ndtoverlay=textlcd-i2c,i2c-path=i2c3\n")
        self.edits(before, before + LINE)

    def test_follows_includes(self):
        self.become_pi()
        main = {"config.txt": "include extra.txt\n"}
        self.edits({**main, "extra.txt": "include config.txt\n[pi5]\n"},
                   "include extra.txt\n[all]\n" + LINE)
        self.edits({**main, "extra.txt": "dtoverlay=textlcd-i2c\n"}, {"extra.txt": LINE})

    def test_a_long_line_is_continued(self):
        self.become_pi()
        message = "boot_message=" + "x" * 30
        self.edits(f"dtoverlay=textlcd-i2c,{message}\n", f"{LINE}dtparam={message}\n".replace(
            "=4\n", "=4,rom=cyrillic\n"), FLAGS.replace("a00", "cyrillic"))

    def test_another_bus_is_named(self):
        self.become_pi(header="/soc/i2c1")
        flags = f"{FLAGS} --bus {self.lcd.adapter.name.removeprefix('i2c-')}"
        self.edits("", LINE.replace(",", ",i2c-path=/board0,", 1), flags)
        (self.tree / "aliases").mkdir()
        (self.tree / "aliases/i2c3").write_text("/board0\0")
        self.edits(CONFIG.read_text(), {}, flags)
        self.edits("", LINE.replace(",", ",i2c-path=i2c3,", 1), flags)

    def test_the_first_copy_is_never_replaced(self):
        self.become_pi()
        self.run_setup(FLAGS + " --write")
        self.run_setup(FLAGS.replace("a00", "a02") + " --write")
        self.assertEqual(self.files(), {
            "config.txt": b"dtparam=audio=on\n" + LINE.replace("\n", ",rom=a02\n").encode(),
            "config.txt.textlcd-1": b"dtparam=audio=on\n",
            "config.txt.textlcd-2": b"dtparam=audio=on\n" + LINE.encode()})

    def test_only_when_told_to(self):
        self.become_pi()
        before = self.files()
        self.assertIn(LINE, self.run_setup(FLAGS + " --no-write").transcript)
        answers = iter(("", "maybe", "n"))
        self.run_setup(FLAGS, lambda question: next(answers))
        self.assertEqual(self.files(), before)
        self.assertEqual(self.lcd.rows()[0], "Hello")

    def test_a_full_partition_leaves_the_old_file(self):
        self.become_pi()
        sh(f"mount -t tmpfs -o size=8k none {CONFIG.parent}")
        self.addCleanup(sh, f"umount {CONFIG.parent}")
        CONFIG.write_text("x=1\n")
        CONFIG.with_name("overlays").symlink_to(BUILT_OVERLAYS)
        self.assertIn("No space left", self.run_setup(FLAGS + " --write", status=1).said)
        self.assertEqual(self.files(), {"config.txt": b"x=1\n"})
        self.assertEqual(self.clients(), {})
        # The backpack has its power-on byte again, which starts a read of the panel.
        self.assertEqual(set(self.lcd.state().violations), {"stale_read"})
        self.lcd.command("reset-counters")

    def test_a_second_run_after_the_reboot(self):
        self.lcd.bind()
        self.become_pi()
        sh(f"echo running > {self.lcd.dev}")
        self.edits(LINE, LINE)
        tuned = LINE.replace("\n", ",buffer_width=20\n")
        self.edits(tuned, tuned)
        self.edits(tuned, "dtoverlay=textlcd-i2c\n", FLAGS.replace("20x4", "16x2"))
        self.assertEqual(self.lcd.rows()[0], "running")

    def test_without_config_txt_it_prints_commands_that_work(self):
        CONFIG.unlink()
        transcript = self.run_setup(FLAGS.replace("a00", "a02")).transcript
        sh(f"echo 0x27 > {self.lcd.adapter}/delete_device")
        sh(" && ".join(line for line in transcript.splitlines() if line.startswith("    echo")))
        self.assertEqual([(self.lcd.sys / name).read_text() for name in ("rows", "rom")],
                         ["4\n", "a02\n"])


class Refusals(BackpackTest):
    def test_bad_flags_send_nothing(self):
        self.become_pi()
        for flags, status, reason in (
                ("--address 0x50", 2, "displays are at"),
                ("--address x", 2, "displays are at"),
                ("--contrast 64", 2, "from 0 to 63"),
                ("--module nokia", 2, "invalid choice"),
                ("--bus 77", 1, "no I2C bus 77"),
                ("--config /nowhere", 1, "no file /nowhere"),
                ("--address 0x26", 1, "Nothing answers at 0x26"),
                ("--address 0x27 --module st7032", 1, "has no address 0x27"),
                ("--address 0x27 --module backpack --size 16x3", 1, "has no size 16x3"),
                ("--address 0x27 --module backpack --supply 5", 1, "--supply does not apply")):
            with self.subTest(flags):
                self.assertIn(reason, self.run_setup(flags, status=status).said)
        self.assertEqual(self.lcd.state().counts["strobes"], 0)

    def test_a_script_is_told_which_flag_it_lacks(self):
        self.become_pi()
        done = subprocess.run([f"{TOOLS}/textlcd-setup", *FLAGS.split()[:-2]], text=True,
                              stdin=subprocess.DEVNULL, capture_output=True)
        self.assertEqual(done.returncode, 1)
        self.assertIn("Give --rom;", done.stderr)
        self.assertEqual(self.clients(), {})

    def add_dtparam(self, command):
        self.add_program("dtparam", f'[ "$*" = i2c_arm=on ] && {command}')

    def test_i2c_that_is_off(self):
        self.become_pi(header="/soc/i2c1")
        self.assertIn("dtparam=i2c_arm=on", self.run_setup(status=1).said)

        # This one switches the header on by making the emulated bus the header.
        self.add_dtparam(f"printf /board0 > {self.tree}/__symbols__/i2c_arm")
        self.run_setup("--list", lambda question: "n", status=1)
        self.assertIn("0x27: ", self.run_setup("--list --enable-i2c").said)

    def test_a_numbered_bus_that_is_off(self):
        """A folder over sysfs's list hides the bus, until dtparam takes that away."""
        number = self.lcd.adapter.name.removeprefix("i2c-")
        self.become_pi()
        (self.tree / "aliases").mkdir()
        (self.tree / f"aliases/i2c{number}").write_text("/board0\0")
        self.add_dtparam("umount /sys/bus/i2c/devices")
        sh("mount -t tmpfs none /sys/bus/i2c/devices")
        self.addCleanup(sh, "umount /sys/bus/i2c/devices 2>&1 || true")

        self.assertIn("no I2C bus 77", self.run_setup("--enable-i2c --bus 77", status=1).said)
        self.assertEqual(os.listdir("/sys/bus/i2c/devices"), [])
        self.assertIn("0x27: ", self.run_setup(f"--list --enable-i2c --bus {number}").said)

    def test_output_that_nobody_reads(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        # Unbuffered, as the guest has it, Python would keep nothing to write at its exit.
        done = subprocess.run([f"{TOOLS}/textlcd-setup", "--check"], stdout=writing, text=True,
                              stderr=subprocess.PIPE, env=os.environ | {"PYTHONUNBUFFERED": ""})
        self.assertEqual((done.returncode, done.stderr), (141, ""))


class Group(BackpackTest):
    """The README's user has joined the group, but their shell is from before that."""

    def sudo(self, shell_groups):
        """Play their shell, and run the program below it as root."""
        before = os.getgroups()
        os.setgroups(shell_groups)
        os.setresuid(NOBODY, NOBODY, 0)
        try:
            return subprocess.run(
                [f"{TOOLS}/textlcd-setup", *FLAGS.split(), "--no-write"], check=True, text=True,
                stdout=subprocess.PIPE, env=os.environ | {"SUDO_USER": "nobody"},
                preexec_fn=lambda: os.setresuid(0, 0, 0)).stdout
        finally:
            os.setresuid(0, 0, 0)
            os.setgroups(before)

    def test_the_last_words_say_why_echo_would_be_refused(self):
        groups = Path("/etc/group")
        self.addCleanup(groups.write_text, groups.read_text())
        groups.write_text(groups.read_text() + "textlcd:x:990:nobody\n")
        self.assertRegex(self.sudo([]), r"Run newgrp textlcd, or log in again.\n$")
        self.assertNotIn("newgrp", self.sudo([990]))


class Check(BackpackTest):
    def test_it_names_each_problem_and_reports(self):
        self.lcd.bind()
        self.become_pi(header="/soc/i2c1")
        CONFIG.write_text("dtoverlay=textlcd-grove\n[pi5]\ndtoverlay=textlcd-i2c\n")
        CONFIG.with_name("overlays").unlink()
        before = self.lcd.state().i2c_bytes
        said = self.run_setup("--check", status=1).said
        self.assertEqual(self.lcd.state().i2c_bytes, before + 1, "a reserved address, no more")
        for text in ("ok modules", "MISSING overlays", "MISSING group", "MISSING I2C",
                     "dtparam=i2c_arm=on", f"Linux {os.uname().release}", "Raspberry Pi 4",
                     "[pi5] dtoverlay=textlcd-i2c", "-0027: /dev/lcd0, from the device tree",
                     "controller=hd44780 columns=20 rows=4 rom=a00 state=ok"):
            self.assertIn(text, said)

    def test_the_manual_page_has_every_flag_and_module(self):
        page = Path(TOOLS, "textlcd-setup.1").read_text().replace("\\-", "-")
        usage = self.run_setup("--help").transcript
        flags = {word.strip("[],|") for word in usage.split() if word.lstrip("[").startswith("--")}
        self.assertGreater(len(flags), 10)
        from textlcd_setup.hardware.catalog import MODULES
        self.assertEqual([name for name in (*flags, *MODULES) if name not in page], [])
