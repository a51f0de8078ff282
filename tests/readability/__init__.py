# SPDX-License-Identifier: GPL-2.0
"""Measures how readable real translations are on a panel: see Documentation/font.rst."""
