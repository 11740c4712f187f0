#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: the checks of running.sh, on the rigs of running-pi.dtsi.
# shellcheck disable=SC2317 # check calls the functions

# shellcheck source=tools/testing/selftests/lib.sh
. ./lib.sh

need_simulator
[ ! -e /boot ] || skip_all "would replace this machine's config.txt"
CONFIG=/boot/firmware/config.txt
LIGHT=/sys/devices/platform/rig30/light
MODULES=/lib/modules/$(uname -r)
mkdir -p /boot/firmware "$MODULES"
cp -R /job/overlays /boot/firmware
cp /job/i2c-dev/i2c-dev.ko "$MODULES"
echo i2c-dev.ko: >"$MODULES/modules.dep"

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
	[ ! -e /sys/class/misc/lcd ] && [ ! -e /dev/lcd ] && equal "$NODES" "$(count_nodes)" &&
		equal 'No overlays loaded' "$(dtoverlay -l)"
}

# cold PANEL: no overlay is applied, and it has just got power. This sets RIG.
cold() {
	dtoverlay -R 2>/dev/null
	case $1 in
	header)		RIG=28 && simctl fault 28 power-dip ;;
	backpack)	RIG=29 ;; # It gets its power with its bus.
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

# ends STATUS PART ARGUMENT...: setup ends so, in good time, and says that.
ends() {
	status=$1 part=$2
	shift 2
	timeout 100 lcdctl setup "$@" >/tmp/said 2>&1
	equal "$status" $? || { cat /tmp/said && return 1; }
	contains "$part" "$(cat /tmp/said)"
}

said() {
	contains "$1" "$(cat /tmp/said)"
}

# setup ARGUMENT...: the display works after it, with no word of a reboot.
setup() {
	ends 0 'is ready' "$@" && ! grep reboot /tmp/said
}

# stock PANEL: a Pi as it comes, with I2C off.
stock() {
	cold "$1" && : >"$CONFIG" && [ ! -e /sys/bus/i2c/devices/i2c-1 ]
}

# holding FILE COMMAND...: a program has the file open meanwhile, and it stays the same file.
holding() {
	sleep 1000 5<"$1" &
	holder=$!
	sleep 0.1
	shift
	"$@" && [ "$(stat -L -c %h "/proc/$holder/fd/5")" = 1 ]
	result=$?
	kill "$holder"
	wait "$holder"
	return "$result"
}

# setup has waited for the display, so the look at the glass does not.
writes() {
	stock header && setup --write 16x2 && shows 28 textlcd && grep ^dtoverlay=textlcd, "$CONFIG"
}

changes() {
	setup --change boot_text=changed && shows 28 changed &&
		lcdctl print Hello && sync /dev/lcd && shows 28 Hello
}

repeats() {
	writes && changes && setup --change && shows 28 Hello
}

removes() {
	writes && ends 0 changed --remove && is_gone && ! grep textlcd "$CONFIG"
}

lights_a_board() {
	stock aip31068 && echo sn3193 6b >"$LIGHT/chip" &&
		setup --write waveshare i2c-path=/rig30 && shows 30 textlcd &&
		equal '41835 0 0' "$(cat "$LIGHT/outputs")" && ends 0 changed --remove && is_gone
}

# The advice is doctor's. Nothing has loaded i2c-dev so far.
mends_an_address() {
	stock backpack && ends 0 'does not work yet' --write 16x2 --i2c 0x3f &&
		contains 'setup --change --i2c auto' "$(lcdctl doctor 2>&1)" &&
		setup --change --i2c auto && shows 29 textlcd
}

keeps_a_held_bus() {
	stock backpack && modprobe i2c-dev && setup --write 16x2 --i2c 0x27 &&
		holding /dev/i2c-1 setup --change rom=a02 && equal a02 "$(cat /sys/class/misc/lcd/rom)" &&
		holding /dev/i2c-1 ends 0 changed --remove
}

# Here the overlay itself has turned the bus on, as it did with release 1.2's setup.
spares_a_bus_of_its_overlay() {
	stock backpack && modprobe i2c-dev && ends 0 reboot --write 16x2 --i2c 0x27 --no-apply &&
		dtoverlay textlcd-pcf8574 addr=0x27 display_width=16 display_height=2 &&
		holding /dev/i2c-1 ends 0 'sleep (process' --change rom=a02 && shows_soon 29 textlcd &&
		setup --change && equal a02 "$(cat /sys/class/misc/lcd/rom)"
}

follows_raspi_config() {
	writes && modprobe i2c-dev && dtparam i2c_arm=on && dtparam spi=on &&
		holding /dev/i2c-1 ends 0 'has /dev/i2c-1 open' --change boot_text=changed &&
		shows 28 textlcd && changes && [ -c /dev/i2c-1 ] &&
		holding /dev/i2c-1 setup --change --unset boot_text && shows 28 textlcd
}

