#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine. Most checks run a program twice on a cold panel: with no driver, and under
# lcdrun. The glass, and all that the program prints, must be the same.
# shellcheck disable=SC2086,SC2016 # lists of steps are split into words, and eval expands

# shellcheck source=tools/testing/selftests/lib.sh
. ./lib.sh

PLATFORM=/sys/devices/platform
PATH=$PWD:$PATH
TRIES=200

# Text that runs from the first row into the third, ROM codes, two glyphs, and a cursor.
SCENE='init i40 d000a1f1f0e040000 d1f11111111111f00 i80 =Twenty-letters-and-a-few-more
	ic0 d5c7edf0009ff ic7 i04 =tfel i06 i0e'

# bus RIG, and chip RIG: print its device.
bus() {
	echo "/dev/$(basename "$PLATFORM/$1"/i2c-*)"
}

chip() {
	echo "/dev/$(basename "$PLATFORM/$1"/gpiochip*)"
}

BACKPACK="$(bus rig11) 0x27"
for module in pinctrl-mcp23s08 pinctrl-mcp23s08_i2c; do
	insmod /modules/$module.ko
done

# look NODE: all that a person could see.
look() {
	simctl glass "$1"
	simctl get "$1" | grep -E '^(cursor|underline|blink|backlight|display_on|tall) ' | xargs
	simctl glass "$1" | sed -n 2p | grep -q '^.~<df><00><09>' || return 0
	simctl dots "$1" 3 1
	simctl dots "$1" 4 1
}

