#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Unpack a suite's present arm64 kernel, unless the cache has it, and print its path.
# Usage: debian-kernel.sh SUITE FLAVOUR [--other-drivers]
# The folder holds Image, a few modules in modules/, and the headers as build/.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

# What the driver, the emulator and the tests may load.
modules=(evdev fixed i2c-dev led-class-multicolor ledtrig-timer)
# Drivers that a Raspberry Pi's kernel has and Debian's lacks, for --other-drivers.
others=(
	gpio/gpio-pcf857x leds/leds-is31fl32xx leds/leds-pca963x
	pinctrl/pinctrl-mcp23s08 pinctrl/pinctrl-mcp23s08_i2c
)

suite=$1 flavour=$2 option=${3-}
archive=$suite/arm64
out=$CACHE/kernel-$suite-$flavour

# Since Linux 6.19 the image's package is empty, and depends on three that have the files.
unpack_image() {
	local name parts

	mapfile -t parts < <(dependencies "$archive" "linux-image-$release" "linux-[a-z]*-$release")
	unpack_packages "$archive" "$work" "linux-image-$release" "${parts[@]}"
	mv "$(find "$work" -type f -name 'vmlinuz*')" "$out/Image"
	for name in 'modules.builtin*' modules.order "${modules[@]/%/.ko.xz}"; do
		find "$work" -type f -name "$name" -exec mv -t "$out/modules" {} +
	done
	xz -d "$out"/modules/*.xz
}

build_other_drivers() {
	local series source patterns=("${others[@]/#/*/drivers/}")

	series=$(cut -d. -f1,2 <<<"$release")
	source=$CACHE/other-drivers-$series-$recipe
	(
		flock 8
		[ -d "$source" ] ||
			unpack_source "$suite" "$series" "$source" "${patterns[@]/%/.[ch]}"
	) 8>"$source.lock"

	mkdir "$work/others"
	cp "$source"/drivers/*/* "$work/others"
	printf 'obj-m += %s.o\n' "${others[@]#*/}" >"$work/others/Kbuild"
	make -s -j"$JOBS" -C "$build" M="$work/others" KCFLAGS=-g0 modules >"$work/log" 2>&1 ||
		die "$(cat "$work/log")"
	mv "$work"/others/*.ko "$out/modules"
}

exec 9>"$out.lock"
flock 9
build=$("$TOP/tests/setup/headers.sh" "$archive" "$flavour")
release=$(basename "$(realpath "$build")")
release=${release#linux-headers-}
recipe=$(sha256sum <"$0" | cut -c-12)
stamp="$recipe $option $(cat "${build%/build}/stamp")"
if [ "$(cat "$out/stamp" 2>/dev/null)" != "$stamp" ]; then
	say "Unpacking Debian's Linux $release"
	need_packages xz-utils
	work=$(mktemp -d "$out.XXXXXX")
	trap 'rm -rf "$work"' EXIT
	rm -rf "$out"
	mkdir -p "$out/modules"
	ln -s "$build" "$out/build"
	unpack_image
	[ "$option" != --other-drivers ] || build_other_drivers
	echo "$stamp" >"$out/stamp"
fi
echo "$out"
