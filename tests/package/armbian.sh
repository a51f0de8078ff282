# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages that behave as Armbian's do on a Raspberry Pi, made around the scratch system's kernel.
# The models are kernel-debs.sh and families/bcm2711.conf in Armbian's build system.

# script FILE: write a shell script from the standard input.
script() {
	{ echo '#!/bin/sh -e' && cat; } | install -D /dev/stdin "$1"
}

# They run no hook, and cannot be built with until they are configured. The dependency is not
# Armbian's: it makes certain the order that apt may choose there.
make_armbian_headers() {
	local package=${root:?}/srv/armbian-headers real=/usr/src/linux-headers-${release:?} path
	local folder=/usr/src/armbian-headers

	rm -rf "$package"
	mkdir -p "$package$folder"
	for path in "$root$real"/{*,.config,.kernelvariables}; do
		[ -e "$path" ] || [ -L "$path" ] || continue
		ln -s "$real/${path##*/}" "$package$folder"
	done
	rm "$package$folder"/{Makefile,Module.symvers}
	printf 'include %s\n' $folder/tools-are-built "$real/Makefile" >"$package$folder/Makefile"
	# Each call makes another build of the kernel.
	cp "$root$real/Module.symvers" "$package$folder"
	script "$package/DEBIAN/postinst" <<<"touch $folder/tools-are-built"
	script "$package/DEBIAN/prerm" <<<"rm -f $folder/tools-are-built"
	make_package armbian-headers "Depends:$1"
}

# Its removal, at an upgrade too, empties the overlays' folder, and then only its own come back.
make_armbian_image() {
	local package=$root/srv/armbian-image

	script "$package/DEBIAN/postrm" <<<"rm -r /boot/firmware/overlays"
	script "$package/DEBIAN/postinst" <<-END
		export INITRD=No
		run-parts --arg=$release --arg=/boot/vmlinuz-$release /etc/kernel/postinst.d
		mkdir -p /boot/firmware/overlays
		echo "not ours" >/boot/firmware/overlays/hd44780-lcd.dtbo
	END
	make_package armbian-image
}

become_armbian() {
	make_armbian_image
	mv "$root/lib/modules/$release/build" "${work:?}/build"
	ln -s /usr/src/armbian-headers "$root/lib/modules/$release/build"
}

leave_armbian() {
	inside dpkg --purge armbian-headers
	mv -T "$work/build" "$root/lib/modules/$release/build"
	rm -f "$root"/var/lib/dpkg/info/armbian-image.postrm
	inside dpkg --purge armbian-image
}

# Neither apt nor dpkg has read our hooks by then.
headers_in_same_run() {
	become_armbian
	make_armbian_headers textlcd-dkms
	apt_get install /srv/{textlcd,armbian-headers}.deb 2>&1 | tee "$work/said"
	builds 1
	installed "$release" /boot/firmware/overlays
	apt_get purge armbian-headers textlcd-dkms
	leave_armbian
	as_before
}

headers_come_later() {
	become_armbian
	make_armbian_headers armbian-image
	apt_get install --reinstall /srv/{textlcd,armbian-image}.deb 2>&1 | tee "$work/said"
	grep "kernel $release gets its modules only once its headers" "$work/said"
	# Until then, it keeps those that it had.
	inside modinfo -k "$release" textlcd
	run_check
	grep "^MISSING  *modules" "$work/check"

	apt_get install /srv/armbian-headers.deb 2>&1 | tee "$work/said"
	builds 1
	installed "$release" /boot/firmware/overlays
}

armbian_upgrades() {
	make_armbian_headers armbian-image
	apt_get install --reinstall /srv/armbian-{image,headers}.deb 2>&1 | tee "$work/said"
	builds 1
	grep 'copied the overlays' "$work/said"
	installed "$release" /boot/firmware/overlays
}
