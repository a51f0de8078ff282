# SPDX-License-Identifier: GPL-2.0
"""Stage builds: the driver on each kernel and architecture, and inside a kernel tree."""

import platform
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from harness import armv6, host, kbuild, payload, staging
from harness.report import Report

_DRIVER = "drivers/auxdisplay/textlcd"
_HEADER = "include/linux/textlcd.h"
_MODULES = ("textlcd", "textlcd-gpio", "textlcd-i2c", "textlcd-spi")
_SIZE_LIMIT = 96 * 1024


def _debian(architecture: str, package: str) -> str:
    return "KDIR=" + host.setup(host.TOP / "tests/setup/headers.sh", architecture, package)


# Each gives make's arguments. All have a Module.symvers, so that modpost
# refuses what the kernel does not export, such as 64-bit division on ARM.
_KERNELS: dict[str, Callable[[], Sequence[str]]] = {
    "6.1-arm64": lambda: (*kbuild.ARM64, _debian("arm64", "linux-headers-arm64")),
    "6.1-armv6": lambda: (*kbuild.ARM, _debian("armel", "linux-headers-rpi"),
                          f"MODPOST={armv6.modpost()}"),
    "6.1-x86-64": lambda: (*kbuild.X86_64, _debian("amd64", "linux-headers-amd64")),
    "6.12-armv6": lambda: (*kbuild.ARM, f"KDIR={armv6.kernel()}"),
    "6.12-x86-64": lambda: (*kbuild.X86_64, _debian("amd64", "linux-headers-6.12-amd64")),
}


def _as_modules(name: str) -> None:
    arguments = _KERNELS[name]()
    with staging.staged(f"build-{name}") as tree:
        kbuild.make_without_warnings(tree, "-C", tree, *arguments, *kbuild.STRICT)
        for module in _MODULES:
            release = host.run("modinfo", "-F", "vermagic", tree / _DRIVER / f"{module}.ko")
            if not release.startswith(name.partition("-")[0] + "."):
                raise host.Error(f"{module} was built for {release}")


def _drop_in_repository(tree: Path) -> Path:
    folder = tree / "drivers/textlcd"
    staging.mirror(folder)
    armv6.append(tree, "drivers/Kconfig", 'source "drivers/textlcd/Kconfig"')
    armv6.append(tree, "drivers/Makefile", "obj-$(CONFIG_TEXTLCD) += textlcd/")
    return folder


def _drop_in_driver(tree: Path) -> Path:
    staging.mirror(tree / _DRIVER, f"{_DRIVER}/")
    staging.copy_if_changed(host.TOP / _HEADER, tree / _HEADER)
    armv6.append(tree, "drivers/auxdisplay/Kconfig", f'source "{_DRIVER}/Kconfig"')
    armv6.append(tree, "drivers/auxdisplay/Makefile", "obj-$(CONFIG_TEXTLCD) += textlcd/")
    return tree / _DRIVER


def _built_in(name: str, drop_in: Callable[[Path], Path], modules: Sequence[str],
              *options: str) -> None:
    tree = staging.place(f"built-in-{name}")
    with host.locked(tree):
        armv6.copy(tree)
        folder = drop_in(tree)
        symbols = [module.upper().replace("-", "_") for module in modules]
        armv6.configure(tree, [*options, *(f"CONFIG_{symbol}=y" for symbol in symbols)])
        kbuild.make_without_warnings(folder, "-C", tree, *armv6.IN_TREE, "vmlinux", "modules")

        linked = {Path(line).stem for line in (tree / "modules.builtin").read_text().split()}
        if missing := set(modules) - linked:
            raise host.Error(f"vmlinux lacks {', '.join(sorted(missing))}")


def module_bytes() -> dict[str, int]:
    """Return the text and data of each module, built for the plain guest."""
    payload.build("plain")
    with staging.staged("plain") as tree:
        table = host.run("aarch64-linux-gnu-size", *(f"{name}.ko" for name in _MODULES),
                         cwd=tree / _DRIVER)
    return {name: sum(map(int, line.split()[:2]))
            for name, line in zip(_MODULES, table.splitlines()[1:])}


def _size() -> None:
    core, *buses = module_bytes().values()
    host.say(f"The core and the largest bus module have {core + max(buses)} bytes of text and data")
    if core + max(buses) >= _SIZE_LIMIT:
        raise host.Error(f"the limit is {_SIZE_LIMIT} bytes")


def run(report: Report) -> None:
    host.need_packages("kmod", "gcc-aarch64-linux-gnu", "gcc-arm-linux-gnueabi",
                       "gcc" if platform.machine() == "x86_64" else "gcc-x86-64-linux-gnu")
    for name in _KERNELS:
        report.check(f"builds.{name}", partial(_as_modules, name))
    # The stock guest's modules are built against Debian's headers for this one.
    report.check("builds.6.12-arm64", partial(payload.check_warnings, "stock"))
    report.check("builds.built-in-driver", partial(_built_in, "driver", _drop_in_driver, _MODULES))
    report.check("builds.built-in-repository-gpio-only", partial(
        _built_in, "repository", _drop_in_repository, _MODULES[:2], "CONFIG_I2C=n", "CONFIG_SPI=n"))
    report.check("builds.size", _size)
