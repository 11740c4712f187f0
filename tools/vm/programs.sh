#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# programs.sh [NAME...]: build programs of tools/selftests for the test machine,
# or all of them, and print their directory.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/lib.sh"

need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
source=$("$TOP/tools/vm/kernel.sh" source)
mkdir -p "$BUILD/selftests"
output=$(realpath "$BUILD/selftests")

MAKEFLAGS='' quietly flock "$output" make -s -C "$TOP/tools/selftests" KERNEL_SOURCE="$source" \
	OUTPUT="$output" CROSS_COMPILE=aarch64-linux-gnu- CC32=arm-linux-gnueabihf-gcc \
	USERLDFLAGS='-static -s' "${@/#/$output/}"
echo "$output"
