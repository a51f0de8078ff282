# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages of any Debian suite and architecture, from the host's mirror, without installing them.
# They are named as SUITE/ARCH, such as trixie-backports/arm64. apt gets lists of its own for
# each, so that the host's stay as they are.

# shellcheck source=tests/setup/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

need_debian
HOST_SUITE=$(os_release VERSION_CODENAME)
HOST_ARCH=$(dpkg --print-architecture)
export HOST_SUITE HOST_ARCH

# private_apt DIR ARCH COMMAND ARGS...: run apt-get or apt-cache with its state in DIR.
private_apt() {
	local dir=$1 arch=$2 command=$3
	shift 3

	mkdir -p "$dir/lists/partial" "$dir/cache/archives/partial"
	[ -e "$dir/status" ] || touch "$dir/status"
	# Containers switch apt's binary caches off, which costs every call two seconds.
	LC_ALL=C "$command" -o "APT::Architecture=$arch" -o "APT::Architectures=$arch" \
		-o "Dir::State::Lists=$dir/lists" -o "Dir::State::Status=$dir/status" \
		-o "Dir::State::extended_states=$dir/extended_states" \
		-o "Dir::Cache=$dir/cache" -o "APT::Sandbox::User=$(id -un)" \
		-o Dir::Cache::pkgcache=pkgcache.bin -o Dir::Cache::srcpkgcache=srcpkgcache.bin \
		-o Acquire::Languages=none "$@"
}

# mirror LABEL: print the address of the host's archive whose Release file has that label.
# A source's name does not tell: Raspberry Pi's own archive has a "trixie main" too.
mirror() {
	local dir=$CACHE/apt/host

	mkdir -p "$dir"
	(
		flock 7
		if ! is_recent "$dir/updated"; then
			# An unrelated source that is down must not stop us.
			private_apt "$dir" "$HOST_ARCH" apt-get -qq update >&2 || true
			touch "$dir/updated"
		fi
		# shellcheck disable=SC2016 # apt expands it
		private_apt "$dir" "$HOST_ARCH" apt-get indextargets --format '$(REPO_URI)' \
			'Origin: Debian' "Label: $1" 'Component: main' | sed -n 1p
	) 7>"$dir.lock"
}

# sources SUITE: print a sources.list for it. Backports come with the release that they are for.
sources() {
	local release=${1%-backports} main security
	local deb="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "none of apt's sources answers as a Debian mirror; see apt update"
	echo "$deb $main $release main"
	[ -z "$security" ] || echo "$deb $security $release-security main"
	[ "$1" = "$release" ] || echo "$deb $main $1 main"
}

# archive_apt SUITE/ARCH COMMAND ARGS...
archive_apt() {
	local dir=$CACHE/apt/$1 arch=${1#*/} command=$2 preferred=
	[[ $1 != *-backports/* ]] || preferred=${1%/*}
	shift 2

	private_apt "$dir" "$arch" "$command" -o "Dir::Etc::SourceList=$dir/sources.list" \
		-o Dir::Etc::SourceParts=/dev/null -o Dir::Etc::Preferences=/dev/null \
		-o Dir::Etc::PreferencesParts=/dev/null -o "APT::Default-Release=$preferred" "$@"
}

# update_lists SUITE/ARCH: unless that was just done. Without a network, the old lists serve.
update_lists() {
	local dir=$CACHE/apt/$1 lines

	mkdir -p "$dir"
	(
		flock 8
		! is_recent "$dir/updated" || exit 0
		lines=$(sources "${1%/*}") || exit
		[ "$lines" = "$(cat "$dir/sources.list" 2>/dev/null)" ] ||
			echo "$lines" >"$dir/sources.list"
		if archive_apt "$1" apt-get -qq update >&2; then touch "$dir/updated"; fi
	) 8>"$dir.lock"
}

# dependencies SUITE/ARCH PACKAGE PATTERN: print the package's dependencies of that name, if any.
dependencies() {
	archive_apt "$1" apt-cache depends "$2" | sed -n "s/^ *Depends: \($3\)\$/\1/p"
}

# dependency SUITE/ARCH PACKAGE PATTERN: the same, for one that must be there.
dependency() {
	dependencies "$@" | grep . || die "$1 has no $2, or that does not depend on $3"
}

# version_of SUITE/ARCH PACKAGE
version_of() {
	archive_apt "$1" apt-cache --no-all-versions show "$2" | sed -n 's/^Version: //p' |
		grep . || die "$1 has no $2"
}

# unpack_packages SUITE/ARCH DIR NAME...: unpack packages into DIR.
unpack_packages() (
	local archive=$1 dir=$2 deb
	shift 2

	mkdir -p "$dir"
	downloads=$(mktemp -d "$CACHE/debs.XXXXXX")
	trap 'rm -r "$downloads"' EXIT
	update_lists "$archive" || exit
	(cd "$downloads" && archive_apt "$archive" apt-get -qq download "$@" >&2) || exit
	for deb in "$downloads"/*.deb; do
		dpkg-deb -x "$deb" "$dir" || exit
	done
)

# unpack_source SUITE SERIES DIR [PATTERN...]: unpack Linux's source, or those files of it.
unpack_source() (
	local archive=$1/$HOST_ARCH name=linux-source-$2 dir=$3
	shift 3

	need_packages xz-utils
	say "Unpacking $name"
	rm -rf "$dir.part"
	trap 'rm -rf "$dir.deb"' EXIT
	mkdir "$dir.part"
	# Graphics and network drivers are half of the source, and no kernel of ours has any.
	unpack_packages "$archive" "$dir.deb" "$name" &&
		tar -C "$dir.part" --strip-components=1 -I 'xz -T0' --no-same-owner --wildcards \
			--exclude="$name"/drivers/{gpu/drm,net}/'*.[ch]' \
			-xf "$dir.deb/usr/src/$name.tar.xz" "$@" &&
		mv "$dir.part" "$dir"
)

need_kernel_tools() {
	need_packages make gcc libc6-dev bc bison flex libssl-dev libelf-dev
}

# kernel_source SERIES: print the path of Debian's source tree. The cache keeps the version
# that it first got, since each new one would have the guests' kernels built again.
kernel_source() {
	local suite=$HOST_SUITE stem=$CACHE/linux-source-$1 dir version

	need_kernel_tools
	(
		flock 9
		for dir in "$stem"_*[0-9]; do
			[ ! -d "$dir" ] || { echo "$dir" && exit; }
		done
		update_lists "$suite/$HOST_ARCH" &&
			version=$(version_of "$suite/$HOST_ARCH" "linux-source-$1") &&
			dir=${stem}_$(tr '~:+' - <<<"$version") &&
			unpack_source "$suite" "$1" "$dir" && echo "$dir"
	) 9>"$stem.lock" || die "cannot unpack linux-source-$1"
}
