# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's programs for an arm64 guest. The guest has no libraries, so each brings its own.

# shellcheck source=tools/rig/kernel/flavours.sh
. "$(dirname "${BASH_SOURCE[0]}")/../kernel/flavours.sh"

# get_python DIRECTORY SUITE
get_python() {
	local -A versions=([bookworm]=3.11 [trixie]=3.13)
	local python=python${versions[$2]} package

	for package in {,lib}"$python-minimal" libc6 libexpat1 zlib1g; do
		unpack "$2" arm64 "$package" "$1" --exclude gconv --exclude share
	done
	find "$1" -type l -lname '/*' -delete
	find "$1" -xtype l -delete
	# Debian 12 still has its libraries outside /usr.
	[ ! -d "$1/lib" ] || { cp -a "$1/lib" "$1/usr" && rm -r "${1:?}/lib"; }
	mv "$1/usr/bin/$python" "$1/usr/bin/python3"
	install -m 755 /dev/stdin "$1/run" <<'RUN'
#!/bin/sh
libraries=${0%/*}/usr/lib/aarch64-linux-gnu
export PYTHONHOME=${0%/*}/usr
exec $libraries/ld-linux-aarch64.so.1 --library-path $libraries $PYTHONHOME/bin/python3 -S "$@"
RUN
}

# guest_python [SUITE]: print the directory of that release's Python, or of Debian 12's.
# The script "run" in it starts the interpreter.
guest_python() {
	cached "guest/python-${1:-bookworm}-arm64" get_python "${1:-bookworm}"
}

# libraries_of PACKAGE...: print the library packages that these need, in this machine's release.
libraries_of() {
	archive "$(host_suite)" arm64 apt-get --simulate --no-install-recommends install "$@" |
		awk '$1 == "Inst" && $2 ~ /^z?lib/ { print $2 }'
}

unpack_udev() {
	local package

	for package in udev $(libraries_of udev); do
		unpack "$(host_suite)" arm64 "$package" "$1" --exclude=./usr/share --exclude=gconv \
			--exclude=hwdb.d --exclude=rules.d
	done
	[ -e "$1/lib" ] || ln -s usr/lib "$1/lib"
}

# LCDd, its client and linux_input need no library but libc.
unpack_lcdproc() {
	mkdir -p "$1/usr/lib"
	ln -s usr/lib "$1"
	unpack "$(host_suite)" arm64 lcdproc "$1" --wildcards '*/bin/lcdproc' '*/LCDd' \
		'*/linux_input.so' '*/LCDd.conf.gz' '*/lcdproc.conf'
	unpack "$(host_suite)" arm64 libc6 "$1" --keep-directory-symlink --wildcards \
		'*/ld-linux*' '*/libc.so*'
}

# get_archive DIRECTORY PROGRAM
get_archive() {
	"unpack_$2" "$1/root"
	tar -c -f "$1/$2.tar" -C "$1/root" .
	rm -r "$1/root"
}

# guest_archive udev|lcdproc: print the path of an archive, to be unpacked in the guest's root.
guest_archive() {
	local directory

	directory=$(cached "guest/$1-$(host_suite)-arm64" get_archive "$1")
	echo "$directory/$1.tar"
}
