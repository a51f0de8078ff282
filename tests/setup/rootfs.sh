#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the guest's userland, unless the cache has it, and print its archive's path.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

# The guest has the host's suite, so that the host's Python can compile for the guest's.
need_packages cpio python3
python=$(basename "$(realpath /usr/bin/python3)")
packages=(
	busybox-static bash grep coreutils procps ncurses-bin ncurses-base device-tree-compiler
	"$python-minimal" "lib$python-minimal" "lib$python-stdlib"
	libc6 libc-bin libgcc-s1 libtinfo6 libpcre2-8-0 libselinux1 libfdt1 libyaml-0-2
	libexpat1 zlib1g libffi8 libncursesw6 libcap2
)
programs=(bash grep ls date watch clear tput tic infocmp dtc fdtoverlay fdtget fdtput "$python")
libraries=(
	ld-linux-aarch64.so.1 libc.so.6 libm.so.6 libgcc_s.so.1 libtinfo.so.6 libtic.so.6
	libpcre2-8.so.0 libselinux.so.1 libfdt.so.1 libyaml-0.so.2 libexpat.so.1 libz.so.1
	libffi.so.8 libncursesw.so.6 libcap.so.2
)
# Every boot copies the whole archive, on an emulated CPU.
unused_python=(
	dbm distutils email html http lib2to3 pydoc_data sqlite3 test tomllib venv
	wsgiref xml xmlrpc zoneinfo _pydecimal.py doctest.py mailbox.py pydoc.py ssl.py turtle.py
	sitecustomize.py
)
python_extensions=(_contextvars _ctypes _curses _decimal _json _queue _typing mmap resource termios)

# take DIR NAME: copy a file to DIR from wherever its package keeps it.
take() {
	local file

	for file in "$debs"/{,usr/}{bin,lib/aarch64-linux-gnu}/"$2"; do
		[ ! -e "$file" ] || { cp -L "$file" "$root/$1/"; return; }
	done
	die "no package holds $2"
}

add_programs() {
	local name

	for name in "${programs[@]}"; do take usr/bin "$name"; done
	for name in "${libraries[@]}"; do take lib "$name"; done
	take bin busybox
	ln -s busybox "$root/bin/sh"
	ln -s ../usr/bin/bash "$root/bin/bash"
	ln -s ../bin/busybox "$root/sbin/modprobe"
	ln -s ../../bin/busybox "$root/usr/bin/env"
	cp -r "$debs/usr/lib/locale" "$root/usr/lib/"
	for name in l/linux x/xterm v/vt100; do
		install -D -m 644 "$(find "$debs" -path "*/terminfo/$name")" \
			"$root/lib/terminfo/$name"
	done
}

add_python() {
	local from=$debs/usr/lib/$python to=$root/usr/lib/$python name

	ln -s "$python" "$root/usr/bin/python3"
	cp -r "$from" "$to"
	(cd "$to" && rm -rf "${unused_python[@]}" lib-dynload/*)
	find "$to" -type l -delete
	for name in "${python_extensions[@]}"; do
		# Some versions have it built in.
		find "$from/lib-dynload" -name "$name.*.so" -exec cp -t "$to/lib-dynload" {} +
	done
	/usr/bin/python3 -m compileall -q -b -d "/usr/lib/$python" "$to" >&2
	find "$to" -name '*.py' -delete
}

out=$CACHE/rootfs-$HOST_SUITE-$(sha256sum <"$0" | cut -c-12).cpio
exec 9>"$CACHE/rootfs.lock"
flock 9
if [ ! -f "$out" ]; then
	say "Building the guest's userland (once)"
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	debs=$work/debs root=$work/root
	unpack_packages "$HOST_SUITE/arm64" "$debs" "${packages[@]}"
	mkdir -p "$root"/{bin,sbin,lib,usr/bin,usr/lib,dev,proc,sys,tmp,run,root,etc}
	printf '%s\n' root:x:0:0::/root:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$root/etc/passwd"
	printf '%s\n' root:x:0: nogroup:x:65534: >"$root/etc/group"
	add_programs
	add_python
	chmod -R a+rX "$root"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$out.part"
	mv "$out.part" "$out"
fi
echo "$out"
