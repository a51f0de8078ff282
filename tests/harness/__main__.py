# SPDX-License-Identifier: GPL-2.0
"""The command line of tests/run."""

import argparse
import contextlib
import signal
import sys
from pathlib import Path

from boards import raspi3b
from demo import check as demo
from harness import builds, dts, e2e, kernels, kunit, lint, schedule, selftest
from harness.report import Report, Stopped
from pictures import wiring

_TEST: dict[str, schedule.Stage] = {
    "lint": lint.run,
    "dts": dts.run,
    "pictures": wiring.run,
    "kunit": kunit.run,
    "e2e": e2e.run,
    "harness": selftest.run,
    "raspi": raspi3b.run,
    "demo": demo.run,
}
_TEST_KERNELS: dict[str, schedule.Stage] = {
    "kunit": kunit.run,
    "e2e": e2e.run,
    "builds": builds.run,
}
_CHECK: dict[str, schedule.Stage] = {
    "lint": lint.run_on_changes,
    "kunit": kunit.run,
    "e2e": e2e.run_quick,
}
_ALL = _TEST | _TEST_KERNELS
_FIRST_GUEST, _OTHER_GUESTS = slice(1), slice(1, None)


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/run", description="Run textlcd's tests.")
    parser.add_argument("stages", nargs="*", metavar="STAGE",
                        help=f"{', '.join(_ALL)} (default: all)")
    parser.set_defaults(plan=(_ALL, slice(None)))
    plans = parser.add_mutually_exclusive_group()
    for flag, plan, text in (
        ("--quick", (_CHECK, _FIRST_GUEST), "lint on changes, kunit, and a page on each bus"),
        ("--first", (_TEST, _FIRST_GUEST), "each test in its first guest, and no builds"),
        ("--rest", (_TEST_KERNELS, _OTHER_GUESTS), "all that --first leaves out"),
    ):
        plans.add_argument(flag, dest="plan", action="store_const", const=plan, help=text)
    parser.add_argument("--kernel", choices=kernels.FLAVOURS, help="boot only this kernel")
    parser.add_argument("--kernel-source", type=Path, metavar="DIR",
                        help="build the plain guest's kernel from this tree")
    parser.add_argument("-k", dest="patterns", action="append", default=[], metavar="PATTERN",
                        help="run only tests with this in their name; may be repeated")
    parser.add_argument("-x", dest="stop", action="store_true", help="stop at the first failure")
    parser.add_argument("-v", dest="verbose", action="store_true", help="show the guests' consoles")
    options = parser.parse_intermixed_args()
    stages, part = options.plan
    if unknown := set(options.stages) - set(stages):
        parser.error(f"no stage {', '.join(unknown)}: choose from {', '.join(stages)}")
    if options.kernel_source:
        if not (options.kernel_source / "arch/arm64/Kconfig").is_file():
            parser.error(f"{options.kernel_source} is not the source of Linux")
        kernels.build_from("plain", options.kernel_source)

    report = Report(options.patterns, [options.kernel] if options.kernel else kernels.FLAVOURS,
                    options.verbose, options.stop, part)
    with contextlib.suppress(Stopped):
        schedule.run({name: stages[name] for name in options.stages or stages}, report)
    return report.close()


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("interrupted")
