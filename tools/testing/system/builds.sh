#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The module builds without a warning for the kernels that no test boots.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../../rig/lib.sh"
# shellcheck source=tools/testing/tap.sh
. "$TOP/tools/testing/tap.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# No Debian kernel lacks I2C, so hide the option from both make and the compiler.
builds_without_i2c() {
	local modules symbols

	printf '#undef %s\n' CONFIG_I2C CONFIG_I2C_MODULE >"$work/no-i2c.h"
	modules=$(DRIVER_ONLY=1 "$TOP/tools/rig/kernel/module.sh" rt CONFIG_I2C= \
		CFLAGS_MODULE="-include $work/no-i2c.h") &&
		symbols=$(nm --undefined-only "$modules/textlcd.ko") &&
		contains gpiod_ "$symbols" && equal '' "$(grep i2c <<<"$symbols")"
}

# No Debian kernel is as old as 6.1's early releases, so take guard() out of a later one.
builds_without_guard() {
	printf '#include <linux/mutex.h>\n#undef guard\n' >"$work/no-guard.h"
	DRIVER_ONLY=1 "$TOP/tools/rig/kernel/module.sh" 6.1 KCPPFLAGS="-include $work/no-guard.h"
}

for flavour in rt amd64; do
	check "textlcd.ko builds with W=1 and -Werror for the $flavour kernel" \
		env DRIVER_ONLY=1 "$TOP/tools/rig/kernel/module.sh" "$flavour"
done
check "textlcd.ko builds for a kernel without I2C, and then needs none of it" builds_without_i2c
check "textlcd.ko builds for a kernel without scoped locks" builds_without_guard
finish
