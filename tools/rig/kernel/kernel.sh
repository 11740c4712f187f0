#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# kernel.sh FLAVOUR: get a kernel into the cache, and print its directory.
#
# The directory has build/, to make modules against, and for the flavours that
# are booted also Image, dtbs/ and modules/. flavours.sh names them.

# shellcheck source=tools/rig/kernel/flavours.sh
. "$(dirname "$0")/flavours.sh"

# Debian's own modules that the test machine loads. Another list gets a cache of its own.
GUEST_MODULES=(i2c-dev evdev gpio_keys_polled ledtrig-default-on)
REVISION=$(cksum <<<"${GUEST_MODULES[*]}" | cut -d' ' -f1)

# packages ROLE: those of the chosen kernel.
packages() {
	sed -n "s/^$1 //p" <<<"$choice"
}

get_headers() {
	local package own

	for package in $(packages headers); do
		unpack "$SUITE" "$ARCH" "$package" "$1"
	done
	unpack "$SUITE" "$(dpkg --print-architecture)" "$(packages kbuild)" "$1"
	own=usr/src/linux-headers-$(packages release)
	sed -i --follow-symlinks -E "s|([ =])/usr/src/|\1$1/usr/src/|" "$1/$own/Makefile"
	ln -s "$own" "$1/build"
	packages release >"$1/release"
}

get_image() {
	local package module

	for package in $(packages image); do
		unpack "$SUITE" "$ARCH" "$package" "$1/image" --exclude=./usr/share \
			--exclude='*/kernel/drivers/[!il]*' --exclude='*/kernel/[!d]*'
	done
	mkdir "$1/dtbs" "$1/modules"
	find "$1/image" -type f -name 'vmlinuz*' -exec mv {} "$1/Image" \;
	find "$1/image" -type f -name 'bcm2*.dtb' -exec mv -t "$1/dtbs" {} +
	for module in "${GUEST_MODULES[@]}"; do
		find "$1/image" -type f -name "$module.ko*" -exec mv -t "$1/modules" {} +
	done
	find "$1/modules" -name '*.xz' -exec unxz {} +
	rm -r "$1/image"
}

# Debian's modpost for a 64-bit machine misreads the device table of a 32-bit module.
# The one that a 32-bit Pi would run takes its place, emulated.
use_armhf_modpost() {
	local scripts

	unpack "$SUITE" armhf "$(packages kbuild)" "$1/armhf" --wildcards '*/mod/modpost*'
	find "$1/armhf" -name 'modpost.real-lsb-32' -exec mv {} "$1/modpost-armhf" \;
	scripts=$(realpath "$1/build/scripts")
	install -m 755 /dev/stdin "$scripts/mod/modpost" <<-MODPOST
	#!/bin/sh
	exec qemu-arm -L /usr/$TRIPLET '$1/modpost-armhf' "\$@"
	MODPOST
}

get_kernel() {
	need xz-utils
	get_headers "$1"
	[[ $flavour = rt || $flavour = amd64 ]] || get_image "$1"
	[ "$ARCH" != armhf ] || use_armhf_modpost "$1"
}

# Point the link $current at the newest kernel in the archive.
get_newest() {
	local target host dir

	target=$(archive "$SUITE" "$ARCH" apt-cache dumpavail)
	host=$(archive "$SUITE" "$(dpkg --print-architecture)" apt-cache dumpavail)
	choice=$("$TOP/tools/rig/kernel/choose-kernel.sh" "$SERIES" "$SUFFIX" <(echo "$target") <(echo "$host"))
	dir=$(cached "kernels/$REVISION/$(packages release)" get_kernel)
	ln -sfn "${dir##*/}" "$current"
}

flavour=${1-}
use_flavour "$flavour"
[ "$flavour" != debug ] || exec "$TOP/tools/rig/kernel/debug-kernel.sh"

current=$CACHE/kernels/$REVISION/$SUITE-$flavour
mkdir -p "${current%/*}"
exec 8>"$current.lock"
flock 8
# The archive is asked twice a day at most. The link's own time says when it last was.
if [ -z "$(find "$current" -mmin -720 2>/dev/null)" ]; then
	# A subshell that is tested with "if" would ignore errors, so take its status this way.
	set +e
	(set -e; get_newest)
	status=$?
	set -e
	if [ "$status" != 0 ]; then
		[ -e "$current/.complete" ] || exit "$status"
		say "using Linux $(<"$current/release") from the cache"
		touch -h -d '-710 minutes' "$current"
	fi
fi
realpath "$current"
