#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: LCDd and its clients, by what the simulated panel shows.

# shellcheck source=tools/testing/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/lcdproc/server.sh
. "$(dirname "$0")/server.sh"

HEART=000a1f1f0e040000
OPEN_HEART=000a15110a040000

row_has() {
	contains "$2" "$(simctl glass "$PANEL" | sed -n "$(($1 + 1))p")"
}

# The glass with a sign for each of the digits' strokes, so that no check depends on their slots.
strokes() {
	rows=$(simctl glass "$PANEL" | sed 's/<0\(.\)>/\1/g; s/<a5>/:/g; s/ /./g')
	echo "$rows" | sed "$(echo "$rows" | first_cells | while read -r code x y; do
		case $(simctl dots "$PANEL" "$x" "$y") in
		0707070707070707) echo "y/$code/[/" ;;
		1c1c1c1c1c1c1c1c) echo "y/$code/]/" ;;
		1f1f000000000000) echo "y/$code/^/" ;;
		0000000000001f1f) echo "y/$code/_/" ;;
		1f1f000000001f1f) echo "y/$code/=/" ;;
		esac
	done)"
}

# Each slot's code in those rows, and the first cell that shows it.
first_cells() {
	awk '{
		for (x = 1; x <= length($0); x++)
			if ((code = substr($0, x, 1)) ~ /[0-9a-f]/ && !seen[code]++)
				print code, x - 1, NR - 1
	}'
}

strokes_are() {
	equal "$(printf '%s\n' "$@")" "$(strokes)"
}

greets() {
	start_server && eventually row_has 0 '<ff><ff> LCDproc Server <ff><' &&
		eventually row_has 2 'Screens: 0' && dots 19 0 "$HEART" && dots 19 0 "$OPEN_HEART" &&
		no_breach "$PANEL"
}

# client_shows LETTER: that screen of the client's, and no other.
client_shows() {
	sed 's/^Active=.*/Active=false/' /etc/lcdproc.conf >/tmp/lcdproc.conf &&
		start_server -i 0 && spawn lcdproc -f -c /tmp/lcdproc.conf "$1"
}

runs_the_client() {
	hostname pi && client_shows U &&
		eventually row_has 0 'SYSTEM UPTIME' && eventually row_has 1 ' pi ' &&
		eventually row_has 3 Linux
}

# The client as the manual starts it, with less time for each screen.
pages_through_the_load() {
	TRIES=200
	start_server -w 2 && spawn lcdproc -f && eventually row_has 0 CPU &&
		eventually row_has 1 Totl
}

runs_the_big_clock() {
	date -s 12:34:00 >/dev/null && client_shows K &&
		eventually strokes_are '....].=]:.=][_].' '....][_.:._]..].'
}

draws_digits() {
	for digit in 0 1 2 3 4 5 6 7 8 9; do
		widget "d$digit" num "$((3 * digit + 1)) $digit"
	done
	widget colon num '31 10'
	eventually strokes_are "$@"
}

draws_one_row_of_digits() {
	widget a num '1 7' && widget b num '4 10' && widget c num '5 0' && glass '7  :0'
}

# Each is LCDd's name for an icon, and the sign that it should be.
ICONS='BLOCK_FILLED=█ HEART_OPEN=♡ HEART_FILLED=♥ ARROW_UP=↑ ARROW_DOWN=↓ ARROW_LEFT=←
	ARROW_RIGHT=→ CHECKBOX_OFF=□ CHECKBOX_ON=✓ CHECKBOX_GRAY=▒ SELECTOR_AT_LEFT=▶
	SELECTOR_AT_RIGHT=◀ ELLIPSIS=… STOP=■ PAUSE=⏸ PLAY=▶ PLAYR=◀ FF=⏩ FR=⏪ NEXT=⏭ PREV=⏮ REC=●'

