# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What `make install` and `make uninstall` share. They run the clone's programs on what is
# installed, since that may be any earlier version, or damaged.

here=$(cd "$(dirname "$0")" && pwd)
export PYTHONPATH="$here/../tools"
# shellcheck source=packaging/lib/common.sh
. "$here/lib/common.sh"

# The folders that installations have made, of which removal takes the empty ones
# shellcheck disable=SC2034 # for the programs that read this file
ADDED=$LIB/added

may_change_system() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	# The package has the same paths, and dpkg must not lose them.
	if dpkg-query -S "$LIB/version" >/dev/null 2>&1; then
		die "textlcd is installed as a package; to remove that: sudo apt purge textlcd-dkms"
	fi
}

# is_our_source FOLDER: and not a release that someone has unpacked there, which holds much more.
is_our_source() {
	[ -d "$1" ] && ! find "$1/" -mindepth 1 -maxdepth 1 -printf '%f\n' |
		sed 's/\.textlcd-new$//' |
		grep -qvxE 'Kbuild|Kconfig|dkms.conf|drivers|include|receipt|headers-id'
}

# Print all that any version has installed, with the drafts of an installation that was killed.
# Each folder comes after what it holds. No list on the disk is trusted, since it may be short.
installed_paths() {
	units=/usr/lib/systemd/system
	for path in /etc/apt/apt.conf.d/80textlcd /etc/dpkg/dpkg.cfg.d/textlcd \
		/etc/kernel/postinst.d/dkms-textlcd /etc/kernel/header_postinst.d/dkms-textlcd \
		$units/multi-user.target.wants/textlcd-refresh.service \
		$units/textlcd-refresh.service $units/textlcd-status.service \
		$units-preset/80-textlcd.preset /usr/lib/udev/rules.d/60-textlcd.rules \
		/usr/bin/textlcd-setup /usr/share/man/man1/textlcd-setup.1.gz \
		/usr/share/terminfo/t/textlcd $COMPAT; do
		printf '%s\n' "$path" "$path.textlcd-new"
	done
	for path in /usr/src/textlcd-[0-9]*[0-9]; do
		if is_our_source "$path"; then find "$path" -depth; fi
	done
	[ ! -d $LIB ] || find $LIB -depth
}

# Remove the paths on the standard input, but no folder that still holds something.
remove_paths() {
	paths=$(cat)
	echo "$paths" | paths_where ! -d | xargs -rd '\n' rm -f
	echo "$paths" | paths_where -d | xargs -rd '\n' rmdir --ignore-fail-on-non-empty
}

# paths_where TEST...: pass on those of the standard input for which test(1) holds.
paths_where() {
	while read -r path; do
		if [ -n "$path" ] && test "$@" "$path"; then echo "$path"; fi
	done
}
