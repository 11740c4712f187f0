#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# selftest and charmap. selftests/lcdctl-doctor.sh has selftest meet real faults.

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

EIGHT_LINES=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3

# identifies ROM: choose the line that has what such a display shows, as a user would.
identifies() {
	local seen

	use "16x2,rom=$1" && works charmap identify || return
	seen=$(lcd show | awk 'NR == 1 { print $1, $2, $3, $4 ~ /[█¯]/ ? $4 : "" }')
	use 16x2
	exits_with 0 "rom=$1 " lcd charmap identify "$(grep -F "  $seen" "$WORK/out" | cut -c 3)"
}

# advises DISPLAY PART OTHER_PART: selftest prints the first, and not the second.
advises() {
	use "$1" && works selftest && contains "$2" "$(cat "$WORK/out")" && ! grep "$3" "$WORK/out"
}

test_case 'selftest shows its pattern' draws '01248@P`.......<|1..............<' selftest
test_case 'selftest fits its pattern on an 8x1' on_display 8x1 draws '01248@P`' selftest
test_case 'selftest prints its pattern' exits_with 0 '  01248@P`.......<' lcd selftest
test_case 'selftest lists the faults of four data lines' exits_with 0 'D4 is dead' lcd selftest
test_case 'selftest lists the faults of eight data lines' \
	on_display $EIGHT_LINES exits_with 0 'D0 is dead' lcd selftest
test_case 'selftest names the voltmeter on GPIO pins' advises 16x2 voltmeter pin_map
test_case 'selftest blames no data line of an ST7032' advises aqm1602 contrast 'is dead'
test_case 'selftest does not claim to see the display' \
	exits_with 0 'cannot be read back' lcd selftest
test_case 'selftest pins needs --gpio' refuses 2 --gpio selftest pins
test_case 'selftest refuses an unknown test' refuses 2 'selftest [pins]' selftest ram

test_case 'charmap starts after the glyphs' eval 'works charmap &&
	codes "31 30 20 10 11 12 13 14 15 16 17|31 38 20 18 19 1a 1b 1c 1d 1e 1f"'
test_case 'charmap turns the page at Enter, and ends at q' \
	with_input '\n\n\nq\n\n' draws '40 @ABCDEFG|48 HIJKLMNO' charmap
test_case 'charmap prints what to expect' exits_with 0 '58 XYZ[¥]^_' lcd charmap 0x50
test_case 'charmap ends at the last code' \
	with_input '\n\n\n' eval 'works charmap 0xe8 && codes "46 38 20 f8 f9 fa fb fc fd fe ff"'
test_case 'charmap refuses a code over 255' refuses 2 'from 16 to 255' charmap 0x100
test_case 'charmap identify shows four codes' \
	eval 'exits_with 0 "identify NUMBER" lcd charmap identify && codes "5c 20 b2 20 df 20 ff"'
test_case 'charmap identify says if the ROM is set already' \
	with_input '1\n' exits_with 0 already lcd charmap identify
test_case 'charmap identify takes the answer as an argument' \
	exits_with 0 rom=ascii lcd charmap identify 5
test_case 'charmap identify refuses an answer out of range' \
	refuses 2 'from 1 to 6' charmap identify 7
for rom in a02 st7066-0b cyrillic st7032; do
	test_case "charmap identify leads to $rom" identifies $rom
done

finish
