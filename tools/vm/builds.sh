#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# builds.sh [FLAVOUR...]: the module builds without a warning for each kernel.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/tap.sh
. "$TOP/tools/tap.sh"

[ $# -gt 0 ] || set -- 6.1 6.12 rt 16k armhf amd64
for flavour; do
	# Outside the check, so that a download shows its progress.
	"$TOP/tools/vm/kernel.sh" "$flavour" >/dev/null || true
	check "textlcd.ko builds with W=1 and -Werror for $flavour" \
		env BUILD="$BUILD/strict" DRIVER_ONLY=1 \
		"$TOP/tools/vm/module.sh" "$flavour" W=1 KCFLAGS=-Werror
done
finish
