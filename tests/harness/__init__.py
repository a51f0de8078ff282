# SPDX-License-Identifier: GPL-2.0
"""The host's side of the test bench. harness.machine boots a guest; tests/run runs the stages."""
