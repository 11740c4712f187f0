# SPDX-License-Identifier: GPL-2.0-only
"""What I2C_LCD_driver.py, RPi_I2C_driver.py and lcddriver.py show on a 20x4."""

import I2C_LCD_driver
import lcddriver
import RPi_I2C_driver
from glass import BELL, HEART, dots, equal, run_tests, shows


def test_lines_and_columns():
    lcd = I2C_LCD_driver.lcd()
    lcd.lcd_display_string("first line")
    lcd.lcd_display_string("1st", 1)
    lcd.lcd_display_string("21" + chr(223) + "C", 2, 3)
    lcd.lcd_display_string("last", 4, pos=16)
    shows("1stst line", "   21<df>C", "", " " * 16 + "last")
    lcd.lcd_clear()
    shows()


def test_a_long_line_runs_into_the_third():
    lcddriver.lcd().lcd_display_string("a" * 20 + "b" * 20 + "c", 1)
    shows("a" * 20, "c", "b" * 20)


def test_custom_characters():
    lcd = RPi_I2C_driver.lcd()
    lcd.lcd_load_custom_chars([HEART, BELL])
    lcd.lcd_write(0xC0)
    lcd.lcd_write_char(1)
    lcd.lcd_display_string_pos(chr(0), 3, 5)
    shows("", "<01>", "     <00>")
    equal((BELL, HEART), (dots(1, 0), dots(2, 5)))


def test_one_row_of_a_glyph():
    lcd = I2C_LCD_driver.lcd()
    lcd.lcd_load_custom_chars([HEART])
    lcd.lcd_display_string("\0")
    lcd.lcd_write(0x40 + 7)
    lcd.lcd_write_char(0x15)
    equal((*HEART[:7], 0x15), dots(0, 0))


def test_instructions():
    lcd = lcddriver.lcd()
    lcd.lcd_write(lcddriver.LCD_ENTRYMODESET | lcddriver.LCD_ENTRYRIGHT)
    lcd.lcd_write(0x80 + 4)
    for letter in b"abc":
        lcd.lcd_write(letter, lcddriver.Rs)
    lcd.lcd_write(0x1C)
    lcd.lcd_write(0x0E)
    shows("   cba", cursor=("underline", 2))


def test_half_bytes():
    lcd = lcddriver.lcd()
    lcd.lcd_write_four_bits(0x40 | lcddriver.Rs)
    lcd.lcd_write_four_bits(0x10 | lcddriver.Rs)
    shows("A")


def test_a_write_switches_the_light_on():
    lcd = I2C_LCD_driver.lcd()
    lcd.backlight(0)
    shows(light=False)
    lcd.lcd_display_string("a")
    shows("a")
    lcd.lcd_device.write_cmd(I2C_LCD_driver.LCD_NOBACKLIGHT)
    shows("a", light=False)


run_tests()
