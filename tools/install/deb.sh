#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Build the Debian packages into $BUILD/deb, from a copy: the checkout stays clean.

# shellcheck source=tools/install/lib.sh
. "$(dirname "$0")/lib.sh"

: "${BUILD:?run this through make}"

need build-essential debhelper dh-dkms dh-python python3 device-tree-compiler libgpiod-dev \
	libfribidi-dev pkg-config

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/textlcd"
cp -r "$TOP"/{Makefile,Kbuild,dkms.conf,Documentation,debian,driver,dts,tools,userspace} \
	"$work/textlcd"
say "building the packages"
quietly env -C "$work/textlcd" -u BUILD -u MAKEFLAGS dpkg-buildpackage --build=binary --no-sign

rm -rf "$BUILD/deb"
mkdir -p "$BUILD/deb"
mv "$work"/*textlcd[-_]* "$BUILD/deb"
ls "$BUILD"/deb/*.deb
