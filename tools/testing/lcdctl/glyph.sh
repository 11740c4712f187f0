#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# glyph: the forms of a pattern, and the slots.
# shellcheck disable=SC2016 # eval expands

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

HEX=000a1f1f0e040000
ART='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'

# is_heart ARGUMENT...
is_heart() {
	works glyph 3 "$@" && works print -e '\3' && dots 0 0 $HEX
}

# reads_heart FILE
reads_heart() {
	works glyph 0 "$1" && prints "$(printf '0\n%b' "$ART")" glyph list
}

test_case 'glyph takes hex digits' is_heart 000A1f1f0e040000
test_case 'glyph takes dot art' is_heart '...../.#.#./#####/#####/.###./..#../...../.....'
test_case 'glyph takes seven rows as arguments' is_heart _____ _X_X_ XXXXX XXXXX _XXX_ __X__ _____
test_case 'glyph takes bits' is_heart 00000,01010,11111,11111,01110,00100,00000,00000
test_case 'glyph takes C constants' is_heart '{ 0x0, 0x0A, 0x1f, 0b11111, B01110, 0x04, 0x00, 0x00 };'
test_case 'glyph reads standard input for -' with_input "$ART" is_heart -
test_case 'glyph reads the file of -f' with_input $HEX is_heart -f -
test_case 'glyph takes code as an argument' is_heart 'c = (0, 10, 31, 31, 14, 4, 0, 0)  # 5x8'
test_case 'glyph takes eleven rows in code' on_display 16x1 after_running "print -e '\e[Ln\e[LF'" \
	after_running 'glyph 0 "tall[11] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 17}"' \
	eval 'equal "..#.. #...#" "$(lcd glyph list | tail -n 2 | paste -sd " ")"'
test_case 'glyph refuses too few hex digits' refuses 2 "'000a1f'" glyph 0 000a1f
test_case 'glyph refuses a sixth dot in hex' refuses 2 'five dots' glyph 0 200a1f1f0e040000
test_case 'glyph refuses too few rows' refuses 2 'it has 2 rows' glyph 0 '#####/#####'
test_case 'glyph refuses too many rows' \
	with_input "$ART$ART$ART" refuses 1 'it has 24 rows' glyph 0 -
test_case 'glyph names a bad row' \
	with_input '.....\n.#.#.\n######\n' refuses 1 "'######' in line 3" glyph 0 -
test_case 'glyph refuses an empty file' refuses 1 'it has 0 rows' glyph 0 /dev/null
test_case 'glyph refuses a missing file' \
	refuses 1 "cannot open 'glyphs/1/heart 2.txt': No such file" glyph 0 'glyphs/1/heart 2.txt'
test_case 'glyph refuses a ninth slot' refuses 2 'from 0 to 7' glyph 8 $HEX
test_case 'glyph refuses a slot without a pattern' refuses 2 'use: lcdctl glyph' glyph 1
test_case 'glyph refuses a tall pattern in an odd slot' \
	refuses 2 '0, 2, 4 or 6' glyph 1 0102030405060708090a0b

# The samples are read as files. Each one's title line says what must come of it.
awk -v prefix="$WORK/sample-" '
	/^== / { close(file); file = prefix (++count); print file, substr($0, 4); next }
	count { print >file }' "$(dirname "$0")/glyph-samples.txt" >"$WORK/samples"
while read -r file title <&3; do
	if [[ $title = *' => '* ]]; then
		test_case "glyph refuses ${title% => *}" refuses 1 "${title#* => }" glyph 0 "$file"
	else
		test_case "glyph reads $title" reads_heart "$file"
	fi
done 3<"$WORK/samples"

test_case 'glyph list starts empty' prints 'No glyphs are defined.' glyph list
test_case 'glyph list draws the glyphs' \
	after_running "glyph 0 $HEX" after_running 'glyph 7 1008040201000000' prints '0      7
.....  #....
.#.#.  .#...
#####  ..#..
#####  ...#.
.###.  ....#
..#..  .....
.....  .....
.....  .....' glyph list
test_case 'glyph release frees one slot' after_running "glyph 0 $HEX" after_running "glyph 7 $HEX" \
	after_running 'glyph release 0' eval 'equal 7 "$(lcd glyph list | head -n 1)"'
test_case 'reset forgets the glyphs' \
	after_running "glyph 0 $HEX" after_running reset prints 'No glyphs are defined.' glyph list

finish
