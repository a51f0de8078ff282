# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings: sphinx-build Documentation build/html"""

project = "textlcd"
highlight_language = "none"
html_show_copyright = False
