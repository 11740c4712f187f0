#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the test machine: the checks of python.sh.

# shellcheck source=tools/testing/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

need_simulator
export PYTHONPATH="$PWD"

BACKPACK_20X4=lcd-pcf8574
BACKPACK_16X2=lcd-pcf8574-read

# runs NODE SCRIPT [ARGUMENT]: a file of scripts/, with that display as the only one.
runs() {
	use_display "$1" && GLASS=$1 python/run -m textlcd "scripts/$2" ${3:+"$3"} && no_breach "$1"
}

runs_with_a_changed_import() {
	use_display "$BACKPACK_16X2" && python/run -c '
from textlcd.RPLCD.i2c import CharLCD
from textlcd import I2C_LCD_driver, RPi_I2C_driver, drivers, lcddriver, rpi_lcd
CharLCD("PCF8574", 0x27)
lcds = I2C_LCD_driver.lcd(), RPi_I2C_driver.lcd(), lcddriver.lcd(), drivers.Lcd()
rpi_lcd.LCD().text("plug-in", 1)
for number, lcd in enumerate(lcds):
    lcd.lcd_write(0xC0 + number)
    lcd.lcd_write(ord("a") + number, 1)' && shows "$BACKPACK_16X2" plug-in abcd
}

# The copy would fail if it were loaded, but its address counts.
replaces_the_copy_beside_it() {
	use_display lcd-16x2-4 && add_display "$BACKPACK_16X2" && mkdir -p /tmp/copy &&
		printf 'import smbus\r\nADDRESS = 0x26  # mine\r\n' >/tmp/copy/lcddriver.py &&
		echo 'import lcddriver; lcddriver.lcd().lcd_display_string("mine", 2)' >/tmp/copy/a.py &&
		python/run -m textlcd /tmp/copy/a.py && shows "$BACKPACK_16X2" '' mine
}

picks_by_address() {
	use_display lcd-16x2-4 && add_display "$BACKPACK_16X2" && add_display lcd-backpack &&
		add_display lcd-pcf8574-mjkdz && python/run -m textlcd scripts/addresses.py
}

picks_by_enable_pin() {
	use_display lcd-16x2-4 && add_display lcd-third &&
		GLASS=lcd-16x2-4 python/run -m textlcd scripts/enable_pins.py two_displays
}

# refuses_a_stranger MODE REMEDY: with /dev/lcd in that mode, and of group gpio.
refuses_a_stranger() {
	echo other:x:2:20::/:/bin/sh >/etc/passwd
	echo gpio:x:997: >/etc/group
	use_display lcd-16x2-4 && chgrp 997 /dev/lcd && chmod "$1" /dev/lcd && chmod a+rx . &&
		contains "PermissionError: [Errno 13] you may not use /dev/lcd; $2" \
			"$(su other -c 'python/run examples/hello.py' 2>&1)"
}

refuses_the_kernels_driver() {
	simctl unbind-all && simctl power intree-16x2-4 && simctl bind intree-16x2-4 hd44780 &&
		contains '/dev/lcd is not a display of the textlcd driver' \
			"$(python/run examples/hello.py 2>&1)"
}

shows_hello() {
	use_display lcd-16x2-4 && python/run examples/hello.py &&
		shows lcd-16x2-4 'I <00> Python' '          21.5<df>C' &&
		equal 000a1f1f0e040000 "$(simctl dots lcd-16x2-4 2 0)"
}

shows_heart() {
	use_display lcd-16x2-4 && lcdctl glyph 0 1f00000000000000 && "$@" &&
		shows lcd-16x2-4 '' '               <01>' &&
		equal 000a1f1f0e040000 "$(simctl dots lcd-16x2-4 15 1)"
}

menu_misses_the_plate() {
	use_display lcd-16x2-4 && ! message=$(python/run examples/menu.py 2>&1) &&
		equal "menu.py: /dev/lcd has no keys; only a display that is set up as \
adafruit-plate or plate-clone has them" "$message"
}

check 'Display' runs lcd-16x2-4 display.py
check 'Display: layers' runs lcd-16x2-4 layers.py
check 'Display: notices and the light' runs lcd-16x2-4 notices.py
check 'Display: marquees' runs lcd-16x2-4 marquee.py
check 'Display and RPLCD outlive an outage' runs "$BACKPACK_20X4" outage.py
check 'Display: no permission, and the group to join' refuses_a_stranger 660 'join group gpio'
check 'Display: no permission, and no group' refuses_a_stranger 600 'use sudo'
check "Display: the kernel's own driver" refuses_the_kernels_driver

check 'RPLCD on a 20x4' runs "$BACKPACK_20X4" rplcd_20x4.py
check 'RPLCD on a 16x2' runs "$BACKPACK_16X2" rplcd_16x2.py
check 'RPLCD on pins' runs lcd-40x4-4 rplcd_pins.py
check 'RPLCD: the halves of a 40x4, by their pins' runs lcd-40x4-4 enable_pins.py wired_halves
check 'RPLCD: the halves of a 40x4, by their order' runs lcd-40x4-4 enable_pins.py moved_halves
check 'RPLCD: an enable pin picks the display' picks_by_enable_pin
check 'RPLCD: a second enable pin on one display' runs lcd-16x2-4 enable_pins.py one_display
check 'RPLCD without a light' runs lcd-pulled-up rplcd_no_light.py
check 'I2C_LCD_driver and its relatives' runs "$BACKPACK_20X4" copied_files.py
check 'drivers and rpi_lcd' runs "$BACKPACK_20X4" packages.py
check 'the stand-ins do more than the originals' runs "$BACKPACK_16X2" gains.py
check "a copy with its owner's own methods" runs "$BACKPACK_16X2" extended/script.py
check 'a plain copy beside the script' replaces_the_copy_beside_it
check 'a changed import line' runs_with_a_changed_import
check 'an address picks the display' picks_by_address

check 'hello.py shows its text' shows_hello
check 'heart.py draws a heart' shows_heart python/run examples/heart.py
check 'heart.c draws a heart' shows_heart ./heart
check 'menu.py says that there is no plate' menu_misses_the_plate
finish
