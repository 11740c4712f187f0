#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# suites.sh SUITE...: run TAP suites, and add up their results.
#
# A SUITE is a program, with its arguments after colons. Only failures are shown,
# unless V=1; all output is kept in the build directory.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/vm/lib.sh"

passed=0 failed=0 skipped=0

# tally STATUS <LOG: a suite that dies or breaks its plan is one more failure.
tally() {
	awk -v status="$1" '
		/^ok .*# SKIP/ { skipped++; next }
		/^ok / { passed++ }
		/^not ok / { failed++ }
		/^1\.\.[0-9]/ { plan = substr($1, 4) + 0 }
		END {
			if (!failed && (status || !plan || plan != passed + skipped))
				failed++
			print passed + 0, failed + 0, skipped + 0
		}'
}

run() {
	local log=$BUILD/logs/${1//[\/:]/-}.tap start=$SECONDS status=0 command good bad skips

	IFS=: read -ra command <<<"$1"
	say "${command[*]}"
	MAKEFLAGS='' "${command[@]}" </dev/null >"$log" || status=$?
	read -r good bad skips < <(tally "$status" <"$log")

	if [ -n "${V-}" ]; then
		cat "$log"
	elif [ "$bad" != 0 ]; then
		grep -v '^ok ' "$log" || true
	fi
	echo "    $good ok, $bad not ok, $skips skipped, in $((SECONDS - start)) s"
	passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + skips))
}

cd "$TOP"
mkdir -p "$BUILD/logs"
for suite; do
	run "$suite"
done

[ "$skipped" = 0 ] || echo "$skipped skipped"
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
