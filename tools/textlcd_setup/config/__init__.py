# SPDX-License-Identifier: GPL-2.0
"""A Raspberry Pi's config.txt.

boot        finds it, and the overlays, on the boot partition
configtxt   parses it; filters: its [sections]
entries     what a line says of a display; pins: which of its pins clash
plans       works out a change; edit_check: checks its result; edits: writes it
"""
