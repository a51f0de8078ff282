# SPDX-License-Identifier: GPL-2.0
"""--test.

procedure       the whole run; tested_display: the display under test, and its line
cover           shows pages over the display's own, and puts its settings back
trials          the steps; outcome: what one has found
wires           names a bad wire; faults: what each does to a pattern
corrections     edits the line; summary: the report
"""
