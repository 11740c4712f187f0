# SPDX-License-Identifier: GPL-2.0-only
"""Four displays: one on pins, one at 0x26, and one at 0x27 on each of two buses."""

import os
from pathlib import Path

from glass import equal, raises, settle, text
from rpi_lcd import LCD
from RPLCD import gpio, i2c

# One is driven through its chip's GPIOs, and the other directly.
buses = {(chip / "of_node").resolve().name: int(chip.name.split("-")[0])
         for chip in Path("/sys/bus/i2c/devices").glob("*-0027")
         if (chip / "of_node").resolve().parent.name in ("rig6", "rig12")}

gpio.CharLCD(pin_rs=1).write_string("first")
i2c.CharLCD("PCF8574", 0x26).write_string("0x26")
i2c.CharLCD("PCF8574", 0x27, port=buses["gpio@27"]).write_string("one bus")
LCD(0x27, buses["lcd-pcf8574-mjkdz@27"]).text("other bus", 1)
with raises(OSError, "no display is at 0x3f; choose one of /dev/lcd, /dev/lcd1,"):
    LCD(0x3F)

for number in "", 1, 2, 3:
    settle(f"/dev/lcd{number}")
equal(("first",), text("lcd-16x2-4"))
equal(("0x26",), text("lcd-pcf8574-read"))
equal(("one bus",), text("lcd-backpack"))
equal(("other bus",), text("lcd-pcf8574-mjkdz"))

os.environ["LCDCTL_DEVICE"] = "/dev/lcd"
LCD(0x26).text("chosen", 1)
settle()
equal(("chosen",), text("lcd-16x2-4"))
