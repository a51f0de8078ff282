# SPDX-License-Identifier: GPL-2.0
"""Stage builds: the driver on each kernel and architecture, and inside a kernel tree."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from harness import armv6, embedded, host, kbuild, kernels, lint, payload, staging
from harness.report import Report

_DRIVER = "drivers/auxdisplay/textlcd"
_HEADER = "include/linux/textlcd.h"
_MODULES = ("textlcd", "textlcd-gpio", "textlcd-i2c", "textlcd-spi")


def _debian(archive: str, flavour: str) -> str:
    """These headers choose their architecture and their compiler themselves."""
    return "KDIR=" + host.setup(host.TOP / "tests/setup/headers.sh", archive, flavour)


# Each gives make's arguments. All have a Module.symvers, so that modpost
# refuses what the kernel does not export, such as 64-bit division on ARM.
_KERNELS: dict[str, Callable[[], Sequence[str]]] = {
    "6.1-arm64": lambda: (_debian("bookworm/arm64", "arm64"),),
    "6.1-armv6": lambda: (_debian("bookworm/armel", "rpi"), f"MODPOST={armv6.modpost()}"),
    "6.1-x86-64": lambda: (_debian("bookworm/amd64", "amd64"),),
    "6.12-armv6": lambda: (f"KDIR={armv6.kernel()}", *kbuild.ARM),
    "6.12-x86-64": lambda: (_debian(f"{kernels.STABLE}/amd64", "amd64"),),
    "newest-x86-64": lambda: (_debian(f"{kernels.BACKPORTS}/amd64", "amd64"),),
}
# The modules that these guests load are such builds too.
_GUESTS = {"6.12-arm64": "stock", "newest-arm64": "newest", "newest-rt-arm64": "newest-rt"}


def _check_release(name: str, tree: Path) -> None:
    series = name.partition("-")[0]
    for module in _MODULES:
        magic = host.run("modinfo", "-F", "vermagic", tree / _DRIVER / f"{module}.ko")
        version = tuple(map(int, magic.split(".")[:2]))
        right = version > (6, 18) if series == "newest" else magic.startswith(f"{series}.")
        if not right or ("preempt_rt" in magic) != ("-rt-" in name):
            raise host.Error(f"{module} was built for {magic}")


def _as_modules(name: str) -> None:
    arguments = _KERNELS[name]()
    with staging.staged(f"build-{name}") as tree:
        kbuild.make_without_warnings(tree, "-C", tree, *arguments, *kbuild.STRICT)
        _check_release(name, tree)


def _for_guest(name: str) -> None:
    payload.check_warnings(_GUESTS[name])
    with payload.staged(_GUESTS[name]) as tree:
        _check_release(name, tree)


def _every_file() -> None:
    """No source file is left out of the builds, where it could rot unseen."""
    payload.build("debug")
    with payload.staged("debug") as tree:
        lacking = [name for name in host.project_files()
                   if name.startswith(("drivers/", "examples/", "tests/emulator/"))
                   and name.endswith(".c") and not (tree / name).with_suffix(".o").exists()]
    if lacking:
        raise host.Error(f"never compiled: {', '.join(lacking)}")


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
        kbuild.make_without_warnings(folder, "-C", tree, *kbuild.ARM, "vmlinux", "modules")

        linked = {Path(line).stem for line in (tree / "modules.builtin").read_text().split()}
        if missing := set(modules) - linked:
            raise host.Error(f"vmlinux lacks {', '.join(sorted(missing))}")


def module_bytes() -> dict[str, int]:
    """Return the text and data of each module, built for the plain guest."""
    payload.build("plain")
    with payload.staged("plain") as tree:
        table = host.run("aarch64-linux-gnu-size",
                         *(payload.installed(tree, name) for name in _MODULES))
    return {name: sum(map(int, line.split()[:2]))
            for name, line in zip(_MODULES, table.splitlines()[1:])}


def run(report: Report) -> None:
    host.need_packages("kmod")
    for name in _KERNELS:
        report.check(f"builds.{name}", partial(_as_modules, name))
    for name in _GUESTS:
        report.check(f"builds.{name}", partial(_for_guest, name))
    report.check("builds.debug", partial(payload.check_warnings, "debug"))
    report.check("builds.debug-sparse", partial(lint.sparse, "debug"))
    report.check("builds.yocto", partial(embedded.yocto, _MODULES))
    report.check("builds.buildroot", partial(embedded.buildroot, _MODULES))
    report.check("builds.every-file", _every_file)
    report.check("builds.built-in-driver", partial(_built_in, "driver", _drop_in_driver, _MODULES))
    report.check("builds.built-in-repository-gpio-only", partial(
        _built_in, "repository", _drop_in_repository, _MODULES[:2], "CONFIG_I2C=n", "CONFIG_SPI=n"))
    report.check("builds.fuzzers", partial(host.run, host.TOP / "tests/fuzz/run", "0"))