# Two pairs of icons share a sign, so the glass must show 20 different cells. The ROM's → is at ~.
draws_icons() {
	send 'widget_add s i icon'
	for icon in $ICONS; do
		send "widget_set s i 1 1 ${icon%=*}"
		reads "${icon#*=}" && sync /dev/lcd || return
		simctl glass "$PANEL" | sed -n "1s/^<0.>/$(simctl dots "$PANEL" 0 0)/; 1p" >>/tmp/cells
	done
	equal 20 "$(sort -u /tmp/cells | grep -c '^[<0-9~]')" && dots 0 0 000e1f1f1f0e0000
}

draws_latin1() {
	widget t string '1 1 {21\0260C gr\0374n \0311}' && eventually row_has 0 '21<df>C gr<f5>n <0' &&
		reads '21°C grün É'
}

draws_the_added_signs() {
	widget t string '1 1 {\0377\032\033}' && glass '<ff>~<7f>' && reads '█→←'
}

passes_rom_codes() {
	configure '[textlcd]' CharMap=None && connected widget t string '1 1 {K\0357ln 21\0337C~\01.}' &&
		glass 'K<ef>ln 21<df>C~ .'
}

ignores_another_charmap() {
	configure '[textlcd]' CharMap=hd44780_euro && connected draws_latin1 &&
		grep 'CharMap=hd44780_euro is ignored' /tmp/log
}

# Any byte that took no cell, or two, would move the bar at the end of its row.
gives_each_byte_a_cell() {
	for first in 1 129 193; do
		text=$(for byte in $(seq "$first" $((first + 62))); do
			[ "$byte" -ge 127 ] || [ "$byte" -lt 32 ] || byte=127
			[ "$byte" != 10 ] && [ "$byte" != 13 ] || byte=127
			printf '\\0%03o' "$byte"
		done)
		send 'widget_del s a' 'widget_del s b'
		widget a string "1 1 {$(echo "$text" | cut -c 1-160)|$first}"
		widget b string "1 2 {$(echo "$text" | cut -c 161-)x|$first}"
		eventually ends_are "|$first" || return
	done
}

ends_are() {
	equal "$1$1" "$(simctl glass "$PANEL" | sed 's/<..>/./g' | cut -c 33- | tr -d ' \n')"
}

keeps_escapes_as_text() {
	widget t string '1 1 {a\033[2Jb\\nc\01d}' && glass 'a<7f>[2Jb c d'
}

clips_at_the_edges() {
	widget a string '14 1 {clipped}' && widget b icon '2147483647 2 PLAY' &&
		widget c num '2147483647 8' && widget d vbar '1 1 999999' &&
		widget e hbar '15 2 999999' && widget f hbar '2147483647 2 5' &&
		glass '<ff>            cli' '              <ff><ff>'
}

draws_each_hbar() {
	send 'widget_add s h hbar'
	full=
	for cell in $(seq 0 18); do
		length=$((5 * cell))
		for tip in ▏ ▍ ▋ ▊ █; do
			send "widget_set s h 2 1 $((length += 1))"
			reads " $full$tip" || return
		done
		full=$full█
	done
	send 'widget_set s h 1 1 8' && dots 1 0 1c1c1c1c1c1c1c1c && row_has 0 '<ff><0'
}

