# SPDX-License-Identifier: GPL-2.0-only
"""Neither of these undoes anything at the end of its block."""

import contextlib

from .lcd import BaseCharLCD


def cursor(lcd: BaseCharLCD, row: int, col: int) -> contextlib.nullcontext[None]:
    lcd.cursor_pos = row, col
    return contextlib.nullcontext()


def cleared(lcd: BaseCharLCD) -> contextlib.nullcontext[None]:
    lcd.clear()
    return contextlib.nullcontext()
