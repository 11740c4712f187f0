#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A new user's commands on a bare Debian 13, the base of today's Raspberry Pi OS.
#
# The user has sudo, make and a clone, and everything else must install itself.
# Only downloads are cached. Debian 13 also has what Debian 12 cannot run: DKMS 3,
# libgpiod 2, and the newest kernel of its backports.

# shellcheck source=tools/testing/system/root.sh
. "$(dirname "$0")/root.sh"

CLONE=/home/user/textlcd
NEWEST_TESTS=(abi healing lifecycle light contrast power outage probe sysfs file i2c-controllers
	pcf8574 lcdctl-gpio.sh)

# as_user COMMAND...: in the clone.
as_user() {
	inside setpriv --reuid user --regid user --init-groups \
		env -C "$CLONE" HOME=/home/user TEXTLCD_CACHE="$mounted_at" "$@"
}

# The user gets our number, to share the cache with us. As root, any will do.
add_user() {
	local uid

	uid=$(id -u)
	[ "$uid" != 0 ] || uid=1000
	inside useradd --create-home --non-unique --uid "$uid" user
	inside sh -c 'echo "user ALL=NOPASSWD: ALL" >/etc/sudoers.d/user'
	clone "$CLONE"
	inside chown -R user: "$CLONE" "$mounted_at"
}

reach_the_mirror() {
	as_root cp --remove-destination /etc/{hosts,resolv.conf} "$root/etc"
	apt-config dump Acquire::http Acquire::https |
		as_root tee "$root/etc/apt/apt.conf.d/99host" >/dev/null
}

demo_shows_the_text() {
	local shown expected

	shown=$(as_user make demo TEXT='21°C') || return
	expected=$(as_user sh -c 'make lcdctl >&2 && build/lcdctl --sim 16x2 print 21°C') || return
	contains █ "$expected" && contains "$expected" "$shown"
}

# Headers as the emulated Pi's kernel would have them, if it ran here. They depend on pahole.
add_headers() {
	local kernel

	quietly inside apt-get install -y pahole &&
		kernel=$(as_user tools/rig/kernel/kernel.sh 6.12) &&
		release=$(inside cat "$kernel/release") && pretend_installed "$kernel"
}

installed_module_boots() {
	local module glass

	module=$(module_file) || return
	as_user sh -c 'echo "echo DKMS 3 >/dev/lcd" >/tmp/script' &&
		glass=$(as_user tools/rig/pi/boot.sh -m "$module" /tmp/script) &&
		equal $'DKMS 3          \n                ' "$glass"
}

# A suite's own failures are the output that check shows.
kselftests_pass() {
	as_user tools/testing/selftests/qemu/run.sh newest "$@" >"$work/tap" && return
	grep -v '^ok' "$work/tap"
	return 1
}

online=1
shared=$CACHE/debian13 mounted_at=/var/cache/textlcd
mkdir -p "$shared"
base=$(cached roots/trixie-bare bootstrap trixie --include=make,sudo,passwd)
unpack_root "$base"
reach_the_mirror
add_user

check "Debian 13: make demo sets itself up, and the Pi's pins show the text" demo_shows_the_text
check "Debian 13: make check passes" as_user make check
check "Debian 13: lcdctl is built with libgpiod 2" \
	prints libgpiod.so.3 as_user sh -c 'make lcdctl && ldd build/lcdctl'
add_headers
check "Debian 13: make install works" as_user sudo make install KVER="$release"
# shellcheck disable=SC2016 # for the inner shell
check "Debian 13: DKMS is version 3.1 or later" inside sh -c \
	'dpkg --compare-versions "$(dpkg-query -Wf \${Version} dkms)" ge 3.1'
check "Debian 13: DKMS has built the module" dkms_has_built
check "Debian 13: that module works on the emulated Pi" installed_module_boots
check "Debian 13: make uninstall works" as_user sudo make uninstall
check "Debian 13: make uninstall leaves nothing" leaves_nothing
check "Debian 13: kselftests pass on the newest backports kernel, with libgpiod 2" \
	kselftests_pass "${NEWEST_TESTS[@]}"
# These come last, as their packages could hide one that the checks above forgot to install.
check "Debian 13: the bindings pass with its Python" as_user make test ONLY=binding
check "Debian 13: its make leaves the demo's TEXT alone" as_user make test ONLY=demo CASE='TEXT stays'
check "Debian 13: its udev follows the rules" as_user make test ONLY=expanders CASE=udev
for loop in ci test-long; do
	check "Debian 13: it has the packages of make $loop" as_user tools/testing/prepare.sh "$loop"
done
finish
