#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Text, a glyph and a position."""

from textlcd import Display

with Display() as display:
    heart = display.glyph([0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100])
    display.text = f"I {heart} Python"
    display.put(1, 10, "21.5°C")
