#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: the checks of expanders.sh.

# shellcheck source=tools/testing/selftests/lib.sh
. selftests/lib.sh
# shellcheck source=tools/testing/expanders/board.sh
. selftests/board.sh

WHITE='256 256 256'
HEART=000a1f1f0e040000

for module in pinctrl-mcp23s08 pinctrl-mcp23s08_i2c leds-pca963x leds-gpio ledtrig-default-on \
	evdev gpio_keys_polled; do
	[ -e /modules/$module.ko ] || skip_all "this kernel has no $module"
	insmod /modules/$module.ko
done

# draw WORD: it, a glyph, and a full row. It fails if the driver cannot reach the panel.
draw() {
	printf '\f\033[LG1%s;\001 %s\n0123456789abcdef' "$HEART" "$1" >"$LCD" && sync "$LCD"
}

drawn() {
	shows "$RIG" "<01> $1" 0123456789abcdef && equal "$HEART" "$(simctl dots "$RIG" 0 0)"
}

spoilt() {
	! drawn "$1" >/dev/null
}

draws_in_time() {
	draw text && drawn text && no_breach "$RIG"
}

heals_noise() {
	refresh_ms 1000 && draw noise && simctl fault "$RIG" glyph-ram 7 &&
		simctl fault "$RIG" stray-pulse && simctl fault "$RIG" text-ram 7 && spoilt noise &&
		sleep 1 && drawn noise
}

# No transfer fails, so the driver cannot know.
heals_a_dip() {
	refresh_ms 1000 && draw dip && dip && spoilt dip && sleep 1.1 && drawn dip
}

reports_unplugging_and_heals() {
	refresh_ms 0 && draw before && disconnect && ! draw after && dip && sleep 3 && connect &&
		sleep 2 && drawn after && sync "$LCD"
}

# A strobe may be left half made.
heals_a_loose_contact() {
	refresh_ms 0 || return
	for transfers in 1 2 3 4 5 6; do
		disconnect "$transfers" && ! draw "$transfers$transfers$transfers" && connect &&
			sleep 1 && drawn "$transfers$transfers$transfers" || return
	done
	equal 0 "$(simctl get "$RIG" contention)"
}

# The expander has no reset, so it still has what the last run left in it.
survives_a_reboot() {
	draw before && choose "$BOARD" || return
	start_text && start_light && draw after && drawn after && glows "$WHITE"
}

lit_after() {
	"$@" && glows "$WHITE"
}

switches_its_light() {
	lcdctl backlight off && glows '0 0 0' && lcdctl backlight on && glows "$WHITE"
}

sets_each_colour() {
	colour 255 0 0 && glows '256 0 0' && colour 0 255 0 && glows '0 256 0' &&
		colour 0 0 255 && glows '0 0 256' && colour 0 0 0 && glows '0 0 0' && draws_in_time
}

mixes_colours() {
	colour 200 100 1 && glows '200 100 1'
}

keeps_its_colour() {
	colour 255 0 255 && reports_unplugging_and_heals && glows '256 0 256'
}

reads_back() {
	draw read && refresh_ms 1000 && sleep 2 && drawn read && no_breach "$RIG" &&
		[ "$(simctl get "$RIG" data_reads)" -ge 32 ] &&
		grep -x 'mismatches 0' /sys/kernel/debug/textlcd/lcd1/counters
}

sends_each_key() {
	equal '353=1 353=0 106=1 106=0 108=1 108=0 103=1 103=0 105=1 105=0' \
		"$(events press select right down up left)"
}

# The colours, the keys and the text all go through one chip.
shares_the_expander() {
	for _ in $(seq 10); do
		press up && colour 0 255 0 && colour 255 0 255
	done &
	refresh_ms 100 && wait $! && draws_in_time && glows '256 0 256'
}

draws_with_stuck_keys() {
	hold 31 && draws_in_time
	status=$?
	hold 0
	return "$status"
}

draws_without_the_other_drivers() {
	cold "$1" && start_text && draws_in_time && start_light && start_keys &&
		detach leds-gpio gpio-keys-polled leds-pca963x && draw again && drawn again
}

