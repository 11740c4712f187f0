#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# running-pi.sh LINES DIRECTORY COMMAND...: run a command where overlays can be applied.
#
# This is vm/boot.sh with the debug kernel, the rigs of running-pi.dtsi, and a
# stand-in for dtoverlay on the path. The file LINES has all that the command
# will apply, one "NAME PARAMETER..." a line. New devices find their drivers.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../lib.sh"

[ $# -ge 3 ] || die "usage: ${0##*/} LINES DIRECTORY COMMAND..."
need device-tree-compiler python3
quietly make -C "$TOP" overlays

here=$TOP/tools/rig/firmware
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
cp -RL "$2"/. "$root"
install "$here/dtoverlay.sh" "$root/dtoverlay"
install -D -m 644 "$1" "$root/prepared-overlays/lines"
python3 -B "$here/prepare.py" "$BUILD" "$root/prepared-overlays" <"$root/prepared-overlays/lines"

# lcdctl setup would take any other display in the tree for one that the boot set up.
export VM_DISPLAYS=$here/running-pi.dtsi
# shellcheck disable=SC2016 # the guest's shell expands it
"$TOP/tools/rig/vm/boot.sh" debug "$root" sh -c \
	'echo 1 | tee /sys/bus/platform/drivers_autoprobe >/sys/bus/i2c/drivers_autoprobe && "$@"' \
	sh "${@:3}"
