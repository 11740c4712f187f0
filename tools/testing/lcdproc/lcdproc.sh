#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Debian's own LCDd with textlcd.so, on the real module. guest.sh has the checks.
# The package is only unpacked here: LCDd runs in the test machine alone.

# shellcheck source=tools/rig/kernel/flavours.sh
. "$(dirname "$0")/../../rig/kernel/flavours.sh"

# LCDd, its client and linux_input need no library but libc.
get_lcdproc() {
	mkdir -p "$1"/root/usr/lib
	ln -s usr/lib "$1/root"
	unpack "$SUITE" "$ARCH" lcdproc "$1/root" --wildcards '*/bin/lcdproc' '*/LCDd' \
		'*/linux_input.so' '*/LCDd.conf.gz' '*/lcdproc.conf'
	unpack "$SUITE" "$ARCH" libc6 "$1/root" --keep-directory-symlink --wildcards \
		'*/ld-linux*' '*/libc.so*'
	tar -c -f "$1/lcdproc.tar" -C "$1/root" .
	rm -r "$1/root"
}

use_flavour 6.12
need_compiler
suite=$TOP/tools/testing/lcdproc
job=$(mktemp -d)
trap 'rm -rf "$job"' EXIT

lcdproc=$(cached "guest/lcdproc-$SUITE-$ARCH" get_lcdproc)
ln -s "$lcdproc/lcdproc.tar" "$job"
MAKEFLAGS='' make -s -C "$TOP" install-lcdproc BUILD="$BUILD/$ARCH" CC="$TRIPLET-gcc" \
	CFLAGS='-O2 -Werror' DESTDIR="$job/textlcd"
cp "$TOP"/{tools/testing/tap.sh,Documentation/existing-programs.md} "$suite/devices.dtsi" "$job"
install -D -t "$job/lcdproc" "$TOP/tools/testing/selftests/lib.sh" "$suite"/{guest,server}.sh
"$TOP/tools/rig/vm/boot.sh" 6.12 "$job" env CASE="${CASE-}" sh lcdproc/guest.sh