draws_with_a_dead_light() {
	cold "$1" && echo 0 >"$BUS/light/address" && ! start_light && start_text && draws_in_time
}

draws_when_the_light_dies() {
	echo 0 >"$BUS/light/address" && colour 1 2 3 && draws_in_time
}

# leds-pca963x wakes the chip only as the first colour comes on.
is_relit_by_hand() {
	heals_a_dip && glows '0 0 0' && colour 0 0 0 && colour 255 255 255 && glows "$WHITE"
}

# menu_shows ROW...: Python is slow to start.
menu_shows() {
	for _ in $(seq 50); do
		settle
		shows "$RIG" "$@" >/dev/null && return
	done
	shows "$RIG" "$@"
}

runs_the_menu() {
	hostname raspberrypi
	python/run menu.py &
	menu_shows '> Host name' && settle && press select && menu_shows '> Host name' raspberrypi &&
		press up && menu_shows '> Time' && press down down && menu_shows '> Kernel'
	status=$?
	kill $!
	return "$status"
}

runs_the_menu_without_events() {
	detach gpio-keys-polled && runs_the_menu
}

# The user gpio is in the group of that name, and the user other is not.
lets_the_group_set_colours() {
	tar -x -f udev.tar -C / && mkdir -p /run /etc/udev/rules.d &&
		cp 99-textlcd.rules /etc/udev/rules.d || return
	printf '%s\n' root:x:0:0::/:/bin/sh gpio:x:1:997::/:/bin/sh other:x:2:20::/:/bin/sh >/etc/passwd
	printf '%s\n' root:x:0: gpio:x:997: >/etc/group
	/lib/systemd/systemd-udevd --daemon >/dev/null 2>&1
	udevadm trigger --action=add --subsystem-match=leds && udevadm settle && udevadm control --exit &&
		su gpio -c 'echo 0 >/sys/class/leds/red:lcd-backlight/brightness' &&
		! su other -c 'echo 0 >/sys/class/leds/blue:lcd-backlight/brightness' &&
		settle && glows '0 256 256'
}

simctl power grove-panel
simctl power waveshare-panel
for board in backpack plate grove waveshare; do
	check "$board: text and a glyph, with the timing kept" on_board $board draws_in_time
	check "$board: the light is on at boot" on_board $board glows "$WHITE"
done
for board in backpack plate; do
	check "$board: noise is healed" on_board $board heals_noise
	check "$board: a power dip is healed, the light too" on_board $board lit_after heals_a_dip
	check "$board: unplugging is reported, and healed without a refresh" \
		on_board $board lit_after reports_unplugging_and_heals
	check "$board: a contact that opens in mid-frame is healed" \
		on_board $board heals_a_loose_contact
	check "$board: a reboot without a power cut" on_board $board survives_a_reboot
done
for board in plate grove; do
	check "$board: each colour is an LED" on_board $board sets_each_colour
	check "$board: the text needs no driver for light or keys" draws_without_the_other_drivers $board
done
check 'backpack: lcdctl switches the light' on_board backpack switches_its_light
check 'plate: the colour is back after unplugging' on_board plate keeps_its_colour
check 'plate: at another address, with read_enable' on_board second-plate reads_back
check 'plate: each button is a key' on_board plate sends_each_key
check 'plate: keys and colours do not disturb the text' on_board plate shares_the_expander
check 'plate: stuck keys do not cost the text' on_board plate draws_with_stuck_keys
check 'plate: the menu follows key events' on_board plate runs_the_menu
check 'plate: the menu works without gpio-keys-polled' on_board plate runs_the_menu_without_events
check 'plate: the udev rule lets the group set colours' on_board plate lets_the_group_set_colours
check 'waveshare: colours are dimmed' on_board waveshare mixes_colours
check 'grove: a light that is dead at boot does not cost the text' draws_with_a_dead_light grove
check 'grove: nor does one that dies' on_board grove draws_when_the_light_dies
check 'grove: after a power dip, the light waits to be switched off and on' \
	on_board grove is_relit_by_hand
choose plate
finish
