# SPDX-License-Identifier: GPL-2.0
"""The memory of an open file counts against the cgroup of whoever has opened it."""

import contextlib
import os
import tempfile
from pathlib import Path

from guest.rig import PanelTest, read, sh, write

# The kernels that are built here have no cgroups.
GUESTS = ("newest-rt", "newest")
FILES = 200


class Accounting(PanelTest):
    def test_open_files(self):
        panel = self.panel()
        top = Path(self.enterContext(tempfile.TemporaryDirectory()))
        sh(f"mount -t cgroup2 none {top}; echo +memory >{top}/cgroup.subtree_control")
        self.addCleanup(sh, f"umount {top}")
        for device, least in (panel.dev, 4096), (panel.alert, 16384):
            group = top / device.name
            group.mkdir()
            with self.subTest(device), contextlib.ExitStack() as files:
                write(group / "cgroup.procs", "0")
                for _ in range(FILES):
                    files.callback(os.close, os.open(device, os.O_WRONLY))
                write(top / "cgroup.procs", "0")
                counts = dict(line.split() for line in read(group / "memory.stat").splitlines())
                self.assertGreater(int(counts[b"kernel"]), FILES * least)
            group.rmdir()
