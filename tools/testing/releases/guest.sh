#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest.sh RELEASE...: the part of module.sh that runs in the test machine.

# shellcheck source=tools/testing/tap.sh
. ./tap.sh
# shellcheck source=tools/testing/releases/transcript.sh
. ./transcript.sh

# bind [NODE]: the release's main display, or another one from its display.dtsi.
bind() {
	NODE=${1-$NODE}
	simctl unbind-all && simctl power "$NODE" && simctl bind "$NODE" && sync /dev/lcd || return
	# A look at the glass must not meet a refresh. The main display's tree turns it off.
	[ $# = 0 ] || echo 0 >/sys/class/misc/lcd/refresh_ms
}

# rows [TARGET]
rows() {
	simctl glass "${1-$NODE}" | sed 's/$/|/'
}

# run_program NAME
run_program() {
	# shellcheck disable=SC2016 # for the program's shell
	"$RELEASE/$1" 'simctl glass $NODE | sed "s/$/|/"
		for state in display_on underline blink pwm0_duty pwm1_duty breaches; do
			echo "$state=$(simctl get $NODE $state)"
		done | xargs'
}

for version; do
	RELEASE=$PWD/$version
	NODE=release-$(echo "$version" | tr . -)
	export NODE
	check_transcript "$RELEASE/module.txt" module
done
finish
