#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Text whose cells are not its characters in order: Hebrew, emoji sequences and ligatures.

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

# The letters have names here, as an editor would show them reversed.
shin=$'\u05e9' lamed=$'\u05dc' vav=$'\u05d5' mem=$'\u05dd' ayin=$'\u05e2'
shalom=$shin$lamed$vav$mem olam=$ayin$vav$lamed$mem
# As the cells hold them, from the left.
molahs=$mem$vav$lamed$shin malo=$mem$lamed$vav$ayin
eight=$'\u05d0\u05d1\u05d2\u05d3\u05d4\u05d5\u05d6\u05d7'
thgie=$'\u05d7\u05d6\u05d5\u05d4\u05d3\u05d2\u05d1\u05d0'
joiner=$'\u200d'

# A picture has 12 lines. After one step the lamed is in the last cell.
moves_right() {
	works marquee 0 --count 1 -n 0.01 "$shalom" &&
		sed -i '25,$d' "$WORK/out" && dots 15 0 101f010102040400
}

test_case 'Hebrew runs from the right edge' draws "       $malo $molahs" print "$shalom $olam"
test_case '--align places it' draws "$molahs" print --align left "$shalom"
test_case 'numbers keep their order, and brackets face them' \
	draws "       (21) $molahs" print "$shalom (21)"
test_case 'a line that starts in Latin starts on the left' \
	draws "Now $malo $molahs" print "Now $shalom $olam"
test_case 'each line has its own direction' \
	with_input "$shalom\nHello\n" draws "            $molahs|Hello" print
test_case 'a wrapped line keeps its direction' \
	draws "  $molahs $malo $molahs|         $malo ab" print "$shalom $olam $shalom ab $olam"
test_case 'vowel points take no cell' \
	draws "            $molahs" print "$shin"$'\u05b8\u05c1'"$lamed$vav"$'\u05b9'"$mem"
test_case 'a label stays on the left' draws "To:         $molahs" \
	marquee 0 -l To: --count 1 -n 0.01 "$shalom"
test_case 'eight shapes fit' draws "        $thgie" print "$eight"
test_case 'nine are all transliterated' notes transliterated 'abgdhvzH S' print "$eight $shin"
test_case 'an ST7032 has room for six' on_display aqm1602 notes '6 slots' abgdhvzH print "$eight"
test_case 'an icon counts as a shape' notes transliterated 'abgdhvzH ⛅' print "$eight ⛅"
test_case 'so does one on another row' \
	with_text '|⛅' notes transliterated 'abgdhvzH|⛅' row 0 "$eight"
test_case "and a program's glyph" \
	after_running 'glyph 0 000a1f1f0e040000' notes '7 slots' abgdhvzH print "$eight"
test_case 'the text that is replaced does not' with_text ⛅ draws "        $thgie" row 0 "$eight"
test_case 'a Hebrew marquee moves to the right' moves_right

test_case 'an emoji sequence is one cell wide' \
	draws '             a👩b' print --align right "a👩🏽$joiner💻b"
test_case 'a joiner after a letter joins nothing' draws 'a⛅' print "a$joiner⛅"
test_case 'a flag is two' draws '              🇳🇴' print --align right 🇳🇴
test_case 'ligatures are counted before the line is wrapped' \
	draws 'Edward VIII|fifth floor' print 'Edward Ⅷ ﬁfth ﬂoor'
finish
