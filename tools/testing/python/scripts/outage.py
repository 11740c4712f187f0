# SPDX-License-Identifier: GPL-2.0-only
"""The backpack stops answering for a while."""

from glass import raises, shows, simctl
from RPLCD.i2c import CharLCD
from textlcd import Display

simctl("outage", 1000000)
with Display() as display:
    lcd = CharLCD("PCF8574", 0x27)
    lcd.create_char(0, [0] * 8)
    lcd.write_string("old script")
    lcd.backlight_enabled = False
    lcd.close()
    display[1] = "new program"
    with raises(OSError):
        display.sync()
    display[2] = "goes on"
simctl("outage", 0)
shows("old script", "new program", "goes on", light=False)
