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

# need_packages NAME...: install those that the host lacks.
need_packages() {
	local name missing=()

	for name; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			missing+=("$name")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing ${missing[*]}"
	# An unrelated source that is down must not stop us; the install tells.
	as_root apt-get -qq update >&2 || true
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends \
		-o DPkg::Lock::Timeout=600 install "${missing[@]}" >/dev/null
}

# foreign_apt ARCH COMMAND ARGS...: run apt-get or apt-cache for another
# architecture, with lists of its own so that the host's stay as they are.
foreign_apt() {
	local arch=$1 command=$2 dir=$CACHE/apt-$1
	shift 2

	mkdir -p "$dir/lists/partial" "$dir/cache/archives/partial"
	touch "$dir/status"
	"$command" -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
		-o "Dir::State::Lists=$dir/lists" -o "Dir::State::Status=$dir/status" \
		-o "Dir::Cache=$dir/cache" -o "APT::Sandbox::User=$(id -un)" "$@"
}

# unpack_packages ARCH DIR NAME...: unpack packages into DIR, installing nothing.
unpack_packages() {
	local arch=$1 dir=$2 debs deb
	shift 2

	debs=$(mktemp -d)
	foreign_apt "$arch" apt-get -qq update >&2 || true
	(cd "$debs" && foreign_apt "$arch" apt-get -qq download "$@" >&2)
	mkdir -p "$dir"
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -r "$debs"
}

# kernel_source VERSION: print the path of Debian's source tree, unpacked.
kernel_source() {
	local name=linux-source-$1 dir

	need_packages "$name" xz-utils make gcc libc6-dev bc bison flex libssl-dev libelf-dev
	dir=$CACHE/${name}_$(dpkg-query -Wf '${Version}' "$name" | tr '~:+' -)
	(
		flock 9
		[ ! -d "$dir" ] || exit 0
		say "Unpacking $name"
		rm -rf "$dir.part"
		mkdir "$dir.part"
		tar -C "$dir.part" --strip-components=1 -I 'xz -T0' -xf "/usr/src/$name.tar.xz" &&
			mv "$dir.part" "$dir"
	) 9>"$dir.lock" || die "cannot unpack $name"
	echo "$dir"
}
