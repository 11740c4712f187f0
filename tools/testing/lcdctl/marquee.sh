#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# marquee: its steps, beside other commands, and when it is stopped.
# shellcheck disable=SC2016 # eval expands

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

# A picture has 12 lines. The second one starts with the e of Hello.
first_step_is_left() {
	works marquee 1 --count 1 -n 0.01 Hello && sed -i '25,$d' "$WORK/out" &&
		dots 0 1 00000e111f100e00
}

pictures() {
	equal "$1" "$(grep -c ┌ "$WORK/out")"
}

# runs_beside_a_bar SIGNAL
runs_beside_a_bar() {
	start /dev/null marquee 1 -n 20ms 'Łódź and on to the very end'
	eventually has_drawn '|to the very end' && seq 0 10 50 | works bar 0 &&
		eventually has_drawn '████████|and on to the ve' && stop_with "$1" &&
		equal '████████        ' "$(lcd show | head -n 1)"
}

# The marquee rests at the start of its round, and is asleep when its successor writes.
leaves_its_successor_alone() {
	start /dev/null marquee 1 --pause 1h news
	eventually glass '|news' && works row 1 next && stop_with "$1" && glass '|next'
}

# Ctrl-C goes to the whole group. bash goes on unless its command has died by the signal.
ends_a_loop() {
	setsid env --default-signal bash -c 'echo $$ >"$0/pid"; "$@"; echo went on' "$WORK" \
		"$LCDCTL" --sim "$SIM" marquee 1 --pause 1h news >"$WORK/job" &
	eventually glass '|news' && kill -s INT -- "-$(cat "$WORK/pid")" &&
		eventually has_ended "$(cat "$WORK/pid")" && ! grep 'went on' "$WORK/job"
}

# A half line must neither show nor hold up the steps.
follows_a_pipe() {
	following marquee 1 --follow -n 20ms --pause 0
	send 'one and on to the very end\nsh' &&
		eventually has_drawn '|to the very end' '|one and on to th' && send 'ort\n' && eventually glass '|short' && stop
}

# A busy machine can only add to the time.
pauses_once_a_round() {
	local start=${EPOCHREALTIME/./}

	works marquee 1 -w 4 --count 2 -n 10ms --pause 0.2 a && pictures 9 &&
		equal 1 $((${EPOCHREALTIME/./} - start >= 480000))
}

# In both of these the test itself ignores SIGHUP, as it does under nohup.
gets_a_hangup_despite_nohup() {
	trap '' HUP
	runs_beside_a_bar HUP
}

survives_a_hangup_under_nohup() {
	trap '' HUP
	DEFAULT_SIGNALS='' start /dev/null marquee 1 -n 0.02 'one and on to the very end'
	eventually has_drawn '|to the very end' && kill -s HUP "$job" && works row 0 after &&
		eventually has_drawn 'after|to the very end' 'after|one and on to th' && stop
}

repeats_reach_the_end() {
	following marquee 1 --follow -n 20ms --pause 0
	yes 'one and on to the very end' >"$WORK/pipe" 2>/dev/null &
	eventually has_drawn '|to the very end' && stop
}

test_case 'marquee ends where it began, and leaves other rows' \
	with_text stands draws 'stands|Hello' marquee 1 --count 1 -n 0.01 Hello
test_case 'marquee takes one step for each cell' \
	eval 'works marquee 1 --count 1 -n 0.01 Hello && pictures 17'
test_case 'marquee moves to the left' first_step_is_left
test_case 'marquee keeps its label still' draws '|Now abc' marquee 1 -l Now -w 8 --count 2 -n 0.01 abc
test_case 'marquee --pause rests before each round' pauses_once_a_round
test_case 'marquee --still leaves text that fits alone' \
	eval 'works marquee 1 --still -w 4 --count 1 -n 0.01 abcd && pictures 1'
test_case 'marquee --still moves text that does not' \
	eval 'works marquee 1 --still -w 4 --count 1 -n 0.01 abcde && pictures 9'
test_case 'marquee --follow moves each line as it comes' follows_a_pipe
test_case 'marquee --follow leaves a line that fits alone' \
	with_input 'a\nb\n' eval 'draws "|b" marquee 1 --follow -n 1h && pictures 2'
test_case 'marquee --follow lets the last line finish its round' \
	with_input 'abcde\n' \
	eval 'draws "|abcd" marquee 1 --follow -w 4 -n 0.01 --pause 0 && pictures 9'
test_case 'marquee --follow does not start a repeated line again' repeats_reach_the_end
test_case 'marquee --follow refuses text' refuses 2 --follow marquee 0 --follow x
test_case 'marquee refuses an unknown unit of time' refuses 2 200ms marquee 0 -n 1y x
test_case 'marquee refuses an interval of 0' refuses 2 'from 0.01' marquee 0 -n 0 x
test_case 'marquee refuses a count of 0' refuses 2 --count marquee 0 --count 0 x
test_case 'marquee refuses controls' refuses 2 controls marquee 0 -e 'a\rb'
test_case 'marquee draws no more after SIGINT' leaves_its_successor_alone INT
test_case 'marquee draws no more after SIGTERM' leaves_its_successor_alone TERM
test_case "Ctrl-C at a marquee ends the shell's script too" ends_a_loop
test_case 'marquee runs beside a bar until SIGTERM' runs_beside_a_bar TERM
test_case 'marquee runs beside a bar until SIGHUP' gets_a_hangup_despite_nohup
test_case 'marquee ignores SIGHUP under nohup' survives_a_hangup_under_nohup

finish
