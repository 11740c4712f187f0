# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for the package `drivers` of the-raspberry-pi-guy/lcd."""

import re

from textlcd import _backpack, _controller, _instructions

_GLYPHS = range(1, 9)
_BOX = ["11111", *["10001"] * 6, "11111"]


class Lcd(_backpack.BackpackLcd):
    def __init__(self, addr: int | None = None) -> None:
        super().__init__(addr or None)
        self.addr = addr
        self.lcd = self._backpack

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """Write a line in which {0xDF} stands for that code."""
        text = re.sub(r"\{(0[xX][0-9A-Fa-f]{2})\}", lambda found: chr(int(found[1], 16)), string)
        self._write_line(_backpack.cells(text), line, 0)

    def lcd_backlight(self, state: int) -> None:
        """1 is on and 0 is off. That holds for later writes, and for later objects too."""
        if state in (0, 1):
            with self._backpack.controller.batch() as controller:
                controller.switch_light(bool(state))
            Lcd._light = bool(state)


class CustomCharacters:
    """char_1_data to char_8_data are glyphs 0 to 7, each as eight rows such as "01110"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in _GLYPHS:
            setattr(self, f"char_{number}_data", list(_BOX))

    def load_custom_characters_data(self) -> None:
        rows = [_controller.code(int(getattr(self, f"char_{number}_data")[row], 2))
                for number in _GLYPHS for row in range(len(_BOX))]
        self.lcd.lcd.send(_instructions.LCD_SETCGRAMADDR, rows, self.lcd._light)
