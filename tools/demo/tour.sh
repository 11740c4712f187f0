#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What `make demo` runs on the emulated Pi.

set -e

# step COMMAND...: show each as if it were typed, run it, and draw the panel.
step() {
	echo
	for command; do
		printf 'pi# %s\n' "$command"
		eval "$command"
	done
	draw
}

if [ -e text ]; then
	step 'lcdctl print -f text'
	exit
fi

step 'echo Hello > /dev/lcd'
step 'lcdctl row 0 "Backup      62%"' 'lcdctl bar 1 62'
step 'lcdctl clear' 'echo "Łódź 21°C, 5 €" > /dev/lcd'
echo "Ł, ó, ź and € are not in this panel's ROM: the driver drew them."
