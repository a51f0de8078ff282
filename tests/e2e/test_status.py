# SPDX-License-Identifier: GPL-2.0
"""textlcd-status, on a network that ends inside the guest. test_recipes_system has its unit."""

import contextlib
import os
import re
import runpy
import socket
import subprocess
import time
import unittest

from guest.boot_panel import BootPanel
from guest.rig import Board, PanelTest, log, read, wait_for, write

GUESTS = ("stock",)
BOOT_BOARDS = {"usual": {"wiring": "i2c"}, "small": {"wiring": "i2c", "size": "8x2"}}
PACKAGES = ("iproute2+",)

PROGRAM = "/textlcd/tools/textlcd-status"
LONG = "2001:db8:1234:5678:9abc:def0:1234:5678"


def setUpModule():
    # Before BusyBox's ip
    os.environ["PATH"] = "/usr/bin:" + os.environ["PATH"]


def ip(*commands):
    subprocess.run(["ip", "-batch", "-"], input="\n".join(commands), text=True, check=True)


class Layout(unittest.TestCase):
    lay_out = staticmethod(runpy.run_path(PROGRAM)["lay_out"])

    def test_usual_sizes(self):
        for columns, rows, name, address, pages in (
                (16, 2, "pi", "192.168.100.200", ["pi\n192.168.100.200"]),
                (16, 2, "kitchen-sensor-left", "10.0.0.2", ["kitchen-sensor-l\n10.0.0.2"]),
                (16, 4, "kitchen-sensor-left", "10.0.0.2", ["kitchen-sensor-l\neft\n10.0.0.2"]),
                (16, 2, "pi", "2001:db8:1234:5::6", ["pi", "2001:db8:1234:\n5::6"]),
                (20, 4, "pi", LONG, ["pi\n2001:db8:1234:5678:\n9abc:def0:1234:5678"]),
                (16, 1, "pi", "10.0.0.2", ["pi 10.0.0.2"]),
                (16, 1, "raspberrypi", "10.0.0.2", ["raspberrypi", "10.0.0.2"]),
                (8, 2, "raspberrypi", "No network", ["raspberr\nypi", "No\nnetwork"]),
                (16, 1, "", "192.168.100.200", ["192.168.100.200"])):
            self.assertEqual(self.lay_out(name, address, columns, rows), pages)

    def test_every_size_has_the_whole_address(self):
        for columns in range(1, 81):
            for rows in range(1, 5):
                for address in "192.168.100.200", "fd00::1", LONG, "No network":
                    pages = self.lay_out("x" * 20, address, columns, rows)
                    for page in pages:
                        self.assertLessEqual(page.count("\n") + 1, rows, pages)
                        self.assertLessEqual(max(map(len, page.split("\n"))), columns, pages)
                    self.assertRegex(re.sub(r"\s", "", "".join(pages)),
                                     f"^x+{address.replace(' ', '')}$")


