# SPDX-License-Identifier: GPL-2.0
"""Make a panel come back at each boot.

old_lines   explains the lines that config.txt has already
decisions   offers to make the panel last, and does it
udev_rule   writes the rule for a panel that config.txt cannot describe, and deletes it
"""
