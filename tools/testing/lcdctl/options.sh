#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The command line, choosing a display, and the standard streams.
# shellcheck disable=SC2016 # eval expands

# shellcheck source=tools/testing/lcdctl/lib.sh
. "$(dirname "$0")/lib.sh"

# leaves_file_alone PART OPTION PREFIX: OPTION names a file that holds something else.
leaves_file_alone() {
	echo precious >"$WORK/file"
	exits_with 1 "$1" "$LCDCTL" "$2" "$3$WORK/file" print x &&
		equal precious "$(cat "$WORK/file")"
}

# redirected REDIRECTION ARGUMENT...
redirected() {
	eval 'lcd "${@:2}"' "$1"
}

test_case '--version prints that of the Makefile' \
	prints "lcdctl (textlcd) $(sed -n 's/^VERSION := //p' "$(dirname "$0")/../../../Makefile")" -V
test_case '--help after a command describes it' exits_with 0 'lcdctl row ROW' "$LCDCTL" row --help
test_case 'a missing command is refused' exits_with 2 'command is missing' "$LCDCTL"
test_case 'an unknown command is refused' refuses 2 "no command 'prnt'" prnt
test_case 'an unknown option is refused' refuses 2 "'--bold'" print --bold x
test_case 'an option without its value is refused' refuses 2 'needs a value' print -f
test_case 'an option takes no value that it has no use for' refuses 2 "'--follow=x'" print --follow=x
test_case 'an unknown letter among others is refused' refuses 2 "'-ez'" print -ez x
test_case 'an abbreviation of two options is refused' refuses 2 "'--e'" print --e x
for form in '--label=T --column 1' '--la T --col=1' '-lT -ec1' '-el T -c 1'; do
	# shellcheck disable=SC2086 # these are several words
	test_case "options may be written as $form" draws ' T x' row 0 $form x
done
test_case "an option's value may look like an option" draws '-e x' row 0 -l -e x
test_case '--sim without its size gets a hint' \
	exits_with 2 '--sim 16x2 print' "$LCDCTL" --sim print Hello
test_case '--sim at the end gets a hint' exits_with 2 'such as 16x2' "$LCDCTL" print Hello --sim
test_case 'too few arguments are refused' refuses 2 'use: lcdctl shift left|right' shift
test_case 'too many arguments are refused' refuses 2 'use: lcdctl clear' clear all
test_case 'two displays at once are refused' refuses 2 'one of them' -d /dev/null clear
test_case '--sim may follow the command' exits_with 0 'rows: 4' "$LCDCTL" info --sim 20x4
LCDCTL_SIM=20x4 test_case 'LCDCTL_SIM chooses the display' exits_with 0 'rows: 4' "$LCDCTL" info
LCDCTL_DEVICE=$WORK/none test_case 'LCDCTL_DEVICE chooses the display' \
	exits_with 1 "no $WORK/none" "$LCDCTL" info
LCDCTL_GPIO=chip=$WORK/none LCDCTL_SIM='' test_case 'LCDCTL_GPIO wins over an empty variable' \
	exits_with 0 'device: --gpio' "$LCDCTL" info
LCDCTL_DEVICE=$WORK/none LCDCTL_SIM=20x4 test_case 'a flag wins over the variables' \
	exits_with 0 'rows: 2' lcd info
LCDCTL_DEVICE=$WORK/none LCDCTL_SIM=20x4 test_case 'two variables at once are refused' \
	exits_with 2 'LCDCTL_DEVICE and LCDCTL_SIM' "$LCDCTL" info
LCDCTL_SIM=20x4 test_case 'setup ignores the variables' \
	exits_with 0 dtoverlay=textlcd "$LCDCTL" setup --root "$WORK" 16x2
test_case '-d with a missing device points to doctor' \
	exits_with 1 'lcdctl doctor' "$LCDCTL" -d "$WORK/none" print x
test_case '-d leaves a plain file alone' leaves_file_alone 'not a display' -d ''
test_case 'keep= leaves a foreign file alone' leaves_file_alone 'not a screen' --sim keep=
test_case 'chip= leaves a plain file alone' leaves_file_alone 'as a GPIO chip' --gpio chip=
test_case 'chip= with a missing chip is refused' \
	exits_with 1 gpiodetect "$LCDCTL" --gpio "chip=$WORK/none" print x
test_case 'show with --gpio needs keep=' \
	exits_with 1 keep=FILE "$LCDCTL" --gpio "chip=$WORK/none" show

while read -r wiring part; do
	test_case "the wiring $wiring is refused" \
		exits_with 2 "$part" "$LCDCTL" --gpio "chip=$WORK/none,$wiring" print x
done <<'END'
16x5 display_height
0x2 display_width
16by2 no size or wiring parameter
pin_rs=x pin_rs cannot be 'x'
pin_rs= pin_rs cannot be ''
pin_rs=21 pin_rs and pin_en are both line 21
pin_rs=1,pin_rs=2 twice
pin_d0=1 pin_d0 to pin_d3
read_enable pin_rw
split_row=maybe split_row cannot
rom=a01 a00, a02
40x4 enable-gpios
cfah1604b-tmi-et,20x4 20x4
h1602b,ws0010 both
boot_text=hi needs the driver
END

test_case 'a full standard output is reported' \
	exits_with 1 'cannot write' redirected '>/dev/full' info
test_case 'a closed standard output is reported, and spares the keep= file' \
	eval 'exits_with 1 "cannot write" redirected ">&-" print Hello && glass Hello'
test_case 'a closed standard error spares the keep= file' \
	with_text Hello eval '! redirected "2>&-" row 9 x && glass Hello'
test_case 'a closed standard input is reported, and the keep= file is not read as text' \
	with_text Hello \
	eval 'exits_with 1 "cannot read standard input" redirected "<&-" print && glass Hello'
test_case 'standard output to the keep= file is refused' \
	with_text Hello \
	eval 'exits_with 1 "also standard output" redirected ">>$WORK/screen" clear && glass Hello'

finish
