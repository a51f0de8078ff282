# SPDX-License-Identifier: GPL-2.0
"""What runs inside the guest, where the checkout's tests/ is /textlcd/tests."""
