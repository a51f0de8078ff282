# SPDX-License-Identifier: GPL-2.0
"""Set up one panel, by questions.

steps           the whole run, and the clean-up if it does not finish
stock_overlays  offers to replace the overlays of the kernel's own driver
finder          picks the bus and the address
interview       learns the rest; pages: the test pages that it shows
piped_answers   keeps the order of the questions for answers from a pipe
service         offers textlcd-status.service
"""
