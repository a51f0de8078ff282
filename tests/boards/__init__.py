# SPDX-License-Identifier: GPL-2.0
"""Tests on QEMU's models of real boards, observed from outside the guest."""
