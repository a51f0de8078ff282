# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by every script that needs the cache or a Debian package.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
JOBS=$(nproc)
export TOP CACHE JOBS
mkdir -p "$CACHE"

# The kernel's makefiles must not inherit the options of the make that runs us.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	echo "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# os_release FIELD: print that field of os-release(5), or nothing.
os_release() {
	sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d \"\' || true
}

# Stop, before anything is installed, on a system whose packages we do not know.
need_debian() {
	local arch

	arch=$(dpkg --print-architecture 2>/dev/null) || true
	case $(os_release ID)/$(os_release VERSION_CODENAME)/$arch in
	debian/bookworm/amd64 | debian/bookworm/arm64) ;;
	debian/trixie/amd64 | debian/trixie/arm64) ;;
	*) die "run this on 64-bit Debian or Raspberry Pi OS, version 12 or 13," \
		"or in a container or virtual machine that has one of them." ;;
	esac
}

# missing_packages NAME...: print those that the host lacks.
missing_packages() {
	local name

	for name; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			echo "$name"
	done
}

# is_recent FILE: it was touched in the last ten minutes.
is_recent() {
	[ -n "$(find "$1" -mmin -10 2>/dev/null)" ]
}

# need_packages NAME...: install those that the host lacks.
need_packages() {
	local missing

	[ -n "$(missing_packages "$@")" ] || return 0
	(
		# Steps of the set-up run side by side, and may want the same package.
		flock 8
		mapfile -t missing < <(missing_packages "$@")
		[ ${#missing[@]} -gt 0 ] || exit 0

		say "Installing ${missing[*]}"
		if ! is_recent "$CACHE/apt.updated"; then
			# An unrelated source that is down must not stop us; the install tells.
			as_root apt-get -qq update >&2 && touch "$CACHE/apt.updated"
		fi
		as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends \
			-o DPkg::Lock::Timeout=600 install "${missing[@]}" >/dev/null
	) 8>"$CACHE/apt.lock"
}

# launch PACKAGE ARGS...: become that Python package of tests/, in Debian's own Python.
launch() {
	need_debian
	need_packages python3
	PYTHONPATH=$TOP/tests exec /usr/bin/python3 -B -P -s -X utf8 -m "$@"
}

# triplet ARCH: print the prefix of the tools that make programs for a Debian architecture.
triplet() {
	case $1 in
	amd64) echo x86_64-linux-gnu ;;
	arm64) echo aarch64-linux-gnu ;;
	armel) echo arm-linux-gnueabi ;;
	*) die "no compiler is known for $1" ;;
	esac
}

# compiler_package ARCH [gcc-N]: Debian 12 has no package named after the host's own triplet.
compiler_package() {
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		echo "${2:-gcc}"
	else
		echo "${2:-gcc}-$(triplet "$1" | tr _ -)"
	fi
}

# compiler_packages ARCH: name the host's compiler and C library for it.
compiler_packages() {
	local library=libc6-dev

	[ "$1" = "$(dpkg --print-architecture)" ] || library+=-$1-cross
	echo "$(compiler_package "$1") $library"
}

need_compiler() {
	# shellcheck disable=SC2046 # a list of names
	need_packages $(compiler_packages "$1")
}
