#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# python.sh [SUITE]: the Python package and the examples, with that Debian release's Python.
#
# guest.sh has the checks. Most of them run a file of scripts/, which says what it should show.

# shellcheck source=tools/rig/vm/programs.sh
. "$(dirname "$0")/../../rig/vm/programs.sh"

suite=$TOP/tools/testing/python
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT

cp -R "$TOP"/{tools/testing/tap.sh,userspace/examples,userspace/python/textlcd} \
	"$suite"/{glass.py,scripts} "$root"
install -D -t "$root/selftests" "$TOP/tools/testing/selftests/lib.sh" "$suite/guest.sh"
sed -n '/^    from textlcd import Display/,/^[^ ]/s/^    //p' \
	"$TOP/Documentation/existing-programs.md" >"$root/manual.py"
use_flavour 6.12
need_compiler
"$TRIPLET-gcc" -Wall -Wextra -Werror -static -I"$TOP/driver/uapi" -o "$root/heart" \
	"$TOP/userspace/examples/heart.c"
python=$(guest_python "$@")
ln -s "$python" "$root/python"
"$TOP/tools/rig/vm/boot.sh" 6.12 "$root" env CASE="${CASE-}" sh selftests/guest.sh
