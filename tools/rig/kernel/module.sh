#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# module.sh FLAVOUR [MAKE-ARG...]: build modules for a kernel, and print their directory.
#
# It holds textlcd.ko and lcdsim.ko. For Linux 6.12 it also has the kernel's own
# gpio-pcf857x and hd44780 drivers, which Debian does not build, and the flavour
# 6.12 has pinctrl-mcp23s08 too. DRIVER_ONLY=1 asks for textlcd.ko alone.
# The work is done on a copy, and any warning in the driver is an error.

# shellcheck source=tools/rig/kernel/flavours.sh
. "$(dirname "$0")/flavours.sh"

PEERS=(auxdisplay/{charlcd,hd44780_common}.{c,h} auxdisplay/hd44780.c gpio/gpio-pcf857x.c)
declare -A KBUILD_ARCH=([arm64]=arm64 [armhf]=arm [amd64]=x86)

# build NAME FILE...: bring the copy of these files up to date, and build it.
build() {
	local copy=$work/$1 strict=(W=1 KCFLAGS=-Werror)

	[ "$1" = textlcd ] || strict=()
	mkdir -p "$copy"
	rsync -rc "${@:2}" "$copy"
	[ -n "$(find "$copy" -newer "$copy/built" -type f -print -quit 2>&1)" ] || return 0
	rm -f "$copy/built"
	MAKEFLAGS='' quietly "${make[@]}" "${strict[@]}" -j"$(nproc)" M="$copy" modules
	find "$copy" -maxdepth 1 -name '*.ko' -exec cp -t "$work/ko" {} +
	touch "$copy/built"
}

build_peers() {
	local source

	source=$("$TOP/tools/rig/kernel/kernel-source.sh")
	echo 'obj-m := charlcd.o hd44780_common.o hd44780.o gpio-pcf857x.o' >"$work/Kbuild"
	build peers "$work/Kbuild" "${PEERS[@]/#/$source/drivers/}"
}

# The driver of the chips on Adafruit's boards.
build_board_drivers() {
	local source

	source=$("$TOP/tools/rig/kernel/kernel-source.sh")
	echo 'obj-m := pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >"$work/Kbuild"
	build boards "$work/Kbuild" "$source"/drivers/pinctrl/pinctrl-mcp23s08*
}

use_flavour "${1-}"
need_compiler
# W=1 runs kernel-doc, which is in Perl or in Python, depending on the kernel.
need rsync libelf-dev perl python3
[ "$ARCH" != armhf ] || need qemu-user
kernel=$("$TOP/tools/rig/kernel/kernel.sh" "$1")
work=$BUILD/modules/$1
# The headers name the compiler of their own suite, which need not be this machine's.
# Type information is of no use here, and takes longer than the rest.
make=(make -C "$kernel/build" ARCH="${KBUILD_ARCH[$ARCH]}" CROSS_COMPILE="$TRIPLET-"
	CC="$TRIPLET-gcc" CONFIG_DEBUG_INFO_BTF_MODULES= "${@:2}")

mkdir -p "$BUILD/modules"
exec 9>"$work.lock"
flock 9
if [ "${make[*]}" != "$(cat "$work/recipe" 2>/dev/null)" ]; then
	rm -rf "$work"
	mkdir -p "$work/ko"
	echo "${make[*]}" >"$work/recipe"
fi

build textlcd "$TOP/Kbuild" "$TOP/driver"
if [ -z "${DRIVER_ONLY-}" ]; then
	build lcdsim "$TOP/tools/rig/sim/"
	[ "$SERIES" != 6.12 ] || build_peers
	[ "$1" != 6.12 ] || build_board_drivers
fi
echo "$work/ko"
