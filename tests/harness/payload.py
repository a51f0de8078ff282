# SPDX-License-Identifier: GPL-2.0
"""Build what the checkout adds to a guest: modules, overlays, programs and tests."""

import compileall
import contextlib
import functools
import hashlib
import py_compile
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from harness import cpio, host, kbuild, kernels, staging

# What the host needs to build it.
PACKAGES = ("make", "kmod", "device-tree-compiler", "ncurses-bin", "git")

# Where a guest has the core module with the KUnit suites in it
WITH_SUITES = "kunit/textlcd.ko"

_SHIPPED = ("tests/", "tools/", "examples/", "terminfo/", "Documentation/ABI/", "README.md",
            "packaging/hooks/60-textlcd.rules", "dts/other-boards/",
            *(f"Documentation/{page}.rst"
              for page in ("first-panel", "lcdproc", "other-boards", "recipes")))
_SOURCES = ("Makefile", "Kbuild", "drivers/", "include/", "dts/", "tests/emulator/",
            "examples/bus/", "tests/bench/")
_KUNIT = "CONFIG_TEXTLCD_KUNIT_TEST"
_OPTIONS = (*kbuild.ARM64, *kbuild.STRICT)
_DRIVER_OPTIONS = {"plain": [f"{_KUNIT}=y"], "debug": [f"{_KUNIT}=y"],
                   "gcov": [f"{_KUNIT}=y", "GCOV_PROFILE=y"]}


@dataclass(frozen=True)
class Payload:
    archive: bytes
    overlays: dict[str, bytes]
    # What W=1 found. That stops no guest; see check_warnings().
    warnings: str


def is_source(name: str) -> bool:
    """Whether the modules, the overlays or the programs are made from this file."""
    return name.startswith(_SOURCES) and not name.endswith(".py")


def _install_modules(tree: Path, kernel: kernels.Kernel, root: Path) -> None:
    release = kernels.release_of(kernel.build)
    folder = root / "lib/modules" / release
    folder.mkdir(parents=True)
    ours = [file for top in ("drivers", "tests", "examples")
            for file in (tree / top).rglob("*.ko")]
    for file in [*kernel.module_files, *ours]:
        shutil.copy(file, folder)
    host.run("depmod", "-b", root, release)


def _build_benchmark_programs(tree: Path, root: Path) -> None:
    (root / "usr/bin").mkdir(parents=True)
    for source in tree.glob("tests/bench/*.c"):
        host.run("aarch64-linux-gnu-gcc", "-O2", "-Wall", "-Wextra", "-Werror", "-static", "-s",
                 "-pthread", "-o", root / "usr/bin" / source.stem, source)


def staged(flavour: str) -> contextlib.AbstractContextManager[Path]:
    """Lock the copy of the checkout that is built for a kernel."""
    return staging.staged(kernels.get(flavour).name)


def installed(tree: Path, module: str) -> Path:
    """Return the file of a module as the guest gets it."""
    return next(tree.glob(f".root/lib/modules/*/{module}.ko"))


def driver_arguments(tree: Path, flavour: str) -> list[str | Path]:
    """Return make's arguments for the driver's modules."""
    return ["-C", tree, f"KDIR={kernels.get(flavour).build}", *_OPTIONS,
            *_DRIVER_OPTIONS.get(flavour, []), "modules"]


def _build(tree: Path, flavour: str, root: Path) -> str:
    """Fill `root`, and return the warnings."""
    kernel = kernels.get(flavour)
    # A module that the makefiles no longer name must not reach the guest.
    for module in tree.rglob("*.ko"):
        module.unlink()
    shutil.rmtree(root, ignore_errors=True)
    arguments = driver_arguments(tree, flavour)
    warnings = [kbuild.collect_warnings(tree / "drivers", *arguments, "dtbo")]
    if f"{_KUNIT}=y" in arguments:
        staging.copy_if_changed(tree / "drivers/auxdisplay/textlcd/textlcd.ko", root / WITH_SUITES)
        # All else runs on the module as it ships, which takes only another link.
        warnings.append(kbuild.collect_warnings(tree / "drivers", *arguments, f"{_KUNIT}="))
    for folder in "tests/emulator", "examples/bus":
        warnings.append(kbuild.collect_warnings(
            tree / folder, "-C", kernel.build, f"M={tree / folder}", *_OPTIONS,
            f"KBUILD_EXTRA_SYMBOLS={tree}/Module.symvers", "modules"))

    _install_modules(tree, kernel, root)
    if flavour == "plain":
        _build_benchmark_programs(tree, root)
    return "\n".join(filter(None, warnings))


def _compile_terminfo(tree: Path) -> dict[str, bytes]:
    """Return the entries of terminfo/, by their paths in the guest."""
    with tempfile.TemporaryDirectory() as folder:
        for source in tree.glob("terminfo/*.ti"):
            host.run("tic", "-x", "-o", folder, source)
        return {f"/lib/terminfo/{file.relative_to(folder)}": file.read_bytes()
                for file in Path(folder).glob("*/*")}


def _fingerprint(tree: Path, kernel: kernels.Kernel, names: list[str]) -> str:
    """Sum up the inputs of _build(), which takes seconds even when it has nothing to do."""
    digest = hashlib.sha256(kernel.stamp + Path(__file__).read_bytes())
    digest.update(repr(kbuild.STRICT).encode())
    for name in filter(is_source, names):
        digest.update(name.encode() + (tree / name).read_bytes())
    return digest.hexdigest()


@functools.cache
def build(flavour: str) -> Payload:
    """Build the checkout for one of kernels.FLAVOURS."""
    kernel = kernels.get(flavour)
    host.need_packages(*PACKAGES)
    with staged(flavour) as tree:
        names = [name for name in host.project_files() if (tree / name).exists()]
        root, stamp, warnings = tree / ".root", tree / ".stamp", ""
        fingerprint = _fingerprint(tree, kernel, names)
        if not stamp.exists() or stamp.read_text() != fingerprint:
            host.say(f"Building the modules for the {flavour} kernel")
            stamp.unlink(missing_ok=True)
            # With a warning there is no stamp, so the next run builds and warns again.
            if warnings := _build(tree, flavour, root):
                host.say(warnings)
            else:
                stamp.write_text(fingerprint)

        # Compiling in the guest takes a hundred times as long. It reports syntax errors, though.
        for folder in "tests", "tools":
            compileall.compile_dir(tree / folder, quiet=2,
                                   invalidation_mode=py_compile.PycInvalidationMode.CHECKED_HASH)
        overlays = sorted(tree.glob("dts/*.dtbo"))
        shipped = [tree / name for name in names if name.startswith(_SHIPPED)]
        shipped += [*overlays, *tree.glob("tests/**/*.pyc"), *tree.glob("tools/**/*.pyc")]
        files = {f"/textlcd/{file.relative_to(tree)}": file for file in shipped}
        files |= {f"/{file.relative_to(root)}": file for file in root.rglob("*") if file.is_file()}
        files["/init"] = tree / "tests/guest/init"
        return Payload(cpio.archive({**files, **_compile_terminfo(tree)}),
                       {file.stem: file.read_bytes() for file in overlays}, warnings)


def check_warnings(flavour: str) -> None:
    """Fail unless all that a guest loads was built without a warning."""
    if warnings := build(flavour).warnings:
        raise host.Error(warnings)
