# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# TAP output for tests in shell, on the host and under busybox in the guest.

tap_count=0
tap_failed=0

# check NAME COMMAND...: passes if the command does. A failure shows its output.
# With CASE in the environment, only the checks with that in their name are run.
check() {
	case $1 in
	*"${CASE-}"*) ;;
	*) return 0 ;;
	esac
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	if tap_output=$("$@" 2>&1); then
		printf 'ok %d %s\n' "$tap_count" "$tap_name"
	else
		printf '%s\n' "$tap_output" | sed 's/^/# /'
		printf 'not ok %d %s\n' "$tap_count" "$tap_name"
		tap_failed=1
	fi
}

# equal EXPECTED ACTUAL
equal() {
	[ "$1" = "$2" ] && return
	printf 'expected: %s\n     got: %s\n' "$1" "$2"
	return 1
}

# contains PART WHOLE
contains() {
	case $2 in
	*"$1"*) return 0 ;;
	esac
	printf 'expected a part: %s\n            got: %s\n' "$1" "$2"
	return 1
}

# A suite may set these anew: how often eventually tries, and the seconds in between.
TRIES=600
TRY_PAUSE=0.05

# eventually COMMAND...: for what another process is about to do.
eventually() {
	for _ in $(seq "$TRIES"); do
		"$@" >/dev/null 2>&1 && return
		sleep "$TRY_PAUSE"
	done
	"$@"
}

# skip NAME REASON
skip() {
	tap_count=$((tap_count + 1))
	printf 'ok %d %s # SKIP %s\n' "$tap_count" "$1" "$2"
}

# skip_all REASON: as a kselftest does.
skip_all() {
	echo "1..0 # SKIP $1"
	exit 4
}

finish() {
	[ -z "${CASE-}" ] || [ "$tap_count" != 0 ] || skip_all "no check has '$CASE' in its name"
	echo "1..$tap_count"
	exit "$tap_failed"
}
