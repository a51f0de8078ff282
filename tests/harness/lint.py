# SPDX-License-Identifier: GPL-2.0
"""Stage lint: static checks on every tracked and new file."""

import hashlib
import os
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import TypeVar

from harness import host, kbuild, layers, payload, staging
from harness.report import Report

_Item = TypeVar("_Item")

_DRIVER = "drivers/auxdisplay/textlcd/"

_MAY_INCLUDE: dict[str, tuple[str, ...]] = {
    "text": ("charset/",),
    "charset": (),
    "paint": ("text/view.h", "charset/", "controllers/"),
    "controllers": (),
    "light": ("text/screen.h", "text/view.h", "gpio-line.h"),
    "bus": ("controllers/compatibles.h", "gpio-line.h"),
}

# Formats that have no comments, and the licence's own text.
_NO_SPDX = ("COPYING", "LICENSE", "debian/changelog", "debian/copyright", "debian/source/format")

# Files for one run of checkpatch
_BATCH = 40

# What checkpatch asks and a file cannot give.
_CHECKPATCH_EXCEPTIONS = {
    # A driver outside the tree has to test the kernel's version.
    _DRIVER + "compat.h": "LINUX_VERSION_CODE,CONSTANT_COMPARISON",
    "tests/emulator/compat.h": "LINUX_VERSION_CODE,CONSTANT_COMPARISON",
    # Macros that make the rows of tables
    _DRIVER + "controllers/compatibles.h":
        "COMPLEX_MACRO,MACRO_ARG_REUSE,MACRO_ARG_UNUSED,TRAILING_SEMICOLON",
    _DRIVER + "bus/i2c-names.c": "COMPLEX_MACRO,MACRO_ARG_REUSE",
    # It includes another file of the same name.
    "Kconfig": "EMBEDDED_FILENAME",
    # It defines the kernel's names for a host program.
    "tests/fuzz/kernel.h": "LINUX_VERSION_CODE,MACRO_ARG_REUSE,PREFER_KERNEL_TYPES",
    # libFuzzer names the entry points.
    "tests/fuzz/display.c": "CAMELCASE",
    "tests/fuzz/target.c": "CAMELCASE",
    "tests/fuzz/parsers.c": "CAMELCASE",
}


def _text_files() -> list[str]:
    return [name for name in host.project_files() if b"\0" not in (host.TOP / name).read_bytes()]


def _c_files() -> list[str]:
    return [name for name in host.project_files() if name.endswith((".c", ".h"))]


def _driver_files(*suffixes: str) -> list[str]:
    return [name for name in host.project_files()
            if name.startswith((_DRIVER, "include/")) and name.endswith(suffixes)]


def _scripts(suffix: str, interpreter: str) -> list[str]:
    return [name for name in _text_files() if name.endswith(suffix)
            or re.match(rf"#!.*\b({interpreter})\b", (host.TOP / name).read_text())]


def _each(function: Callable[[_Item], object], items: Iterable[_Item],
          at_once: int = host.JOBS) -> None:
    """Check items in parallel, and fail with the findings of all."""
    def findings(item: _Item) -> str:
        try:
            function(item)
        except host.CommandFailed as error:
            return error.output or f"{error}\n"
        return ""

    with ThreadPoolExecutor(at_once) as pool:
        if text := "".join(pool.map(findings, items)):
            raise host.Error(text)


def _spdx() -> None:
    tag = re.compile(r"(.*\n){0,2}.*SPDX-License-Identifier: .*\bGPL-2\.0\b")
    lacking = [name for name in _text_files()
               if name not in _NO_SPDX and not tag.match((host.TOP / name).read_text())]
    if lacking:
        raise host.Error("\n".join(f"{name}: no SPDX tag with GPL-2.0" for name in lacking))


def _includes() -> None:
    """Hold the driver's folders to the table in Documentation/architecture.rst."""
    findings = []
    for name in _driver_files(".c", ".h"):
        folder = Path(name).parent
        for header in re.findall(r'^#include "(.*)"', (host.TOP / name).read_text(), re.M):
            target = os.path.normpath(folder / header).removeprefix(_DRIVER)
            if folder.name in _MAY_INCLUDE and not target.startswith(
                    ("compat.h", f"{folder.name}/", *_MAY_INCLUDE[folder.name])):
                findings.append(f"{name} includes {target}")
    if findings:
        raise host.Error("\n".join(findings))


def _checkpatch() -> None:
    host.need_packages("perl")
    script = host.kernel_source("6.12") / "scripts/checkpatch.pl"
    passed = host.cache() / "checkpatch"
    passed.mkdir(exist_ok=True)

    def command(name: str) -> list[str]:
        return [str(script), "--strict", "--no-tree", "--terse", "--show-types", "--no-summary",
                f"--ignore={_CHECKPATCH_EXCEPTIONS.get(name, ',')}", "--file"]

    def check(names: list[str]) -> None:
        host.run(*command(names[0]), *names, cwd=tree)
        for name in names:
            marks[name].touch()

    # In a git checkout, checkpatch would leave a cache file behind.
    with staging.staged("checkpatch") as tree:
        # It is slow, most of all to start: remember what it has passed, and give it many files.
        marks = {name: passed / hashlib.sha256(
                     repr((command(name), name)).encode() + (tree / name).read_bytes()).hexdigest()
                 for name in _text_files() if name not in _NO_SPDX}
        by_command: dict[tuple[str, ...], list[str]] = {}
        for name, mark in marks.items():
            if not mark.exists():
                by_command.setdefault(tuple(command(name)), []).append(name)
        _each(check, [names[start:start + _BATCH] for names in by_command.values()
                      for start in range(0, len(names), _BATCH)])


