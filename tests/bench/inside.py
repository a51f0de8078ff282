# SPDX-License-Identifier: GPL-2.0
"""The benchmark's side in the guest: run the parts that the command line names."""

import sys

from bench import hostile, sharing, slots, speed

PARTS = {part.__name__: part for part in (
    speed.workloads, speed.modules, speed.options, speed.slow_cpu, sharing.repair,
    sharing.slowest_write, sharing.flood, sharing.in_parallel, sharing.state_size,
    hostile.dearest_input, hostile.wake_up_latency, slots.short_of_slots)}

for name in sys.argv[1:]:
    PARTS[name]()
