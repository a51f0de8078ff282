# SPDX-License-Identifier: GPL-2.0
"""Plug emulated panels into the guest, and bind a driver to them.

    class Hello(PanelTest):
        def test_echo(self) -> None:
            for wiring in "gpio4", "gpio8", "i2c":
                with self.subTest(wiring), self.panel(wiring, "20x4") as panel:
                    sh(f"echo Hello > {panel.dev}")
                    self.assertEqual(panel.rows(), ["Hello", "", "", ""])

guest.board.Board lists the options, and guest.emulated what a panel can tell and suffer.
"""

import contextlib
import functools
import itertools
import os
import re
import textwrap
import time
import unittest
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Self, TypeVar

from guest import log, overlay
from guest.board import Board
from guest.emulated import Emulated, State, idle_us
from guest.foreign import Seen, seen_by
from guest.shell import modprobe, read, sh, suspend, wait_for, write
from guest.wirings import MUX_ADDRESS

__all__ = ["Board", "Emulated", "Panel", "PanelTest", "State", "by_guest", "idle_us", "log",
           "manual_example", "modprobe", "read", "sh", "suspend", "wait_for", "write"]

POWER_ON_SECONDS = 0.04

_PLATFORM = "/sys/bus/platform"
_DEBUGFS = Path("/sys/kernel/debug/textlcd")
_labels: set[str] = set()

_Value = TypeVar("_Value")


def by_guest(usual: _Value, *, debug: _Value | None = None,
             realtime: _Value | None = None) -> _Value:
    """Choose a number of rounds, or the like, by a word in the guest's name. `debug` wins."""
    words = os.environ["GUEST"].split("-")
    if debug is not None and "debug" in words:
        return debug
    if realtime is not None and "realtime" in words:
        return realtime
    return usual


def manual_example(page: str, words: str) -> str:
    """Return the one literal block of a page of the manual that has these words."""
    text = read(f"/textlcd/Documentation/{page}.rst").decode()
    block, = (block for block in re.findall(r"::\n\n((?:    .*\n|\n)+)", text) if words in block)
    return textwrap.dedent(block)


