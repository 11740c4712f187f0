# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# In the test machine: starting one of the boards of boards.dtsi, and handling it.

PLATFORM=/sys/devices/platform
FOR_EVER=0xffffffff

# attach BUS DRIVER DEVICE
attach() {
	echo "$3" >"/sys/bus/$1/drivers/$2/bind"
}

# detach DRIVER...: from all of their devices.
detach() {
	for driver; do
		for node in /sys/bus/*/drivers/"$driver"/*/of_node; do
			[ ! -e "$node" ] || basename "${node%/*}" >"${node%/*/*}/unbind"
		done
	done
}

# client ADDRESS: the name of the board's I2C device there.
client() {
	basename "$BUS"/i2c-*/*-00"$1"
}

# choose BOARD: stop all boards, and make this the one that the functions below mean.
choose() {
	detach textlcd gpio-keys-polled leds-gpio leds-pca963x mcp230xx
	BOARD=$1 BUS=$PLATFORM/$1-bus
	case $1 in
	plate)		RIG=19 LCD=/dev/lcd  ADDRESS=20 NODE=auxdisplay ;;
	second-plate)	RIG=20 LCD=/dev/lcd1 ADDRESS=21 NODE=lcd1 ;;
	backpack)	RIG=21 LCD=/dev/lcd2 ADDRESS=20 NODE=lcd2 ;;
	grove)		RIG=22 LCD=/dev/lcd3 ADDRESS=62 NODE= ;;
	waveshare)	RIG=23 LCD=/dev/lcd4 ADDRESS=60 NODE= ;;
	esac
	export LCDCTL_DEVICE="$LCD"
}

# The whole board loses power for a moment.
dip() {
	if [ -n "$NODE" ]; then
		echo 1 >"$BUS/expander/reset"
	else
		echo "0x$ADDRESS" >"$BUS/light/address"
	fi
	simctl fault "$RIG" power-dip
}

# The board leaves the bus, or comes back to it.
disconnect() {
	simctl outage "$RIG" $FOR_EVER "${1:-0}"
}

connect() {
	simctl outage "$RIG" 0
}

start_text() {
	if [ -n "$NODE" ]; then
		attach i2c mcp230xx "$(client "$ADDRESS")" && attach platform textlcd "$NODE"
	else
		attach i2c textlcd "$(client 3e)"
	fi && sync "$LCD"
}

start_light() {
	case $BOARD in
	*plate) attach platform leds-gpio "lcd-leds@$ADDRESS" ;;
	grove | waveshare) attach i2c leds-pca963x "$(client "$ADDRESS")" ;;
	esac && settle
}

start_keys() {
	case $BOARD in
	*plate) attach platform gpio-keys-polled "lcd-keys@$ADDRESS" ;;
	esac
}

# cold BOARD: it has just got power, and has no drivers yet.
cold() {
	choose "$1" && connect && dip && simctl zero "$RIG"
}

# on_board BOARD COMMAND...: after a boot with that board.
on_board() {
	cold "$1" && start_text && start_light && start_keys && shift && "$@"
}

# LEDs are set by a work item, and keys are polled.
settle() {
	sleep 0.2
}

refresh_ms() {
	echo "$1" >"/sys/class/misc/${LCD##*/}/refresh_ms"
}

# colour RED GREEN BLUE
colour() {
	for name in red green blue; do
		echo "$1" >"/sys/class/leds/$name:lcd-backlight/brightness" || return
		shift
	done
	settle
}

# glows 'RED GREEN BLUE': by the chip's outputs, where 256 is fully on.
glows() {
	case $BOARD in
	*plate) seen=$(cut -c 7-9 "$BUS/expander/sinking" | sed 's/./& /g; s/1/256/g; s/ $//') ;;
	backpack) seen=$(simctl get "$RIG" backlight | sed 's/1/256/; s/.*/& & &/') ;;
	*) seen=$(awk '{ print $3, $2, $1 }' "$BUS/light/duties") ;;
	esac
	equal "$1" "$seen"
}

# hold MASK: these of the plate's buttons are down, and the others up.
hold() {
	echo "$1" >"$BUS/expander/grounded" && settle
}

# press BUTTON...
press() {
	for button; do
		case $button in
		select)	hold 1 ;;
		right)	hold 2 ;;
		down)	hold 4 ;;
		up)	hold 8 ;;
		left)	hold 16 ;;
		esac && hold 0 || return
	done
}

# events COMMAND...: print the plate's key events while that runs, as CODE=VALUE.
events() {
	name=$(grep -lx 'Adafruit LCD plate' /sys/class/input/event*/device/name) || return
	cat "/dev/input/$(basename "${name%/device/name}")" >/tmp/events &
	settle
	"$@"
	kill $!
	# The type, code and value are the last eight bytes of an event. Type 1 is EV_KEY.
	hexdump -v -e '12/2 "%u " "\n"' /tmp/events | awk '$9 == 1 { print $10 "=" $11 }' | xargs
}
