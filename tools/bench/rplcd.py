# SPDX-License-Identifier: GPL-2.0-only
"""rplcd.py TEXT: write it as a script for RPLCD would, and print when that began."""

import sys
import time

from textlcd.RPLCD.i2c import CharLCD

lcd = CharLCD("PCF8574", 0x27)
time.sleep(1)
began = time.monotonic_ns()
lcd.write_string(sys.argv[1])
time.sleep(1)  # To exit would hurry the driver, and a script does not.
print(began)
