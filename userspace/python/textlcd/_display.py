# SPDX-License-Identifier: GPL-2.0-only
"""The class for new programs."""

import os
from collections.abc import Iterable
from typing import Self

from . import _device

_READ_MAX = 4096

# Control characters become spaces, so that no string can do more than show.
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")


def _index(name: str, index: int, count: int) -> int:
    if not -count <= index < count:
        raise IndexError(f"there is no {name} {index}; the display has 0 to {count - 1}")
    return index % count


def _checked(name: str, value: int, least: int, most: int) -> int:
    if not isinstance(value, int) or not least <= value <= most:
        raise ValueError(f"{name} must be an integer from {least} to {most}, not {value!r}")
    return value


def _level(name: str, value: int) -> int:
    """True means full, where as a number it would be almost nothing."""
    return _device.LEVEL_MAX if value is True else _checked(name, value, 0, _device.LEVEL_MAX)


class Display:
    """A display: the one at `path`, else that of $LCDCTL_DEVICE, else /dev/lcd.

    Rows and columns count from 0, and negative ones from the end. Text that does not fit
    is cut off. Each change takes effect in one step and returns at once. Only sync()
    reports an outage; the driver draws the text when the outage ends.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self._device = _device.Device(os.fspath(path or _device.chosen_path() or "/dev/lcd"))
        self._glyphs: dict[str, bytes] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def columns(self) -> int:
        """The display's width."""
        return self._device.columns

    @property
    def rows(self) -> int:
        """The display's height."""
        return self._device.rows

    @property
    def text(self) -> str:
        """All that shows, with each row at full width. Assign to it to replace the screen."""
        return os.pread(self.fileno(), _READ_MAX, 0).decode().removesuffix("\n")

    @text.setter
    def text(self, text: str) -> None:
        self._put(0, 0, _lines(text), _device.PUT_CLEAR)

    def __getitem__(self, row: int) -> str:
        """The text of one row."""
        return self.text.split("\n")[_index("row", row, self.rows)]

    def __setitem__(self, row: int, text: str) -> None:
        """Replace one row, and leave the others alone."""
        self._put(row, 0, [" ".join(_lines(text))], _device.PUT_ERASE)

    def put(self, row: int, column: int, text: str) -> None:
        """Write over the cells from this place on. A newline goes on below the place."""
        self._put(row, column, _lines(text), 0)

    def clear(self) -> None:
        """Blank the screen."""
        self.text = ""

    def show_cursor(self, row: int, column: int, *, blink: bool = False) -> None:
        """Mark a cell with an underline, or with a blinking block."""
        self._device.call(_device.SET_CURSOR, _index("column", column, self.columns),
                          _index("row", row, self.rows))
        self._device.call(_device.SET_CURSOR_STYLE,
                          _device.CURSOR_BLINK if blink else _device.CURSOR_UNDERLINE)

    def hide_cursor(self) -> None:
        """Mark no cell."""
        self._device.call(_device.SET_CURSOR_STYLE, 0)

    def glyph(self, dots: Iterable[int], *, replace: str | None = None) -> str:
        """Return a character that shows these rows of dots: up to eight, with bit 4 on the left.

        Each new shape borrows one of the display's eight slots until close(). With `replace`,
        it takes over the character of an earlier glyph instead, wherever that shows.
        """
        rows = bytes(_checked("a row of dots", row, 0, _device.ROW_DOTS) for row in dots)
        _checked("the number of rows", len(rows), 1, _device.GLYPH_ROWS)
        if replace is None:
            for character, known in self._glyphs.items():
                if known == rows:
                    return character
            slot = _device.SLOT_ANY
        elif replace in self._glyphs:
            slot = ord(replace) - _device.RAW_BASE
        else:
            raise ValueError(f"{replace!r} is no character that glyph() has returned")

        slot = self._device.call(_device.DEFINE_GLYPH, slot, _device.GLYPH_ROWS, rows)[0]
        character = chr(_device.RAW_BASE + slot)
        self._glyphs[character] = rows
        return character

    @property
    def backlight(self) -> int:
        """The light, from 0 to 100. One that cannot be dimmed is on from 1."""
        return int(self._device.call(_device.GET_BACKLIGHT)[0])

    @backlight.setter
    def backlight(self, level: int) -> None:
        self._device.call(_device.SET_BACKLIGHT, _level("backlight", level))

    @property
    def contrast(self) -> int:
        """The contrast, from 0 to 100."""
        return int(self._device.call(_device.GET_CONTRAST)[0])

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._device.call(_device.SET_CONTRAST, _level("contrast", level))

    def layer(self, priority: int = 0) -> "Display":
        """Return a transparent Display above this display's text and its lower layers.

        What is written on it shows until it is closed, or until the program ends.
        """
        _checked("priority", priority, -2**31, 2**31 - 1)
        self.fileno()  # A closed display has no layers to give.
        layer = Display(self._device.path)
        layer._device.call(_device.SET_LAYER, priority)
        return layer

    def sync(self) -> None:
        """Wait until the panel has every change. Raise OSError if it cannot be reached."""
        os.fsync(self.fileno())

    def fileno(self) -> int:
        """The file descriptor, for select.poll() and the other ioctls."""
        return self._device.fileno()

    def close(self) -> None:
        """Give back the glyph slots. The text stays, unless this is a layer."""
        self._device.close()

    def _put(self, row: int, column: int, lines: list[str], flags: int) -> None:
        # A row's share of the call holds more characters than any row has cells.
        share = _device.PUT_MAX // self.rows - 1
        text = b"\n".join(line[:share].translate(_CONTROLS).encode(errors="replace")[:share]
                          for line in lines[:self.rows])
        # That may have cut a character in two, and its first bytes would count as codes.
        self._device.put(_index("row", row, self.rows), _index("column", column, self.columns),
                         text.decode(errors="ignore").encode(), flags)


def _lines(text: str) -> list[str]:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text.replace("\r\n", "\n").split("\n")
