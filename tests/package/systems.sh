# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Steps in which the scratch system in $root imitates another: its files and its uname only.

# make_package NAME [FIELD...]: make /srv/NAME.deb of what is in /srv/NAME.
make_package() {
	local folder=${root:?}/srv/$1

	mkdir -p "$folder/DEBIAN"
	printf '%s\n' "Package:$1" Version:1 Architecture:all 'Maintainer:test <test@localhost>' \
		Description:test "${@:2}" >"$folder/DEBIAN/control"
	dpkg-deb -b "$folder"
}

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

system_32_on_kernel_64() {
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

# headers_advice RELEASE WANTED UNWANTED
headers_advice() {
	local advice

	if advice=$(inside /srv/clone/packaging/need-headers "/lib/modules/$1/build" 2>&1); then
		return 1
	fi
	echo "$advice"
	[[ $advice == *"$2"* && $advice != *"$3"* ]]
}

other_kernels_headers() {
	local release

	headers_advice 6.12.30-current-sunxi64 "install linux-headers-current-sunxi64" headers-6.
	headers_advice 6.16.0-rc3-edge-meson64 "install linux-headers-edge-meson64" headers-6.
	headers_advice 6.1.115-vendor-rk35xx "install linux-headers-vendor-rk35xx" headers-6.
	headers_advice 6.12.9+bpo-arm64 " linux-headers-arm64" rpi-update
	for release in 6.12.34-v8+ 6.12.34-v8-16k+ 6.1.21-v7l+ 6.12.34+; do
		headers_advice $release rpi-update -headers
	done

	cp "$root/usr/lib/os-release" "${work:?}"
	echo 'VOLUMIO_VERSION="4.119"' >>"$root/usr/lib/os-release"
	headers_advice 6.12.34-v7l+ "sudo volumio kernelsource" rpi-update
	mv "$work/os-release" "$root/usr/lib"

	# On Raspberry Pi OS 11, a package has a kernel of such a name.
	mkdir -p "$root/srv/raspberrypi-kernel/usr/lib/modules/6.1.21-v7l+"
	make_package raspberrypi-kernel
	inside dpkg -i /srv/raspberrypi-kernel.deb
	headers_advice 6.1.21-v7l+ "install raspberrypi-kernel-headers" rpi-update
	inside dpkg --purge raspberrypi-kernel
}

# As on Arch or Fedora
beyond_debian() {
	local said

	inventory >"${work:?}/inventory"
	mv "$root"/{etc/debian_version,usr/sbin/groupadd} "$work"
	said=$(! inside make -C /srv/clone install 2>&1)
	[[ $said == *"these programs first: groupadd"* && $said != *apt* ]]
	mv "$work/groupadd" "$root/usr/sbin"
	headers_advice 6.18.2-arch1-1 "your distribution's package" apt
	mv "$work/debian_version" "$root/etc"
	inventory | diff "$work/inventory" -
}

# warns_of_overlay_root COMMAND: it does so before it says anything else of ours.
warns_of_overlay_root() {
	echo 'overlayroot=tmpfs console=tty1' >"$root/srv/cmdline"
	inside sh -c "mount -n --bind /srv/cmdline /proc/cmdline && $1" 2>&1 | tee "$work/said"
	grep -m 1 '^textlcd:' "$work/said" | grep -i warning
	grep raspi-config "$work/said"
}

# Arch's and Fedora's Pythons look only in a folder with their version in its name. This one has
# the folder, and is told of it in place of Debian's.
python_is_upgraded() {
	local site=/usr/lib/python3.99/site-packages python

	python=$(readlink "$root/usr/bin/python3")
	mkdir -p "$root$site"
	cp "$root/usr/bin/$python" "$root/usr/bin/python3.99"
	ln -sf python3.99 "$root/usr/bin/python3"
	fails_with "No module named" \
		inside env PYTHONPATH=$site python3 -S -c 'import textlcd_compat'
	silent inside "$REFRESH"
	compat_is_in $site env PYTHONPATH=$site python3 -S
	ln -sf "$python" "$root/usr/bin/python3"
}

# rmdir fails if anything was left.
remove_newer_python() {
	rm "$root/usr/bin/python3.99"
	rmdir "$root"/usr/lib/python3.99{/site-packages,}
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
	touch "$root"/boot/firmware/{current,new}/overlays/README
	set_config os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
}

# This stands in for Ubuntu's flash-kernel, which Debian's archive does not have.
ubuntu_upgrades_kernel() (
	cd "$root/boot/firmware" || exit
	rm -r new
	mkdir -p new/overlays
	cp current/overlays/{README,hd44780-lcd.dtbo} "$root"/etc/flash-kernel/dtbs/overlays/* \
		new/overlays
	mv current old
	mv new current
)

leave_ubuntu() {
	mv "$root/boot/firmware/current/overlays" "$root/boot/firmware"
	rm "$root"/boot/firmware/{old/overlays/{README,hd44780-lcd.dtbo},overlays/README}
	set_config
	# Each fails if anything was left in it.
	rmdir "$root"/boot/firmware/{current,old/overlays,old} "$root"/etc/flash-kernel{/dtbs,}
}
