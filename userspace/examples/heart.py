#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Borrow a glyph slot, and put a heart in the last cell."""

import sys

from textlcd import Display

with Display(sys.argv[1] if sys.argv[1:] else None) as display:
    heart = display.glyph([0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100])
    display.put(-1, -1, heart)
