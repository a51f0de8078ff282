# SPDX-License-Identifier: GPL-2.0
"""Stage harness: the harness finds tests, blames the right one, and says what it installs."""

import re
from dataclasses import dataclass, field

from harness import e2e, host, payload
from harness.report import Report

# The modules of tests/e2e/faulty in the order of their run, and what each must be blamed for
_FAULTS = {
    "patient": "AssertionError: as it must",
    "exits": "faulty.exits ended early",
    "hangs": "killed after 20 s",
}


@dataclass
class _Recorder(Report):
    failures: dict[str, str] = field(default_factory=dict)

    def add(self, name: str, seconds: float, failure: str = "", skip: str = "") -> None:
        self.failures[name] = failure


def _faulty_modules() -> None:
    recorder = _Recorder()
    e2e.run_together([e2e.FOLDER / f"faulty/{name}.py" for name in _FAULTS], "plain", recorder)
    for module, blame in _FAULTS.items():
        if not any(f"faulty.{module}." in name and blame in failure
                   for name, failure in recorder.failures.items()):
            raise host.Error(f"{module} did not fail with {blame!r}: {recorder.failures}")


def _patterns() -> None:
    """-k must find a test by any part of its name, also where the test is inherited."""
    for pattern, module, wanted in (("test_lights", "test_lights_faults", True),
                                    ("faults.DeadLight.test_the", "test_lights_faults", True),
                                    ("obeying.Soak.test_", "test_soak_obeying", True),
                                    ("test_lights.", "test_lights_faults", False),
                                    ("SN3218_ERROR", "test_lights_faults", False)):
        if e2e.may_hold(e2e.FOLDER / f"{module}.py", [pattern]) != wanted:
            raise host.Error(f"-k {pattern} {'misses' if wanted else 'boots'} {module}")


def _announced_packages() -> None:
    """announce.sh must name each package that is installed. For which target is not checked."""
    announced = set(re.findall(r"[\w-]+", (host.TOP / "tests/setup/announce.sh").read_text()))
    used = set(payload.PACKAGES)
    for name in host.project_files():
        if name.startswith("tests/"):
            text = (host.TOP / name).read_text(errors="replace")
            for arguments in re.findall(r"^\t*need_packages ([a-z][\w -]*)", text, re.M):
                used.update(arguments.split())
            for arguments in re.findall(r"host\.need_packages\b(.*)", text):
                used.update(re.findall(r'"([\w-]+)"', arguments))
    if lacking := used - announced:
        raise host.Error(f"tests/setup/announce.sh does not name {', '.join(sorted(lacking))}")


def run(report: Report) -> None:
    report.check("harness.announced-packages", _announced_packages)
    report.check("harness.patterns", _patterns)
    if "plain" in report.flavours:
        report.check("harness.faulty-modules", _faulty_modules)
