# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup. It keeps to Python 3.9, which the oldest systems with Linux 6.1 have.

Each part imports only those above it in this list. A folder's __init__.py lists its files.

base/       questions, programs, files and signals
hardware/   the buses, the chips on them, and the driver's displays
options     the command line
config/     reads a Raspberry Pi's config.txt, and changes it
save/       makes a panel come back at each boot
check/      --check
wizard/     sets up one panel, by questions
selftest/   --test
main        picks the mode, and reports errors
"""
