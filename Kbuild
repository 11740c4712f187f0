# SPDX-License-Identifier: GPL-2.0-only

obj-m := textlcd.o

textlcd-y := $(addprefix driver/, main.o device.o properties.o gpio.o light.o backlight.o \
	worker.o chardev.o file.o ioctl.o sysfs.o debugfs.o)
textlcd-y += $(addprefix driver/core/, model.o config.o terminal.o utf8.o escape.o ansi.o \
	lcdcodes.o control.o put.o edit.o glyph.o screen.o charset.o tables.o slots.o render.o \
	controller.o pace.o bus.o)

ccflags-y := -I$(src)/driver/uapi -include $(src)/driver/compat.h

# Stable and vendor kernels took this rename at versions of their own.
ccflags-y += $(shell grep -qs pwm_apply_might_sleep $(srctree)/include/linux/pwm.h || \
	echo -DTEXTLCD_OLD_PWM_APPLY)
