#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack the headers of a suite's present kernel, unless the cache has them, and print their path.
# Usage: headers.sh SUITE/ARCH FLAVOUR, as in headers.sh trixie-backports/arm64 rt-arm64
#
# Modules need the compiler that built their kernel, and kbuild's programs need their suite's C
# library. Both are unpacked too, so the headers of any suite work on any host.

# shellcheck source=tests/setup/tools.sh
. "$(dirname "$0")/tools.sh"

archive=$1 flavour=$2
suite=${archive%/*} arch=${archive#*/}
native=$suite/$HOST_ARCH
out=$CACHE/headers-$suite-$flavour
recipe=$({ declare -f use_libraries && cat "$0"; } | sha256sum | cut -c-12)

unpack_headers() {
	local build=$out/usr/src/$headers common kbuild compiler wanted tools

	common=$(dependency "$archive" "$headers" 'linux-headers-.*-common')
	kbuild=$(dependency "$archive" "$headers" 'linux-kbuild-.*')
	unpack_packages "$archive" "$out" "$headers" "$common"
	unpack_packages "$native" "$out" "$kbuild"
	ln -s "usr/src/$headers" "$out/build"
	sed -i "s|/usr/src/|$out/usr/src/|" "$build/Makefile"
	# With a vmlinux, kbuild would want pahole for type information.
	rm -f "$build/vmlinux"

	compiler=$(sed -n 's/^CC = .*\(gcc-[0-9]*\)$/\1/p' "$build/.kernelvariables" | grep .)
	mapfile -t wanted < <(compiler_package "$arch" "$compiler" &&
		dependency "$native" "$kbuild" 'lib.*')
	tools=$(unpack_tools "$suite" "${wanted[@]}")
	use_libraries "$tools" "$out/usr/lib"
	echo "override CROSS_COMPILE = $tools/usr/bin/$(triplet "$arch")-" \
		>>"$build/.kernelvariables"
}

need_packages make
exec 9>"$out.lock"
flock 9
update_lists "$archive"
headers=$(dependency "$archive" "linux-headers-$flavour" 'linux-headers-.*')
stamp="$recipe $headers $(version_of "$archive" "$headers")"
if [ "$(cat "$out/stamp" 2>/dev/null)" != "$stamp" ]; then
	say "Unpacking $headers"
	update_lists "$native"
	rm -rf "$out"
	unpack_headers
	echo "$stamp" >"$out/stamp"
fi
echo "$out/build"
