#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl --gpio, on a simulated Raspberry Pi header with no driver.
# shellcheck disable=SC2016,SC2317 # check calls the functions, and eval expands

# shellcheck source=tools/testing/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/selftests/lib/lcdctl.sh
. "$(dirname "$0")/lib/lcdctl.sh"

EIGHT=pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25
ON_RIG=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10

# wired WIRING 'COLUMNS ROWS [WIDTH [HZ]]' COMMAND...: with a cold panel on the Pi's header.
wired() {
	WIRING=$1 PANEL=8
	# shellcheck disable=SC2086 # the words are simctl's arguments
	simctl power "$PANEL" $2 && shift 2 && "$@"
}

# on_rig NODE RIG WIRING COMMAND...: with the cold panel of a node, on that rig's GPIO chip.
on_rig() {
	PANEL=$1
	WIRING=chip=$(basename /sys/bus/platform/devices/"$2"/gpiochip*),$3
	simctl power "$PANEL" && shift 3 && "$@"
}

# pins_case NAME WIRING COMMAND...: a check with a cold 16x2 and an empty $WORK of its own.
pins_case() {
	case_name=$1 case_wiring=$2
	shift 2
	check "--gpio $case_name" in_new_directory wired "$case_wiring" '16 2' "$@"
}

# keeping COMMAND...
keeping() {
	WIRING=$WIRING,keep=$WORK/screen
	"$@"
}

holder_is_named() {
	start /dev/null watch echo first
	eventually glass first &&
		exits_with 1 "line 6 (pin_d4) is held by 'lcdctl'" lcd print second &&
		exits_with 1 'held by' lcd doctor && stop && glass first
}

heals_while_it_runs() {
	following row 0 --follow && send 'healed\n' && eventually glass healed &&
		simctl fault "$PANEL" power-dip && eventually glass healed && stop
}

# The last line comes while the chip does not answer.
outlives_an_outage() {
	simctl outage "$PANEL" 1000000 && send 'new\n' &&
		eventually grep -q 'still trying' "$WORK/job-errors" && simctl power "$PANEL" &&
		eventually shows "$PANEL" new && : >"$WORK/job-errors" && stop
}

outlives_unplugging() {
	following row 0 --follow && send 'old\n' && eventually glass old && outlives_an_outage
}

notices_a_loss_of_power() {
	following row 0 --follow && send 'text\n' && eventually glass text &&
		simctl power "$PANEL" && eventually shows "$PANEL" text && stop
}

takes_its_layer_away() {
	start /dev/null --layer print over
	eventually glass over && stop && glass ''
}

ends_with_its_chip() {
	following row 0 --follow && send 'text\n' && eventually glass text &&
		echo rig4 >/sys/bus/platform/drivers/lcdsim/unbind || return
	eventually has_ended "$job"
	echo rig4 >/sys/bus/platform/drivers/lcdsim/bind &&
		contains 'has gone away' "$(cat "$WORK/job-errors")"
}

