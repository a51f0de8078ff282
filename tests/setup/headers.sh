#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack the headers of a suite's present kernel, unless the cache has them, and print their path.
# Usage: headers.sh SUITE/ARCH FLAVOUR, as in headers.sh trixie-backports/arm64 rt-arm64
#
# Modules need the compiler that built their kernel, and kbuild's programs need their suite's C
# library. Both are unpacked too, so the headers of any suite work on any host.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

archive=$1 flavour=$2
suite=${archive%/*} arch=${archive#*/}
native=$suite/$HOST_ARCH
out=$CACHE/headers-$suite-$flavour
recipe=$(sha256sum <"$0" | cut -c-12)

# use_libraries ROOT DIR...: put a script in the place of each program under DIR, which starts
# it with the loader and the libraries under ROOT. GCC finds its parts by its argv[0].
use_libraries() {
	local root=$1 host file loader
	shift

	host=$(triplet "$HOST_ARCH")
	loader=$(find "$root" -path "*/lib/$host/ld-linux-*" -type f | grep .)
	find "$@" -type f -executable ! -name '*.so*' | while read -r file; do
		cmp -s -n 4 "$file" <(printf '\177ELF') || continue
		mv "$file" "$file.elf"
		install /dev/stdin "$file" <<-END
			#!/bin/sh
			exec $loader --library-path $root/usr/lib/$host:$root/lib/$host \\
			--argv0 "$file" "$file.elf" "\$@"
		END
	done
}

# unpack_tools ROOT PACKAGE...: those for the host's architecture, with all that they depend on.
unpack_tools() (
	local root=$1 all
	shift

	flock 8
	[ ! -e "$root/stamp" ] || exit 0
	say "Unpacking $1 of $suite"
	rm -rf "$root"
	all=$(archive_apt "$native" apt-get -s --no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 }')
	# shellcheck disable=SC2086 # a list of names
	unpack_packages "$native" "$root" $all
	use_libraries "$root" "$root/usr"
	touch "$root/stamp"
) 8>"$1.lock"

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
	tools=$CACHE/tools-$suite-$arch-$(sha256sum <<<"$recipe ${wanted[*]}" | cut -c-12)
	unpack_tools "$tools" "${wanted[@]}"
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
