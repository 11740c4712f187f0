#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# bench.sh [PART]: build the benchmark, and run it in the test machine.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "$0")/../vm/lib.sh"

need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
mkdir -p "$BUILD/bench"
work=$(realpath "$BUILD/bench")
cd "$TOP/tools"
cp bench/bench.dtsi "$work"
aarch64-linux-gnu-gcc -O2 -Wall -Werror -static -D_GNU_SOURCE -Iinclude -I../driver/uapi -Isim \
	-Iselftests -o "$work/bench" bench/*.c selftests/lib/display.c sim/control.c sim/panel*.c
cd "$TOP"

say "measuring, in emulated time: one nanosecond an instruction"
tools/vm/boot.sh 6.12 "$work" bench "$@"
