# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Our modules in /lib/modules, and the index through which modprobe finds them.
# Each function takes the kernel's release.

# shellcheck source=packaging/lib/common.sh
. "$(dirname "$0")/common.sh"

# Those that DKMS has put there, whether or not it still knows of them. Which folder it takes
# depends on the distribution. The kernel's own build always adds a folder textlcd/.
# Another module whose name begins alike is the user's, for a bus of their own.
placed_modules() {
	for folder in updates/dkms updates extra kernel/drivers/auxdisplay; do
		for bus in '' -gpio -i2c -spi; do
			for file in "/lib/modules/$1/$folder/textlcd$bus".ko*; do
				[ ! -e "$file" ] || echo "$file"
			done
		done
	done
}

# DKMS would keep a module that it finds in its way, even a damaged one, and later put it back.
unplace_modules() {
	placed_modules "$1" | xargs -r rm
	rm -f "$DKMS_TREE/kernel-$1"-*
	rmdir "/lib/modules/$1/updates/dkms" 2>/dev/null || return 0
	rmdir --ignore-fail-on-non-empty "/lib/modules/$1/updates"
}

# Left to itself, depmod syncs nothing, and on a full disk it puts a short index in place of the
# good one. The kernel would then find no module at all. So it writes to a folder of links.
write_index() (
	scratch=$(mktemp -d) || exit
	trap 'rm -rf "$scratch"' EXIT
	index=$scratch/lib/modules/$1
	# It may have been built for /usr/lib.
	mkdir -p "$index" && ln -s . "$scratch/usr" && ln -s "/lib/modules/$1"/* "$index" &&
		depmod -b "$scratch" "$1" && find "$index" -type l -delete &&
		"$(dirname "$0")/put-folder" "$index" "/lib/modules/$1"
)

remove_modules() {
	unplace_modules "$1"
	rm -f "/lib/modules/$1"/modules.*.textlcd-new
	! grep -qs /textlcd "/lib/modules/$1/modules.dep" || write_index "$1"
}
