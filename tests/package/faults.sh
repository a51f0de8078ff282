# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Steps in which a kernel cannot be built for, or the boot partition cannot be written.

# It sorts before every real one, and must not be built for first all the same.
BROKEN=6.1.0-0-broken
SABOTAGE='#error these headers are broken on purpose'

# failure_is_told RELEASE FILE: one line of FILE is about the failure, and its log has the reason.
failure_is_told() {
	local log=/var/log/textlcd/$1.log

	[ "$(grep -cF "cannot build the modules for kernel $1; see $log" "$2")" = 1 ]
	if grep -e 'Error!' -e make.log "$2"; then return 1; fi
	grep -Fm 1 "$SABOTAGE" "${root:?}$log"
	# DKMS has completed our command as it does its own.
	grep -m 1 "make -j[0-9]* KERNELRELEASE=$1 .* KCFLAGS='.*-ftrack-macro" "$root$log"
}

# Python asks the kernel itself, so it too must be told which one the scratch system runs.
# That has no I2C bus, so the check as a whole always fails.
run_check() {
	inside python3 -Bc 'import os, runpy, sys
name = os.uname_result(("Linux", "scratch", sys.argv.pop(), "", ""))
os.uname = lambda: name
sys.path.insert(0, "/usr/lib/textlcd")
runpy.run_path("/usr/bin/textlcd-setup", run_name="__main__")' --check "${release:?}" |
		tee "${work:?}/check" || true
	grep ^Displays "$work/check"
}

# check_repeats RELEASE
check_repeats() {
	run_check
	failure_is_told "$1" "$work/check"
}

add_broken_kernel() {
	local headers=/srv/linux-headers-$BROKEN

	cp -a "$root/usr/src/linux-headers-${release:?}" "$root$headers"
	ln -sfn "/usr/src/linux-headers-$release/scripts" "$root$headers/scripts"
	ln -sfn "/usr/src/linux-headers-$release/tools" "$root$headers/tools"
	sed -i "s|/usr/src/linux-headers-$release|$headers|" "$root$headers/Makefile"
	echo "$SABOTAGE" >>"$root$headers/include/generated/autoconf.h"
	mkdir "$root/lib/modules/$BROKEN"
	touch "$root/lib/modules/$BROKEN/modules.order"
	ln -s "$headers" "$root/lib/modules/$BROKEN/build"
}

remove_broken_kernel() {
	rm -r "$root/lib/modules/$BROKEN" "$root/srv/linux-headers-$BROKEN"
}

# beside_broken_kernel STEP: an installation is whole and succeeds all the same. The build is
# tried again only when the headers change, or on request.
beside_broken_kernel() {
	add_broken_kernel
	"$1" 2>&1 | tee "$work/said"
	failure_is_told $BROKEN "$work/said"
	check_repeats $BROKEN
	grep "^ok  *modules" "$work/check"
	grep -m 1 "building the modules" "$work/said" | grep -F "$release"

	silent inside "$REFRESH"
	touch "$root/srv/linux-headers-$BROKEN/Makefile"
	inside "$REFRESH" 2>&1 | tee "$work/said"
	failure_is_told $BROKEN "$work/said"
	silent inside "$REFRESH"
	inside /usr/lib/textlcd/build-modules build 2>&1 | tee "$work/said"
	failure_is_told $BROKEN "$work/said"

	# Nor when the kernel is gone, and only its headers are left.
	rm "$root/lib/modules/$BROKEN/modules.order"
	touch "$root/srv/linux-headers-$BROKEN/Makefile"
	silent inside "$REFRESH"

	remove_broken_kernel
	run_check
	if grep "cannot build" "$work/check"; then return 1; fi
}

all_but_modules() {
	failure_is_told "$release" "$work/said"
	grep ^textlcd: "$root/etc/group"
	cmp "$root"/{usr/lib/textlcd,boot/firmware}/overlays/textlcd-i2c.dtbo
	check_repeats "$release"
	grep "^MISSING  *modules" "$work/check"
}

running_kernel_is_broken() {
	local header=$root/usr/src/linux-headers-$release/include/generated/autoconf.h

	cp -p "$header" "$work/autoconf.h"
	echo "$SABOTAGE" >>"$header"

	if inside make -C /srv/clone install >"$work/said" 2>&1; then return 1; fi
	grep "the running kernel has no textlcd modules" "$work/said"
	all_but_modules
	inside make -C /srv/clone uninstall

	apt_get install /srv/textlcd.deb 2>&1 | tee "$work/said"
	all_but_modules
	apt_get purge textlcd-dkms

	cp -p "$work/autoconf.h" "$header"
	as_before
}

# With no build meanwhile, which would only take time.
boot_is_read_only() {
	touch "$root/etc/dkms/no-autoinstall"
	inside /srv/origin/tests/package/read-only-boot \
		"apt-get -qq -y install /srv/textlcd.deb" "apt-get -qq -y purge textlcd-dkms"
	inside /srv/origin/tests/package/read-only-boot \
		"make -C /srv/clone install" "make -C /srv/clone uninstall"
	rm "$root/etc/dkms/no-autoinstall"
	as_before
}

# The name that the headers' package will have, before it is installed
coming_common_headers() {
	apt_get -s install "$@" | grep -o 'linux-headers-[^ ]*-common' | sed -n 1p
}

# upgrade_to_broken_kernel APT_ARGUMENTS...: the user installs a kernel's image and headers.
upgrade_to_broken_kernel() {
	local header

	header=/usr/src/$(coming_common_headers "$@")/include/linux/leds.h
	echo "$header" >"$work/diverted"
	inside dpkg-divert --no-rename --divert "$header.real" --add "$header"
	install -D -m 644 /dev/stdin "$root$header" <<<"$SABOTAGE"

	apt_get install "$@" 2>&1 | tee "$work/said"
	silent inside dpkg --audit
	[ "$(newest_kernel)" != "$release" ]
	[ -s "$root/boot/initrd.img-$(newest_kernel)" ]
	failure_is_told "$(newest_kernel)" "$work/said"
	check_repeats "$(newest_kernel)"
}

# It is the hook for headers that builds, as for a user who installs those late.
mended_kernel_gets_modules() {
	local header

	header=$(cat "$work/diverted")
	rm "$root$header"
	inside dpkg-divert --rename --remove "$header"
	apt_get install --reinstall "linux-headers-$(newest_kernel)"
	installed "$(newest_kernel)" /boot/firmware/overlays
	run_check
	if grep "cannot build" "$work/check"; then return 1; fi
}
