#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# module.sh [RELEASE...]: today's module, in the test machine, does for programs and
# scripts what those releases did, or all of them.

# shellcheck source=tools/rig/kernel/flavours.sh
. "$(dirname "$0")/../../rig/kernel/flavours.sh"

cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- [0-9]*
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
cp -r ../tap.sh guest.sh transcript.sh "$@" "$root"

# build_programs FLAVOUR BITS RELEASE: program.c, and any of the release's own, with its header.
build_programs() {
	use_flavour "$1"
	need_compiler
	for source in program.c "$3"/*.c; do
		[ ! -e "$source" ] || "$TRIPLET-gcc" -D_GNU_SOURCE -Wall -Werror -static -I"$3" \
			-o "$root/$3/$(basename "$source" .c)$2" "$source"
	done
}

for release; do
	build_programs 6.12 64 "$release"
	build_programs armhf 32 "$release"
done
"$TOP/tools/rig/vm/boot.sh" 6.12 "$root" env CASE="${CASE-}" RECORD="${RECORD-}" sh guest.sh "$@"
