#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Apply the overlays to a running kernel, and remove them. running-guest.sh has the checks.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../../rig/lib.sh"

guest=$TOP/tools/testing/overlay/running-guest.sh
job=$(mktemp -d)
trap 'rm -rf "$job"' EXIT

cp "$TOP/tools/testing/tap.sh" "$job"
install -D -t "$job/selftests" "$TOP/tools/testing/selftests/lib.sh" "$guest"
{
	sed -n 's/^applies [^ ]* //p' "$guest"
	# What setup passes to dtoverlay in those checks.
	echo textlcd display_width=16 display_height=2
	echo textlcd display_width=16 display_height=2 boot_text=changed
	echo textlcd-aip31068 light=waveshare i2c-path=/rig30
} >"$job/lines"

for overlay in "$TOP"/dts/*.dts; do
	grep -q "^$(basename "$overlay" .dts)\( \|$\)" "$job/lines" || die "no check applies $overlay"
done
"$TOP/tools/rig/firmware/running-pi.sh" "$job/lines" "$job" \
	env CASE="${CASE-}" sh selftests/running-guest.sh
