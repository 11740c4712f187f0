#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Install into a fresh Debian root, from the packages and from a git clone; boot
# the module that DKMS built there on an emulated Pi; and remove it all again.
# The root is of this machine's own Debian release, and has no network.

# shellcheck source=tools/testing/system/root.sh
. "$(dirname "$0")/root.sh"
# shellcheck source=tools/rig/vm/programs.sh
. "$TOP/tools/rig/vm/programs.sh"

# What the root has, and what it has only in apt's cache, for the install to find missing.
PRESENT=make,git,gcc,libc6-dev,dpkg-dev,gcc-aarch64-linux-gnu,pahole,libelf1,python3
MISSING='dkms device-tree-compiler pkg-config libgpiod-dev libfribidi-dev'

make_root() {
	# shellcheck disable=SC2016 # for the hook's shell
	bootstrap "$1" "$(host_suite)" --include="$PRESENT" --skip=cleanup/apt \
		--aptopt='Acquire::Retries "0"' \
		--customize-hook='chroot "$1" sh -c "apt-get clean && apt-get update"' \
		--customize-hook="chroot \"\$1\" apt-get install -y --download-only $MISSING"
}

fresh_root() {
	unpack_root "$base"
	pretend_installed "$kernel"
}

# modprobe's answer for an unknown alias is nothing, as it is when it fails outright.
leaves_hd44780_alone() {
	equal textlcd "$(driver_of hit,hd44780u)" && equal '' "$(driver_of hit,hd44780)"
}

# With the overlay on the boot partition, and the parameters that setup put there.
boot() {
	local word parameters=()

	for word in $(sed -En 's/^(dtoverlay=textlcd,|dtparam=)//p' "$root/boot/firmware/config.txt" |
		      tr , ' '); do
		parameters+=(-p "$word")
	done
	"$TOP/tools/rig/pi/boot.sh" -m "$root$(module_file)" -o "$root/boot/firmware/overlays/textlcd.dtbo" \
		"${parameters[@]}" "$@"
}

shows_boot_text() {
	local glass

	echo 'lcdctl backlight on' >"$work/script"
	glass=$(boot "$work/script") && equal $'Hello, DKMS     \n                ' "$glass"
}

serves_the_group() {
	local udev glass

	udev=$(guest_archive udev)
	glass=$(boot -f "$udev" -f "$(find "$root"/{etc,usr/lib}/udev -name 99-textlcd.rules)" \
		"$TOP/tools/testing/system/guest-udev.sh") &&
		equal $'dialout may     \ngpio may        ' "$glass"
}

# As an ordinary user, far from the clone.
python_finds_it() {
	inside setpriv --reuid nobody python3 -c 'from textlcd import Display' &&
		inside setpriv --reuid nobody python3 -m textlcd --help &&
		inside find /usr/lib/python3/dist-packages/textlcd -name '__init__.*.pyc' | grep .
}

# tools/testing/lcdproc runs the driver from this folder, with Debian's own LCDd.conf.
has_lcdproc_driver() {
	prints textlcd_init inside nm -D "/usr/lib/$(inside gcc -print-multiarch)/lcdproc/textlcd.so"
}

install_clone() {
	inside make -C /root/textlcd install KVER="$release" CFLAGS=-O0 "$@"
}

# As a package that apt can fetch, from a repository in the root.
offer_headers() {
	local package=$work/headers

	mkdir -p "$package"/{DEBIAN,"lib/modules/$release"}
	chmod 755 "$package/DEBIAN"
	ln -s "$kernel/build" "$package/lib/modules/$release/build"
	printf '%s\n' "Package: linux-headers-$release" 'Version: 1' 'Architecture: all' \
		'Maintainer: test' 'Description: test' >"$package/DEBIAN/control"
	quietly as_root dpkg-deb --root-owner-group --build "$package" "$root/srv"
	quietly inside sh -ec 'rm /lib/modules/*/build; cd /srv; dpkg-scanpackages . >Packages
		echo "deb [trusted=yes] file:/srv ./" >/etc/apt/sources.list.d/headers.list'
}

