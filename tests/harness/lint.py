# SPDX-License-Identifier: GPL-2.0
"""Stage lint: static checks on every tracked and new file."""

import hashlib
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import TypeVar

from harness import host, kbuild, staging
from harness.report import Report

_Item = TypeVar("_Item")

_DRIVER = "drivers/auxdisplay/textlcd/"

# Formats that have no comments, and the licence's own text.
_NO_SPDX = ("COPYING", "LICENSE", "debian/changelog", "debian/copyright", "debian/source/format")

# A driver outside the tree has to test the kernel's version, and does so in this one file.
_CHECKPATCH_EXCEPTIONS = {_DRIVER + "compat.h": "LINUX_VERSION_CODE,CONSTANT_COMPARISON"}

# sparse must object to this, after all the headers of a real source file.
_CANARY = "int sparse_canary(int __user *p);\nint sparse_canary(int __user *p) { return *p; }\n"


def _text_files() -> list[str]:
    return [name for name in host.project_files() if b"\0" not in (host.TOP / name).read_bytes()]


def _scripts(suffix: str, interpreter: str) -> list[str]:
    return [name for name in _text_files() if name.endswith(suffix)
            or re.match(rf"#!.*\b({interpreter})\b", (host.TOP / name).read_text())]


def _each(function: Callable[[_Item], object], items: Iterable[_Item]) -> None:
    """Check items in parallel, and fail with the findings of all."""
    def findings(item: _Item) -> str:
        try:
            function(item)
        except host.CommandFailed as error:
            return error.output or f"{error}\n"
        return ""

    with ThreadPoolExecutor(host.JOBS) as pool:
        if text := "".join(pool.map(findings, items)):
            raise host.Error(text)


def _spdx() -> None:
    tag = re.compile(r"(.*\n){0,2}.*SPDX-License-Identifier: .*\bGPL-2\.0\b")
    lacking = [name for name in _text_files()
               if name not in _NO_SPDX and not tag.match((host.TOP / name).read_text())]
    if lacking:
        raise host.Error("\n".join(f"{name}: no SPDX tag with GPL-2.0" for name in lacking))


def _checkpatch() -> None:
    host.need_packages("perl")
    script = host.kernel_source("6.12") / "scripts/checkpatch.pl"
    passed = host.cache() / "checkpatch"
    passed.mkdir(exist_ok=True)

    def check(name: str) -> None:
        command = [str(script), "--strict", "--no-tree", "--terse", "--show-types", "--no-summary",
                   f"--ignore={_CHECKPATCH_EXCEPTIONS.get(name, ',')}", "--file", name]
        # checkpatch is slow, so remember what it has passed.
        key = hashlib.sha256(repr(command).encode() + (host.TOP / name).read_bytes()).hexdigest()
        if not (passed / key).exists():
            host.run(*command, cwd=host.TOP)
            (passed / key).touch()

    _each(check, [name for name in _text_files() if name not in _NO_SPDX])


def _kernel_doc() -> None:
    host.need_packages("perl")
    names = [name for name in host.project_files()
             if name.startswith((_DRIVER, "include/")) and name.endswith((".c", ".h"))]
    script = host.kernel_source("6.12") / "scripts/kernel-doc"
    if findings := host.run(script, "-none", "-Werror", *names, cwd=host.TOP):
        raise host.Error(findings)


def _warnings(folder: str) -> None:
    kernel = host.kernel("debug")
    with staging.staged(f"warnings-{Path(folder).name or 'driver'}") as tree:
        kbuild.make_without_warnings(tree, "-C", kernel, f"M={tree / folder}", *kbuild.ARM64,
                                     *kbuild.STRICT, "modules")


def _sparse() -> None:
    host.need_packages("sparse")
    kernel = host.kernel("plain")
    with staging.staged("sparse") as tree:
        # sparse falls silent after an error, and kbuild skips a version that it finds too old.
        # So each file ends in a fault, and counts as checked only if that is found.
        sources = sorted((tree / _DRIVER).glob("*.c"))
        for source in sources:
            source.write_text(source.read_text() + _CANARY)
        canaries = [rf".*/{source.name}:{len(source.read_text().splitlines())}:\d+: warning: "
                    r"dereference of noderef expression\n?" for source in sources]
        # Objects only: the canaries would clash in a link.
        objects = [source.relative_to(tree).with_suffix(".o") for source in sources]
        findings = kbuild.make("-C", kernel, f"M={tree}", *kbuild.ARM64, "C=2", *objects)

    for source, canary in zip(sources, canaries):
        findings, count = re.subn(canary, "", findings)
        if not count:
            findings += f"\nsparse did not reach the end of {source.name}\n"
    if findings.strip():
        raise host.Error(findings)


def _shellcheck() -> None:
    host.need_packages("shellcheck")
    host.run("shellcheck", "--external-sources", "--format=gcc", *_scripts(".sh", "sh|bash"),
             cwd=host.TOP)


def _flake8() -> None:
    host.need_packages("flake8")
    host.run("flake8", *_scripts(".py", "python3"), cwd=host.TOP)


def _mypy() -> None:
    host.need_packages("mypy")
    # A folder is one program, whose files may import each other by bare name.
    folders: dict[Path, list[str]] = {}
    for name in _scripts(".py", "python3"):
        if not name.startswith("tests/e2e/"):
            folders.setdefault(Path(name).parent, []).append(name)

    def check(folder: Path) -> None:
        cache = staging.place("mypy") / folder / "cache"
        host.run("mypy", "--cache-dir", cache, *folders[folder], cwd=host.TOP)

    with host.locked(staging.place("mypy")):
        _each(check, folders)


def _sphinx() -> None:
    host.need_packages("python3-sphinx")
    with staging.staged("sphinx") as tree:
        host.run("sphinx-build", "-W", "--keep-going", "-E", "-q", "-b", "html", "Documentation",
                 "build/html", cwd=tree)


_CHECKS: dict[str, Callable[[], None]] = {
    "spdx": _spdx,
    "shellcheck": _shellcheck,
    "flake8": _flake8,
    "mypy": _mypy,
    "sphinx": _sphinx,
    "checkpatch": _checkpatch,
    "kernel-doc": _kernel_doc,
    "sparse": _sparse,
    "warnings-driver": partial(_warnings, ""),
    "warnings-emulator": partial(_warnings, "tests/emulator"),
    "warnings-kunit": partial(_warnings, "tests/kunit"),
}


def run(report: Report) -> None:
    for name, check in _CHECKS.items():
        report.check(f"lint.{name}", check)