def _kernel_doc() -> None:
    host.need_packages("perl")
    script = host.kernel_source("6.12") / "scripts/kernel-doc"
    if findings := host.run(script, "-none", "-Werror", *_c_files(), cwd=host.TOP):
        raise host.Error(findings)


def sparse(flavour: str) -> None:
    host.need_packages("sparse")
    # With the objects up to date, make runs only the checker.
    payload.check_warnings(flavour)
    with payload.staged(flavour) as tree:
        checker = f"CHECK={tree}/tests/harness/sparse-to-the-end"
        lines = kbuild.make(*payload.driver_arguments(tree, flavour), "C=2", checker).splitlines()
        # Only the source is type-checked: sparse cannot read the \u in the suites' strings.
        findings = [line for line in lines if line and not line.startswith("checked ")
                    and f"{_DRIVER}tests/" not in line]
        findings += [f"sparse did not reach the end of {name}" for name in _driver_files(".c")
                     if f"checked {tree / name}" not in lines]
    if findings:
        raise host.Error("\n".join(findings))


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

    cache = staging.place("mypy")

    def check(folder: Path) -> None:
        host.run("mypy", "--cache-dir", cache, *folders[folder], cwd=host.TOP)

    # One after another, so that they can share what mypy has learnt of the standard library.
    with host.locked(cache):
        _each(check, folders, at_once=1)


def _sphinx() -> None:
    host.need_packages("python3-sphinx", "make")
    with staging.staged("sphinx") as tree:
        host.run("make", "html", cwd=tree)


def _forge() -> None:
    """A forge knows none of Sphinx's markup. Sphinx never sees the links in Markdown."""
    host.need_packages("python3-docutils")
    pages = [name for name in host.project_files() if name.endswith(".rst")]
    _each(lambda page: host.run("rst2html", "--exit-status=warning", page, os.devnull,
                                cwd=host.TOP), pages)
    if dead := [f"{page.name}: dead link: {target}" for page in host.TOP.glob("*.md")
                for target in re.findall(r"\]\(([^)#]+)", page.read_text())
                if not (host.TOP / target).exists()]:
        raise host.Error("\n".join(dead))


def _module_sources() -> list[str]:
    return [name for name in host.project_files()
            if payload.is_source(name) or name.startswith("tests/kernel/")]


def _python_and_settings() -> list[str]:
    return [*_scripts(".py", "python3"), ".flake8", ".mypy.ini"]


def _manual() -> list[str]:
    return [name for name in host.project_files()
            if name.startswith(("Documentation/", "examples/")) or name.endswith(".md")]


# Each check, and the files that its result depends on
_CHECKS: dict[str, tuple[Callable[[], None], Callable[[], list[str]]]] = {
    "spdx": (_spdx, _text_files),
    "includes": (_includes, _module_sources),
    "cycles": (layers.check_no_cycle, _module_sources),
    "imports": (layers.check_setup_order, layers.setup_files),
    "shellcheck": (_shellcheck, partial(_scripts, ".sh", "sh|bash")),
    "flake8": (_flake8, _python_and_settings),
    "mypy": (_mypy, _python_and_settings),
    "sphinx": (_sphinx, _manual),
    "forge": (_forge, _manual),
    "checkpatch": (_checkpatch, _text_files),
    "kernel-doc": (_kernel_doc, _c_files),
    "warnings": (partial(payload.check_warnings, "plain"), _module_sources),
    "sparse": (partial(sparse, "plain"), _module_sources),
}


def _digest(names: list[str]) -> str:
    digest = hashlib.sha256(Path(__file__).read_bytes())
    for name in names:
        digest.update(name.encode() + hashlib.sha256((host.TOP / name).read_bytes()).digest())
    return digest.hexdigest()


def _check_and_remember(check: Callable[[], None], passed: Path, digest: str) -> None:
    passed.unlink(missing_ok=True)
    check()
    passed.write_text(digest)


def run(report: Report, only_changes: bool = False) -> None:
    folder = staging.place("lint-passed")
    folder.mkdir(parents=True, exist_ok=True)
    for name, (check, inputs) in _CHECKS.items():
        passed, digest = folder / name, _digest(inputs())
        if only_changes and passed.exists() and passed.read_text() == digest:
            report.add(f"lint.{name}", 0, skip="its files are as when it last passed")
        else:
            report.check(f"lint.{name}", partial(_check_and_remember, check, passed, digest))


def run_on_changes(report: Report) -> None:
    run(report, only_changes=True)