class Panel(Emulated):
    """A board that is plugged in until close(), which fails if it saw a violation."""

    def __init__(self, board: Board, allow: Iterable[str] = (), *, label: str = "") -> None:
        """Plug in the board; or with a label, take up a panel that came with another's."""
        # Labels are reused, so that most overlays have been compiled before.
        super().__init__(label or next(free for number in itertools.count()
                                       if (free := f"board{number}") not in _labels), allow)
        self.board = board
        self._host = self.label.partition("-")[0]
        self._has_node = False
        self._fresh = True
        self._plugged = False
        self.neighbours = [Panel(other, allow, label=f"{self.label}-{number}")
                           for number, other in enumerate(board.beside, 1)]
        if label:
            return
        for module in board.modules:
            modprobe(module)
        overlay.apply(self.label, overlay.compile_overlay(board.hardware(self.label)))
        _labels.add(self.label)
        self._plugged = True
        try:
            self.command("start", board.start)
        except OSError:
            self._unplug()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if not self._plugged:
            return
        try:
            for panel in self, *self.neighbours:
                panel.unbind()
            for panel in self, *self.neighbours:
                panel.assert_clean()
        finally:
            self._unplug()

    def _unplug(self) -> None:
        self._plugged = False
        overlay.remove(self.label)
        _labels.remove(self.label)

    def command(self, *words: str | int) -> None:
        super().command(*words)
        self._fresh = self._fresh and words == ("start", self.board.start)

    def _excuses(self, command: str) -> frozenset[str]:
        if self.board.kind.driver_bus == "i2c" and (command == "unplug" or "nack" in command):
            # The driver is told of these, so it has to take care.
            return frozenset()
        return super()._excuses(command)

    @property
    def module(self) -> str:
        """The module that drives this wiring."""
        if self.board.reference:
            return "hd44780"
        return f"textlcd_{self.board.kind.driver_bus}"

    def bind(self) -> None:
        """Add the driver's node. A probe that fails is no error here: see `bound`.

        `bound_ns` is the time just before the node went in.
        """
        modprobe(self.module)
        blob = b"" if self.board.new_device else overlay.compile_overlay(
            self.board.driver(self.label, overlay.phandle, self._host))
        if self._fresh:
            # Power comes only now, or our own slowness would do the driver's waiting for it.
            self.command("start", self.board.start)
            self._fresh = False
            if self.board.reference:
                # That driver allows 20 ms, which is enough only at 5 V.
                time.sleep(POWER_ON_SECONDS)
        with self._choosing_driver():
            self.bound_ns = time.monotonic_ns()
            if self.board.new_device:
                write(self.adapter / "new_device", f"{self.board.new_device} {self.board.address}")
            else:
                overlay.apply(f"{self.label}-lcd", blob)
            self._has_node = True
        if self.board.supply:
            # The regulator probes in the background, and ours may be deferred until it has.
            # The counters are the last thing that a probe makes.
            wait_for(lambda: any((_DEBUGFS / folder.name / "counters").exists()
                                 for folder in self.device.glob("textlcd/*")))

    @contextlib.contextmanager
    def _choosing_driver(self) -> Iterator[None]:
        """Keep the other driver off a node that both would take."""
        rival = "textlcd_gpio" if self.board.reference else "hd44780"
        if not (self.board.on_gpio and self.board.compatible == "hit,hd44780"
                and os.path.exists(f"/sys/module/{rival}")):
            yield
            return
        write(f"{_PLATFORM}/drivers_autoprobe", "0")
        try:
            yield
        finally:
            write(f"{_PLATFORM}/drivers_autoprobe", "1")
        driver = os.listdir(f"/sys/module/{self.module}/drivers")[0].removeprefix("platform:")
        write(self.device / "driver_override", driver)
        write(f"{_PLATFORM}/drivers_probe", self.device.name)

    def unbind(self) -> None:
        """Remove the driver's node. The panel keeps its state."""
        if self._has_node and self.board.new_device:
            write(self.adapter / "delete_device", str(self.board.address))
        elif self._has_node:
            overlay.remove(f"{self.label}-lcd")
        self._has_node = False

    def seen_by(self, address: int) -> Seen:
        """Return what the foreign chip at this address has been sent."""
        return seen_by(self._host, address)

    @functools.cached_property
    def adapter(self) -> Path:
        """The I2C adapter's folder in sysfs."""
        adapter = next(Path(f"{_PLATFORM}/devices/{self._host}").glob("i2c-*"))
        if self.board.mux_channel is None:
            return adapter
        return next(adapter.glob(f"*-00{MUX_ADDRESS:x}/channel-{self.board.mux_channel}")).resolve()

    @functools.cached_property
    def device(self) -> Path:
        """The folder of the platform, I2C or SPI device that the driver binds to."""
        if self.board.on_gpio:
            return Path(f"{_PLATFORM}/devices/{self.label}-lcd")
        if self.board.on_spi:
            host = next(Path(f"{_PLATFORM}/devices/{self._host}/spi_master").iterdir())
            return host / f"{host.name}.0"
        adapter = self.adapter
        return adapter / f"{adapter.name.removeprefix('i2c-')}-{self.board.address:04x}"

    @property
    def bound(self) -> bool:
        return (self.device / "driver").exists()

    @property
    def name(self) -> str:
        """The display's present name, such as lcd0."""
        try:
            return os.listdir(f"{self.device}/textlcd")[0]
        except (FileNotFoundError, IndexError):
            raise AssertionError("\n  ".join(["no display is bound", *log.lines()[-5:]])) from None

    @property
    def dev(self) -> Path:
        return Path("/dev/lcd" if self.board.reference else f"/dev/{self.name}")

    @property
    def alert(self) -> Path:
        return Path(f"/dev/{self.name}-alert")

    @property
    def sys(self) -> Path:
        return Path(f"/sys/class/textlcd/{self.name}")

    @property
    def led(self) -> Path:
        return Path(f"/sys/class/leds/{self.name}::backlight")

    @property
    def debugfs(self) -> Path:
        """The driver's folder there, not the emulator's."""
        return _DEBUGFS / self.name

    def counter(self, name: str) -> int:
        """Return one of the driver's own counters."""
        lines = read(self.debugfs / "counters").decode().splitlines()
        return int(dict(line.split() for line in lines)[name])


class PanelTest(unittest.TestCase):
    """A test whose panels are unplugged at its end, and must have seen no violation."""

    maxDiff = None

    def panel(self, wiring: str = "gpio4", size: str = "16x2", *, bind: bool = True,
              allow: Iterable[str] = (), **options: Any) -> Panel:
        """Plug in a Board with these options. `allow` names kinds of violation to overlook."""
        panel = Panel(Board(wiring, size, **options), allow)
        self.addCleanup(panel.close)
        if bind:
            try:
                for each in panel, *panel.neighbours:
                    each.bind()
            except BaseException:
                panel.close()
                raise
        return panel

    def watch(self, label: str, allow: Iterable[str] = ()) -> Emulated:
        """Take up a panel of the boot-time device tree."""
        modprobe("lcd-emulator")
        panel = Emulated(label, allow)
        self.addCleanup(panel.assert_clean)
        return panel

    @contextlib.contextmanager
    def fails_with(self, number: int) -> Iterator[None]:
        """The body of the `with` must raise an OSError with this errno."""
        with self.assertRaises(OSError) as caught:
            yield
        self.assertEqual(caught.exception.errno, number, caught.exception)
