#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: new_device, with the names, the command and the rule of overlays.md.

# shellcheck source=tools/testing/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
need_simulator

# The checks that follow need the kernel's usual behaviour.
echo 1 >/sys/bus/i2c/drivers_autoprobe

# choose NAME: set $bus and $address to where that kind of display is.
choose() {
	case $1 in
	*hd44780*) rig=22 address=0x27 ;;
	*) rig=23 address=0x3e ;;
	esac
	bus=$(echo /sys/bus/platform/devices/rig"$rig"/i2c-*)
}

# fills PANEL: text of the panel's own size covers its glass.
fills() {
	expected=$(simctl glass "$1" | sed 's/<..>/./g' |
		awk '{ print substr("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGH", NR, length($0)) }')
	printf '\f%s' "$expected" >/dev/lcd && equal "$expected" "$(simctl glass "$1")" &&
		equal "$expected" "$(cat /dev/lcd)" && no_breach "$1"
}

# works NAME [PANEL]: the module also has the alias by which udev would load it.
works() {
	panel=panel-${2:-$1}
	choose "$1"
	simctl power "$panel" && echo "$1 $address" >"$bus/new_device" || return
	[ -c /dev/lcd ] && sync /dev/lcd && contains textlcd "$(simctl glass "$panel")" &&
		fills "$panel" &&
		strings /modules/textlcd.ko | grep -qx "alias=$(cat "$bus"/*-00??/modalias)"
	status=$?
	echo "$address" >"$bus/delete_device" && [ ! -e /dev/lcd ] && return "$status"
}

# Each name that the manual's table makes.
names() {
	# shellcheck disable=SC2016 # the backticks are the manual's
	sed -n 's/^| `\([a-z0-9]*\)-SIZE`[^|]*| \(.*\) |$/\1 \2/p' overlays.md | tr -d , |
		awk '{ for (i = 2; i <= NF; i++) print $1 "-" $i }'
}

refuses_a_vendor() {
	choose st7032
	echo "sitronix,st7032 $address" >"$bus/new_device" && echo "$address" >"$bus/delete_device" &&
		contains 'new_device takes a name such as' "$(dmesg)"
}

follows_the_command() {
	choose hd44780
	command=$(sed -n "/new_device$/ { s/sudo //; s/i2c-1/${bus##*/}/p }" overlays.md)
	simctl power panel-hd44780-20x4 && sh -c "$command" && fills panel-hd44780-20x4 &&
		echo "$address" >"$bus/delete_device"
}

# A bus that is there at boot is announced by a trigger. Binding the rig anew plugs one in.
follows_the_rule() {
	choose hd44780
	tar -x -f udev.tar -C / && mkdir -p /run /etc/udev/rules.d || return
	sed -n "/ATTR{new_device}/ s/MCP2221 usb-i2c bridge/$(cat "$bus/name")/p" overlays.md \
		>/etc/udev/rules.d/90-lcd.rules
	/lib/systemd/systemd-udevd --daemon >/dev/null 2>&1
	simctl power panel-hd44780-20x4 && udevadm trigger --action=add --subsystem-match=i2c &&
		udevadm settle && fills panel-hd44780-20x4 &&
		echo rig22 >/sys/bus/platform/drivers/lcdsim/unbind && [ ! -e /dev/lcd ] &&
		echo rig22 >/sys/bus/platform/drivers/lcdsim/bind && udevadm settle &&
		equal 20 "$(cat /sys/class/misc/lcd/columns)"
	status=$?
	udevadm control --exit
	return "$status"
}

check "the manual lists the names" equal 16 "$(names | wc -l)"
for name in $(names); do
	check "$name gives /dev/lcd, of that size" works "$name"
done
for name in hd44780 hd44780-pcf8574 aip31068 st7032; do
	check "$name, with no size, is a 16x2" works $name "${name%-*}-16x2"
done
check "a name with a vendor is refused in the log" refuses_a_vendor
check "the manual's command works" follows_the_command
check "the manual's rule works at boot, and when an adapter is plugged in" follows_the_rule
finish
