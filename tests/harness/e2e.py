# SPDX-License-Identifier: GPL-2.0
"""Stage e2e: each module of tests/e2e, in each guest that it asks for."""

import ast
import re
import shlex
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from guest.board import Board
from harness import host, judge, kernels, machine
from harness.report import Report

FOLDER = host.TOP / "tests/e2e"


@dataclass(frozen=True)
class Kind:
    flavour: str
    cpus: int
    realtime: bool
    shift: int = 0


KINDS = {
    "plain": Kind("plain", cpus=1, realtime=False),
    "plain-slow": Kind("plain", cpus=1, realtime=False, shift=3),
    "debug": Kind("debug", cpus=1, realtime=False),
    "debug-realtime": Kind("debug", cpus=2, realtime=True),
    "stock": Kind("stock", cpus=1, realtime=False),
    "newest": Kind("newest", cpus=1, realtime=False),
    "newest-rt": Kind("newest-rt", cpus=1, realtime=False),
    "newest-rt-slow": Kind("newest-rt", cpus=1, realtime=False, shift=3),
    "newest-rt-realtime": Kind("newest-rt", cpus=2, realtime=True),
    "gcov": Kind("gcov", cpus=1, realtime=False),
}

# What a module may declare, and the defaults. Documentation/testing.rst explains them.
_SETTINGS: dict[str, Any] = {
    "GUESTS": ("plain", "debug"),
    "BOOT_TREE": None,
    "BOOT_OVERLAYS": (),
    "BOOT_CONFIG": None,
    "BOOT_BOARDS": {},
    "PACKAGES": (),
    "LAST_WORDS": (),
    "SHUTDOWN": "poweroff",
    "TIMEOUT": judge.TIMEOUT,
}


def _read_settings(module: Path) -> dict[str, Any]:
    """Read a module's declarations without importing it, which only a guest can."""
    settings: dict[str, Any] = dict(_SETTINGS)
    try:
        for statement in ast.parse(module.read_bytes(), module.name).body:
            match statement:
                case (ast.Assign(targets=[ast.Name(name)], value=value)
                      | ast.AnnAssign(target=ast.Name(name), value=ast.expr() as value)):
                    if name in settings:
                        settings[name] = ast.literal_eval(value)
    except SyntaxError as error:
        raise host.Error(str(error)) from error
    except ValueError as error:
        raise host.Error(f"{module.name}: {name} must be a literal") from error

    for name, default in _SETTINGS.items():
        if isinstance(default, tuple) and not isinstance(settings[name], tuple | list):
            raise host.Error(f"{module.name}: {name} must be a tuple")
    if not settings["GUESTS"] or not set(settings["GUESTS"]) <= set(KINDS):
        raise host.Error(f"{module.name}: GUESTS takes {', '.join(KINDS)}")
    if KINDS[settings["GUESTS"][0]].flavour not in kernels.FIRST:
        raise host.Error(f"{module.name}: `make test` boots the first of GUESTS, and has only "
                         f"the kernels {', '.join(kernels.FIRST)}")
    if settings["SHUTDOWN"] not in ("poweroff", "reboot"):
        raise host.Error(f"{module.name}: SHUTDOWN is poweroff or reboot")
    return settings


def _defined(module: Path, keyword: str) -> list[str]:
    return re.findall(rf"^ *{keyword} (\w+)", module.read_text(), re.M)


def _sources(module: Path) -> set[Path]:
    """Return a module, and those of tests/e2e from which it may inherit tests."""
    imported = re.findall(r"^from e2e(?:\.(\w+)| import (.+))", module.read_text(), re.M)
    return {module}.union(*(_sources(FOLDER / f"{name}.py") for dotted, listed in imported
                            for name in re.findall(r"\w+", dotted or listed)))


def may_hold(module: Path, patterns: Sequence[str]) -> bool:
    """Tell whether to boot for a module. Only a guest can list its tests, so err towards yes."""
    try:
        tests = {name for source in _sources(module) for name in _defined(source, "def")
                 if name.startswith("test")}
        return any(pattern in f"{module.stem}.{case}.{test}" for pattern in patterns
                   for case in _defined(module, "class") for test in tests)
    except OSError:
        return True


