#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# bar, spark and big.
# shellcheck disable=SC2016 # eval expands

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

# For each picture drawn, the number of dots in the top line of row 0.
bar_lengths() {
	grep -A 2 ┌ "$WORK/out" | grep -v -e ┌ -e -- | sed -n 'n; s/█/#/g; s/[^#]//g; p' |
		awk '{ print length }' | paste -sd ' '
}

slots_in_use() {
	equal "$1" "$(lcd glyph list | head -n 1 | xargs)"
}

stops_despite_busy_input() {
	following bar 0
	yes 100 >"$WORK/pipe" 2>/dev/null &
	eventually glass ████████████████ && stop
}

# gives_slots_back SIGNAL
gives_slots_back() {
	following big
	send '8\n'
	eventually glass '█②█|█①█' && slots_in_use '0 1 2' && refuses 1 borrowed glyph release 0 &&
		stop_with "$1" && slots_in_use 'No glyphs are defined.' && glass '█②█|█①█'
}

needs_three_free_slots() {
	for slot in {0..5}; do
		works glyph "$slot" 000a1f1f0e040000 || return
	done
	refuses 1 'glyph list' big 1
}

loses_all_slots() {
	following big
	send '8\n' && eventually glass '█②█|█①█' || return
	for slot in {0..7}; do
		works glyph "$slot" 000a1f1f0e040000 || return
	done
	eventually glass '█=█|█_█' && grep -q 'glyph list' "$WORK/job-errors"
}

test_case 'bar draws half a row for 50' draws ████████ bar 0 50
test_case 'bar has a step for each dot' \
	eval 'seq 0 80 | works bar 0 --max 80 && equal "$(seq -s " " 0 80)" "$(bar_lengths)"'
test_case 'bar takes a label and a per cent sign' draws 'CPU ███' bar 0 25% --label CPU
test_case 'bar takes a scale' draws ████ bar 0 -10 --min -20 --max 20
test_case 'bar is full above its scale' draws ████████████████ bar 0 1e9
test_case 'bar is empty below its scale' with_text text draws '' bar 0 -3
test_case 'bar shares a row with another' \
	after_running 'bar 1 -w 4 100' draws '|████    ██' bar 1 -c 8 -w 4 50
test_case 'bar holds no glyph slot' after_running 'bar 0 2.5' slots_in_use 'No glyphs are defined.'
for value in abc nan inf 1e999 5,5,5 ''; do
	test_case "bar refuses the value '$value'" refuses 2 give bar 0 "$value"
done
test_case 'bar refuses a scale that is upside down' refuses 2 'above --min' bar 0 1 --min 100
test_case 'bar refuses a label that leaves no room' refuses 2 label bar 0 1 -l 0123456789abcde
test_case 'bar refuses empty input' refuses 1 'no number' bar 0
test_case 'bar notes the first bad line of input, and goes on' \
	with_input '10\nunavailable\n50\nnull\n' notes "'unavailable' in line 2" ████████ bar 0
test_case 'bar --value prints it as it was given' draws 'T █▏     21,5 °C' bar 0 -l T --value '21,5 °C'
test_case 'bar --value keeps room for the widest value' draws '█████▋       50%' bar 0 --value 50%
test_case 'bar --value rounds a long one' draws '███        33.3%' bar 0 --value 33.33333333%
test_case 'bar --value takes room from the label' \
	notes cut 'Air pres 1013.25' bar 0 -l 'Air pressure' --value 1013.25
test_case 'bar --value hides a number that has no room' notes cut '###' bar 0 -w 3 --value 1013
for long in 12345 12.345; do
	test_case "bar --value gets its width back after $long" \
		with_input "$long\n100\n" draws '████████████ 100' bar 0 --value
done
test_case 'bar --value keeps its length when a decimal comes and goes' \
	with_input '99.5\n100\n' draws '██████████   100' bar 0 --value
test_case 'bar shows its label while lines hold no number' \
	with_text old eval 'echo null | run bar 0 -l T; glass T'
test_case 'bar can be stopped while its input never pauses' stops_despite_busy_input

test_case 'spark has eight levels' draws ▁▂▃▄▅▆▇█ spark 0 -3 -2 -1 0 1 2 3 4
test_case 'spark draws from one row of dots to eight' eval 'works spark 0 1 2 3 4 5 6 7 8 &&
	dots 0 0 000000000000001f && dots 6 0 001f1f1f1f1f1f1f && dots 7 0 1f1f1f1f1f1f1f1f'
test_case 'spark draws equal values at the bottom' draws ▁▁▁ spark 0 5 5 5
test_case 'spark takes a scale' draws ▂▂█ spark 0 --min 0 --max 7 1 1 9
test_case 'spark scales to the last values that fit' with_input '100\n0 1\r\n\n7\n' draws ▁▂█ spark 0 -w 3
test_case 'spark leaves a slot for a bar' \
	after_running 'spark 0 1 2 3 4 5 6 7 8' eval 'works bar 1 2.5 && dots 0 1 1818181818181818'
test_case 'spark --value prints the last one' draws '▁█ 3' spark 0 -w 4 --value 9 2 3
test_case 'spark refuses a value that is no number' refuses 2 "'x'" spark 0 1 x

test_case 'big draws 12:34' draws '  █ ②②█·②②█ █①█|  █ █①①·①①█   █' big 12:34
test_case 'big defines its bars as glyphs' \
	eval 'works big 12:34 && dots 4 0 1f1f000000001f1f && dots 5 1 0000000000001f1f'
test_case 'big draws 5679' draws '█②② █②② ⓪⓪█ █②█|①①█ █①█   █ ①①█' big 5679
test_case 'big draws a minus, and letters at their own size' draws '①①① █⓪█°|    █①█ C' big -0°C
test_case 'big shows digits small if they do not fit' notes small 11111 big 11111
test_case 'big cuts a unit that does not fit' notes cut '  █°|  █' big -w 4 1°C
test_case 'big fills four rows' on_display 20x4 draws '⓪⓪█|①①█|█|█①①' big 2
test_case 'big leaves the rows outside --row and --height' on_display 20x4 with_text 'above|||below' \
	draws 'above|                   █|                   █|below' big -r 1 --height 2 -a right 1
test_case 'big refuses a single row' refuses 2 'need 2 rows' big -r 1 1
test_case 'big refuses to start without three free slots' needs_three_free_slots
test_case 'big uses plain characters when its slots are gone' loses_all_slots
test_case 'big gives its slots back at SIGINT' gives_slots_back INT
test_case 'big gives its slots back at SIGTERM' gives_slots_back TERM

finish
