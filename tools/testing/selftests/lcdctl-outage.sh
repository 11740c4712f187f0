#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl's commands that run on, while the display does not answer, on each transport.
# shellcheck disable=SC2317,SC2086 # check calls the functions, and a node is one word

# shellcheck source=tools/testing/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/selftests/lib/lcdctl.sh
. "$(dirname "$0")/lib/lcdctl.sh"

unplug() {
	simctl outage "$PANEL" 1000000000
}

# The controller has been without power, and takes no instruction for 40 ms.
plug_in() {
	simctl fault "$PANEL" power-dip && sleep 0.1 && simctl outage "$PANEL" 0
}

# A transfer that breaks off may breach the timing, so only the glass and the note count.
shows_with_one_note() {
	simctl zero "$PANEL" && glass "$1" &&
		mv "$WORK/job-errors" "$WORK/err" && : >"$WORK/job-errors" && one_line 'still trying' && stop
}

# recovers_to 'ROW|ROW': within two seconds of the display's return.
recovers_to() {
	plug_in && sleep 2 && shows_with_one_note "$1"
}

# tell VALUE: to a command that follows the pipe, or watches the file.
tell() {
	echo "$1" >"$WORK/value" && send "$1\n"
}

# outlives 'ROW|ROW' ARGUMENT...: two outages, and 8 comes in the second. Then it shows so.
outlives() {
	current=$1
	shift
	echo 1 >"$WORK/value" && lcd clear && following "$@" && tell 1 && sleep 1.5 &&
		unplug && tell 2 && sleep 2 && plug_in && sleep 2 &&
		unplug && tell 3 && sleep 2 && tell 8 && sleep 2 && recovers_to "$current"
}

outlives_in_watch() {
	outlives 8 watch -n 1 cat "$WORK/value"
}

# No new text comes after the display's return, so only the first can show.
starts_without_an_answer() {
	lcd clear && unplug && following "$@" && send 'first\n' && sleep 5 && recovers_to first
}

# The driver binds to an I2C display without an answer, as at a boot with a loose plug.
boots_unplugged() {
	simctl unbind-all && simctl power "$PANEL" && unplug && simctl bind "$PANEL" &&
		following row 0 --follow && send 'first\n' && sleep 5 && recovers_to first
}

outlives_one_error() {
	lcd clear && following row 0 --follow && send '1\n' && sleep 0.2 && simctl outage "$PANEL" 1 &&
		send '2\n' && sleep 2 && send '3\n' && sleep 0.2 && shows_with_one_note 3
}

# No transfer fails, and the text stands still.
mends_a_brief_unplugging() {
	lcd clear && following row 0 --follow && send 'still\n' && sleep 1 && simctl power "$PANEL" &&
		sleep 2 && simctl zero "$PANEL" && glass still && stop
}

# These lines are more than a pipe holds, so the writer would wait for a reader that had stopped.
keeps_reading() {
	seq 1000 | sed "s/$/$(printf '%100s' '')/" >"$WORK/lines" && lcd clear && unplug &&
		following row 0 --follow && timeout 5 cat "$WORK/lines" >"$WORK/pipe" && sleep 1 &&
		recovers_to 1000
}

# A bus that was waited for after each line would carry a frame for each.
outruns_the_bus() {
	seq 1000 >"$WORK/lines" && simctl zero "$PANEL" && lcd "$@" <"$WORK/lines" 2>/dev/null &&
		equal 1 $(($(simctl get "$PANEL" calls) < 100))
}

fails_at_once() {
	unplug && exits_with 1 'check the wiring' lcd "$@"
}

ends_when_unbound() {
	following row 0 --follow
	send '1\n' && unplug && sleep 2 && simctl unbind "$PANEL" && sleep 1 && has_ended "$job" &&
		! wait "$job" && contains 'gone away' "$(cat "$WORK/job-errors")"
}

# outage_case NODE NAME COMMAND...
outage_case() {
	node=$1 case_name="$1: $2"
	shift 2
	check "$case_name" in_new_directory on_display "$node" "$@"
	simctl outage "$node" 0
}

for node in lcd-16x2-4 lcd-sleeping lcd-backpack lcd-pcf8574 lcd-st7032 lcd-aip31068; do
	outage_case $node 'watch outlives outages' outlives_in_watch
	outage_case $node 'row --follow outlives outages' outlives 8 row 0 --follow
	outage_case $node 'row --follow starts without an answer' starts_without_an_answer row 0 --follow
	outage_case $node 'print keeps its status' fails_at_once print x
done

for node in lcd-pcf8574 lcd-st7032 lcd-aip31068; do
	outage_case $node 'row --follow outlives a single NAK' outlives_one_error
	outage_case $node 'row --follow starts on a display that has never answered' boots_unplugged
done

node=lcd-pcf8574-mjkdz
outage_case $node 'print --follow outlives outages' outlives '3|8' print --follow
outage_case $node 'marquee --follow outlives outages' outlives 8 marquee 0 --follow
outage_case $node 'bar outlives outages' outlives '<ff><ff>' bar 0 -w 2 --max 8
outage_case $node 'spark outlives outages' outlives '<ff>' spark 0 -w 1 --min 0 --max 8
outage_case $node 'big outlives outages' outlives '<ff><02><ff>|<ff><01><ff>' big
outage_case $node 'a layer outlives outages' outlives 8 --for 1m row 0 --follow
outage_case $node 'watch starts without an answer' starts_without_an_answer watch -n 1h echo first
outage_case $node 'marquee starts without an answer' starts_without_an_answer marquee 0 --still first
outage_case $node '--layer starts without an answer' starts_without_an_answer --layer print first
outage_case $node 'a pop-up that nobody could see fails' eval 'unplug && ! lcd --for 1s print x'
outage_case $node 'text that stands comes back after a brief unplugging' mends_a_brief_unplugging
outage_case $node 'input is read during an outage' keeps_reading
outage_case $node 'a command ends when the display is unbound' ends_when_unbound
for command in 'print --follow' 'row 0 --follow' 'marquee 0 --follow' 'bar 0' 'spark 0' big; do
	# shellcheck disable=SC2086 # a command and its arguments
	outage_case $node "$command does not wait for the bus while there is input" outruns_the_bus $command
done

finish