# Seven tips and the heart take all eight slots.
draws_each_vbar() {
	for x in $(seq 16); do
		widget "v$x" vbar "$x 2 $((x < 16 ? x : 0))"
	done
	send 'screen_set s -heartbeat on'
	dots 15 0 "$HEART" || return
	tip=0000000000000000
	for x in $(seq 0 6); do
		tip=${tip#00}1f
		dots "$x" 1 "$tip" && dots $((x + 8)) 0 "$tip" || return
	done
	row_has 1 '<ff><ff><ff><ff><ff><ff><ff><ff> '
}

shows_the_cursor() {
	send 'screen_set s -cursor under -cursor_x 3 -cursor_y 2' &&
		has cursor 18 && has underline 1 && has blink 0 &&
		send 'screen_set s -cursor block' && has blink 1 && has underline 0 &&
		send 'screen_set s -cursor off' && has cursor -1
}

switches_the_light() {
	send 'backlight off' && has backlight 0 && send 'backlight on' && has backlight 1 &&
		send 'backlight off' && has backlight 0 && stop_server TERM && has backlight 1
}

leaves_the_light_alone() {
	widget t string '1 1 still' && glass still &&
		lcdctl backlight off && sleep 1 && state_is backlight 0 && lcdctl backlight on && has backlight 1
}

goes_idle() {
	echo 1000 >/sys/class/misc/lcd/idle_ms && has backlight 0
}

# On a 16x2 the server's title scrolls, and in five seconds it goes there and back.
idles_with_the_defaults() {
	start_server && eventually row_has 1 'Cli: 0' && goes_idle && dots 15 0 "$HEART" &&
		dots 15 0 "$OPEN_HEART" || return
	for _ in $(seq 10); do
		sleep 0.5 && state_is backlight 0 || return
	done
}

wakes_for_a_client() {
	send 'screen_set s -heartbeat open' && widget v string '1 2 {###     }' &&
		widget t scroller '1 1 16 1 h 1 {A title that is far too long}' &&
		eventually row_has 1 '### ' && goes_idle &&
		send 'widget_set s v 1 2 {####    }' && has backlight 1 && has backlight 0 &&
		send 'widget_set s t 1 1 16 1 h 1 {Next comes another long one}' && has backlight 1 &&
		has backlight 0 && send 'screen_set s -cursor under' && has backlight 1
}

duty() {
	simctl get "$PANEL" "pwm$1_duty"
}

keeps_the_levels() {
	lcdctl backlight 30 && lcdctl contrast 40 && light=$(duty 0) && contrast=$(duty 1) &&
		connected send 'backlight off' && has pwm0_duty 0 &&
		send 'backlight on' && has pwm0_duty "$light" && has pwm1_duty "$contrast"
}

sets_the_levels() {
	lcdctl backlight 60 && on=$(duty 0) && lcdctl backlight 5 && off=$(duty 0) &&
		lcdctl contrast 25 && contrast=$(duty 1) && lcdctl backlight 100 && lcdctl contrast 90 &&
		configure '[textlcd]' Brightness=600 OffBrightness=50 Contrast=250 &&
		connected has pwm0_duty "$on" && has pwm1_duty "$contrast" &&
		send 'backlight off' && has pwm0_duty "$off"
}

uses_another_device() {
	configure '[textlcd]' "Device=$(add_display lcd-second)" && connected widget t string '1 4 two' &&
		eventually shows lcd-second '' '' '' two && glass beneath
}

# uses_a_named_section SECTION: for the key Device.
uses_a_named_section() {
	configure '[back]' File=textlcd.so "[$1]" "Device=$(add_display lcd-second)" &&
		sed -i s/^Driver=textlcd/Driver=back/ /etc/LCDd.conf &&
		connected widget t string '1 4 two' && eventually shows lcd-second '' '' '' two &&
		glass beneath
}

# Each has its own size, settings and light.
serves_two_sections() {
	configure '[server]' Driver=back '[back]' File=textlcd.so '[textlcd]' CharMap=none \
		"Device=$(add_display lcd-second)" && connected widget t string '1 1 {0123456789abcde\0344fghi}' &&
		eventually shows lcd-second '0123456789abcde<e4>fghi' && glass '0123456789abcde<e1>' &&
		send 'backlight off' && has backlight 0 && stop_server TERM && glass beneath &&
		has backlight 1 && eventually shows lcd-second textlcd
}

follows_another_driver_path() {
	mkdir -p /usr/local/lib/lcdproc &&
		sed -i 's|^DriverPath=.*|DriverPath=/usr/local/lib/lcdproc/|' /etc/LCDd.conf &&
		! timeout 20 /usr/sbin/LCDd -s 0 -f && manual | sed -n 's/sudo ln/ln/p' | sh &&
		start_server && eventually row_has 1 'Cli: 0'
}

leaves_its_goodbye() {
	configure '[server]' 'GoodBye="  Good"' GoodBye=night && connected widget t string '1 1 radio' &&
		glass radio && stop_server TERM && glass '  Good' night
}

# refuses PART LINE: LCDd ends with that message, and nothing has changed.
refuses() {
	configure '[textlcd]' "$2"
	! output=$(timeout 20 /usr/sbin/LCDd -s 0 -f 2>&1) && contains "$1" "$output" && glass beneath
}

outlives_an_outage() {
	widget t string '1 1 before' && glass before && simctl outage "$PANEL" 0xffffffff &&
		send 'widget_set s t 1 1 during' && reads during && shows "$PANEL" before &&
		simctl fault "$PANEL" power-dip && sleep 2 && simctl outage "$PANEL" 0 && glass during &&
		send 'widget_set s t 1 1 after' && glass after
}

waits_for_the_device() {
	simctl unbind-all && start_server && sleep 2 && add_display "$PANEL" &&
		eventually row_has 1 'Cli: 0'
}

outlives_an_unbind() {
	start_server -u root && connect && widget t num '1 1' && dots 2 0 1c1c1c1c1c1c1c1c &&
		simctl unbind-all && eventually grep 'has gone' /tmp/log && add_display "$PANEL" &&
		eventually strokes_are '..].............' '..].............'
}

stays_below_a_pop_up() {
	widget t string '1 2 Title' && glass '' Title && spawn lcdctl --for 2s row 0 Volume 42 &&
		glass 'Volume 42' Title && send 'widget_set s t 1 1 Next' && glass 'Volume 42' &&
		glass Next
}

stays_below_an_older_pop_up() {
	spawn lcdctl --layer row 0 Alert
	glass Alert && start_server && eventually row_has 1 'Cli: 0' && row_has 0 'Alert '
}

goes_at() {
	widget t string '1 2 12:00' && glass '' 12:00 && lcdctl row 0 newer && stop_server "$1" &&
		glass newer
}

add_expander() {
	[ ! -e /sys/module/evdev ] || return 0
	for module in pinctrl-mcp23s08 pinctrl-mcp23s08_i2c evdev gpio_keys_polled; do
		insmod "/modules/$module.ko" || return
	done
	basename /sys/devices/platform/button-bus/i2c-*/*-0020 >/sys/bus/i2c/drivers/mcp230xx/bind
}

# The links are those that udev would make.
add_buttons() {
	add_expander && mkdir -p /dev/input/by-path || return
	for button in button@11 button@1b; do
		echo "$button" >/sys/bus/platform/drivers/gpio-keys-polled/bind &&
			ln -s "../$(basename /sys/devices/platform/"$button"/input/*/event*)" \
				"/dev/input/by-path/platform-$button-event" || return
	done
}

