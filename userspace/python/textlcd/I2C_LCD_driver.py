# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for I2C_LCD_driver.py, and for its relatives RPi_I2C_driver.py and lcddriver.py."""

from collections.abc import Iterable
from time import sleep  # noqa: F401 (scripts get it by "import *")

from textlcd import _backpack, _controller
from textlcd._instructions import *  # noqa: F401, F403

ADDRESS = 0x27
LCD_BACKLIGHT, LCD_NOBACKLIGHT = _backpack.LIGHT, 0
En, Rw, Rs = _backpack.ENABLE, _backpack.RW, _backpack.RS


class lcd(_backpack.BackpackLcd):
    def __init__(self, addr: int | None = None) -> None:
        super().__init__(addr or ADDRESS)
        self.lcd_device = self._backpack

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string_pos(self, string: Iterable[str], line: int, pos: int) -> None:
        self._write_line(_backpack.cells(string), line, pos)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define glyphs from 0 on, by eight rows of dots each."""
        rows = [_controller.code(row) for glyph in fontdata for row in glyph]
        self._backpack.send(LCD_SETCGRAMADDR, rows, self._light)  # noqa: F405

    def backlight(self, state: int) -> None:
        """1 is on and 0 is off. As in the original, the next write switches the light on."""
        if state in (0, 1):
            with self._backpack.controller.batch() as controller:
                controller.switch_light(bool(state))
