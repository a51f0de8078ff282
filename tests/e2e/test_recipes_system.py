# SPDX-License-Identifier: GPL-2.0
"""The recipes of Documentation/recipes.rst for Debian's systemd, cron and Podman."""

import os
import re
import shutil
import subprocess
import time
from pathlib import Path

from guest.boot_panel import BootPanel
from guest.rig import Board, PanelTest, manual_example, sh, wait_for

GUESTS = ("stock",)
BOOT_BOARDS = {"backpack": {"wiring": "i2c"}}
PACKAGES = ("systemd+", "udev+", "cron+", "podman+", "conmon+", "crun+", "iproute2+")

GROUP = 900
# What the packages' scripts and a whole system would provide
FILES = {
    "/etc/passwd": "root:x:0:0::/root:/bin/sh\npi:x:1000:1000::/tmp:/bin/sh\n",
    "/etc/group": f"root:x:0:\npi:x:1000:\ncrontab:x:901:\ntextlcd:x:{GROUP}:pi\n",
    "/etc/os-release": "ID=debian\n",
    "/etc/machine-id": "1" * 32 + "\n",
    "/etc/pam.d/common-auth": "auth required pam_permit.so\n",
    "/etc/pam.d/common-account": "account required pam_permit.so\n",
    "/etc/pam.d/common-password": "",
    "/etc/pam.d/common-session": "",
    "/etc/pam.d/common-session-noninteractive": "session required pam_permit.so\n",
    "/etc/containers/policy.json": '{"default": [{"type": "insecureAcceptAnything"}]}',
    "/etc/containers/storage.conf":
        '[storage]\ndriver = "vfs"\nrunroot = "/run/storage"\ngraphroot = "/tmp/storage"\n',
    "/etc/containers/containers.conf":
        '[containers]\nnetns = "none"\nlog_driver = "k8s-file"\n'
        '[engine]\ncgroup_manager = "cgroupfs"\nevents_logger = "none"\n',
    "/etc/systemd/system.conf": "[Manager]\nDefaultStandardOutput=null\n",
    **{f"/etc/systemd/system/{name}.target": "[Unit]\n" for name in ("default", "sysinit")},
}


def setUpModule():
    # A service's sandbox and a container pivot their root, which the initramfs itself cannot.
    sh("mkdir /mnt; mount --rbind / /mnt")
    os.chdir("/mnt")
    sh("mount --move . /")
    os.chroot(".")
    sh("""set -e
          mkdir -p /dev/shm /var/tmp /var/spool/cron/crontabs /usr/local/bin /etc/udev/rules.d
          ln -s /run /var/run
          ln -s /bin/find /usr/bin/find
          rm -rf /lib/udev/rules.d /usr/lib/udev/rules.d /etc/init.d
          # Podman 5 looks for this even if it makes no network.
          mkdir -p /usr/libexec/podman && ln -s /bin/false /usr/libexec/podman/netavark
          mount -t tmpfs none /run
          mount -t cgroup2 none /sys/fs/cgroup
          cp /textlcd/packaging/hooks/60-textlcd.rules /etc/udev/rules.d""")
    for name, text in FILES.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    os.environ["PATH"] += ":/usr/sbin:/lib/systemd:/usr/lib/systemd"


def recipe(words):
    return manual_example("recipes", words).replace("sudo ", "")


