#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh FLAVOUR: displays that have no node in the device tree, made as the manual says.

# shellcheck source=tools/rig/vm/programs.sh
. "$(dirname "$0")/../../rig/vm/programs.sh"

flavour=${1:?name a flavour: 6.12 or 6.1}
job=$(mktemp -d)
trap 'rm -rf "$job"' EXIT
udev=$(guest_udev)
ln -s "$udev" "$job/udev.tar"
cp "$TOP"/{tools/testing/tap.sh,Documentation/overlays.md} "$job"
install -D -t "$job/test" "$TOP"/tools/testing/{selftests/lib.sh,new-device/{guest.sh,buses.dtsi}}
"$TOP/tools/rig/vm/boot.sh" "$flavour" "$job" env CASE="${CASE-}" sh test/guest.sh
