#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# deal.sh FLAVOUR MACHINES TEST...: share tests out so that the machines take equally long.
#
# It prints a line for each machine, with colons between its tests. The longest test goes
# first, and each to the machine that has the least so far. The times are in the file
# "seconds". A test that is not there counts as an average one.

flavour=$1 machines=$2
shift 2

printf '%s\n' "$@" | awk -F '[ ,]' -v flavour="$flavour" '
	NR == FNR {
		if ($1 == flavour) {
			seconds[$2] = $3
			total += $3
			count++
		}
		next
	}
	{ print ($1 in seconds ? seconds[$1] : count ? int(total / count) : 0), $0 }
' "$(dirname "$0")/seconds" - | LC_ALL=C sort -rn | awk -v machines="$machines" '
	{
		least = 1
		for (machine = 2; machine <= machines; machine++)
			if (load[machine] < load[least])
				least = machine
		load[least] += $1 + 1
		tests[least] = tests[least] ":" $2
	}
	END {
		for (machine = 1; machine in tests; machine++)
			print substr(tests[machine], 2)
	}'