class System(PanelTest):
    def setUp(self):
        self.lcd = self.enterContext(BootPanel("backpack", Board(**BOOT_BOARDS["backpack"])))
        self.start("systemd-udevd")
        wait_for(lambda: os.path.exists("/run/udev/control"), 20, 0.1)
        self.addCleanup(sh, "udevadm control --exit")

    def start(self, *command, **options):
        process = self.enterContext(subprocess.Popen(command, stdin=subprocess.DEVNULL, **options))
        self.addCleanup(process.kill)
        return process

    def plug_in(self):
        self.lcd.bind()
        sh("udevadm settle")

    def test_the_group_has_every_node(self):
        self.plug_in()
        for node in "/dev/lcd0", "/dev/lcd0-alert", "/dev/lcd":
            self.assertEqual(sh(f"stat -c '%a %G' {node}"), "660 textlcd\n", node)

    def start_systemd(self, units):
        """Return a function that runs a command beside it."""
        def inside(command):
            return subprocess.run(["nsenter", "-t", first, "-p", "-m", "-r", "sh", "-ec", command],
                                  capture_output=True, text=True)

        for name, text in units.items():
            Path("/etc/systemd/system", name).write_text(text)
            self.addCleanup(sh, f"rm -f /etc/systemd/system/{name} /etc/systemd/system/*/{name}")
        self.addCleanup(sh, "rm -rf /run/systemd")
        # It is the first process of a PID namespace, and knows no units but those in /etc.
        outer = self.start("unshare", "-pfm", "--mount-proc", shutil.which("systemd"),
                           env={"container": "test", "SYSTEMD_UNIT_PATH": "/etc/systemd/system",
                                "PATH": os.environ["PATH"]})
        wait_for(lambda: os.path.exists("/run/systemd/private"), 30, 0.2)
        first = sh(f"cat /proc/{outer.pid}/task/{outer.pid}/children").strip()
        self.addCleanup(outer.wait)
        self.addCleanup(sh, f"kill -9 {first}")
        return inside

    def test_status_service(self):
        def shows_status():
            return self.lcd.rows() == [os.uname().nodename, "No network"]

        sh("mkdir -p /usr/lib/textlcd; cp /textlcd/tools/textlcd-status /usr/lib/textlcd")
        inside = self.start_systemd(
            {"textlcd-status.service": Path("/textlcd/tools/textlcd-status.service").read_text()})
        # Before the display is there, as when it needs a reboot
        done = inside(recipe("enable --now textlcd-status"))
        self.assertEqual(done.returncode, 0, done.stderr)
        time.sleep(5)
        # udev opens the node to the group only after the kernel has announced it.
        sh("udevadm control --stop-exec-queue")
        self.lcd.bind()
        time.sleep(5)
        self.assertFalse(shows_status())
        sh("udevadm control --start-exec-queue")
        wait_for(shows_status, 20, 0.2)
        pid = inside("systemctl show --value -p MainPID textlcd-status").stdout.strip()
        self.assertGreater(int(inside(f"stat -c %u /proc/{pid}").stdout), 0)

        # Its sandbox must hide neither the name nor the network.
        self.addCleanup(sh, f"hostname '{os.uname().nodename}'")
        sh("hostname hall")
        wait_for(shows_status, 20, 0.2)
        self.addCleanup(sh, "ip address flush dev lo; ip link set lo down")
        sh("ip link set lo up; ip address add 192.0.2.5/24 dev lo;"
           "ip route add default dev lo src 192.0.2.5")
        wait_for(lambda: self.lcd.rows() == ["hall", "192.0.2.5"], 20, 0.2)

        folder = Path("/etc/systemd/system/textlcd-status.service.d")
        folder.mkdir()
        (folder / "override.conf").write_text(recipe("DEVICE="))
        inside("systemctl daemon-reload; systemctl restart textlcd-status")
        pid = inside("systemctl show --value -p MainPID textlcd-status").stdout.strip()
        wait_for(lambda: inside(f"cat /proc/{pid}/cmdline").stdout.endswith("\0/dev/lcd1\0"), 20, 1)

    def test_standard_output(self):
        self.plug_in()
        ways = {"file": ["old", "new"], "truncate": ["new", ""]}
        inside = self.start_systemd({
            f"{way}.service": "[Service]\nType=oneshot\nExecStart=/bin/echo new\n"
                              f"StandardOutput={way}:/dev/lcd0\n" for way in ways})
        for way, rows in ways.items():
            sh("echo old > /dev/lcd0")
            inside(f"systemctl start {way}")
            self.assertEqual(self.lcd.rows(), rows)

    def test_systemd(self):
        def shows_clock():
            return re.fullmatch(r" +\d\d:\d\d:\d\d", self.lcd.rows()[0])

        inside = self.start_systemd({"lcd-clock.service": recipe("[Unit]")})
        self.plug_in()
        done = inside("cd /textlcd\n" + recipe("enable --now lcd-clock"))
        self.assertEqual(done.returncode, 0, done.stderr)
        wait_for(shows_clock, 20, 0.2)
        pid = inside("systemctl show --value -p MainPID lcd-clock").stdout.strip()
        self.assertGreater(int(inside(f"stat -c %u /proc/{pid}").stdout), 0)

        self.lcd.unbind()
        time.sleep(3)
        self.assertNotEqual(inside("systemctl is-active lcd-clock").returncode, 0)
        self.assertFalse(shows_clock())
        self.plug_in()
        wait_for(shows_clock, 20, 0.2)

    def test_cron(self):
        self.plug_in()
        subprocess.run(["/usr/bin/crontab", "-u", "pi", "-"], input=recipe("* * *"), text=True,
                       check=True)
        for before, rows, lit in (("2025-01-01 22:59:50", ["Wed 01 Jan", "23:00"], False),
                                  ("2025-01-02 06:59:50", ["Thu 02 Jan", "07:00"], True)):
            sh(f"/usr/bin/date -s '{before}'")
            cron = self.start("/usr/sbin/cron", "-f")
            wait_for(lambda: (self.lcd.rows(), self.lcd.state().backlight) == (rows, lit), 30, 1)
            time.sleep(1)
            cron.kill()
            cron.wait()

    def test_container(self):
        self.plug_in()
        # There is no network, so the image is made of the guest's own BusyBox.
        sh("tar -c -C / bin/busybox bin/sh | podman import - busybox")
        for word in "Hello", "Welcome":
            sh(recipe(f"echo {word}"))
            self.assertEqual(self.lcd.rows(), [word, ""])
        with self.assertRaisesRegex(AssertionError, "Read-only file system"):
            sh(recipe("echo Hello").replace("Hello > /dev/lcd0", f"1 > {self.lcd.sys}/blink"))
