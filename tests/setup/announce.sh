#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Say what a target of the Makefile will install, how much disk it needs and how long it takes.
# Usage: announce.sh TARGET. tests/harness/selftest.py holds the packages to those that are used.

# shellcheck source=tests/setup/common.sh
. "$(dirname "$0")/common.sh"

need_debian
guest="cpio device-tree-compiler git kmod make ncurses-bin python3 qemu-system-arm xz-utils"
kernel="$guest bc bison flex gcc libc6-dev libelf-dev libssl-dev $(compiler_packages arm64)"
lint="flake8 mypy perl python3-docutils python3-sphinx shellcheck sparse"
fuzz="clang libclang-rt-dev python3"
system="git lintian make mmdebstrap qemu-system-x86"
[ "$(dpkg --print-architecture)" = amd64 ] || system=${system/x86/arm}

# Gigabytes with the packages, and minutes on two cores with an empty cache and with a full one
case $1 in
demo) gb=2 first=2 later=1 packages=$guest ;;
check) gb=3 first=6 later=1 packages="$kernel $lint" ;;
test) gb=4 first=15 later=8 packages="$kernel $lint cpp" ;;
test-kernels) gb=7 first=25 later=12 packages="$kernel $fuzz sparse $(compiler_packages armel)" ;;
test-package) gb=5 first=40 later=30 packages=$system ;;
coverage) gb=3 first=15 later=10 packages=$kernel ;;
bench) gb=3 first=7 later=2 packages=$kernel ;;
fuzz) gb=1 first=21 later=21 packages=$fuzz ;;
*) die "nothing is known of make $1" ;;
esac

# shellcheck disable=SC2086 # a list of names
lacking=$(missing_packages $packages | sort -u | xargs)
fold -s >&2 <<END
make $1 will install ${lacking:+these Debian packages, as root: }${lacking:-no package}.
It needs up to $gb GB of disk, mostly in $CACHE.
Minutes on two cores: about $first the first time, and $later after that.

END
