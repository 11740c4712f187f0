# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For record.sh: have this release write the files that its users have stored.

settings=("$LCDCTL" --sim '16x2,keep=keep/settings')
modes=("$LCDCTL" --sim '20x1,keep=keep/modes')

mkdir keep
"${settings[@]}" overflow wide
"${settings[@]}" glyph 1 000a1f1f0e040000
"${settings[@]}" print -e 'I \1 Linux, and then some\e[2;1H21°C café Ж\xff'
"${settings[@]}" shift left 1
"${settings[@]}" cursor 12 1
"${settings[@]}" cursor on
"${settings[@]}" backlight 30
"${settings[@]}" contrast 70

"${modes[@]}" glyph 2 0102040810080402011f11
"${modes[@]}" print -e '\e[LF\2tall\e[1;12H\e7\e[H\e[Ll\e[LB'
"${modes[@]}" backlight 45
"${modes[@]}" backlight off
"${modes[@]}" display off

# Process 1 always exists, so its loans never end.
unshare --map-root-user --pid --fork "$LCDCTL" --sim 40x4,keep=keep/borrowed big 12:34

config_file long '# Mine\n[all]\n' pt6314 20x2 pin_rs=25 pin_en=24 bl_pwm=12 rom=cyrillic raw \
	'boot_text=Hello, "world" #1: 21°C' 'off_text=Bye\nnow' label=front
config_file backpack 'dtparam=audio=on\r\n' mjkdz 20x4 single_byte i2c_frequency=400000
config_file boards 'dtparam=i2c_arm=on\n' grove-rgb index=0
config_file boards '' adafruit-plate index=1
config_file boards '' pcf857x --i2c 0x26 index=2
config_file sections '[pi4]\narm_boost=1\n[pi5]\n' --section pi5 aqm0802 supply_5v contrast=40
