# SPDX-License-Identifier: GPL-2.0
"""--check.

checks      what the installation lacks, and what is wrong in config.txt
finding     one line of the verdict
report      the rest of a bug report
"""
