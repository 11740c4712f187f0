#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# show and info, and the pictures on a terminal.

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

# json KEY VALUE ARGUMENT...
json() {
	equal "$2" "$("$LCDCTL" "${@:3}" info --json |
		python3 -c 'import json, sys; print(ascii(json.load(sys.stdin)[sys.argv[1]]))' "$1")"
}

# svg EXPECTED EXPRESSION: about the parsed picture, whose parts are in `svg`.
svg() {
	equal "$1" "$(lcd show --svg | python3 -c 'import sys, xml.etree.ElementTree as xml
svg = xml.parse(sys.stdin.buffer).getroot()
print(eval(sys.argv[1]))' "$2")"
}

# on_a_terminal COLUMNS PART SCRIPT
on_a_terminal() {
	contains "$2" "$(python3 -Sc 'import pty, sys; pty.spawn(sys.argv[1:])' sh -c "stty cols $1; $3")"
}

test_case 'show prints full rows, with codes as characters' \
	after_running "print -e '21\\xdfC \\1'" prints $'21°C ①          \n                ' show
test_case 'show notes that the display is off' \
	after_running 'display off' eval 'run show && one_line "display is off"'
test_case 'show refuses two forms at once' refuses 2 'one of them' show --svg --codes
test_case 'show --svg keeps markup in the text as text' \
	with_text $'</title>&"x"]]> \xef\xbf\xbf' svg '</title>&"x"]]>' 'svg[0].text.strip()'
test_case 'show --svg lights the 17 dots of an H, out of 1280' \
	with_text H svg '[1263, 17]' '[path.get("d").count("M") for path in svg[3:]]'
test_case 'show --svg is darker with the backlight off' \
	after_running 'backlight off' svg '#66744c' 'svg[2].get("fill")'

test_case 'info prints the size and ROM' \
	on_display 20x4,rom=a02 exits_with 0 $'columns: 20\nrows: 4\nring: 40\nrom: a02' lcd info
test_case 'info spells out controls in a label' \
	exits_with 0 'label: a\x1b[2J' "$LCDCTL" --sim $'label=a\033[2J' info
test_case 'info --json gives numbers' json columns 20 --sim 20x4
test_case "info --json gives a model's ROM" json rom "'st7066-0b'" --sim cfah1604b-tmi-et
test_case 'info --json gives capabilities as booleans' \
	json readable True --gpio "chip=$WORK/none,pin_rw=5,read_enable"
test_case 'info --json escapes a label' \
	json label "'\"\\\\\\n\\x1b\\ufffd\\xe9'" --sim $'label="\\\n\033\xffé'

test_case 'a picture on a wide terminal has coloured blocks' \
	on_a_terminal 100 $'m▀\033[38' "$LCDCTL --sim 16x2 print H"
test_case 'a picture on a narrow terminal has small dots' \
	on_a_terminal 80 '│⢰⠀⢰' "NO_COLOR=1 $LCDCTL --sim 16x2 print H"
test_case 'a picture on the Linux console has no braille' \
	on_a_terminal 80 '│ █▀▀▀█' "NO_COLOR=1 TERM=linux $LCDCTL --sim 16x2 print H"
test_case 'a picture on a vt100 is ASCII, in strips that fit' \
	on_a_terminal 80 $'+\r\n|       o   o             |' "TERM=vt100 $LCDCTL --sim 16x2 row 0 -c 13 H"
test_case 'a dumb terminal gets one picture below the other' \
	on_a_terminal 100 $'-+\r\n+-' "seq 0 50 100 | TERM=dumb $LCDCTL --sim 16x2 bar 0"
LC_ALL=C test_case 'a picture in the C locale is ASCII' \
	on_display 8x1 exits_with 0 '| 8"""8 ' lcd print H
test_case 'a picture in a UTF-8 locale that is not installed has blocks' exits_with 0 '│ █▀▀▀█ ' \
	env -u LC_ALL -u LC_CTYPE LANG=xx_XX.utf8 "$LCDCTL" --sim 8x1 print H
test_case 'a command that waits on a terminal says so' \
	with_input '\004' on_a_terminal 100 Ctrl-D "$LCDCTL --sim 16x2 print"
test_case 'a moving picture is redrawn in place' \
	on_a_terminal 100 $'\033[12A' "seq 0 50 100 | $LCDCTL --sim 16x2 bar 0"

finish