# The signals that are high at each step, as the panel's word of pins.
traces_pins() {
	mkfifo "$WORK/keys"
	start "$WORK/keys" selftest pins
	for step in RS:0x100 E:0x400 D4:0x10 D5:0x20 D6:0x40 D7:0x80; do
		eventually grep -q "^${step%:*} is high" "$WORK/job" &&
			equal $((${step#*:})) $(($(simctl get "$PANEL" pins) & 0x7f0)) || return
		echo >"$WORK/keys"
	done
	wait $! && has rw_rises 0
}

simctl unbind-all
pins_case 'moves no pin after a wrong call' default \
	eval 'exits_with 2 "from 0 to 1" lcd row 2 x && has strobes 0'
pins_case 'moves no pin for doctor' default \
	eval 'exits_with 0 "may not even be there" lcd doctor && has strobes 0'
pins_case "finds the Pi's chip by its label" default \
	draws 'Hello|21<df>C' print "$(printf 'Hello\n21°C')"
pins_case 'forgets the screen between calls' default with_text above draws '|below' row 1 below
pins_case 'draws characters that the ROM lacks' default \
	after_running 'bar 0 --max 80 2' dots 0 0 1818181818181818
pins_case 'starts a panel that is half a byte in' default \
	with_text first eval 'simctl fault 8 half-byte 3 && draws again print again'
pins_case 'names the program that holds a line' default holder_is_named
pins_case 'refuses a line that the chip lacks' pin_rs=999 \
	exits_with 1 'pin_rs is line 999' lcd clear
pins_case 'refuses a label that no chip has' chip=none exits_with 1 "label 'none'" lcd clear
pins_case 'explains that a user lacks the right' default \
	exits_with 1 'you may not use /dev/gpiochip' as_member users --gpio default clear
pins_case 'takes its layer away when it ends' default takes_its_layer_away
pins_case 'heals the panel while a command runs' default heals_while_it_runs

pins_case 'remembers the text with keep=' chip=pinctrl-bcm2711 \
	keeping after_running 'row 0 above' draws 'above|below' row 1 below
pins_case 'remembers glyphs with keep=' chip=pinctrl-bcm2711 \
	keeping after_running 'glyph 2 000a1f1f0e040000' \
	after_running 'row 0 -e "\\2"' dots 0 0 000a1f1f0e040000
pins_case 'switches the light on' pin_bl=18 with_text x has backlight 1
pins_case 'remembers with keep= that the light is off' pin_bl=18 \
	keeping after_running 'backlight off' with_text x has backlight 0
pins_case 'drives a light that is active low' pin_bl=18,bl_active_low \
	after_running 'backlight off' has backlight 1

pins_case 'never raises R/W without read_enable' pin_rw=16 \
	eval 'exits_with 0 "cannot be read" lcd selftest && has rw_rises 0 && has releases 0'
pins_case 'raises one line at a time in selftest pins' pin_rw=16 traces_pins
pins_case 'tests the RAM with read_enable' pin_rw=16,read_enable \
	eval 'exits_with 0 "test passed" lcd selftest && no_breach 8'
pins_case 'names a dead line with read_enable' pin_rw=16,read_enable \
	eval 'simctl fault 8 dead-low 0x40 && exits_with 1 "D6 stays low" lcd selftest'

check '--gpio drives a 20x4 on eight lines' \
	wired "20x4,$EIGHT" '20 4 8' with_input '1\n2\n3\n4' draws '1|2|3|4' print
check '--gpio drives a 40x4' wired 40x4,pin_en2=17 '40 4' \
	with_input '1\n2\n3\n4' draws '1|2|3|4' print
check '--gpio waits for a slow clone' wired clock_frequency=21000 '16 2 4 21000' draws slow print slow
check '--gpio drives a chip that starts with every line high' \
	on_rig lcd-sleeping rig3 "20x4,$ON_RIG,pin_rw=9" draws high print high
check '--gpio outlives the unplugging of an expander' in_new_directory \
	on_rig lcd-sleeping rig3 "20x4,$ON_RIG,pin_rw=9" outlives_unplugging
check '--gpio notices that an expander has lost power' in_new_directory \
	on_rig lcd-sleeping rig3 "20x4,$ON_RIG,pin_rw=9" notices_a_loss_of_power
check '--gpio waits for an expander at the start' in_new_directory \
	on_rig lcd-sleeping rig3 "20x4,$ON_RIG,pin_rw=9" \
	eval 'following row 0 --follow && outlives_an_outage'
check '--gpio drives lines that cannot be read back' on_rig 9 rig9 "$ON_RIG" draws blind print blind
check '--gpio ends when its chip is removed' in_new_directory on_rig 4 rig4 "$ON_RIG" ends_with_its_chip
check '--gpio refuses lines that the driver holds' on_rig lcd-16x2-4 rig0 "$ON_RIG" \
	on_display lcd-16x2-4 eval 'exits_with 1 "leave out --gpio" lcd print x && glass textlcd'

finish
