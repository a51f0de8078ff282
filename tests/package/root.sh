# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A scratch Debian system in $root: make it, run commands in it, list it and boot it.

INSIDE_PATH=/usr/lib/ccache:/usr/sbin:/usr/bin:/sbin:/bin

# make_base DIR SUITE: a system with a stock kernel and udev, but no compiler, headers or DKMS.
make_base() {
	local base=$1 archive=${2%-backports}/$HOST_ARCH image=linux-image-$HOST_ARCH stamp

	update_lists "$archive"
	# The archive drops the headers of a kernel that it has replaced.
	stamp=$(version_of "$archive" "$image" && sources "$2" && declare -f make_base)
	[ "$(cat "$base.stamp" 2>/dev/null)" != "$stamp" ] || return 0

	say "Making a scratch Debian in $base (once; some minutes)"
	rm -rf --one-file-system "$base" "$base.stamp"
	apt-config dump | { grep -E '^Acquire::(https?::|Check-)' || true; } >"$base.conf"
	# shellcheck disable=SC2016 # mmdebstrap passes the root as $1
	sources "$2" | mmdebstrap --quiet --mode=root --variant=apt --aptopt="$base.conf" \
		--dpkgopt=force-unsafe-io --include="$image",initramfs-tools,udev,kmod,mount \
		--include=dosfstools,systemd \
		--essential-hook='mkdir -p "$1/etc/initramfs-tools/conf.d"' \
		--essential-hook='cd "$1/etc/initramfs-tools" && echo MODULES=list >conf.d/9p &&
			printf "%s\n" virtio_pci 9pnet_virtio 9p >modules' \
		--dpkgopt=force-confold '' "$base" -
	echo "$stamp" >"$base.stamp"
}

# make_root BASE: copy BASE to $root, and let it believe that it runs its own kernel.
make_root() {
	rm -rf --one-file-system "${root:?}"
	cp -a "$1" "$root"
	cp /etc/resolv.conf /etc/hosts "$root/etc"
	# Cloud images name their mirrors in files.
	[ ! -d /etc/apt/mirrors ] || cp -r /etc/apt/mirrors "$root/etc/apt"
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
	mv "$root/usr/bin/uname" "$root/usr/bin/uname.real"
	install /dev/stdin "$root/usr/bin/uname" <<-END
		#!/bin/sh
		[ "\$*" = -r ] && echo $(newest_kernel) || exec uname.real "\$@"
	END
	inside apt-get -qq update
	drop_large_modules
}

# DKMS runs depmod at each step, which reads every module of the kernel.
drop_large_modules() {
	local folder

	for folder in sound net/{netfilter,ipv4,ipv6,sched,mac80211,wireless,bluetooth,sunrpc} \
		fs/{xfs,btrfs,bcachefs,smb,nfs,nfsd,ocfs2,ceph,f2fs,gfs2} \
		drivers/{gpu,net,media,scsi,infiniband,iio,staging,platform,usb,hid,comedi,md}; do
		rm -rf "$root"/lib/modules/*/kernel/"$folder"
		echo "path-exclude=*/lib/modules/*/kernel/$folder/*"
	done >"$root/etc/dpkg/dpkg.cfg.d/large-modules"
	inside depmod "$(newest_kernel)"
}

# The steps build the same source again and again. ccache looks at every header each time.
use_ccache() {
	inside apt-get -qq -y --no-install-recommends install ccache
	printf '%s\n' cache_dir=/var/cache/ccache hash_dir=false >"$root/etc/ccache.conf"
	echo "DPkg::Path \"$INSIDE_PATH\";" >"$root/etc/apt/apt.conf.d/ccache"
}

newest_kernel() {
	find "$root/lib/modules/" -mindepth 1 -maxdepth 1 -printf '%f\n' | sort -V | tail -n 1
}

# inside COMMAND...: the namespaces take its mount and any process that it leaves with them.
# The shell is there to be process 1, as which an interrupted make cannot kill itself, and spins.
inside() {
	# shellcheck disable=SC2016 # the inner shell expands it
	env -i PATH=$INSIDE_PATH HOME=/root DEBIAN_FRONTEND=noninteractive \
		${http_proxy:+"http_proxy=$http_proxy"} \
		unshare --pid --fork --kill-child --mount-proc --root="$root" --wd=/ \
		sh -c '"$@"; exit' sh "$@" </dev/null
}

# List every path, and the sum of each file that an installation might edit.
inventory() (
	cd "$root" || exit
	# Left out: apt's and dpkg's records, the test's own folder, groupadd's backups, the
	# key with which DKMS signs everyone's modules, and /run, which a real system has in memory.
	find . \( -path ./var/log -o -path ./var/cache -o -path ./var/lib/apt \
		-o -path ./var/lib/dpkg -o -path ./srv -o -path ./run -o -path './etc/*-' \
		-o -path './var/lib/dkms/mok.*' \) -prune -o -print | sort
	find etc boot/firmware usr/lib/modules/*/modules.* -type f ! -name '*-' \
		-exec sha256sum {} + | sort -k 2
)

# boot RELEASE ro|rw SCRIPT [WORD]: start that kernel on $root, with SCRIPT WORD as init.
boot() {
	local machine=(qemu-system-x86_64) console=ttyS0 readonly=on

	if [ "$HOST_ARCH" = arm64 ]; then
		machine=(qemu-system-aarch64 -M virt -cpu cortex-a53) console=ttyAMA0
	fi
	[ "$2" = ro ] || readonly=off
	timeout 1800 "${machine[@]}" -nodefaults -nic none -display none -serial stdio \
		-no-reboot -m 512 \
		-kernel "$root/boot/vmlinuz-$1" -initrd "$root/boot/initrd.img-$1" \
		-virtfs "local,path=$root,mount_tag=root,security_model=none,readonly=$readonly" \
		-append "console=$console quiet panic=-1 root=root rootfstype=9p $2 init=$3 \
			rootflags=trans=virtio,cache=loose,msize=262144 -- ${4-}" </dev/null |
		tr -d '\r'
}
