# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Compare a kernel's modules with what they should be. Nothing here needs root or changes a file.
# Each function takes the kernel's release. None calls DKMS, which takes seconds to answer.

lib=$(dirname "$0")
version=$(cat "$lib/version")
tree=/var/lib/dkms/textlcd/$version
logs=/var/log/textlcd
# Not beside the logs: Armbian keeps those in memory, and empties them.
records=/var/lib/textlcd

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

headers_id() {
	"/usr/src/textlcd-$version/receipt" "/lib/modules/$1/build"
}

# Headers that dpkg has only unpacked may lack their compiler, and Armbian's lack their tools.
# While their own hook runs they are half-configured, and whole.
headers_are_unfinished() {
	owner=$(dpkg-query -S "$(readlink -f "/lib/modules/$1/build")/Makefile" 2>/dev/null |
		sed -n '/^[^ ]*: /s/: .*//p')
	[ -n "$owner" ] || return
	dpkg-query -Wf '${db:Status-Status}' "$owner" | grep -qx -e unpacked -e half-installed
}

# modprobe_finds RELEASE MODULE
modprobe_finds() {
	path=$(grep -som 1 "^[^:]*/$2\.ko[^:]*" "/lib/modules/$1/modules.dep") &&
		[ -s "/lib/modules/$1/$path" ]
}

# The tree of a kernel that was built by hand may have moved on to another release. It then says
# nothing about this one's modules.
headers_have_changed() {
	grep -qsF "\"$1\"" "/lib/modules/$1/build/include/generated/utsrelease.h" &&
		[ "$(cat "$tree/$1"/*/headers-id 2>/dev/null)" != "$(headers_id "$1")" ]
}

# module_state RELEASE: print one word.
#   unbuilt  DKMS has no modules for this kernel.
#   stale    They were built for other headers than those that are there now.
#   lost     They are built, but modprobe does not find them all. Armbian's kernels, for one,
#            bring a modules.dep of their own.
#   ok       There is nothing to do.
module_state() {
	set -- "$1" "$tree/$1"/*/module/textlcd*.ko*
	if [ ! -e "$2" ]; then
		echo unbuilt
	elif headers_have_changed "$1"; then
		echo stale
	elif all_are_found "$@"; then
		echo ok
	else
		echo lost
	fi
}

# all_are_found RELEASE FILE...
all_are_found() (
	release=$1
	shift
	# Headers without their kernel have no index, and DKMS 3.2 makes none.
	if [ ! -e "/lib/modules/$release/modules.dep" ]; then
		ls "$tree/../kernel-$release"-* >/dev/null 2>&1
		exit
	fi
	for file; do
		name=${file##*/}
		modprobe_finds "$release" "${name%%.ko*}" || exit
	done
)

# A failed build is tried again once this has changed. The files' ctime is part of it, since to
# install the same headers again may be the cure. To install textlcd again drops the records.
attempt_id() {
	headers_id "$1"
	for file in source/Makefile build/Makefile build/scripts/mod/modpost; do
		TZ=UTC0 stat -L -c %z "/lib/modules/$1/$file" 2>/dev/null || true
	done
}

has_failed() {
	[ -f "$records/$1.failed" ] && has_headers "$1" &&
		[ "$(cat "$records/$1.failed")" = "$(attempt_id "$1")" ] &&
		[ "$(module_state "$1")" != ok ]
}

failure_line() {
	echo "textlcd: cannot build the modules for kernel $1; see $logs/$1.log"
}