# press MASK: hold those buttons, and let go of the others.
press() {
	echo "$1" >/sys/devices/platform/button-bus/expander/grounded
}

# The menu button's lines are the manual's, and Enter on GPIO 27 repeats them.
works_the_menu() {
	lines=$(manual | sed -n '/^\[server]/,/button@11/p; /button@11/q')
	add_buttons && configure "$lines" "$(echo "$lines" | sed 's/17/27/; s/@11/@1b/')" &&
		start_server && eventually row_has 1 'Cli: 0' &&
		press 1 && eventually row_has 1 Options && press 2 && eventually row_has 0 Options
}

# Left is the expander's line 4, and Select its line 0.
follows_the_plate() {
	ln -s "$(basename /sys/class/misc/lcd/device/input/input*/event*)" /dev/input/lcd-keys &&
		configure "$(manual | sed '1,/button@11/d')" &&
		sed -i 's/^MenuKey=.*/MenuKey=Left/' /etc/LCDd.conf &&
		start_server && eventually row_has 1 'Cli: 0' &&
		press 16 && eventually row_has 1 Options && press 1 && eventually row_has 0 Options &&
		press 16 && eventually row_has 1 Options
}

works_the_menu_by_the_plate() {
	add_expander && press 0 && on lcd-plate follows_the_plate
}

install_lcdproc
check 'Driver=textlcd is enough for the first screen, with its heartbeat' on lcd-20x4-4 greets
check 'the client lcdproc fills four rows' on lcd-20x4-4 runs_the_client
check 'the client lcdproc pages through its screens' on lcd-20x4-4 pages_through_the_load
check 'the client lcdproc shows its big clock' on lcd-16x2-4 runs_the_big_clock
check 'digits fill two rows' serving lcd-40x2-4 draws_digits \
	'[^]..].=].=][_][=.[=..^][=][=]:.........' \
	'[_]..][_.._]..]._][_]..][_]._]:.........'
