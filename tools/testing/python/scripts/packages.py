# SPDX-License-Identifier: GPL-2.0-only
"""What the packages drivers and rpi_lcd show on a 20x4."""

import drivers
from glass import HEART, dots, equal, run_tests, shows
from rpi_lcd import LCD


def test_drivers_codes_and_custom_characters():
    lcd = drivers.Lcd()
    characters = drivers.CustomCharacters(lcd)
    characters.char_2_data = [f"{row:05b}" for row in HEART]
    characters.load_custom_characters_data()
    lcd.lcd_display_string("{0xDF}", 1)
    lcd.lcd_display_extended_string("{0x01}{0x07}{0Xdf}{0x1}", 4)
    shows("{0xDF}", "", "", "<01><07><df>{0x1}")
    equal((HEART, (31, 17, 17, 17, 17, 17, 17, 31)), (dots(3, 0), dots(3, 1)))


def test_drivers_keeps_the_light_off():
    drivers.Lcd().lcd_backlight(0)
    lcd = drivers.Lcd()
    lcd.lcd_display_string("a", 1)
    shows("a", light=False)
    lcd.lcd_backlight(1)
    shows("a")


def test_rpi_lcd_aligns_and_replaces():
    lcd = LCD()
    lcd.text("a longer text", 1)
    lcd.text("left", 1)
    lcd.text("odd", 2, "center")
    lcd.text("right", 3, align="right")
    shows("left", "        odd", " " * 15 + "right")


def test_rpi_lcd_breaks_lines_between_words():
    LCD(width=16, rows=3).text("these words need more " + "x" * 20, 1)
    shows("these words need", "more", "x" * 16)


def test_rpi_lcd_light_and_codes():
    lcd = LCD(backlight=False)
    lcd.write(0xDF, mode=1)
    shows("<df>", light=False)
    lcd.backlight(True)
    lcd.clear()
    shows()


run_tests()
