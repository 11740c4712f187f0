# SPDX-License-Identifier: GPL-2.0-only
"""The constants for CharLCD.command()."""

import time

from textlcd import _instructions
from textlcd._instructions import *  # noqa: F401, F403

RS_INSTRUCTION, RS_DATA = 0, 1


class Alignment:
    left, right = _instructions.LCD_ENTRYLEFT, 0


class ShiftMode:
    cursor, display = 0, _instructions.LCD_ENTRYSHIFTINCREMENT


class CursorMode:
    hide, line, blink = 0, _instructions.LCD_CURSORON, _instructions.LCD_BLINKON


def msleep(milliseconds: float) -> None:
    time.sleep(milliseconds / 1e3)


def usleep(microseconds: float) -> None:
    time.sleep(microseconds / 1e6)
