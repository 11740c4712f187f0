#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: the checks of running.sh, on the rigs of running-pi.dtsi.
# shellcheck disable=SC2317 # check calls the functions

# shellcheck source=tools/testing/selftests/lib.sh
. selftests/lib.sh

need_simulator
[ ! -e /boot ] || skip_all "would replace this machine's config.txt"
CONFIG=/boot/firmware/config.txt
LIGHT=/sys/devices/platform/rig30/light
mkdir -p /boot/firmware

# Only where the overlays add any: a walk of the whole tree takes this kernel seconds.
count_nodes() {
	cd /sys/firmware/devicetree/base && set -- * rig2[789]/* rig30/* && echo $#
}
NODES=$(count_nodes)

# shows_soon RIG TEXT: a display behind an expander or a PWM may be probed a little later.
shows_soon() {
	for _ in $(seq 50); do
		[ ! -e /dev/lcd ] || break
		sleep 0.1
	done
	set_refresh /dev/lcd 0 && sync /dev/lcd && shows "$1" "$2"
}

is_gone() {
	[ ! -e /sys/class/misc/lcd ] && equal "$NODES" "$(count_nodes)" &&
		equal 'No overlays loaded' "$(dtoverlay -l)"
}

# cold PANEL: no overlay is applied, and it has just got power. This sets RIG.
cold() {
	dtoverlay -R 2>/dev/null
	case $1 in
	header)		RIG=28 && simctl fault 28 power-dip ;;
	backpack)	RIG=29 && simctl fault 29 power-dip ;;
	grounded)	RIG=27 && simctl fault 27 power-dip ;;
	aip31068 | st7032) RIG=30 && simctl power "rig30-$1" ;;
	esac
}

comes_and_goes() {
	panel=$1
	shift
	cold "$panel" && dtoverlay "$@" && [ "$(count_nodes)" -gt "$NODES" ] || return
	[ "$panel" = none ] || shows_soon "$RIG" textlcd || return
	dtoverlay -r && is_gone
}

# applies PANEL OVERLAY PARAMETER...: running.sh reads these lines too.
applies() {
	check "$(shift && echo "$@") comes and goes" comes_and_goes "$@"
}

applies header textlcd
applies header textlcd pin_rw=16 pin_bl=18
applies header textlcd bl_pwm=12 contrast_pwm=19
applies backpack textlcd-pcf8574
applies backpack textlcd-pcf8574 bl_pwm=12
applies backpack textlcd-i2c
applies grounded textlcd-i2c no_rw i2c-path=/rig27
applies backpack textlcd-i2c no_bl bl_pwm=12
applies aip31068 textlcd-aip31068 i2c-path=/rig30 rgb=0x62
applies aip31068 textlcd-aip31068 i2c-path=/rig30 bl_pwm=12
applies st7032 textlcd-st7032 i2c-path=/rig30
applies st7032 textlcd-st7032 i2c-path=/rig30 bl_pwm=12
# This kernel has no driver for their expanders.
applies none textlcd-adafruit-backpack
applies none textlcd-adafruit-plate

# setup ARGUMENT...: it succeeds, and does not speak of a reboot.
setup() {
	lcdctl setup "$@" >/tmp/said 2>&1 && ! grep -q reboot /tmp/said && return
	cat /tmp/said
	return 1
}

# setup has waited for the display, so the look at the glass does not.
writes() {
	cold header && : >"$CONFIG" && setup --write 16x2 && shows 28 textlcd &&
		contains '/dev/lcd is ready' "$(cat /tmp/said)" && grep ^dtoverlay=textlcd, "$CONFIG"
}

# This and the next go on with the display that writes() has added.
changes() {
	setup --change boot_text=changed && shows 28 changed &&
		lcdctl print Hello && sync /dev/lcd && shows 28 Hello
}

removes() {
	[ -e /dev/lcd ] && setup --remove && is_gone && ! grep textlcd "$CONFIG"
}

lights_a_board() {
	cold aip31068 && echo sn3193 6b >"$LIGHT/chip" && : >"$CONFIG" &&
		setup --write waveshare i2c-path=/rig30 && shows 30 textlcd &&
		equal '41835 0 0' "$(cat "$LIGHT/outputs")" && setup --remove && is_gone
}

check 'setup --write shows the boot text with no reboot' writes
check 'setup --change acts at once' changes
check 'setup --remove acts at once' removes
check 'setup --write lights a board' lights_a_board
dtoverlay -R 2>/dev/null
finish
