#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# No files of lcdctl, or of the core that it links, call each other in a circle. The files
# of one folder share a header, so their includes cannot show that, but their symbols do.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../rig/lib.sh"

need make gcc libc6-dev pkg-config
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
MAKEFLAGS='' quietly make -C "$TOP" BUILD="$work" CFLAGS=-O0 lcdctl
cd "$work/lcdctl-objects"

# tsort names the files of any circle, and then fails.
find . -name '*.o' -exec nm --portability --print-file-name --extern-only {} + | awk '
	$3 == "U" { uses[$1, $2] = $1; symbol[$1, $2] = $2 }
	$3 == "T" { home[$2] = $1 }
	END {
		for (use in uses)
			if (symbol[use] in home)
				print uses[use], home[symbol[use]]
	}' | tsort >/dev/null
