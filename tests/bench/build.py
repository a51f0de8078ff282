# SPDX-License-Identifier: GPL-2.0
"""The CPU time that a build takes on the host, beside that of the in-tree driver."""

import resource
import shutil
import tempfile
from pathlib import Path

from harness import host, kernels, staging

_IN_TREE = ("charlcd", "hd44780", "hd44780_common")
# DKMS's part: read dkms.conf, and run its command. The last M= is the one that counts.
_AS_DKMS = 'kernel_source_dir=$1; . "$0"; eval "${MAKE[0]} -s M=$2"'
_AS_USUAL = 'make -s -C "$1" M="$2"'


def _cpu_seconds(command: str, headers: str, tree: Path) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    host.run("bash", "-c", command, host.TOP / "packaging/dkms/dkms.conf", headers, tree)
    return spent() - before


def _copy_in_tree_driver(tree: Path) -> None:
    tree.mkdir()
    for name in _IN_TREE:
        for file in (host.kernel_source("6.12") / "drivers/auxdisplay").glob(f"{name}.[ch]"):
            shutil.copy(file, tree)
    (tree / "Kbuild").write_text("".join(f"obj-m += {name}.o\n" for name in _IN_TREE))


def build_time() -> None:
    headers = host.setup(host.TOP / "tests/setup/headers.sh", f"{kernels.STABLE}/arm64", "arm64")
    with tempfile.TemporaryDirectory() as folder:
        ours = Path(folder, "ours")
        staging.mirror(ours)
        seconds = _cpu_seconds(_AS_DKMS, headers, ours)
        print("\nOn the host, for Debian's arm64 kernel")
        print(f"A build by the command in dkms.conf takes {seconds:.1f} s of CPU time.")
        for name, command in ("as usual", _AS_USUAL), ("by that command", _AS_DKMS):
            theirs = Path(tempfile.mkdtemp(dir=folder), "theirs")
            _copy_in_tree_driver(theirs)
            in_tree = _cpu_seconds(command, headers, theirs)
            print(f"The in-tree driver, built {name}: {in_tree:.1f} s; "
                  f"ours is {seconds / in_tree:.1f} times that")
