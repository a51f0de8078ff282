# SPDX-License-Identifier: GPL-2.0
"""Boot a guest in QEMU. With tests/ on sys.path:

    from harness.machine import Guest

    with Guest("modprobe lcd-emulator; uname -a") as guest:
        status = guest.run()

Problems are raised as harness.host.Error.
"""

import functools
import os
import select
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from guest.board import Board
from harness import console, cpio, devicetree, host, kernel_log, kernels, payload

_QEMU = "/usr/bin/qemu-system-aarch64"


class Hung(host.Error):
    """The guest ran out of time, and was killed."""


@functools.cache
def prepare(flavour: str) -> None:
    """Install and build all that a guest needs. Entering a Guest does it too."""
    # Much of this waits for the network or keeps only one core busy.
    with ThreadPoolExecutor() as pool:
        steps: list[Future[Any]] = [
            pool.submit(host.need_packages, "qemu-system-arm", "cpio", *payload.PACKAGES),
            pool.submit(host.rootfs), pool.submit(payload.build, flavour)]
        try:
            for step in steps:
                step.result()
        except host.Error:
            raise
        except BaseException:
            # The run is ending, and the pool would wait for the other steps.
            host.cancel_commands()
            raise


def _unpack(packages: Sequence[str]) -> cpio.Files:
    """Return the files of Debian's arm64 packages, by their paths in the guest."""
    if not packages:
        return {}
    root = Path(host.setup(host.TOP / "tests/setup/packages.sh", *packages))
    # An absolute link must not be followed here, where it would name a file of the host's.
    return {f"/{file.relative_to(root)}": os.readlink(file) if file.is_symlink() else file
            for file in root.rglob("*") if file.is_symlink() or file.is_file()}


@dataclass
class Guest:
    """A machine that runs one shell script as root and stops. Use it in a with statement."""

    command: str
    flavour: str = "plain"
    cpus: int = 1
    # Otherwise an instruction takes 2**shift nanoseconds, and sleeping takes the host no time.
    realtime: bool = False
    # Source to append to the board's device tree; then overlays of dts/, as "textlcd-gpio",
    # or by the path of a source file in the checkout.
    tree: Path | None = None
    overlays: Sequence[str] = ()
    # A config.txt, whose lines for our overlays are applied after those.
    config: Path | None = None
    board: str = "virt"
    shutdown: str = "poweroff"
    qemu_args: Sequence[str] = ()
    shift: int = 0
    # Emulated boards to put into the device tree, by label; see guest.boot_panel.
    panels: Mapping[str, Board] = field(default_factory=dict)
    # Debian packages to unpack into the guest; see tests/setup/packages.sh.
    packages: Sequence[str] = ()
    # More files and folders, by their paths in the guest
    files: Mapping[str, Path] = field(default_factory=dict)
    # Run the KUnit suites of a module when it is loaded.
    kunit: bool = False
    _process: subprocess.Popen[bytes] | None = field(default=None, init=False)

    def __enter__(self) -> Self:
        prepare(self.flavour)
        self.folder = Path(tempfile.mkdtemp(prefix="textlcd-"))
        try:
            extras = cpio.archive({"/command": self.command.encode(), **_unpack(self.packages),
                                   **self.files})
            (self.folder / "initrd").write_bytes(
                host.rootfs().read_bytes() + payload.build(self.flavour).archive + extras)
            self._tree_args = self._make_tree()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()
        shutil.rmtree(self.folder)

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()

    def qemu_command(self, quiet: bool = True) -> list[str]:
        """Return a command line that boots the guest with its console on standard I/O.

        A quiet console is for a person; lines() needs the whole kernel log.
        """
        log = ["quiet"] if quiet else ["loglevel=7", "console_msg_format=syslog"]
        # QEMU translates a library again for each address that it is loaded at.
        kernel_args = ["console=ttyAMA0", *log, "printk.devkmsg=on", "oops=panic", "panic=-1",
                       "norandmaps", f"shutdown={self.shutdown}", f"kunit.enable={self.kunit:d}"]
        return [*self._machine(), *self._tree_args, "-no-reboot",
                "-chardev", "stdio,id=console,signal=off", "-serial", "chardev:console",
                "-kernel", str(kernels.get(self.flavour).image),
                "-initrd", str(self.folder / "initrd"), "-append", " ".join(kernel_args),
                *self.qemu_args]

    def lines(self, timeout: float = 300) -> Iterator[console.Line]:
        """Boot, and yield the console's lines until the guest stops.

        Raise Hung after `timeout` seconds of the host's time, unless extend() moves that.
        """
        self.extend(timeout)
        return console.parse(self._console())

    def extend(self, timeout: float) -> None:
        """Give the guest this long from now."""
        self._timeout = timeout
        self._deadline = time.monotonic() + timeout

    def run(self, timeout: float = 300) -> int:
        """Boot, print the command's output and any warnings, and return its exit status."""
        status = None
        for line in self.lines(timeout):
            match line:
                case console.Event("exit", text):
                    status = int(text)
                case console.Output(text):
                    print(text, flush=True)
                case console.Kernel(_, text) if kernel_log.objection(line):
                    host.say(f"kernel: {text}")
        if status is None:
            raise host.Error("the guest died before its command ended")
        return status

    def _machine(self) -> list[str]:
        command = [_QEMU, "-M", self.board, "-nodefaults", "-nic", "none", "-display", "none"]
        if self.board == "virt":
            # Packages are in memory twice while the initramfs is unpacked.
            megabytes = "768" if self.packages else "384"
            command += ["-cpu", "cortex-a53", "-smp", str(self.cpus), "-m", megabytes]
        if not self.realtime:
            command += ["-icount", f"shift={self.shift},sleep=off"]
        return command

    def _make_tree(self) -> list[str]:
        kernel, blob = kernels.get(self.flavour), self.folder / "tree.dtb"
        if self.board == "raspi3b":
            shutil.copy(kernel.build / "arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb", blob)
        elif self.tree or self.overlays or self.panels:
            host.run(*self._machine(), "-M", f"dumpdtb={blob}")
        else:
            return []

        if self.tree:
            devicetree.extend(blob, self.tree, kernel.include)
        built = payload.build(self.flavour).overlays | {
            name: devicetree.compile_bare(host.TOP / name, blob.with_suffix(".dtbo"))
            for name in self.overlays if name.endswith(".dts")}
        if missing := set(self.overlays) - set(built):
            raise host.Error(f"dts/ has no overlay {', '.join(missing)}")
        devicetree.apply(blob, [built[name] for name in self.overlays])
        if self.config:
            devicetree.apply_config(blob, self.config, built)
        for label, board in self.panels.items():
            devicetree.add_board(blob, label, board)
        return ["-dtb", str(blob)]

    def _console(self) -> Iterator[str]:
        # However we end, a hung guest must not spin on.
        command = ["setpriv", "--pdeathsig", "KILL", *self.qemu_command(quiet=False)]
        self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL,
                                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert self._process.stdout
        rest = b""
        with self._process.stdout as pipe:
            while True:
                left = self._deadline - time.monotonic()
                if left <= 0 or not select.select([pipe], [], [], left)[0]:
                    self.kill()
                    raise Hung(f"the guest hung: killed after {self._timeout:g} s")
                data = os.read(pipe.fileno(), 65536)
                if not data:
                    break
                *lines, rest = (rest + data).split(b"\n")
                yield from (line.decode(errors="replace").rstrip("\r") for line in lines)
        if rest:
            yield rest.decode(errors="replace")
