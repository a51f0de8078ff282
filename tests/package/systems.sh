# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Steps that dress the scratch system in $root up as another: its files and its answers only.

# pretend_32_bits RELEASE COMMAND...: run COMMAND as on a 32-bit system under that kernel.
pretend_32_bits() {
	local shims=${root:?}/srv/shims

	mkdir -p "$shims"
	printf '#!/bin/sh\necho %s\n' "$1" | install /dev/stdin "$shims/uname"
	printf '#!/bin/sh\necho 32\n' | install /dev/stdin "$shims/getconf"
	shift
	inside env PATH=/srv/shims:/usr/sbin:/usr/bin "$@"
}

# advises RELEASE WANTED UNWANTED: `make install` fails, saying one and not the other.
advises() {
	local advice

	if advice=$(pretend_32_bits "$1" make -C /srv/clone install 2>&1); then return 1; fi
	echo "$advice"
	[[ $advice == *"$2"* && $advice != *"$3"* ]]
}

narrow_system_on_wide_kernel() {
	local kernel32=$root/boot/firmware/kernel7l.img

	advises 6.12.25+rpt-rpi-v8 "Install the 64-bit Raspberry Pi OS" arm_64bit
	touch "$kernel32"
	advises 6.12.25+rpt-rpi-v8 arm_64bit=0 "apt install"
	advises 6.1.21-v8+ arm_64bit=0 "apt install"
	advises 6.12.25+rpt-rpi-2712 "Install the 64-bit Raspberry Pi OS" arm_64bit
	advises 6.12.25+rpt-rpi-v7l " linux-headers-rpi-v7l" 64-bit
	rm "$kernel32"
	fails_with " linux-headers-rpi-v8" \
		inside make -C /srv/clone KDIR=/lib/modules/6.12.25+rpt-rpi-v8/build
}

# Each target must answer with one line of its own, before make's.
other_systems() {
	local system target said

	inventory >"${work:?}/inventory"
	mv "$root/etc/os-release" "$work"
	for system in ubuntu:noble raspbian:trixie debian:bullseye fedora:; do
		printf 'ID=%s\nVERSION_CODENAME=%s\n' "${system%:*}" "${system#*:}" \
			>"$root/etc/os-release"
		for target in demo test check bench fuzz test-package; do
			said=$(! inside env HOME=/srv make -sC /srv/clone $target 2>&1)
			echo "$said"
			[[ $(grep -v '^make' <<<"$said") = "error: run this on "*" one of them." ]]
		done
	done
	mv "$work/os-release" "$root/etc"
	inventory | diff "$work/inventory" -
}

# Ubuntu 25.10, with an upgrade waiting for its trial boot.
become_ubuntu() {
	mkdir -p "$root"/boot/firmware/{current,new/overlays} "$root/etc/flash-kernel/dtbs"
	mv "$root/boot/firmware/overlays" "$root/boot/firmware/current"
}

# This stands in for Ubuntu's flash-kernel, which Debian's archive does not have.
ubuntu_upgrades_kernel() (
	cd "$root/boot/firmware" || exit
	rm -r new
	mkdir -p new/overlays
	cp current/overlays/hd44780-lcd.dtbo "$root"/etc/flash-kernel/dtbs/overlays/* new/overlays
	mv current old
	mv new current
)

leave_ubuntu() {
	mv "$root/boot/firmware/current/overlays" "$root/boot/firmware"
	rm "$root/boot/firmware/old/overlays/hd44780-lcd.dtbo"
	# Each fails if anything was left in it.
	rmdir "$root"/boot/firmware/{current,old/overlays,old} "$root"/etc/flash-kernel{/dtbs,}
}
