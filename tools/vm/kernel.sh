#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# kernel.sh FLAVOUR: get a kernel into the cache, and print its directory.
#
# The directory has build/, to make modules against, and for the flavours that
# are booted also Image, dtbs/ and modules/. The flavour "source" is the tree
# that the debug kernel, the kselftest harness and checkpatch come from.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

HOST=$(dpkg --print-architecture)

# headers DIRECTORY ARCH SUFFIX
headers() {
	local own common

	own=$(depends "$2" "linux-headers-$3" '^linux-headers-')
	common=$(depends "$2" "$own" '^linux-headers-.*-common')
	unpack "$2" "$own" "$1"
	unpack "$2" "$common" "$1"
	unpack "$HOST" "$(depends "$2" "$own" '^linux-kbuild-')" "$1"
	sed -i "s| /usr/src/| $1/usr/src/|" "$1/usr/src/$own/Makefile"
	ln -s "usr/src/$own" "$1/build"
}

# bootable DIRECTORY SUFFIX
bootable() {
	headers "$1" arm64 "$2"
	unpack arm64 "$(depends arm64 "linux-image-$2" '^linux-image-')" "$1/image" \
		--wildcards '*/vmlinuz*' '*/broadcom/bcm2*' '*/regulator/fixed.ko*'
	mkdir "$1/dtbs" "$1/modules"
	find "$1/image" -type f -name 'vmlinuz*' -exec mv {} "$1/Image" \;
	find "$1/image" -type f -name '*.dtb' -exec mv -t "$1/dtbs" {} +
	find "$1/image" -type f -name '*.ko*' -exec mv -t "$1/modules" {} +
	find "$1/modules" -name '*.xz' -exec unxz {} +
	rm -r "$1/image"
}

source_tree() {
	unpack "$HOST" linux-source-6.12 "$1/package"
	say "unpacking the kernel source"
	tar -x -C "$1" --strip-components=1 -f "$1"/package/usr/src/linux-source-*.tar.xz
	rm -r "$1/package"
}

debug() {
	local source make option

	need gcc libc6-dev gcc-aarch64-linux-gnu flex bison bc
	source=$("$0" source)
	make=(make -C "$source" O="$1/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
	say "building the debug kernel, once (about 10 minutes on two cores)"
	quietly "${make[@]}" tinyconfig
	cat "$TOP/tools/vm/debug.config" >>"$1/build/.config"
	quietly "${make[@]}" olddefconfig
	while read -r option; do
		grep -qx "$option" "$1/build/.config" || die "the kernel did not take $option"
	done < <(grep '^CONFIG' "$TOP/tools/vm/debug.config")
	quietly "${make[@]}" -j"$(nproc)" Image modules
	ln -s build/arch/arm64/boot/Image "$1/Image"
	mkdir "$1/modules"
}

need xz-utils
case ${1-} in
6.1)	cached linux-6.1 bootable arm64 ;;
6.12)	cached linux-6.12 bootable 6.12-arm64 ;;
rt)	cached linux-rt headers arm64 6.12-rt-arm64 ;;
16k)	cached linux-16k headers arm64 6.12-arm64-16k ;;
armhf)	cached linux-armhf headers armhf 6.12-armmp ;;
amd64)	cached linux-amd64 headers amd64 6.12-amd64 ;;
source)	cached linux-source source_tree ;;
debug)	cached "linux-debug-$(cksum <"$TOP/tools/vm/debug.config" | cut -d' ' -f1)" debug ;;
*)	die "name a flavour: 6.1, 6.12, rt, 16k, armhf, amd64, source or debug" ;;
esac
