# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Steps in which files of an installed textlcd are short, as after a power cut, or are wanted by
# two runs at once.

# halve FILE...
halve() {
	local file

	for file; do
		truncate -s $(($(stat -c %s "$file") / 2)) "$file"
	done
}

# is_mended BUILDS: the check sees the damage, and one run mends it with that many builds.
is_mended() {
	local file

	fails_with "sudo $REFRESH" inside /usr/lib/textlcd/build-modules check "${release:?}"
	inside "$REFRESH" 2>&1 | tee "${work:?}/said"
	builds "$1"
	for file in "${root:?}/lib/modules/$release"/updates/dkms/*; do
		inside modinfo "${file#"$root"}" | grep ^vermagic
	done
	sha256sum --check --quiet "$work/index"
	silent inside "$REFRESH"
}

short_modules_are_mended() {
	local folder=$root/lib/modules/$release index

	# Our way to write the index must give what depmod's own does.
	sha256sum "$folder"/modules.* >"$work/index"
	inside depmod "$release"
	sha256sum --check --quiet "$work/index"

	halve "$folder"/updates/dkms/textlcd.ko*
	is_mended 0
	: >"$folder/modules.dep.bin"
	is_mended 0
	for index in alias symbols; do
		truncate -s 1000 "$folder/modules.$index.bin"
		is_mended 0
	done
	truncate -s 0 "$folder"/updates/dkms/* "$root"/var/lib/dkms/textlcd/kernel-*/module/*
	is_mended 1
}

damaged_overlay_is_not_copied() {
	local original=$root/usr/lib/textlcd/overlays/textlcd-i2c.dtbo size

	cp "$original" "$work/good"
	# At its full length too, but with nothing in its second half
	for size in 0 "$(stat -c %s "$original")"; do
		halve "$original"
		truncate -s "$size" "$original"
		rm "$root/boot/firmware/overlays/textlcd-spi.dtbo"
		inside "$REFRESH" 2>&1 | grep 'is damaged'
		fails_with 'Install textlcd again' inside "$BOOT_OVERLAYS" add
		run_check
		grep '^MISSING  *files' "$work/check"
		cmp "$work/good" "$root/boot/firmware/overlays/textlcd-i2c.dtbo"
		cp "$work/good" "$original"
		installed "$release" /boot/firmware/overlays
	done
}

runs_take_turns() {
	local overlays=$root/boot/firmware/overlays command

	for _ in {1..20}; do
		rm "$overlays"/textlcd-*
		inside sh -c "$BOOT_OVERLAYS mend & $BOOT_OVERLAYS mend; wait" 2>&1 |
			tee "$work/said"
		[ "$(grep -v waiting "$work/said")" = \
			"textlcd: copied the overlays to /boot/firmware/overlays again." ]
		diff -x 'hd44780*' "$root/usr/lib/textlcd/overlays" "$overlays"
	done

	# Each way in waits for the same lock. The pipe tells its holder that one does.
	mkfifo "$root/run/said"
	for command in "$REFRESH" "$BOOT_OVERLAYS add" /usr/lib/textlcd/activate; do
		rm "$overlays/textlcd-i2c.dtbo"
		inside bash -ec "exec 8>/run/textlcd-install.lock; flock 8
			$command >/run/said 2>&1 8>&- &
			exec </run/said; read -r line; [[ \$line = *waiting* ]]
			[ ! -e /boot/firmware/overlays/textlcd-i2c.dtbo ]
			flock -u 8; cat; wait \$!"
		installed "$release" /boot/firmware/overlays
	done
	rm "$root/run/said"
}

old_modules_stay() {
	local folder=$root/lib/modules/$release

	inside "$REFRESH"
	sha256sum "$folder"/updates/dkms/* "$folder"/modules.* >"$work/modules"
	echo "$SABOTAGE" >>"$root/srv/clone/include/linux/textlcd.h"
	fails_with "cannot build the modules" inside make -C /srv/clone install
	git -C "$root/srv/clone" checkout include
	sha256sum --check --quiet "$work/modules"
	check_repeats "$release"
	grep "^MISSING  *modules" "$work/check"
}

empty_installed_files() {
	find "$root/usr/lib/textlcd" "$root"/usr/src/textlcd-* -type f ! -name added \
		-exec truncate -s 0 {} +
}

emptied_files_are_replaced() {
	empty_installed_files
	install_clone
}
