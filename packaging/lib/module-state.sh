# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Compare a kernel's modules with what they should be. Nothing here needs root or changes a file.
# Each function takes the kernel's release. None calls DKMS, which takes seconds to answer.

# shellcheck source=packaging/lib/module-files.sh
. "$(dirname "$0")/module-files.sh"

version=$(cat $LIB/version)
tree=$DKMS_TREE/$version
receipt=/usr/src/textlcd-$version/receipt

# All of them: Raspberry Pi OS installs several flavours of each version, and any may boot next.
# The running one comes first, since the user may be waiting for it.
all_kernels() {
	running=$(uname -r)
	[ ! -d "/lib/modules/$running" ] || echo "$running"
	for folder in /lib/modules/*; do
		[ ! -d "$folder" ] || [ "${folder##*/}" = "$running" ] || echo "${folder##*/}"
	done
}

# Headers may outlast their kernel, whose modules DKMS has then removed on purpose.
has_kernel() {
	[ -e "/lib/modules/$1/modules.order" ]
}

has_headers() {
	[ -d "/lib/modules/$1/build/include" ]
}

# Headers that dpkg has only unpacked may lack their compiler, and Armbian's lack their tools.
# While their own hook runs they are half-configured, and whole.
headers_are_unfinished() {
	owner=$(dpkg-query -S "$(readlink -f "/lib/modules/$1/build")/Makefile" 2>/dev/null |
		sed -n '/^[^ ]*: /s/: .*//p')
	[ -n "$owner" ] || return
	dpkg-query -Wf '${db:Status-Status}' "$owner" | grep -qx -e unpacked -e half-installed
}

# receipt_has RELEASE LINE...: the modules' receipt agrees with what `receipt LINE...` finds now.
receipt_has() (
	release=$1
	shift
	grep -qsxF "$("$receipt" "$@" || echo unknown)" "$tree/$release"/*/receipt
)

# The tree of a kernel that was built by hand may have moved on to another release. It then says
# nothing about this one's modules.
headers_have_changed() {
	grep -qsF "\"$1\"" "/lib/modules/$1/build/include/generated/utsrelease.h" &&
		! receipt_has "$1" headers "/lib/modules/$1/build"
}

# index_answers RELEASE NAME: modules.NAME lists our modules, and modules.NAME.bin, which modprobe
# reads, finds every one of those entries. A short file may still find some.
index_answers() {
	grep -s ' textlcd' "/lib/modules/$1/modules.$2" | cut -d ' ' -f 2 |
		xargs -d '\n' modprobe -S "$1" -aR >/dev/null 2>&1
}

# are_in_place RELEASE FILE...: modprobe would load the very bytes of these modules.
# shellcheck disable=SC2046,SC2086 # lists of names and paths, which have no blanks
are_in_place() (
	release=$1
	shift
	if has_kernel "$release"; then
		names=$(printf '%s\n' "$@" | sed 's|.*/||; s/\.ko.*//')
		grep -qs /textlcd.ko "/lib/modules/$release/modules.dep" &&
			index_answers "$release" alias && index_answers "$release" symbols &&
			paths=$(modinfo -k "$release" -n $names 2>/dev/null) &&
			receipt_has "$release" modules $paths
	else
		# Headers without their kernel have no index.
		receipt_has "$release" modules $(placed_modules "$release")
	fi
)

# module_state RELEASE: print one word.
#   unbuilt  DKMS has no whole modules of this textlcd for the kernel.
#   stale    They were built for other headers than those that are there now.
#   lost     They are built, but modprobe does not find them all, or not whole. A power cut may
#            have shortened a file, and Armbian's kernels bring an index of their own.
#   ok       There is nothing to do.
module_state() {
	set -- "$1" "$tree/$1"/*/module/textlcd*.ko*
	# That is the receipt's last line.
	if [ ! -e "$2" ] || ! grep -qs '^modules ' "$tree/$1"/*/receipt; then
		echo unbuilt
	elif headers_have_changed "$1"; then
		echo stale
	elif ! receipt_has "$1" source; then
		echo unbuilt
	elif are_in_place "$@"; then
		echo ok
	elif (release=$1 && shift && receipt_has "$release" modules "$@"); then
		echo lost
	else
		echo unbuilt
	fi
}

# A failed build is tried again once this has changed. The files' ctime is part of it, since to
# install the same headers again may be the cure. To install textlcd again drops the records.
attempt_id() {
	"$receipt" headers "/lib/modules/$1/build"
	for file in source/Makefile build/Makefile build/scripts/mod/modpost; do
		TZ=UTC0 stat -L -c %z "/lib/modules/$1/$file" 2>/dev/null || true
	done
}

has_failed() {
	[ -f "$RECORDS/$1.failed" ] && has_headers "$1" &&
		[ "$(cat "$RECORDS/$1.failed")" = "$(attempt_id "$1")" ] &&
		[ "$(module_state "$1")" != ok ]
}

failure_line() {
	echo "textlcd: cannot build the modules for kernel $1; see $LOGS/$1.log"
}
