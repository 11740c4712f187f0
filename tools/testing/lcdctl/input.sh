#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Files as people save them, and input without end.

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

TEXT='Grüße “21°C”\n5 € café\n'
ROWS='Grüße “21°C”|5 € café'
HEART='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'

# saved ENCODING TEXT COMMAND...: in a directory where ./file has this text.
saved() {
	cd "$WORK" && printf %b "$2" | iconv -f UTF-8 -t "$1" >file && "${@:3}"
}

# in_each_form NAME TEXT COMMAND...: a check for each way of saving the text.
in_each_form() {
	local encoding

	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		test_case "$1 in $encoding with a byte-order mark" \
			saved "$encoding" "\\xef\\xbb\\xbf$2" "${@:3}"
	done
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		test_case "$1 in $encoding with CR LF" saved "$encoding" "${2//\\n/\\r\\n}" "${@:3}"
	done
	test_case "$1 with CR" saved UTF-8 "${2//\\n/\\r}" "${@:3}"
	test_case "$1 with no last newline" saved UTF-8 "${2%\\n}" "${@:3}"
	test_case "$1 with blanks at the ends" saved UTF-8 "${2//\\n/ \\t\\n}\n\n" "${@:3}"
	test_case "$1 with the end mark of DOS" saved UTF-8 "$2\x1a" "${@:3}"
	LC_ALL=C test_case "$1 in the C locale" saved UTF-8 "$2" "${@:3}"
}

defines_heart() {
	works glyph 3 file && LC_ALL=C.UTF-8 works print -e '\3' && dots 0 0 000a1f1f0e040000
}

# Send each byte of ./file only when the one before it has been read.
byte_by_byte() {
	python3 -c 'import fcntl, os, termios, time
for byte in open("file", "rb").read():
    os.write(1, bytes([byte]))
    deadline = time.time() + 30
    while any(fcntl.ioctl(1, termios.FIONREAD, bytes(4))) and time.time() < deadline:
        time.sleep(0.001)' | "$@"
}

# from SCRIPT COMMAND...
from() {
	bash -c "$1" 2>/dev/null | "${@:2}"
}

# of_size BYTES COMMAND...
of_size() {
	cd "$WORK" && yes a 2>/dev/null | head -c "$1" >file && "${@:2}"
}

peak_kib() {
	awk '/^VmHWM/ { print $2 }' "/proc/$job/status"
}

# A line of 8 MiB adds less than 2 MiB to the memory that short lines take.
follows_in_bounded_memory() {
	local before

	# The sanitizer's own stand-in for the stack would grow as it is used.
	ASAN_OPTIONS+=:detect_stack_use_after_return=0
	following print --follow
	send 'a\n'
	eventually glass a || return
	before=$(peak_kib)
	{ head -c 8M /dev/zero | tr '\0' x && printf '\nb\nc\n'; } >"$WORK/pipe"
	eventually glass 'b|c' && equal 1 $(($(peak_kib) - before < 2048))
}

follows_a_big_file() {
	printf '%1048576s\nend\n' '' >"$WORK/file" && notes cut end row 0 --follow -f "$WORK/file"
}

in_each_form 'print reads text' "$TEXT" draws "$ROWS" print -f file
in_each_form 'glyph reads a pattern' "$HEART" defines_heart

test_case 'a file in Windows-1252 is read, with a note' \
	saved WINDOWS-1252 "$TEXT" notes Windows-1252 "$ROWS" print -f file
test_case 'a file in Windows-1252 gets no note with --encoding' \
	saved WINDOWS-1252 "$TEXT" draws "$ROWS" print -f file --encoding cp1252
test_case 'an argument in Windows-1252 is read, with a note' notes Windows-1252 é print $'\xe9'
test_case 'Windows-1252 is recognised even if a part of it is valid UTF-8' \
	saved WINDOWS-1252 '„Fuß“' notes Windows-1252 '„Fuß“' print -f file
test_case 'a stray byte does not spoil UTF-8' with_input 'äö\xff!' draws 'äö?!' print
test_case '--encoding applies to a file' \
	saved ISO-8859-2 Łódź draws Łódź print -f file --encoding ISO-8859-2
test_case '--encoding applies to arguments' draws Łódź row 0 --encoding ISO-8859-2 $'\xa3\xf3d\xbc'
test_case 'a file that is not in its --encoding is refused' \
	saved ISO-8859-2 Łódź refuses 1 'not valid UTF-8 at byte 1' print -f file --encoding UTF-8
test_case 'an unknown --encoding is refused' refuses 2 'iconv -l' print --encoding klingon x
test_case 'UTF-16 is read when it comes a byte at a time' \
	saved UTF-16 'é\nb\n' byte_by_byte draws 'é|b' print -f -
test_case 'UTF-16 that is cut short is refused' \
	with_input '\xff\xfea\0b' refuses 1 'not valid UTF-16LE at byte 5' print

test_case 'a missing file is refused' refuses 1 'No such file' print -f "$WORK/none"
test_case 'a directory is refused' refuses 1 'Is a directory' print -f "$WORK"
test_case 'a program is refused as text' refuses 1 'is not text' print -f /bin/true
test_case 'endless zeros are refused' refuses 1 'is not text' print -f /dev/zero
test_case 'a file name with controls is quoted safely' \
	refuses 1 'a\x1b[2J\x0ab\xff' print -f $'a\033[2J\nb\xff'
test_case 'a file of 1 MiB is cut' of_size 1048576 notes cut 'a|a' print -f file
test_case 'a file over 1 MiB is refused' of_size 1048577 refuses 1 '1 MiB' print -f file
test_case 'a file over 1 MiB is followed' follows_a_big_file
test_case 'a stream goes on after a byte that is not in its --encoding' \
	with_input '\xff\nb\xff\n' notes 'at byte 1' 'b?' row 0 --follow --encoding UTF-8
test_case 'endless lines are cut' from yes notes cut 'y|y' print
test_case 'endless empty lines are cut' from "yes ''" notes cut '' print
test_case 'one endless line is cut' from "tr '\0' x </dev/zero" notes cut xxxxxxxxxxxxxxxx row 0
test_case 'an endless glyph pattern is refused' from "yes '#####'" refuses 1 'too long' glyph 0 -
test_case 'print --follow takes bounded memory' follows_in_bounded_memory

finish
