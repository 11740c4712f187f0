#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# module.sh FLAVOUR [MAKE-ARG...]: build modules for a kernel, and print their directory.
#
# It holds textlcd.ko; for kernels that are booted also lcdsim.ko; and for 6.12
# and debug the kernel's own gpio-pcf857x and hd44780 driver, which Debian does
# not build. DRIVER_ONLY=1 leaves those out. The work is done on a copy.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

PEERS=(auxdisplay/{charlcd,hd44780_common}.{c,h} auxdisplay/hd44780.c gpio/gpio-pcf857x.c)

# For armhf the work ends with textlcd.o: Debian's modpost for a 64-bit host takes the
# device table of a 32-bit module for a 64-bit one, and refuses it.
goal=modules products='*.ko'
case ${1-} in
armhf)	arch=arm triplet=arm-linux-gnueabihf goal=textlcd.o products=textlcd.o ;;
amd64)	arch=x86 triplet=x86_64-linux-gnu ;;
*)	arch=arm64 triplet=aarch64-linux-gnu ;;
esac
kernel=$("$TOP/tools/vm/kernel.sh" "${1-}")
mkdir -p "$BUILD/modules/$1"
work=$(realpath "$BUILD/modules/$1")
# Type information is of no use here, and takes longer than the rest.
make=(make -C "$kernel/build" ARCH="$arch" CROSS_COMPILE="$triplet-" CONFIG_DEBUG_INFO_BTF_MODULES=
	"${@:2}")

# build NAME FILE...: bring the copy of these files up to date, and build it.
build() {
	local copy=$work/$1

	mkdir -p "$copy"
	rsync -rc "${@:2}" "$copy"
	[ -n "$(find "$copy" -newer "$copy/built" -type f -print -quit 2>&1)" ] || return 0
	rm -f "$copy/built"
	MAKEFLAGS='' quietly "${make[@]}" M="$copy" "$goal"
	find "$copy" -maxdepth 1 -name "$products" -exec cp -t "$work/ko" {} +
	touch "$copy/built"
}

build_peers() {
	local source

	source=$("$TOP/tools/vm/kernel.sh" source)
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o gpio-pcf857x.o' >"$work/Kbuild"
	build peers "$work/Kbuild" "${PEERS[@]/#/$source/drivers/}"
}

need make rsync libelf1
command -v "$triplet-gcc" >/dev/null || need "gcc-${triplet//_/-}"

exec 9>"$work.lock"
flock 9
if [ "${make[*]}" != "$(cat "$work/recipe" 2>/dev/null)" ]; then
	rm -rf "$work"
	mkdir -p "$work/ko"
	echo "${make[*]}" >"$work/recipe"
fi

[ ! -e "$TOP/Kbuild" ] || build textlcd "$TOP/Kbuild" "$TOP/driver"
[ -n "${DRIVER_ONLY-}" ] || case $1 in
6.1)		build lcdsim "$TOP/tools/sim/" ;;
6.12 | debug)	build lcdsim "$TOP/tools/sim/"; build_peers ;;
esac
echo "$work/ko"
