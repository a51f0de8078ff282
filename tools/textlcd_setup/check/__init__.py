# SPDX-License-Identifier: GPL-2.0
"""--check.

checks      what the installation lacks, and what is wrong in config.txt
displays    those that did not start or do not answer
finding     one line of the verdict
report      the rest of a bug report
"""
