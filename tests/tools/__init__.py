# SPDX-License-Identifier: GPL-2.0
"""Tools for developers, run from tests/ as ``python3 -m tools.<name>``."""
