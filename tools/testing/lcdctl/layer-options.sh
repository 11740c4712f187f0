#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What --layer, --for and --priority refuse. selftests/lcdctl-layers.sh has what they show.

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

TESTING=$(realpath "$(dirname "$0")/..")

on_an_old_module() {
	cc -shared -fPIC -I"$TESTING" -o "$WORK/old.so" "$TESTING/lcdctl/old-module.c" &&
		exits_with "$1" "$2" env LD_PRELOAD="$WORK/old.so" \
			ASAN_OPTIONS="$ASAN_OPTIONS:verify_asan_link_order=0" "$LCDCTL" -d /dev/null "${@:3}"
}

test_case 'an old module needs an update' on_an_old_module 1 'update it' --for 2s print x
test_case 'an old module has no layers open' on_an_old_module 0 'layers: 0' info
test_case '--for refuses what is no time' with_text old refuses 2 '--for cannot' --for soon print x
test_case '--for refuses 0' with_text old refuses 2 'from 0.01' --for 0 print x
for priority in high 1.5 --1 2147483648; do
	test_case "--priority refuses $priority" \
		with_text old refuses 2 'whole number' --priority $priority print x
done
for command in 'backlight on' 'glyph list' reset show selftest; do
	# shellcheck disable=SC2086 # a command and its operand
	test_case "$command cannot use a layer" refuses 2 'cannot use a layer' --layer $command
done
test_case 'a pop-up refuses a bad value, as the command does' \
	with_text old exits_with 2 'no number' lcd --for 1h bar 0 high
test_case '--for may follow the command' with_text old draws old print --for 10ms new
test_case '--fo still stands for --follow' with_input 'a\nb\n' draws b row 0 --fo

finish
