#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# keep= files: the format that the manual gives, damaged files, and sharing.
# shellcheck disable=SC2016 # eval expands

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

HERE=$(dirname "$0")

# patched OFFSET VALUE COMMAND...: with this 32-bit field in the file, and a right checksum.
patched() {
	[ -s "$WORK/screen" ] || works print Hello || return
	python3 -c 'import struct, sys
data = bytearray(open(sys.argv[1], "rb").read()[:-8])
struct.pack_into("<i", data, int(sys.argv[2]), int(sys.argv[3], 0))
total = 0xcbf29ce484222325
for byte in data:
    total = (total ^ byte) * 0x100000001b3 % 2**64
open(sys.argv[1], "wb").write(data + struct.pack("<Q", total))' "$WORK/screen" "$1" "$2" && "${@:3}"
}

# holds OFFSET TYPE VALUES: as od prints them.
holds() {
	equal "$3" "$(od -An --endian=little -j "$1" -t "$2" "$WORK/screen" | xargs | cut -c -${#3})"
}

has_the_documented_fields() {
	works print -e 'Aé\e[2;4H\e7\e[2;6H' && works shift left 2 && works cursor blink &&
		works overflow wide && works backlight 30 && works contrast 70 &&
		works glyph 0 0102030405060708 || return
	equal 'lcdctl keep' "$(head -n 1 "$WORK/screen")" && holds 12 d4 '1 16 2 40 65 233 32' &&
		holds 668 d4 '5 1' && holds 677 d4 '-1 -1 3 1 2 1 2 0 3' && holds 713 u1 '0 0 1' &&
		holds 716 d4 '30 70' && holds 724 u1 '1 2 3 4 5 6 7 8 0' && holds 788 u1 '1 0' &&
		equal 830 "$(wc -c <"$WORK/screen")"
}

# damaged FILE OFFSET: one byte is changed.
damaged() {
	cp "$1" "$WORK/copy" && mv "$WORK/copy" "$WORK/screen" &&
		printf x | dd of="$WORK/screen" bs=1 seek="$2" conv=notrunc status=none &&
		refuses 1 'not a screen' show
}

# upgrades BITS: only when something changes.
upgrades() {
	local old=$HERE/../releases/1.0/keep-$1/settings

	cp "$old" "$WORK/screen" && works show && cmp "$old" "$WORK/screen" && works cursor off &&
		holds 12 d4 '1 16' && equal 830 "$(wc -c <"$WORK/screen")" && prints 70 contrast
}

# starts_blank_from FILE LENGTH: with only the first bytes of that file.
starts_blank_from() {
	head -c "$2" "$1" >"$WORK/copy" && mv "$WORK/copy" "$WORK/screen" && draws '|new' row 1 new
}

# A limit on the size of files cuts a write short, as a full disk does.
write_is_cut_short() {
	cp "$WORK/screen" "$WORK/before" &&
		exits_with 1 'cannot write' prlimit --fsize=500 "$LCDCTL" --sim "$SIM" print other &&
		cmp "$WORK/before" "$WORK/screen"
}

two_writers_keep_their_rows() {
	local row

	for row in 0 1; do
		for i in {1..10}; do
			lcd row "$row" "row $row, time $i" >/dev/null
		done &
	done
	wait
	glass 'row 0, time 10|row 1, time 10'
}

test_case 'a keep= file has its fields where the manual says' has_the_documented_fields
test_case 'a keep= file that another program wrote is read' patched 28 0x416 glass Жello
test_case 'a keep= file holds a cursor far outside the screen' \
	after_running "print -e '\\e[9999;9999H\\e7\\r'" draws x row 0 x
test_case 'a keep= file of a later version is refused' patched 12 2 refuses 1 'newer lcdctl' show
while read -r offset value field; do
	test_case "a keep= file whose $field is $value is refused" \
		patched "$offset" "$value" refuses 1 'not a screen' print x
done <<'END'
20 0 number of rows
24 81 ring
28 0x110000 first cell
668 -1 cursor column
677 80 last cell written
689 -1 saved row
693 40 shift
709 4 overflow mode
716 0 brightness
724 32 first glyph row
790 -1 first borrower
END
test_case 'a damaged keep= file is refused' with_text Hello eval 'damaged "$WORK/screen" 100'
for length in 1 14 512 829; do
	test_case "a keep= file that was left after $length bytes is a blank screen" \
		starts_blank_from "$HERE/../releases/1.1/keep/settings" $length
done
test_case 'so is one that release 1.0 left' \
	starts_blank_from "$HERE/../releases/1.0/keep-64/settings" 512
test_case 'a first write that is cut short leaves the keep= file empty' write_is_cut_short
test_case 'a later one leaves the screen as it was' with_text Hello write_is_cut_short
test_case 'a keep= file of another size is refused' \
	with_text Hello eval 'exits_with 1 "of 16x2" "$LCDCTL" --sim "20x4,keep=$WORK/screen" show'
for bits in 32 64; do
	test_case "a $bits-bit keep= file of release 1.0 is rewritten at the first change" upgrades $bits
	test_case "a damaged $bits-bit keep= file of release 1.0 is refused" \
		damaged "$HERE/../releases/1.0/keep-$bits/settings" 100
done
test_case 'two processes share a keep= file' two_writers_keep_their_rows

finish