class Status(PanelTest):
    def setUp(self):
        self.addCleanup(socket.sethostname, socket.gethostname())
        socket.sethostname("pi")
        self.lcd = self.board("usual")

    def board(self, label):
        return self.enterContext(BootPanel(label, Board(**BOOT_BOARDS[label])))

    def start(self, *arguments):
        self.program = self.enterContext(subprocess.Popen(
            [PROGRAM, *arguments], stderr=subprocess.PIPE, text=True))
        self.addCleanup(self.program.kill)

    def stop(self):
        """Return the lines that it has logged."""
        self.assertIsNone(self.program.poll())
        self.program.terminate()
        return self.program.communicate()[1].splitlines()

    def cable(self, name):
        """Make a pair of interfaces. Taking NAME-far down is like pulling NAME's cable."""
        before = {name for _, name in socket.if_nameindex()}
        # The only kind that Debian's kernel has built in
        ip(f"link add {name} type netkit")
        self.addCleanup(ip, f"link del {name}")
        far, = {name for _, name in socket.if_nameindex()} - before - {name}
        ip(f"link set {far} name {name}-far", f"link set {name}-far up", f"link set {name} up")

    def shows(self, *rows):
        with contextlib.suppress(AssertionError):
            wait_for(lambda: self.lcd.rows() == list(rows), 10, 0.2)
        self.assertEqual(self.lcd.rows(), list(rows))

    def wakes_in_a_minute(self):
        def switches():
            return re.findall(rb"ctxt_switches:\s*(\d+)", read(f"/proc/{self.program.pid}/status"))

        time.sleep(5)
        before = switches()
        time.sleep(60)
        return switches() != before

    def test_follows_the_default_route(self):
        self.lcd.bind()
        self.start()
        self.shows("pi", "No network")
        self.cable("eth")
        self.cable("wlan")
        for commands, address in (
                (["address add 203.0.113.9/24 dev wlan", "address add 198.51.100.7/24 dev wlan",
                  "route add default via 198.51.100.1 metric 600"], "198.51.100.7"),
                (["address add 192.0.2.5/24 dev eth",
                  "route add default via 192.0.2.1 metric 100"], "192.0.2.5"),
                (["link set eth-far down"], "198.51.100.7"),
                (["link set eth-far up"], "192.0.2.5"),
                (["address add 192.0.2.6/24 dev eth",
                  "route replace default via 192.0.2.1 metric 100 src 192.0.2.6"], "192.0.2.6"),
                (["route add default metric 50 nexthop via 203.0.113.1 nexthop via 192.0.2.1"],
                 "203.0.113.9"),
                (["link set wlan-far down"], "192.0.2.5"),
                # The kernel sends no notice of the routes that go with an address.
                (["address flush dev eth"], "No network")):
            ip(*commands)
            self.shows("pi", address)
        self.assertEqual(self.stop(), [])

    def test_without_a_default_route(self):
        self.lcd.bind()
        self.start()
        self.cable("usb")
        self.cable("eth")
        for commands, address in (
                (["address add fd00::5/64 dev usb"], "fd00::5"),
                (["address add 10.12.194.1/28 dev usb"], "10.12.194.1"),
                (["link set usb-far down"], "No network"),
                (["link set usb-far up"], "10.12.194.1"),
                (["address add 2001:db8::5/64 dev eth", "route add ::/0 dev eth"], "2001:db8::5"),
                (["link set eth down"], "10.12.194.1"),
                (["link set usb down"], "No network")):
            ip(*commands)
            self.shows("pi", address)

    def test_ipv6_only(self):
        self.lcd.bind()
        self.cable("eth")
        # What a host gives itself when no DHCP server answers
        ip("address add 169.254.3.4/16 dev eth", "route add default dev eth",
           "address add fe80::5/64 dev eth", "route add ::/0 via fe80::1 dev eth")
        self.start()
        self.shows("pi", "No network")
        ip("address add fd00::5/64 dev eth")
        self.shows("pi", "fd00::5")
        write("/proc/sys/net/ipv6/conf/eth/use_tempaddr", "2")
        ip("address add 2001:db8::5/64 dev eth mngtmpaddr", "address add fd00::6/64 dev eth",
           "address add 2001:db8:1::5/64 dev eth preferred_lft 0")
        self.assertIn(b"temporary", subprocess.check_output(["ip", "address"]))
        self.shows("pi", "2001:db8::5")
        ip("address add 192.0.2.5/24 dev eth")
        self.shows("pi", "192.0.2.5")
        ip("route replace blackhole default")
        self.shows("pi", "2001:db8::5")

    def test_sleeps_and_leaves_another_page_until_there_is_news(self):
        self.lcd.bind()
        self.cable("eth")
        self.start()
        self.shows("pi", "No network")
        write(self.lcd.dev, "Hello")
        # More notices than a socket holds, none of which changes the page
        ip(*(f"route add 10.0.{number // 250}.{number % 250} dev eth" for number in range(1000)))
        write(self.lcd.sys / "uevent", "change")
        self.assertFalse(self.wakes_in_a_minute())
        self.shows("Hello", "")
        socket.sethostname("hall.example.org")
        self.shows("hall", "No network")
        self.assertEqual(self.stop(), [])

    def test_a_display_that_is_late_or_goes(self):
        self.start()
        self.assertFalse(self.wakes_in_a_minute())
        self.assertFalse(os.path.exists("/dev/lcd0"))
        # Away for long, and for less time than the program takes to look
        for seconds in 2, 0, 2:
            self.lcd.bind()
            self.shows("pi", "No network")
            self.assertEqual(read("/sys/module/textlcd/refcnt"), b"1\n", "only the bus has it")
            self.lcd.unbind()
            time.sleep(seconds)
        self.assertEqual(self.stop(),
                         ["/dev/lcd0: No such file or directory; waiting for the display"])

    def test_a_panel_that_does_not_answer(self):
        log.expect("is offline")
        self.lcd.bind()
        self.start()
        self.shows("pi", "No network")
        self.lcd.fault("unplug")
        for name in "one", "two":
            socket.sethostname(name)
            time.sleep(2)
        self.lcd.fault("plug")
        wait_for(lambda: self.lcd.rows() == ["two", "No network"], 60, 0.5)
        self.assertEqual(self.stop(), ["/dev/lcd0: Input/output error; waiting for the display"])

    def test_a_small_second_display_turns_pages(self):
        first, self.lcd = self.lcd, self.board("small")
        first.bind()
        self.lcd.bind()
        write(first.dev, "Hello")
        self.cable("eth")
        ip("address add 192.0.2.200/24 dev eth", "route add default via 192.0.2.1")
        self.start("/dev/lcd1")
        for _ in range(2):
            self.shows("pi", "")
            self.shows("192.0.2.", "200")
        self.assertEqual(first.rows(), ["Hello", ""])
