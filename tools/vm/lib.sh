# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the scripts under tools/ share: places, progress and Debian packages.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
BUILD=${BUILD:-$TOP/build}
export TOP CACHE BUILD

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

# Run a command, and show its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	printf '%s\n' "$output" >&2
	return 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# Suites run side by side, and apt's lists have no lock that waits.
one_apt() {
	{ flock 7 && "$@" 7<&-; } 7<"$TOP/tools/vm/lib.sh"
}

# need PACKAGE...: install those that this machine lacks.
need() {
	local package missing=()

	command -v dpkg-query >/dev/null ||
		die "this needs Debian 12, with these packages: $*"
	for package; do
		dpkg-query -Wf '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	# An unreachable third-party source is no reason to stop.
	one_apt quietly as_root apt-get update || true
	one_apt quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		-o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}"
}

# apt_for ARCH apt-get|apt-cache ARG...: apt with lists of its own, so that
# the host never learns of another architecture.
apt_for() {
	local state=$CACHE/apt/$1
	local options=(
		-o "APT::Architecture=$1" -o "APT::Architectures=$1"
		-o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state"
		-o "Dir::State::status=/dev/null" -o "APT::Sandbox::User=$(id -un)"
	)

	# Kernel versions move, and old ones leave the archive.
	if [ -z "$(find "$state/updated" -mmin -60 2>/dev/null)" ]; then
		mkdir -p "$state/lists/partial"
		one_apt quietly apt-get "${options[@]}" update || true
		touch "$state/updated"
	fi
	one_apt "$2" "${options[@]}" "${@:3}"
}

# depends ARCH PACKAGE PATTERN: the package's first dependency that matches.
depends() {
	apt_for "$1" apt-cache depends "$2" |
		awk -v pattern="$3" '/Depends:/ && $2 ~ pattern && !seen++ { print $2 }' |
		grep . || die "apt has no $2 for $1: is this Debian 12, with its security updates?"
}

# unpack ARCH PACKAGE DIRECTORY [TAR-ARG...]: download and extract a package.
unpack() {
	local downloads

	say "downloading $2 ($1)"
	mkdir -p "$3"
	downloads=$(mktemp -d -p "$3")
	(cd "$downloads" && quietly apt_for "$1" apt-get download "$2")
	dpkg-deb --fsys-tarfile "$downloads"/*.deb | tar -x -C "$3" "${@:4}"
	rm -r "$downloads"
}

# cached NAME FUNCTION ARG...: have FUNCTION DIRECTORY ARG... fill a directory
# in the cache, once, and print its path. An interrupted attempt starts over.
cached() {
	local dir=$CACHE/$1

	mkdir -p "$CACHE"
	(
		set -e
		flock 9
		[ ! -e "$dir/.complete" ] || exit 0
		rm -rf "$dir"
		mkdir "$dir"
		"$2" "$dir" "${@:3}" >&2
		touch "$dir/.complete"
	) 9>"$dir.lock"
	echo "$dir"
}

shopt -s inherit_errexit
