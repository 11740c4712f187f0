# SPDX-License-Identifier: GPL-2.0-only
"""What RPLCD 1.4 shows on a 16x2."""

from glass import run_tests, shows
from RPLCD import i2c


def start(**options):
    return i2c.CharLCD(i2c_expander="PCF8574", address=0x26, **options)


def test_the_size_defaults_to_20x4():
    start().write_string("0123456789abcdefghijklm\r\nthird")
    shows("0123456789abcdef", "klm")


def test_text_past_the_edge_waits_for_a_shift():
    lcd = start(cols=16, rows=2, auto_linebreaks=False)
    lcd.cursor_mode = "line"
    lcd.write_string("0123456789abcdefghij")
    shows("0123456789abcdef")
    lcd.shift_display(-6)
    shows("6789abcdefghij", cursor=("underline", 14))


def test_one_row_darkens_the_second():
    start(cols=16, rows=2).write_string("a\r\nb")
    lcd = start(cols=16, rows=1)
    lcd.write_string("c")
    lcd.command(0xC0)
    lcd.write_string("d")
    shows("c")
    start(cols=16, rows=2).write_string("e\r\nf")
    shows("e", "f")


run_tests()
