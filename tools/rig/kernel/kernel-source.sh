#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Get the parts of Linux 6.12's source that the tests use, and print their directory.
# The whole tree is there too, packed, as source.tar.xz.

# shellcheck source=tools/rig/kernel/archive.sh
. "$(dirname "$0")/archive.sh"

# The linters, kselftest's harness, and the drivers that ours is tested beside.
PARTS=(scripts 'tools/testing/selftests/k*' tools/testing/selftests/lib.mk
	drivers/auxdisplay drivers/gpio/gpio-pcf857x.c 'drivers/pinctrl/pinctrl-mcp23s08*')

get_source() {
	need xz-utils
	unpack "$(host_suite)" "$(dpkg --print-architecture)" linux-source-6.12 "$1/package"
	mv "$1"/package/usr/src/linux-source-*.tar.xz "$1/source.tar.xz"
	rm -r "$1/package"
	xz -dc -T0 "$1/source.tar.xz" | tar -x -C "$1" --strip-components=1 \
		--wildcards --no-wildcards-match-slash "${PARTS[@]/#/*/}"
}

cached "kernel-source-$(cksum <<<"${PARTS[*]}" | cut -d' ' -f1)" get_source
