# SPDX-License-Identifier: GPL-2.0
"""What every other part needs.

dialog      asks questions
system      programs and signals
files       changes files whole, or not at all
lock        lets one change run at a time
"""
