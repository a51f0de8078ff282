# SPDX-License-Identifier: GPL-2.0
"""The benchmark's side on the host."""

import sys

from harness import builds, host
from harness.machine import Guest

try:
    with Guest("python3 -m bench.measure") as guest:
        print("Emulated: a 20x4 panel under QEMU, at one instruction a nanosecond", flush=True)
        status = guest.run(timeout=1800)
    print(f"Text and data of the three modules: {builds.module_bytes()} bytes")
except host.Error as error:
    sys.exit(f"error: {error}")
sys.exit(status)