@dataclass
class _Boot:
    module: Path
    kind: str
    settings: dict[str, Any]
    epilogue: judge.Epilogue = judge.Epilogue()
    companions: list["_Boot"] = field(default_factory=list)

    def __post_init__(self) -> None:
        kind, tree = KINDS[self.kind], self.settings["BOOT_TREE"]
        config = self.settings["BOOT_CONFIG"]
        self.guest = machine.Guest(
            "", kind.flavour, kind.cpus, kind.realtime, tree=tree and self.module.parent / tree,
            overlays=self.settings["BOOT_OVERLAYS"], shutdown=self.settings["SHUTDOWN"],
            panels={label: Board(**options)
                    for label, options in self.settings["BOOT_BOARDS"].items()},
            packages=self.settings["PACKAGES"], shift=kind.shift,
            config=config and host.TOP / config)

    def run(self, report: Report) -> None:
        timeouts = {".".join(boot.module.relative_to(FOLDER).with_suffix("").parts):
                    boot.settings["TIMEOUT"] for boot in (self, *self.companions)}
        name = "+".join(timeouts)
        last_words = self.settings["LAST_WORDS"]
        command = f"export GUEST={self.kind}; "
        command += shlex.join(["python3", "-P", "-m", "guest.runner", name, *report.patterns])
        # Last words need the modules to stay.
        if self.guest.flavour == "debug" and not last_words:
            command += f" && /textlcd/tests/guest/audit {name}"
        self.guest.command = " && ".join(filter(None, [command, self.epilogue.command]))
        try:
            with self.guest:
                judge.Judge(report, self.kind, name).follow(self.guest, timeouts, last_words,
                                                            self.epilogue.listen)
        except host.Error as error:
            report.add(f"[{self.kind}] {name}", 0, str(error))


def _share_boots(boots: list[_Boot], kind: str, count: int) -> list[_Boot]:
    """Join the modules that need no boot of their own into at most `count` boots."""
    aside = {"GUESTS": (), "TIMEOUT": 0}
    ordinary = [boot for boot in boots
                if boot.kind == kind and boot.settings | aside == _SETTINGS | aside]
    for number, boot in enumerate(ordinary[:count]):
        boot.companions = ordinary[number::count][1:]
    return ordinary[:count] + [boot for boot in boots if boot not in ordinary]


def _run_all(boots: list[_Boot], at_once: int, report: Report) -> None:
    with ThreadPoolExecutor(at_once) as pool:
        try:
            for future in as_completed([pool.submit(boot.run, report) for boot in boots]):
                future.result()
        finally:
            # After an interruption, the pool would wait for these.
            pool.shutdown(wait=False, cancel_futures=True)
            for boot in boots:
                boot.guest.kill()


def run_together(modules: list[Path], kind: str, report: Report) -> None:
    """Run modules in one boot, whatever guests they ask for."""
    first, *others = (_Boot(module, kind, _read_settings(module)) for module in modules)
    first.companions = others
    first.run(report)


def run_quick(report: Report) -> None:
    run_together([FOLDER / "test_hello.py"], "plain", report)


def _choose_modules(report: Report) -> Iterator[tuple[Path, dict[str, Any]]]:
    modules = sorted(FOLDER.glob("test_*.py"))
    if not modules:
        raise host.Error("tests/e2e has no tests")
    for module in modules:
        if not report.patterns or may_hold(module, report.patterns):
            try:
                yield module, _read_settings(module)
            except host.Error as error:
                report.add(module.stem, 0, str(error))


def _run_boots(boots: list[_Boot], report: Report) -> None:
    for flavour in sorted({boot.guest.flavour for boot in boots}, reverse=True):
        machine.prepare(flavour)

    # Races need a core for each of the guest's CPUs.
    races_at_once = max(1, host.JOBS // 2)
    # Most guests are slow to boot, so of each kind there are only as many as can run at once.
    # The plain ones are more, and so shorter: they even out the cores' work.
    for name, kind in KINDS.items():
        shares = 4 if name in ("plain", "gcov") else 1
        boots = _share_boots(boots, name, races_at_once if kind.realtime else host.JOBS * shares)
    # The slow guests start first, so that no core idles at the end.
    boots.sort(key=lambda boot: boot.kind == "plain")
    _run_all([boot for boot in boots if not boot.guest.realtime], host.JOBS, report)
    _run_all([boot for boot in boots if boot.guest.realtime], races_at_once, report)


def run(report: Report) -> None:
    _run_boots([_Boot(module, kind, settings) for module, settings in _choose_modules(report)
                for kind in settings["GUESTS"][report.part]
                if KINDS[kind].flavour in report.flavours], report)


def run_in(kind: str, epilogue: judge.Epilogue, report: Report) -> None:
    """Run once, in this kind of guest, each module that asks for one of the report's kernels."""
    _run_boots([_Boot(module, kind, settings, epilogue)
                for module, settings in _choose_modules(report)
                if any(KINDS[own].flavour in report.flavours for own in settings["GUESTS"])],
               report)
