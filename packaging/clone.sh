# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What `make install` and `make uninstall` share.

set -eu
PATH=$PATH:/usr/sbin:/sbin
LIB=/usr/lib/textlcd

die() {
	echo "error: $*" >&2
	exit 1
}

may_change_system() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	# The package has the same paths, and dpkg must not lose them.
	if dpkg-query -S "$LIB/version" >/dev/null 2>&1; then
		die "textlcd is installed as a package; to remove that: sudo apt purge textlcd-dkms"
	fi
}

# Remove the installed version, which may be older than this clone. The group stays.
remove_installed() {
	[ -f "$LIB/version" ] || return 0
	installed=$(cat "$LIB/version")

	[ ! -x "$LIB/boot-overlays" ] || "$LIB/boot-overlays" remove
	[ ! -d "/var/lib/dkms/textlcd/$installed" ] || dkms remove "textlcd/$installed" --all
	rm -rf "/usr/src/textlcd-$installed" /usr/lib/udev/rules.d/60-textlcd.rules "$LIB"
}
