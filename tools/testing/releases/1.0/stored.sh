# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For record.sh: have this release write the files that its users have stored.

# keep_files BITS LCDCTL...
keep_files() {
	local settings=("${@:2}" --sim "16x2,keep=keep-$1/settings")
	local modes=("${@:2}" --sim "20x1,keep=keep-$1/modes")

	mkdir "keep-$1"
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
	unshare --map-root-user --pid --fork "${@:2}" --sim "40x4,keep=keep-$1/borrowed" big 12:34
}

keep_files 64 "$LCDCTL"
make -s -C "$SOURCE" lcdctl BUILD=32 CFLAGS= CC=arm-linux-gnueabihf-gcc GPIOD=none LDFLAGS=-static
keep_files 32 qemu-arm "$SOURCE/32/lcdctl"

config_file default 'dtparam=audio=on\n'
config_file long '# Mine\n[all]\n' cfah1604b pin_rs=25 pin_en=24 pin_rw=16 pin_d{4=23,5=17} \
	pin_d{6=27,7=22} bl_pwm=12 contrast_pwm=13 rom=a02 overflow=scroll idle_ms=60000 raw \
	'boot_text=Hello, "world" #1: 21°C' 'off_text=Bye\nnow' label=front
config_file crlf 'dtparam=audio=on\r\n[pi4]\r\narm_boost=1\r\n' 20x4 pin_bl=18
config_file two 'dtparam=i2c_arm=on\n' 20x4 --i2c 0x3f
config_file two 'gpu_mem=16\n' 16x1 split_row index=1
