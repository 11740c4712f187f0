#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# suites.sh SUITE...: run TAP suites, and add up their results.
#
# A SUITE is a program, with its arguments after colons. Only failures are shown,
# unless V=1; all output is kept in the build directory. A SUITE that starts with
# + runs beside the others from the start, in a build directory of its own.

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

log_of() {
	echo "$logs/${1//[\/:]/-}.tap"
}

run() {
	local command status=0 start=$SECONDS

	IFS=: read -ra command <<<"$1"
	say "${command[*]}"
	MAKEFLAGS='' "${command[@]}" </dev/null >"$(log_of "$1")" || status=$?
	echo "$status $((SECONDS - start))" >"$(log_of "$1").end"
}

report() {
	local log status seconds good bad skips

	log=$(log_of "$1")
	read -r status seconds <"$log.end"
	read -r good bad skips < <(tally "$status" <"$log")

	if [ -n "${V-}" ]; then
		cat "$log"
	elif [ "$bad" != 0 ]; then
		grep -v '^ok ' "$log" || true
	fi
	echo "    $good ok, $bad not ok, $skips skipped, in $seconds s"
	passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + skips))
}

cd "$TOP"
logs=$BUILD/logs
mkdir -p "$logs"
beside=() in_turn=()
for suite; do
	if [[ $suite = +* ]]; then beside+=("${suite#+}"); else in_turn+=("$suite"); fi
done

# Unlike a job with &, this one still hears Ctrl-C.
exec 8< <(for suite in "${beside[@]}"; do BUILD=$BUILD/beside run "$suite"; done)
for suite in "${in_turn[@]}"; do
	run "$suite"
	report "$suite"
done
for suite in "${beside[@]}"; do
	say "waiting for ${suite//:/ }"
	cat <&8
	report "$suite"
done

[ "$skipped" = 0 ] || echo "$skipped skipped"
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