# With no driver, the program has the expander too.
cold() {
	simctl unbind-all && simctl power "$1" || return
	for client in /sys/bus/i2c/drivers/mcp230xx/*-0020; do
		[ ! -e "$client" ] || echo "${client##*/}" >"${client%/*}/unbind"
	done
}

bound() {
	simctl unbind-all && simctl power "$1" && bind_display "$1" >/dev/null && sync /dev/lcd
}

# same NODE COMMAND...: $LOOK may name a function that prints more.
same() {
	node=$1
	shift
	wanted=$(cold "$node" && "$@" && look "$node" && ${LOOK:-:}) || return
	seen=$(bound "$node" && lcdrun "$@" && look "$node" && ${LOOK:-:}) || return
	equal "$wanted" "$seen" && no_breach "$node"
}

# also FUNCTION COMMAND...
also() {
	LOOK=$1
	shift
	"$@"
}

is_refused_without_lcdrun() {
	bound lcd-pcf8574 && contains 'busy' "$(program write $BACKPACK init 2>&1)"
}

check "a program is refused without lcdrun" is_refused_without_lcdrun

for way in write smbus block rdwr; do
	check "a backpack, by $way" same lcd-pcf8574 program $way $BACKPACK $SCENE
done
for way in write smbus rdwr; do
	check "a 32-bit program, by $way" same lcd-pcf8574 \
		program32 $way $BACKPACK $SCENE status i81 data
done
check "the busy flag, and RAM" same lcd-pcf8574 \
	program write $BACKPACK $SCENE status i82 data data status i41 data
check "another pin map, whose light is active low" same lcd-pcf8574-mjkdz \
	program mjkdz "$(bus rig12)" 0x27 $SCENE l0
check "a 40x4" same lcd-pcf8574-40x4 \
	program 40x4 "$(bus rig13)" 0x27 e3 init e1 =upper e2 ic3 =lower i0f i18
check "a backpack that gpio-pcf857x has" eval 'bound lcd-backpack &&
	lcdrun program write "$(bus rig6)" 0x27 init =Hello && shows lcd-backpack Hello'

for steps in i181818 i1c1c 'i07 =auto' i08 'i1010 i0d' 'l0' 'i20 i0c' 'i24 i0c' 'ia6 =wraps' \
	'i28 ia8 =nowhere' 'i18 i02 =home' 'n3 =noise n0 =more'; do
	check "after $steps" same lcd-pcf8574 program write $BACKPACK $SCENE $steps
done
check "a program that counts on a cold panel" same lcd-pcf8574 \
	program write $BACKPACK w50 n2 i280c01 =cold
check "a second run that sets nothing up" same lcd-pcf8574 \
	sh -c "program write $BACKPACK init =first && program smbus $BACKPACK ic0 =second"
check "threads and children" same lcd-pcf8574 \
	program write $BACKPACK init =a thread reopen =b fork =c thread reopen =d
check "Python" same lcd-pcf8574 python/run backpack.py $BACKPACK Hello

check "an AiP31068" same lcd-aip31068 program native "$(bus rig16)" 0x3f $SCENE
check "an ST7032" same lcd-st7032 \
	program native "$(bus rig16)" 0x3e init i391470566c38 w300 $SCENE i39 i40 d1f i38 i80

st7032_contrast() {
	bound lcd-st7032 && lcdrun program native "$(bus rig16)" 0x3e init i397f5738 &&
		equal 100 "$(lcdctl contrast)"
}

check "an ST7032's contrast" st7032_contrast
check "Adafruit's backpack" same adafruit program mcp23008 "$(bus adafruit-bus)" 0x20 $SCENE

plate_light() {
	sleep 0.2
	cut -c 6-9 "$PLATFORM/plate-bus/expander/sinking"
}

echo 9 >"$PLATFORM/plate-bus/expander/grounded"
check "Adafruit's plate, with its keys, colour and spare pin" also plate_light same plate \
	program plate "$(bus plate-bus)" 0x20 $SCENE keys

board_light() {
	sleep 0.2
	cat "$PLATFORM/$node-bus/light/outputs"
}

# same_light NODE CHIP ADDRESS WRITES
same_light() {
	echo "$2 $3" >"$PLATFORM/$1-bus/light/chip" &&
		also board_light same "$1" program native "$(bus "$1-bus")" 0x3e "@$3,$4" $SCENE
}

check "the light on a PCA9633" same_light grove pca9633 62 0000,08aa,04c8,0364,0200
check "the light on an SGM31323" same_light grove5 sgm31323 30 0018,06bf,075f,0405
# The driver dims a plain light in per cent, and this level is just 40.
check "the light on an SN3193" same_light waveshare sn3193 6b 0020,0466,1d01,0700
check "the light on DFRobot's chip" same_light dfrobot dfrobot 2d 01c8,0264,0300

for version in 1 2; do
	for width in 4 8; do
		check "GPIO version $version, $width bits" same lcd-20x4-$width \
			program gpio$version "$(chip rig0)" $width $SCENE l0
	done
done
check "GPIO from a 32-bit program, on a split row" same lcd-split-4 \
	program32 gpio2 "$(chip rig0)" 4 init =left ic0 =right
check "GPIO, released and requested again" same lcd-40x4-8 \
	program gpio2 "$(chip rig0)" 8 e3 init e2 r5 =again reopen

echo pca9633 62 >"$PLATFORM/rig11/light/chip"
check "a sensor on the same descriptor, fifty times" same lcd-pcf8574 \
	program write $BACKPACK init r50 =x sensor

# same_calls NODE PROGRAM KIND DEVICE
same_calls() {
	cold "$1" && sleep 0.05 && "$2" "$3" "$4" >/tmp/wanted && bound "$1" &&
		lcdrun "$2" "$3" "$4" >/tmp/seen && diff /tmp/wanted /tmp/seen
}

# The module is the judge of the /dev/lcd that lcdrun makes up.
same_lcd() {
	bound lcd-16x2-4 && "$1" lcd /dev/lcd >/tmp/wanted && simctl unbind-all &&
		lcdrun --sim 16x2 "$1" lcd /dev/lcd >/tmp/seen 2>/dev/null && diff /tmp/wanted /tmp/seen
}

for bits in 64 32; do
	calls=calls${bits#64}
	check "wrong $bits-bit calls on I2C" same_calls lcd-pcf8574 $calls i2c "$(bus rig11)"
	check "wrong $bits-bit calls on GPIO" same_calls lcd-16x2-4 $calls gpio "$(chip rig0)"
	check "$bits-bit calls on /dev/lcd under --sim" same_lcd $calls
done

check "the model of layers, under --sim" eval 'equal right "$(lcdrun --sim 16x2 cases model 2>/dev/null)"'

lies_under_a_pop_up_and_heals() {
	bound lcd-pcf8574 && lcdctl clear || return
	# After a failure it runs on, and must not keep check waiting for its output.
	lcdctl --layer row 0 --width 3 Pop >/dev/null 2>&1 &
	eventually shows lcd-pcf8574 Pop || return
	lcdrun program write $BACKPACK init =Radio-on && shows lcd-pcf8574 Popio-on || return
	kill $! && eventually shows lcd-pcf8574 Radio-on || return
	simctl fault lcd-pcf8574 power-dip && refresh /dev/lcd && shows lcd-pcf8574 Radio-on
}

outlives_an_outage() {
	bound lcd-pcf8574 && simctl outage lcd-pcf8574 0xffffffff &&
		lcdrun program smbus $BACKPACK init =Still-here && simctl outage lcd-pcf8574 0 &&
		eventually shows lcd-pcf8574 Still-here
}

leaves_other_rows_alone() {
	bound lcd-pcf8574 && lcdctl row 1 Other && lcdrun program write $BACKPACK i80 =Mine &&
		shows lcd-pcf8574 Mine Other
}

# goes_with_the_program SIGNAL
goes_with_the_program() {
	bound lcd-pcf8574 && lcdctl print Beneath || return
	lcdrun --layer program write $BACKPACK init =Layer w60000 &
	eventually shows lcd-pcf8574 Layer && kill "-$1" $! && eventually shows lcd-pcf8574 Beneath
}

serves_a_daemon() {
	bound lcd-pcf8574 && lcdrun program write $BACKPACK init daemon w500 reopen =Daemon &&
		shows lcd-pcf8574 '' && eventually shows lcd-pcf8574 Daemon &&
		eventually eval '! pidof lcd-server'
}

follows_a_new_binding() {
	bound lcd-pcf8574 || return
	lcdrun program write $BACKPACK init =Before w1000 =-after &
	eventually shows lcd-pcf8574 Before && simctl unbind-all && bind_display lcd-pcf8574 &&
		wait $! && shows lcd-pcf8574 Before-after
}

lets_the_light_go_idle() {
	bound lcd-pcf8574 && echo 300 >/sys/class/misc/lcd/idle_ms &&
		lcdrun program write $BACKPACK init r10 i80 =Same w100 &&
		equal 0 "$(simctl get lcd-pcf8574 backlight)"
}

needs_no_root() {
	printf 'user:x:1000:1000::/:/bin/sh\n' >/etc/passwd
	bound lcd-pcf8574 && chmod 666 /dev/lcd "$(bus rig11)" &&
		start-stop-daemon -S -c 1000:1000 -n none -x /bin/lcdrun -- \
			program write $BACKPACK init =User sensor && shows lcd-pcf8574 User &&
		contains sudo "$(start-stop-daemon -S -c 1000:1000 -n none -x /bin/lcdrun -- \
			--direct true 2>&1)"
}

centiseconds() {
	awk '{ print int($1 * 100) }' /proc/uptime
}

# is_held_back WAY: 6000 transfers take the bus 1.08 s, of which a program may be 0.2 s ahead.
is_held_back() {
	bound lcd-pcf8574 && start=$(centiseconds) &&
		lcdrun program "$1" $BACKPACK r100 i80 =123456789 || return
	echo "it took $(($(centiseconds) - start)) cs"
	[ $(($(centiseconds) - start)) -ge 85 ] && shows lcd-pcf8574 123456789
}

check "the text lies under a pop-up, and heals" lies_under_a_pop_up_and_heals
check "the text outlives an outage" outlives_an_outage
check "rows that the program leaves alone stay" leaves_other_rows_alone
check "a layer goes with the program" goes_with_the_program TERM
check "a layer goes when lcdrun is killed" goes_with_the_program KILL
check "a daemon is served" serves_a_daemon
check "a display that is bound anew gets the text" follows_a_new_binding
check "the same text again lets idle_ms end" lets_the_light_go_idle
check "an ordinary user may, but for --direct" needs_no_root
check "a loop of write() is held back" is_held_back write
check "a loop of ioctl() is held back" is_held_back smbus

direct_lends_the_display() {
	bound lcd-16x2-4 && echo a02 >/sys/class/misc/lcd/rom || return
	lcdrun --direct sh -c "program gpio2 $(chip rig0) 4 init =Direct; simctl glass 0; exit 7" >/tmp/out
	equal 7 $? && contains Direct "$(cat /tmp/out)" && equal a02 "$(cat /sys/class/misc/lcd/rom)" &&
		lcdctl print Back && shows lcd-16x2-4 Back
}

# A killed program may be slow to let go of its lines. One outside the job stands for that.
direct_outlives_the_whole_job() {
	bound lcd-16x2-4 || return
	setsid lcdrun --direct sh -c "setsid program gpio2 $(chip rig0) 4 init =Held w500 & wait" &
	eventually shows lcd-16x2-4 Held && kill -KILL -$! &&
		eventually lcdctl print Back && shows lcd-16x2-4 Back
}

check "--direct lends the display" direct_lends_the_display
check "--direct gives it back after SIGKILL for the whole job" direct_outlives_the_whole_job

without_the_module() {
	cold lcd-pcf8574 && lcdrun --i2c "0x27,20x4,bus=$(bus rig11 | cut -d - -f 2)" sh -c "
		program write $BACKPACK init ic0 =Own-code; lcdctl row 0 lcdctl
		printf '\\033[3Hecho' >/dev/lcd" && shows lcd-pcf8574 lcdctl Own-code echo || return
	simctl power 8 16 2 && lcdrun --gpio default sh -c 'echo Pins >/dev/lcd' && shows 8 Pins &&
		no_breach 8
}

check "--i2c and --gpio give a /dev/lcd" without_the_module
finish
