# SPDX-License-Identifier: GPL-2.0-only
"""Scripts catch the ValueError that RPLCD raises where no pin switches the light."""

from glass import equal, raises, settle, text
from RPLCD.gpio import CharLCD

lcd = CharLCD(numbering_mode=10, pin_rs=37, pin_e=35, pins_data=[33, 31, 29, 23])
lcd.backlight_enabled = True
with raises(ValueError, "has no light"):
    lcd.backlight_enabled = False
lcd.write_string("a")
settle()
equal(("a",), text())