spares_a_new_device() {
	writes && dtparam i2c_arm=on && echo clock 0x68 >/sys/bus/i2c/devices/i2c-1/new_device &&
		ends 0 reboot --change boot_text=changed && [ -e /sys/bus/i2c/devices/1-0068 ]
}

replaces_a_plain_file() {
	stock header && echo Hello >/dev/lcd && setup --write 16x2 && said 'was a plain file' &&
		rm /dev/lcd && setup --change && echo Hi >/dev/lcd && sync /dev/lcd && shows 28 Hi &&
		ends 0 changed --remove && is_gone
}

outlasts_a_root_loop() {
	writes || return
	while :; do
		printf '\fLoop' >/dev/lcd
		sleep 0.01
	done 2>/dev/null &
	loop=$!
	setup --change boot_text=changed && said 'was a plain file' && sleep 1
	result=$?
	kill "$loop"
	wait "$loop"
	[ "$result" = 0 ] && sync /dev/lcd && shows 28 Loop && ends 0 changed --remove && is_gone
}

# lcdctl's own back end is the program that holds the pins.
applies_once_the_pin_is_free() {
	writes || return
	lcdctl --gpio pin_rs=18,pin_en=0,pin_d4=1,pin_d5=4,pin_d6=5,pin_d7=7 watch true &
	holder=$!
	sleep 2
	ends 1 "then run 'sudo lcdctl setup --change'" --change pin_bl=18
	result=$?
	kill "$holder"
	wait "$holder"
	[ "$result" = 0 ] && contains 'another pin_bl' "$(lcdctl doctor 2>&1)" && setup --change &&
		[ -e /sys/class/backlight/lcd ] && lcdctl doctor
}

keeps_the_display_without_a_dtbo() {
	writes && rm /boot/firmware/overlays/textlcd.dtbo || return
	ends 1 "lacks textlcd.dtbo; run 'sudo make install'" --change boot_text=changed
	result=$?
	cp /job/overlays/textlcd.dtbo /boot/firmware/overlays
	[ "$result" = 0 ] && shows 28 textlcd && setup --change && shows 28 changed
}

# The stand-in fails on a line that the host has not prepared.
puts_the_old_display_back() {
	writes && ends 0 'dtoverlay failed' --change boot_text=other && shows_soon 28 textlcd
}

names_a_restarted_display() {
	writes && setup --write index=1 --i2c 0x27 && changes && said '/dev/lcd1 was restarted' &&
		lcdctl -d /dev/lcd1 print Stay && setup --change --unset boot_text &&
		! grep lcd1 /tmp/said && shows 29 Stay
}

# changes_back_and_forth TEXT: ten times, and that text is back on the glass after each.
changes_back_and_forth() {
	for _ in $(seq 5); do
		setup --change boot_text=changed && eventually shows_soon 28 "$1" &&
			setup --change --unset boot_text && eventually shows_soon 28 "$1" || return
	done
}

keeps_a_marquee() {
	TRIES=50
	writes || return
	lcdctl marquee 0 --still Playing 2>/tmp/noted &
	marquee=$!
	eventually shows_soon 28 Playing && changes_back_and_forth Playing
	result=$?
	kill "$marquee"
	wait "$marquee"
	[ "$result" = 0 ] && contains 'has gone away' "$(cat /tmp/noted)" &&
		ends 0 changed --remove && is_gone
}

# The signal goes to the whole group, as from a terminal, at ever later moments.
outlasts_ctrl_c() {
	for delay in 0.01 0.03 0.1 0.3; do
		writes || return
		setsid lcdctl setup --change boot_text=changed &
		sleep "$delay"
		kill -TERM -$!
		wait $!
		setup --change boot_text=changed && shows 28 changed &&
			equal 'config.txt config.txt.lcdctl-backup' "$(cd /boot/firmware && echo config*)" ||
			return
	done
}

check 'setup --change mends a wrong address while I2C is off in config.txt' mends_an_address
check 'setup keeps a bus that a program holds' keeps_a_held_bus
check 'setup does not take away a bus that its overlay turned on' spares_a_bus_of_its_overlay
check 'setup needs no reboot after raspi-config, unless the bus is in use' follows_raspi_config
check 'setup does not restart a bus that has a new_device' spares_a_new_device
check 'setup --write and --change act at once, and a repeat leaves the text' repeats
check 'setup --remove acts at once' removes
check 'setup --write lights a board' lights_a_board
check 'setup replaces a plain file, and brings a deleted node back' replaces_a_plain_file
check "setup outlasts root's loop of writes" outlasts_a_root_loop
check 'setup applies a saved change once its pin is free' applies_once_the_pin_is_free
check 'setup names a missing .dtbo, and keeps the display' keeps_the_display_without_a_dtbo
check 'setup puts the old display back if dtoverlay fails' puts_the_old_display_back
check 'setup names another display that it restarts' names_a_restarted_display
check 'a marquee outlives one change after another' keeps_a_marquee
check 'setup leaves nothing half done at a signal' outlasts_ctrl_c
dtoverlay -R 2>/dev/null
finish
