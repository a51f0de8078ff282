#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack arm64 packages for a guest, unless the cache has them, and print their path.
# Usage: packages.sh NAME... A name that ends in + brings the libraries that it depends on.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

archive=$HOST_SUITE/arm64

# with_libraries NAME...: print them, and each lib* that they need. The guest has its own libc6.
with_libraries() {
	local names=("$@") known=0

	while [ ${#names[@]} -gt "$known" ]; do
		known=${#names[@]}
		mapfile -t names < <(
			archive_apt "$archive" apt-cache depends --important "${names[@]}" |
				sed -n -e '/^\w/p' -e 's/^ *\w*Depends: \(lib.*\)/\1/p' |
				grep -vx libc6 | sort -u)
	done
	printf '%s\n' "${names[@]}"
}

out=$CACHE/packages-$HOST_SUITE-$(echo "$*" | sha256sum | cut -c-12)
exec 9>"$out.lock"
flock 9
if [ ! -d "$out" ]; then
	say "Unpacking $*"
	rm -rf "$out.part"
	update_lists "$archive"
	all=$(for name; do
		echo "${name%+}"
		[[ $name != *+ ]] || with_libraries "${name%+}"
	done | sort -u)
	# shellcheck disable=SC2086 # a list of names
	unpack_packages "$archive" "$out.part" $all
	# Every boot copies all of it, on an emulated CPU.
	rm -rf "$out.part"/usr/share/{doc,locale,man}
	mv "$out.part" "$out"
fi
echo "$out"
