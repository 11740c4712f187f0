#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# initramfs.sh OUTPUT DIRECTORY...: pack the root of an arm64 guest.
#
# It holds busybox, this checkout's lcdctl and what the directories hold, with
# links followed. /init mounts /dev, /proc, /sys, debugfs and /tmp, and hands
# over to /main, which one of the directories must bring.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

busybox() {
	unpack arm64 busybox-static "$1" --wildcards '*bin/busybox'
	find "$1" -mindepth 2 -name busybox -exec mv {} "$1" \;
}

libgpiod() {
	unpack arm64 libgpiod-dev "$1"
}

# Static, as the guest has no libraries.
static_lcdctl() {
	local gpiod

	gpiod=$(cached libgpiod-arm64 libgpiod)
	mkdir -p "$BUILD/arm64"
	quietly flock "$BUILD/arm64" make -C "$TOP" lcdctl BUILD="$BUILD/arm64" \
		CC=aarch64-linux-gnu-gcc CFLAGS=-O2 LDFLAGS='-static -s' GPIOD=v1 \
		GPIOD_CFLAGS="-I$gpiod/usr/include" \
		GPIOD_LIBS="$gpiod/usr/lib/aarch64-linux-gnu/libgpiod.a"
	echo "$BUILD/arm64/lcdctl"
}

[ $# -ge 2 ] || die "usage: ${0##*/} OUTPUT DIRECTORY..."
need cpio make gcc-aarch64-linux-gnu libc6-dev-arm64-cross

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"
mkdir "$root"/{bin,dev,etc,proc,sys,tmp}
busybox=$(cached busybox-arm64 busybox)
cp "$busybox/busybox" "$root/bin"
lcdctl=$(static_lcdctl)
cp "$lcdctl" "$root/bin"
install -m 755 /dev/stdin "$root/init" <<'INIT'
#!/bin/busybox sh
export PATH=/bin
busybox mount -t proc proc /proc
busybox --install -s /bin
mount -t devtmpfs dev /dev
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug
mount -t tmpfs tmp /tmp
exec /main
INIT
for directory in "${@:2}"; do
	cp -RL "$directory"/* "$root"
done
[ -x "$root/main" ] || die "no directory has a program called main"
(cd "$root" && find . -print0 | cpio --quiet -0 -o -H newc -R 0:0) >"$1"
