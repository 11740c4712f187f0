#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# builds.sh [FLAVOUR...]: the module builds without a warning for each kernel.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/tap.sh
. "$TOP/tools/tap.sh"

build() {
	BUILD=$BUILD/strict DRIVER_ONLY=1 "$TOP/tools/vm/module.sh" "$1" W=1 KCFLAGS=-Werror
}

# What modpost would check, where module.sh cannot run it. A 64-bit division shows here.
links_on_armhf() {
	local kernel objects needed

	kernel=$("$TOP/tools/vm/kernel.sh" armhf) && objects=$(build armhf) &&
		needed=$(arm-linux-gnueabihf-nm -uj "$objects/textlcd.o") || return
	equal __this_module "$(grep -vxFf <(cut -f2 "$kernel/build/Module.symvers") <<<"$needed")"
}

[ $# -gt 0 ] || set -- 6.1 6.12 rt 16k armhf amd64
for flavour; do
	# Outside the check, so that a download shows its progress.
	"$TOP/tools/vm/kernel.sh" "$flavour" >/dev/null || true
	if [ "$flavour" = armhf ]; then
		check "textlcd.o builds with W=1 and -Werror for armhf (no modpost)" build armhf
		check "and needs only symbols that the armhf kernel exports" links_on_armhf
	else
		check "textlcd.ko builds with W=1 and -Werror for $flavour" build "$flavour"
	fi
done
finish
