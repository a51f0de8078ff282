#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Add the lines on standard input to a kernel's .config, and fail unless Kconfig takes them.
# Usage: add-options.sh BUILD_DIR MAKE_ARGUMENT...

# shellcheck source=tests/setup/common.sh
. "$(dirname "$0")/common.sh"

build=$1 lines=$(cat)
echo "$lines" >>"$build/.config"
# It warns of each option that overrides an earlier one.
said=$(make -s -C "$build" "${@:2}" olddefconfig 2>&1) || die "$said"
# Kconfig drops an option with unmet dependencies, and a check with it.
lost=$(grep '^CONFIG_.*=[^n]' <<<"$lines" | grep -vxFf "$build/.config" || true)
[ -z "$lost" ] || die "the kernel did not take: $lost"
