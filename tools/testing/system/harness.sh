#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What carries the other tests' results: run-suites, and the reader of the test machine's console.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../../rig/lib.sh"
# shellcheck source=tools/testing/tap.sh
. "$TOP/tools/testing/tap.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# fails_and_ends_with SECONDS SCRIPT LINE...: a run of that one suite, with that long to end.
fails_and_ends_with() {
	local output

	printf '#!/bin/sh\n%s\n' "$2" | install /dev/stdin "$work/suite"
	! output=$(cd "$work" && ONLY='' "$TOP/tools/testing/run-suites" "$1" 1 ./suite) || return
	equal "$(printf '%s\n' "${@:3}")" "$(tail -n $(($# - 2)) <<<"$output")"
}

# console_gives STATUS OUTPUT LINE...: of those lines, after the boot.
console_gives() {
	local output status=0

	output=$(printf '%s\r\n' '@@ booted' "${@:3}" | awk -f "$TOP/tools/rig/vm/console.awk") ||
		status=$?
	equal "$2" "$output" && equal "$1" "$status"
}

check "a failed test is named again at the end" fails_and_ends_with 200 \
	'printf "%s\n" "not ok 1 first" "# noise" "ok 2 second" 1..2' \
	'failed: ./suite: first' '1 passed, 1 failed, 0 skipped'
check "a suite that breaks off is a failure" fails_and_ends_with 200 'echo ok 1; exit 3' \
	'failed: ./suite: ended with status 3' '1 passed, 1 failed, 0 skipped'
check "a suite that hangs is stopped" fails_and_ends_with 1 'echo 1..1; exec sleep 200' \
	'failed: ./suite: stopped after 1 s' '0 passed, 1 failed, 0 skipped'

check "a result survives a kernel message in its middle" \
	console_gives 0 $'# [    1.500000] retrying\nok 1 first' \
	'ok 1 fi[    1.500000] retrying' rst '@@ exit 0'
check "so does the command's status" \
	console_gives 7 '# [    1.500000] retrying' '@@ exit 7[    1.500000] retrying' ''
check "a kernel's report fails a command that succeeded" \
	console_gives 1 $'# [    1.500000] BUG: KASAN\n# the kernel reported a bug' \
	'[    1.500000] BUG: KASAN' '@@ exit 0'
finish
