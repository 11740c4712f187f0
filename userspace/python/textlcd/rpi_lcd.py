# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for the package rpi_lcd."""

from textlcd import _backpack, _instructions

_ALIGNMENTS = {"center": str.center, "right": str.rjust}


class LCD:
    def __init__(self, address: int = 0x27, bus: int = 1, width: int = 20, rows: int = 4,
                 backlight: bool = True) -> None:
        self.address = address
        self.width = width
        self.rows = rows
        self.backlight_status = backlight
        self._backpack = _backpack.Backpack(address, bus)
        self._backpack.start(bool(backlight))

    def text(self, text: str, line: int, align: str = "left") -> None:
        """Replace a line, counted from 1. Words that do not fit replace the lines below."""
        while True:
            head, text = self.get_text_line(text)
            padded = _ALIGNMENTS.get(align, str.ljust)(head, self.width)
            seek = _instructions.LCD_SETDDRAMADDR | _backpack.LINE_ADDRESSES.get(line, 0)
            self._backpack.send(seek, _backpack.cells(padded), bool(self.backlight_status))
            line += 1
            if not text or line > self.rows:
                return

    def get_text_line(self, text: str) -> tuple[str, str]:
        """Split text into the words that fit a line, and the rest."""
        head, space, _ = text[:self.width + 1].rpartition(" ")
        if len(text) <= self.width or not space:
            head = text[:self.width]
        return head, text[len(head):].strip()

    def write(self, byte: int, mode: int = 0) -> None:
        """Send an instruction, or with mode 1 a code."""
        self._backpack.send_byte(byte, mode, bool(self.backlight_status))

    def backlight(self, turn_on: bool = True) -> None:
        with self._backpack.controller.batch() as controller:
            controller.switch_light(bool(turn_on))
        self.backlight_status = turn_on

    def clear(self) -> None:
        self.write(_instructions.LCD_CLEARDISPLAY)
