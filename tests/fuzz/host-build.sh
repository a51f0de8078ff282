# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Build the driver's stages that do no I/O, and the models of its tests, into a program for the
# host. Both functions work in the present folder.

# host_cc ARGUMENT...: compile as the objects were, with kernel.h for the kernel's headers.
host_cc() {
	/usr/bin/clang -std=gnu11 -O1 -g -funsigned-char -Werror -Wno-pointer-sign \
		"${host_flags[@]}" "$@"
}

# host_objects TREE [FLAG...]: make *.o from a checkout. The flags also hold for host_cc.
host_objects() {
	local tree=$1 driver=$1/drivers/auxdisplay/textlcd

	host_flags=(-include "$tree/tests/fuzz/kernel.h" -I"$tree/include" -I. -I"$driver"
		-I"$driver/tests" "${@:2}")
	mkdir linux
	grep -rhoP '^#include <\Klinux/[^/>]*(?=>)' "$driver" "$tree/include" | grep -v textlcd |
		xargs touch
	awk -f "$driver"/charset/{font-table.awk,font.txt} >font-table.h
	host_cc -c "$driver"/{text,charset,paint,controllers}/*.c \
		"$driver"/{checkup,link,snapshot,transfer}.c \
		"$driver"/tests/{events,fixture,mock-bus,model,oracle*,reference}.c \
		"$tree"/tests/fuzz/kernel.c
}
