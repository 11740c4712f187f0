# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The runner of the suites whose checks run in the test machine.
#
# A suite calls pack_folder, adds what else its checks need to the current directory,
# and calls run_guest. The guest's script then starts in a copy of that directory.

# shellcheck source=tools/rig/vm/programs.sh
. "$(dirname "${BASH_SOURCE[0]}")/../rig/vm/programs.sh"

# pack_folder FOLDER [FILE...]: go to a temporary copy of that folder of tools/testing.
# It also gets selftests/lib.sh, and these files, which are named from the checkout's top.
pack_folder() {
	local files=(tools/testing/selftests/lib.sh "${@:2}")

	JOB=$(mktemp -d)
	trap 'rm -rf "$JOB"' EXIT
	chmod 755 "$JOB"
	cp "$TOP/tools/testing/tap.sh" "$JOB"
	cp -RL "$TOP/tools/testing/$1" "$JOB/suite"
	cd "$JOB/suite" || exit
	cp -RL "${files[@]/#/$TOP/}" .
}

# pack_python [SUITE]: the textlcd package, and that Debian release's interpreter as python/run.
pack_python() {
	local python

	python=$(guest_python "${1-}")
	ln -s "$python" python
	cp -R "$TOP/userspace/python/textlcd" .
}

# udev, as udev.tar.
pack_udev() {
	local udev

	udev=$(guest_archive udev)
	ln -s "$udev" udev.tar
}

# LCDproc, as lcdproc.tar, and textlcd's driver for it, as installed under ./textlcd.
pack_lcdproc() {
	local lcdproc

	use_flavour 6.12
	need_compiler
	lcdproc=$(guest_archive lcdproc)
	ln -s "$lcdproc" lcdproc.tar
	MAKEFLAGS='' make -s -C "$TOP" install-lcdproc BUILD="$JOB/build" CC="$TRIPLET-gcc" \
		CFLAGS='-O2 -Werror' DESTDIR="$PWD/textlcd"
}

# run_guest FLAVOUR SCRIPT [ARGUMENT...]: its output and status become ours.
run_guest() {
	run_guest_with "$TOP/tools/rig/vm/boot.sh" "$@"
}

# run_guest_with PROGRAM WORD SCRIPT [ARGUMENT...]: the same, in the machine of a
# program that is called like boot.sh, with that word in the place of the flavour.
run_guest_with() {
	# shellcheck disable=SC2016 # the guest's shell expands it
	"$1" "$2" "$JOB" env CASE="${CASE-}" ${LONG_RUN:+LONG_RUN=1} ${RECORD:+RECORD=1} \
		sh -c 'cd suite && exec sh "$@"' sh "${@:3}"
}
