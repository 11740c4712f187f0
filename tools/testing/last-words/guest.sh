#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest.sh panic|reboot|poweroff: in the test machine, put displays to work and end so.

set -e
if [ ! -c /dev/lcdsim0 ]; then
	echo "this ends the machine, so it runs only in the test machine" >&2
	exit 1
fi

# start NAME: bind last-NAME with text, a cursor and no light, and set $device.
start() {
	simctl power "last-$1"
	device=$(simctl bind "last-$1")
	printf '\fRAID ok\033[LB\033[L-' >"$device"
	simctl zero "last-$1"
}

# stall NAME CALLS MS: stop the worker for a while, that many GPIO calls into a frame.
stall() {
	start "$1"
	simctl outage "last-$1" 1 "$2" "$3"
	printf '\fsomething else' 2>/dev/null >"$device" &
	sleep 0.1
}

bus_state() {
	pins=$(simctl get "last-$1" pins)
	echo "half_byte=$(simctl get "last-$1" half_byte) e=$((pins >> 10 & 1)) rw=$((pins >> 9 & 1))"
}

# calls_until NAME STATE: how many calls into a frame the bus is in that state.
calls_until() {
	for calls in $(seq 40); do
		stall "$1" "$calls" 500
		state=$(bus_state "$1")
		wait
		simctl unbind "last-$1"
		[ "$state" != "$2" ] || break
	done
	echo "$calls"
}

# freeze NAME STATE: stop the worker for good, with the bus in that state.
freeze() {
	stall "$1" "$(calls_until "$1" "$2")" 1000000
	echo "$1 stopped with $(bus_state "$1")"
}

for name in expander one-row silent backpack; do
	start $name
	printf '!' >"$device"
	echo "$name has had $(simctl get "last-$name" calls) calls"
done

start dimmed
printf '\033[LL\033[Ln\033[Ld' >"$device"

start 40x4
lcdctl -d "$device" --priority 1000 --for 1000 print 'On top' &
sleep 1
echo "40x4 shows $(simctl glass last-40x4 | head -n 1)"

if [ "$1" = panic ]; then
	freeze 20x4 'half_byte=1 e=1 rw=0'
	freeze pi5 'half_byte=1 e=0 rw=0'
	freeze read 'half_byte=1 e=1 rw=1'
else
	start 20x4
fi

# Let the console send all of that.
sleep 1
[ "$1" != panic ] || echo c >/proc/sysrq-trigger
exec "$1" -f
