#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack arm64 packages for a guest, unless the cache has them, and print their path.
# Usage: packages.sh NAME...

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

out=$CACHE/packages-$HOST_SUITE-$(echo "$*" | sha256sum | cut -c-12)
exec 9>"$out.lock"
flock 9
if [ ! -d "$out" ]; then
	say "Unpacking $*"
	rm -rf "$out.part"
	unpack_packages "$HOST_SUITE/arm64" "$out.part" "$@"
	mv "$out.part" "$out"
fi
echo "$out"
