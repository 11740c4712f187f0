# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for lcddriver.py."""

from textlcd.I2C_LCD_driver import *  # noqa: F401, F403
