# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the installer's programs share. They run from /usr/lib/textlcd, and some also from a clone.
#
# Three rules let any of them be stopped at any moment, by a signal, a full disk or a power cut:
#   - Only the holder of the lock changes anything.
#   - What is new is whole and on the disk before the old goes; see put-folder.
#   - The next run judges files by their content, and never by a note that a step was done.

set -eu
PATH=$PATH:/usr/sbin:/sbin
# textlcd-setup --check reads our files without root.
umask 022

# shellcheck disable=SC2034 # for the programs that read this file
{
	LIB=/usr/lib/textlcd
	DKMS_TREE=/var/lib/dkms/textlcd
	LOGS=/var/log/textlcd
	# Not beside the logs: Armbian keeps those in memory, and empties them.
	RECORDS=/var/lib/textlcd
	COMPAT=/usr/lib/python3/dist-packages/textlcd_compat.py
}

die() {
	echo "error: $*" >&2
	exit 1
}

# Hold the lock until this program and all that it starts have ended. Those find the variable set,
# and do not wait for their own parent. boot-overlays takes the same lock.
take_lock() {
	[ -z "${TEXTLCD_LOCKED-}" ] || return 0
	[ "$(id -u)" = 0 ] || die "this needs root: sudo $0"
	# Whoever can open the file can hold up an upgrade.
	umask 077
	exec 9>>/run/textlcd-install.lock
	umask 022
	flock -n 9 || { echo "textlcd: waiting for another change to the installation." >&2 &&
		flock 9; }
	export TEXTLCD_LOCKED=1
}

# tell_systemd ARGUMENTS...: a chroot has none to tell.
tell_systemd() {
	[ ! -d /run/systemd/system ] || systemctl "$@" || true
}

# For who replaces or removes textlcd: what the boot may still be building is of no more use.
take_over() {
	[ ! -e /usr/lib/systemd/system/textlcd-refresh.service ] ||
		tell_systemd stop textlcd-refresh.service
	take_lock
}

# Debian's Python finds textlcd_compat in a folder that all its versions share. Elsewhere each
# version has a folder of its own.
link_compat() {
	site=/usr/lib/$(basename "$(readlink -f /usr/bin/python3)")/site-packages
	[ ! -d "$site" ] || [ -e "$site/${COMPAT##*/}" ] || ln -sf $COMPAT "$site"
}