# What apt runs when it has installed a kernel.
follows_new_kernel() {
	inside dkms unbuild "textlcd/$version" -k "$release" && ! module_file && add_module_index &&
		inside /etc/kernel/postinst.d/dkms "$release" && dkms_has_built
}

add_older_version() {
	inside cp -r "/usr/src/textlcd-$version" /usr/src/textlcd-0.9
	inside sed -i "s/$version/0.9/" /usr/src/textlcd-0.9/dkms.conf
	quietly inside dkms add textlcd/0.9
}

survives_bad_source() {
	inside sh -c 'echo "#error broken" >>/root/textlcd/driver/main.c' &&
		fails_with 'does not build' install_clone && dkms_has_built &&
		cmp "$TOP/driver/main.c" "$root/usr/src/textlcd-$version/driver/main.c"
}

# The service relies on systemd to drop root's rights, so it has no init script. Only
# Debian 12's lintian minds, and Debian 13's refuses the tag's name, in an override too.
passes_lintian() {
	local options=(--pedantic --display-info --fail-on 'error,warning,info,pedantic')

	[ "$(host_suite)" != bookworm ] ||
		options+=(--suppress-tags package-supports-alternative-init-but-no-init.d-script)
	lintian "${options[@]}" "$BUILD"/deb/*.changes
}

test_packages() {
	check "make deb builds the packages" make -C "$TOP" deb
	check "lintian finds nothing in the packages" passes_lintian
	fresh_root
	as_root cp "$BUILD"/deb/{textlcd-dkms,textlcd-utils,python3-textlcd}_*.deb "$root/tmp"
	check "the packages install" inside sh -c 'apt-get install -y /tmp/*.deb'
	check "the packages have DKMS build the module" dkms_has_built
	check "the packages do not claim hit,hd44780" leaves_hd44780_alone
	check "the packaged lcdctl finds config.txt" \
		inside lcdctl setup --write pin_bl=12 'boot_text=Hello, DKMS'
	check "the packaged module boots, and shows setup's text" shows_boot_text
	check "the udev rule lets a group in, and nobody else" serves_the_group
	check "Python finds the packaged library" python_finds_it
	check "the packages have LCDd's driver" has_lcdproc_driver
	check "the packages have the terminfo entry" inside infocmp textlcd
	clone /root/textlcd
	check "make install refuses to replace the packages" \
		fails_with "apt purge python3-textlcd textlcd-dkms textlcd-utils" install_clone
	check "the packages can be purged" inside apt-get purge -y python3-textlcd textlcd-{dkms,utils}
	check "the purged packages leave nothing" leaves_nothing
}

test_clone() {
	fresh_root
	clone /root/textlcd
	offer_headers
	check "make install fetches what it needs, and says what to do next" \
		prints "lcdctl setup" install_clone
	check "make install has DKMS build the module" dkms_has_built
	check "make install does not claim hit,hd44780" leaves_hd44780_alone
	check "Python finds the installed library" python_finds_it
	check "make install places LCDd's driver" has_lcdproc_driver
	check "make install places the terminfo entry" inside infocmp textlcd
	add_older_version
	check "make install works a second time, with TAKEOVER=1" install_clone TAKEOVER=1
	check "TAKEOVER=1 claims hit,hd44780" prints_only textlcd driver_of hit,hd44780
	check "make install removes an older version" prints_only "textlcd-$version" ls "$root/usr/src"
	check "a new kernel gets the module" follows_new_kernel
	check "make install leaves the clone clean" \
		prints_only '' inside git -C /root/textlcd status --short --ignored
	check "make install explains a kernel without headers" \
		fails_with "no headers for Linux 6.6.0-none" install_clone KVER=6.6.0-none
	check "a failed build leaves the old module" survives_bad_source
	check "make uninstall works" inside make -C /root/textlcd uninstall
	check "make uninstall leaves nothing" leaves_nothing
}

need lintian
kernel=$("$TOP/tools/rig/kernel/kernel.sh" 6.12)
shared=$kernel mounted_at=$kernel
release=$(<"$kernel/release")
version=$(sed -n 's/^VERSION := //p' "$TOP/Makefile")
base=$(cached "roots/$(host_suite)-$(cksum <<<"$PRESENT $MISSING" | cut -d' ' -f1)" make_root)

test_packages
test_clone
finish
