# SPDX-License-Identifier: GPL-2.0
"""`make demo`. The module `inside` runs in the guest, and the rest on the host."""

# The panels, in the order of their numbers: the rig's name for the wiring, and a caption.
PANELS = (("gpio4", "4-bit GPIO"), ("gpio8", "8-bit GPIO"), ("i2c", "I2C backpack"))
COLUMNS, ROWS = 20, 2
