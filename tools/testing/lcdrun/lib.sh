# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For the tests on the host: lcdrun, lcdctl and this folder's programs on the path, with sanitizers.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../../rig/lib.sh"
# shellcheck source=tools/testing/tap.sh
. "$TOP/tools/testing/tap.sh"

export SUITE=$TOP/tools/testing/lcdrun
lcdctl=$("$TOP/tools/testing/lcdctl/build-sanitized" lcdrun lcdrun-tests)
PATH=${lcdctl%/*}:${lcdctl%/*}/lcdrun-tests:$PATH
export LC_ALL=C.UTF-8 TERM=xterm PYTHONPATH=$TOP/userspace/python PYTHONDONTWRITEBYTECODE=1
TRIES=400
exec </dev/null

WORK=$(mktemp -d)
cd "$WORK" || exit
export ASAN_OPTIONS="log_path=$WORK/report" UBSAN_OPTIONS="log_path=$WORK/report"
trap 'rm -rf "$WORK"' EXIT
set +e

no_report() {
	! grep -E -A 20 'ERROR: |runtime error' "$WORK"/report.* 2>/dev/null
}

# The server's status reaches nobody, so its sanitizers are heard through their files.
finish_suite() {
	CASE='' check "no sanitizer has found anything" no_report
	finish
}

# sim COMMAND...: on a 16x2, without the last picture.
sim() {
	lcdrun --sim 16x2 "$@" 2>/dev/null
}
