# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Programs of any Debian suite, made to run on the host with that suite's own libraries.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

# use_libraries ROOT DIR...: put a script in the place of each program under DIR, which starts
# it with the loader and the libraries under ROOT. GCC finds its parts by its argv[0], but a
# native one its assembler by PATH.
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
			export PATH="$root/usr/bin:\$PATH"
			exec $loader --library-path $root/usr/lib/$host:$root/lib/$host \\
			--argv0 "$file" "$file.elf" "\$@"
		END
	done
}

# unpack_tools SUITE PACKAGE...: unpack them and all that they depend on, and print their root.
unpack_tools() (
	local archive=$1/$HOST_ARCH root all
	shift

	# Bash switches this off for a command substitution.
	set -e
	root=$({ declare -f use_libraries && echo "$*"; } | sha256sum | cut -c-12)
	root=$CACHE/tools-${archive%/*}-$root
	exec 8>"$root.lock"
	flock 8
	if [ ! -e "$root/stamp" ]; then
		say "Unpacking $1 of ${archive%/*}"
		rm -rf "$root"
		update_lists "$archive"
		all=$(archive_apt "$archive" apt-get -s --no-install-recommends install "$@" |
			awk '$1 == "Inst" { print $2 }')
		# shellcheck disable=SC2086 # a list of names
		unpack_packages "$archive" "$root" $all
		use_libraries "$root" "$root/usr"
		touch "$root/stamp"
	fi
	echo "$root"
)
