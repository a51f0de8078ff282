# SPDX-License-Identifier: GPL-2.0
"""--check.

checks      what the installation lacks
report      the rest of a bug report
"""
