#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# parsers.sh MINUTES [PARSER...]: libFuzzer on each of lcdctl's parsers, with a corpus in the cache.
# parsers.sh: some hundred mutations for each, always the same, as a TAP suite.

# shellcheck source=tools/rig/lib.sh
. "$(dirname "$0")/../../rig/lib.sh"

testing=$TOP/tools/testing
parsers=(config params number glyph keep)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export ASAN_OPTIONS=detect_leaks=0

# build FOLDER SETTING...: link the harness with the lcdctl that is built there.
build() {
	MAKEFLAGS='' quietly flock "$1" make -C "$TOP" -j"$(nproc)" BUILD="$1" "$1/parsers" "${@:2}"
}

# Each parser's seeds go in a folder of its name.
make_seeds() {
	mkdir "${parsers[@]}"
	cp --backup=numbered "$testing"/releases/*/config/* config
	cp --backup=numbered "$testing"/releases/*/keep*/* keep
	for name in params number; do
		awk -v name=$name '{ printf "%s", $0 >(name "/" NR) }' "$testing/fuzz/$name.txt"
	done
	awk '/^== / { count++; next } count { print >("glyph/" count) }' \
		"$testing/lcdctl/glyph-samples.txt"
}

# survives PARSER RUNS
survives() {
	PARSER=$1 "$output/parsers" "$2" "$1"/* && return
	od -c input
	return 1
}

sanitize='-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'
if [ $# != 0 ]; then
	[[ $1 =~ ^[1-9][0-9]*$ ]] || die "MINUTES must be a whole number above 0"
	minutes=$1
	shift
	need make clang libclang-rt-dev
	output=$BUILD/fuzz
	mkdir -p "$output"
	build "$output" CC=clang GPIOD=none FUZZ_MAIN=-fsanitize=fuzzer \
		CFLAGS="-O1 ${sanitize/-Werror/} -fsanitize=fuzzer-no-link"
	cd "$work" && make_seeds
	for name in "${@:-${parsers[@]}}"; do
		mkdir -p "$CACHE/fuzz-corpus-$name"
		PARSER=$name "$output/parsers" -max_len=2048 -timeout=20 -max_total_time=$((minutes * 60)) \
			"-artifact_prefix=$output/$name-" "$CACHE/fuzz-corpus-$name" "$name"
	done
	exit
fi

output=$(dirname "$("$testing/lcdctl/build-sanitized")")
build "$output" CFLAGS="$sanitize"
cd "$work" && make_seeds

# shellcheck source=tools/testing/tap.sh
. "$TOP/tools/testing/tap.sh"
check 'the reader of config.txt survives mutations' survives config 300
check 'the reader of parameters survives mutations' survives params 1000
check 'the reader of numbers survives mutations' survives number 2000
check 'the reader of glyph patterns survives mutations' survives glyph 300
check 'the reader of keep= files survives mutations' survives keep 300
finish
