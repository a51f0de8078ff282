#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the guest's arm64 kernel, unless the cache has it, and print its path.
# Usage: kernel.sh plain|debug [SOURCE]. The source is Debian's 6.12 unless it is given.

# shellcheck source=tests/setup/archive.sh
. "$(dirname "$0")/archive.sh"

flavour=$1 own_source=${2-}
configs=("$TOP"/tests/kernel/{guest,"$flavour"}.config)
# These spare time in the kernel's own code. Modules that are built against it get every check.
options=("KCFLAGS=-w -ftrack-macro-expansion=0" "CC=./cc aarch64-linux-gnu-gcc")
[ "$flavour" = plain ] || options+=(UBSAN_SANITIZE=n CFLAGS_KERNEL=--param=asan-stack=0)
targets=(Image modules)
[ "$flavour" = debug ] || targets+=(broadcom/bcm2837-rpi-3-b.dtb)

need_compiler arm64
need_kernel_tools
src=${own_source:-$(kernel_source 6.12)}
out=$CACHE/kernel-$flavour${own_source:+-$(sha256sum <<<"$src" | cut -c-12)}
compiler=$TOP/tests/setup/precompiled-cc
stamp=$(grep -hv -e '^#' -e '^$' - "$compiler" "${configs[@]}" <<<"$src ${options[*]}" | sha256sum)

kmake() {
	make -C "$src" O="$out" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- -j"$JOBS" "$@"
}

configure() {
	local lost

	kmake -s tinyconfig >/dev/null
	cat "${configs[@]}" >>"$out/.config"
	kmake -s olddefconfig >/dev/null 2>&1
	# Kconfig drops an option with unmet dependencies, and a check with it.
	lost=$(grep -h '^CONFIG_.*=[^n]' "${configs[@]}" | grep -vxFf "$out/.config" || true)
	[ -z "$lost" ] || die "the kernel did not take: $lost"
}

progress() {
	local line files=0 last=$SECONDS

	while read -r line; do
		files=$((files + 1))
		[ $((SECONDS - last)) -ge 10 ] || continue
		last=$SECONDS
		say "  ${SECONDS}s, $files files: $line"
	done
}

exec 9>"$out.lock"
flock 9
# Only make can tell whether someone's own tree has changed.
if [ -n "$own_source" ] || [ "$(cat "$out/stamp" 2>/dev/null)" != "$stamp" ]; then
	say "Building the $flavour guest kernel in $out (some minutes, the first time)"
	mkdir -p "$out"
	rm -f "$out/stamp"
	configure
	# A copy, so that kbuild sees the same command from every checkout.
	cp "$compiler" "$out/cc"
	kmake "${options[@]}" "${targets[@]}" | progress
	rm -f "$out"/.precompiled/*.gch
	echo "$stamp" >"$out/stamp"
fi
echo "$out"