check 'digits fill four rows' serving lcd-40x4-4 draws_digits \
	'[^]..].^].^][.][^.[^..^][^][^]..........' \
	'[.]..]._]._][_][_.[_...][_][_]:.........' \
	'[.]..][....]..]..][.]..][.]..]:.........' \
	'[_]..][_.._]..]._][_]..][_]._]..........'
check 'digits are plain in one row' serving lcd-16x1-4 draws_one_row_of_digits
check 'each of the 22 icons has its sign' serving lcd-16x2-4 draws_icons
check 'a bar to the right is exact at every length' serving lcd-20x2-4 draws_each_hbar
check 'bars upward are exact, beside the heartbeat' serving lcd-16x2-4 draws_each_vbar
check 'text is Latin-1' serving lcd-16x2-4 draws_latin1
check 'three bytes are a block and arrows' serving lcd-16x2-4 draws_the_added_signs
check 'CharMap=none passes ROM codes' on lcd-16x2-4 passes_rom_codes
check 'another CharMap gets a warning' on lcd-16x2-4 ignores_another_charmap
check 'each byte takes one cell' serving lcd-40x2-4 gives_each_byte_a_cell
check 'an escape or a newline in text does nothing' serving lcd-16x2-4 keeps_escapes_as_text
check 'what lies off the screen is dropped' serving lcd-16x2-4 clips_at_the_edges
check 'the cursor is a line or a block' serving lcd-16x2-4 shows_the_cursor
check 'a client switches the light, which is on again after LCDd' serving lcd-16x2-4 switches_the_light
check 'lcdctl backlight still works' serving lcd-16x2-4 leaves_the_light_alone
check "idle_ms runs out under LCDd's defaults" on lcd-16x2-4 idles_with_the_defaults
check "a client's change ends that, and its scroller does not" serving lcd-16x2-4 wakes_for_a_client
check "the display's brightness and contrast are kept" on lcd-dimmed keeps_the_levels
check 'LCDd.conf sets the brightness and the contrast' on lcd-dimmed sets_the_levels
check 'Device= chooses another display' on lcd-16x2-4 uses_another_device
check 'a section may have another name' on lcd-16x2-4 uses_a_named_section back
check '[textlcd] stands behind such a section' on lcd-16x2-4 uses_a_named_section textlcd
check 'two sections serve two displays' on lcd-16x2-4 serves_two_sections
check "the manual's link serves another DriverPath" on lcd-16x2-4 follows_another_driver_path
check 'a bad level is refused' on lcd-16x2-4 refuses "Contrast cannot be '50%'" Contrast=50%
check 'a missing device is refused' on lcd-16x2-4 refuses 'lcdctl doctor' Device=/dev/lcd9
check 'another kind of device is refused' on lcd-16x2-4 refuses 'textlcd 1.2' Device=/dev/null
check 'LCDd waits for a device that comes late' on lcd-16x2-4 waits_for_the_device
check 'LCDd outlives an outage of a backpack' serving lcd-pcf8574 outlives_an_outage
check 'as root, LCDd outlives an unbind' on lcd-16x2-4 outlives_an_unbind
check 'a pop-up shows above LCDd, and then goes' serving lcd-16x2-4 stays_below_a_pop_up
check 'a pop-up stays above an LCDd that starts later' on lcd-16x2-4 stays_below_an_older_pop_up
check 'the text goes when LCDd is killed' serving lcd-16x2-4 goes_at KILL
check 'the text goes when LCDd is stopped' serving lcd-16x2-4 goes_at TERM
check 'a GoodBye stays' on lcd-16x2-4 leaves_its_goodbye
check "buttons work LCDd's menu" on lcd-16x2-4 works_the_menu
check "the plate's keys work LCDd's menu" works_the_menu_by_the_plate
finish
