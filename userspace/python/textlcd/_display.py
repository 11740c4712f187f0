# SPDX-License-Identifier: GPL-2.0-only
"""The class for new programs."""

import contextlib
import itertools
import os
import sys
import threading
import time
import warnings
import weakref
from collections.abc import Iterable, Iterator
from typing import NamedTuple, Self

from . import _check, _device, _glyphs, _keys, _layout

_MARQUEE_GAP = 3  # blank cells between the text's end and its next start
_GLIMPSE_SECONDS = 0.5  # A layer that is dropped sooner than this was hardly meant to be.
_WAKE_MODES = {None: _device.WAKE_ON_CHANGE, False: _device.WAKE_NEVER,
               True: _device.WAKE_WHILE_SEEN}

# Marquees draw from threads of their own. Nothing waits for a panel while it holds this.
_lock = threading.RLock()
_displays: weakref.WeakSet["Display"] = weakref.WeakSet()


class _Field(NamedTuple):
    """Some cells of a row, which start with a label."""

    row: int
    column: int
    label: _layout.Cells
    room: int  # the cells after the label

    def is_hit(self, row: int, column: int, lines: list[str], flags: int) -> bool:
        """Does a PUT call write to any of its cells?"""
        if flags & _device.PUT_CLEAR:
            return True
        if not 0 <= self.row - row < len(lines):
            return False
        end = self.column + len(self.label) + self.room
        if not flags & _device.PUT_ERASE:
            end = min(end, column + _layout.width(lines[self.row - row]))
        return max(column, self.column) < end


class _Marquee(NamedTuple):
    field: _Field
    cells: _layout.Cells
    interval: float
    pause: float


class Display:
    """A display: the one of that path or number, else that of $LCDCTL_DEVICE, else /dev/lcd.

    Rows and columns count from 0, and negative ones from the end. Text that does not fit
    is cut off. Each change takes effect in one step and returns at once. Only sync()
    reports an outage; the driver draws the text when the outage ends.
    """

    def __init__(self, path: str | os.PathLike[str] | int | None = None) -> None:
        self._device = _device.Device(_check.path(path))
        self._owner = os.getpid()
        self._screen: object = os.path.realpath(self._device.path)  # equal if they share one
        self._marquees: dict[threading.Event, _Marquee] = {}  # by the event that stops each
        self._last_read = ""
        self._wake: bool | None = None
        self._layer_since: float | None = None
        with _lock:
            self._glyphs = _glyphs.Glyphs(self._device)
            _displays.add(self)

    def __del__(self) -> None:
        since = getattr(self, "_layer_since", None)  # __init__() may have failed.
        if since and not sys.is_finalizing() and time.monotonic() - since < _GLIMPSE_SECONDS:
            warnings.warn("a layer went at once, as nothing refers to it; keep it in a variable, "
                          "or use notify()", RuntimeWarning, stacklevel=2)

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
        with _lock:
            self._last_read = self._glyphs.decode(self._device.read()).removesuffix("\n")
            return self._last_read

    @text.setter
    def text(self, text: str) -> None:
        self._put(0, 0, _layout.lines(text), _device.PUT_CLEAR)
        self._warn_if_appended(text)

    def __getitem__(self, row: int) -> str:
        """The text of one row."""
        self._last_read = line = self.text.split("\n")[_check.index("row", row, self.rows)]
        return line

    def __setitem__(self, row: int, text: str) -> None:
        """Replace one row, and leave the others alone."""
        self._put(row, 0, [" ".join(_layout.lines(text))], _device.PUT_ERASE)
        self._warn_if_appended(text)

    def put(self, row: int, column: int, text: str) -> None:
        """Write over the cells from this place on. A newline goes on below the place."""
        self._put(row, column, _layout.lines(text), 0)

    def print(self, text: str, *, align: str = "left") -> None:
        """Replace the screen with text that wraps at words."""
        self._put(0, 0, _layout.page(text, self.columns, self.rows, align), _device.PUT_CLEAR)

    def row(self, row: int, text: str, *, align: str = "left", label: str = "", column: int = 0,
            width: int | None = None) -> None:
        """Replace a row, or `width` cells of it from `column` on. A label comes first."""
        field = self._field(row, label, column, width)
        cells = _layout.fitted(field.label, text, len(field.label) + field.room, align)
        self._put(field.row, field.column, ["".join(cells)], 0)

    def bar(self, row: int, percent: float, *, label: str = "", column: int = 0,
            width: int | None = None) -> None:
        """Draw a bar, to the nearest dot. It is empty up to 0, and full from 100."""
        field = self._field(row, label, column, width)
        self._fill(field, _layout.bar(percent, field.room))

    def marquee(self, row: int, text: str, *, interval: float = 0.3, pause: float = 1,
                label: str = "", column: int = 0, width: int | None = None) -> None:
        """Move text along a row, until the program writes there again or closes this object.

        It takes a step each `interval` seconds, and rests for `pause` before each round.
        Text that fits stands still. The same text again goes on from where it is.
        """
        field, cells = self._field(row, label, column, width), _layout.trimmed(_layout.cells(text))
        marquee = _Marquee(field, cells, _check.seconds("interval", interval, 0.01),
                           _check.seconds("pause", pause, 0))
        with _lock:
            if marquee in self._marquees.values():
                return
            self.wake = self.wake  # A driver that cannot serve the steps says so now.
            self._fill(field, (cells + [" "] * field.room)[:field.room])
            if len(cells) > field.room:
                stop = threading.Event()
                self._marquees[stop] = marquee
                threading.Thread(target=self._scroll, args=[marquee, stop], daemon=True).start()

    def clear(self) -> None:
        """Blank the screen."""
        self.text = ""

    def show_cursor(self, row: int, column: int, *, blink: bool = False) -> None:
        """Mark a cell with an underline, or with a blinking block."""
        row, column = self._place(row, column)
        self._device.call(_device.SET_CURSOR, column, row)
        self._device.call(_device.SET_CURSOR_STYLE,
                          _device.CURSOR_BLINK if blink else _device.CURSOR_UNDERLINE)

    def hide_cursor(self) -> None:
        """Mark no cell."""
        self._device.call(_device.SET_CURSOR_STYLE, 0)

    def glyph(self, dots: Iterable[int], *, replace: str | None = None) -> str:
        """Return a character that shows these rows of dots: up to eight, with bit 4 on the left.

        It works on any Display or layer, as long as one that has used it is open. Each borrows one
        of its eight slots for it until close(). With `replace`, the shape takes over the character
        of an earlier glyph instead, wherever that shows.
        """
        rows = bytes(_check.integer("a row of dots", row, 0, _device.ROW_DOTS) for row in dots)
        _check.integer("the number of rows", len(rows), 1, _device.GLYPH_ROWS)
        rows = rows.ljust(_device.GLYPH_ROWS, b"\0")
        with _lock:
            if replace is None:
                return self._glyphs.add(rows)
            _glyphs.replace(replace, rows)
            return replace

    @property
    def backlight(self) -> int:
        """The light, from 0 to 100. One that cannot be dimmed is on from 1."""
        return int(self._device.call(_device.GET_BACKLIGHT)[0])

    @backlight.setter
    def backlight(self, level: int) -> None:
        self._device.call(_device.SET_BACKLIGHT, _check.level("backlight", level))

    @property
    def contrast(self) -> int:
        """The contrast, from 0 to 100."""
        return int(self._device.call(_device.GET_CONTRAST)[0])

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._device.call(_device.SET_CONTRAST, _check.level("contrast", level))

    @property
    def wake(self) -> bool | None:
        """What this object's text does to the light.

        With None, a change restarts idle_ms. With False it does not. With True, a layer or a
        notice keeps the light on for as long as it can be seen.
        """
        return self._wake

    @wake.setter
    def wake(self, wake: bool | None) -> None:
        if wake not in _WAKE_MODES:
            raise ValueError(f"wake must be True, False or None, not {wake!r}")
        with _lock:
            self._device.call(_device.SET_WAKE, _WAKE_MODES[wake])
            self._wake = wake

    def layer(self, priority: int = 0, *, wake: bool | None = None) -> "Display":
        """Return a transparent Display above this display's text and its lower layers.

        What is written on it shows until it is closed or dropped, or until the program ends.
        """
        layer = self._open_again(wake)
        layer._device.call(_device.SET_LAYER, _check.priority(priority))
        layer._layer_since = time.monotonic()
        return layer

    @contextlib.contextmanager
    def notice(self, *, name: str = "notice", seconds: float | None = None, priority: int = 0,
               wake: bool | None = None) -> Iterator["Display"]:
        """Give a block a transparent Display, and at its end show what it drew as a notice.

        A notice outlives the program. It stays for `seconds`, or else until it is dismissed, or
        until another with its name replaces it.
        """
        lifetime = 0 if seconds is None else round(_check.seconds("seconds", seconds, 0.001) * 1000)
        fields = _check.name(name), _check.priority(priority), 0, lifetime
        with self._open_again(wake) as draft:
            os.set_blocking(draft.fileno(), False)  # Otherwise closing it waits for the panel.
            draft._device.call(_device.NEW_DRAFT)
            yield draft
            draft._device.call(_device.POST, *fields)

    def notify(self, text: str, *, name: str = "notice", seconds: float | None = None,
               priority: int = 0, wake: bool | None = None, align: str = "left") -> None:
        """print() text as a notice()."""
        with self.notice(name=name, seconds=seconds, priority=priority, wake=wake) as draft:
            draft.print(text, align=align)

    def dismiss(self, name: str = "notice") -> None:
        """Take away the notice with this name, if there is one."""
        self._device.call(_device.DISMISS, _check.name(name), 0, 0, 0)

    def keys(self, timeout: float | None = None) -> Iterator[str | None]:
        """Yield "up", "down", "left", "right" or "select" for each press of the plate's keys.

        Yield None whenever `timeout` seconds have passed without one. Under `lcdrun --sim`,
        the keys are the arrows and Enter on standard input.
        """
        if timeout is not None:
            _check.seconds("timeout", timeout, 0)
        return _keys.presses(self._device, timeout)

    def sync(self) -> None:
        """Wait until the panel has every change. Raise OSError if it cannot be reached."""
        os.fsync(self.fileno())

    def fileno(self) -> int:
        """The file descriptor, for select.poll() and the other ioctls."""
        return self._device.fileno()

    def close(self) -> None:
        """Give back the glyph slots. The text stays, unless this is a layer."""
        # A forked child shares the file, which therefore may stay open.
        is_ours = self._device.close.alive and self._owner == os.getpid()
        with _lock:
            self._stop_marquees(list(self._marquees))
            if is_ours:
                self._glyphs.give_back()
            self._glyphs.forget()
        if is_ours and self._layer_since:
            with contextlib.suppress(OSError):
                self._device.call(_device.SET_LAYER, 0)
                self.sync()  # Until then, the old text waits for a new one.
        self._layer_since = None
        self._device.close()

    def _open_again(self, wake: bool | None) -> "Display":
        self.fileno()  # A closed display has no layers to give.
        other = Display(self._device.path)
        other._screen = object()
        if wake is not None:
            other.wake = wake
        return other

    def _place(self, row: int, column: int) -> tuple[int, int]:
        return _check.index("row", row, self.rows), _check.index("column", column, self.columns)

    def _field(self, row: int, label: str, column: int, width: int | None) -> _Field:
        row, column = self._place(row, column)
        most = self.columns - column
        width = most if width is None else _check.integer("width", width, 1, most)
        cells = _layout.spaced(_layout.cells(label))
        if len(cells) >= width:
            raise ValueError(f"the label {label!r} leaves none of the {width} cells")
        return _Field(row, column, cells, width - len(cells))

    def _fill(self, field: _Field, cells: _layout.Cells) -> None:
        self._put(field.row, field.column, ["".join(field.label + cells)], 0)

    def _put(self, row: int, column: int, lines: list[str], flags: int) -> None:
        row, column = self._place(row, column)
        lines = [line[:_device.PUT_MAX] for line in lines[:self.rows - row]]
        with _lock:
            self._send(row, column, lines, flags)
            for display in _displays:
                if display._screen == self._screen:
                    display._stop_marquees([stop for stop, marquee in display._marquees.items()
                                            if marquee.field.is_hit(row, column, lines, flags)])

    def _send(self, row: int, column: int, lines: list[str], flags: int) -> None:
        # A row's share of the call holds more characters than any row has cells.
        share = _device.PUT_MAX // self.rows - 1
        text = b"\n".join(self._glyphs.encode(line).encode(errors="replace")[:share]
                          for line in lines)
        # That may have cut a character in two, and its first bytes would count as codes.
        self._device.put(row, column, text.decode(errors="ignore").encode(), flags)

    def _scroll(self, marquee: _Marquee, stop: threading.Event) -> None:
        field, ring = marquee.field, marquee.cells + [" "] * _MARQUEE_GAP
        for step in itertools.count(1):
            stop.wait(marquee.interval + (marquee.pause if step % len(ring) == 1 else 0))
            shown = [ring[(step + cell) % len(ring)] for cell in range(field.room)]
            with _lock:
                if stop.is_set():
                    return
                try:
                    self._send_step(field, shown)
                except OSError:  # The program's own next call reports it.
                    self._stop_marquees([stop])

    def _send_step(self, field: _Field, cells: _layout.Cells) -> None:
        """Text that only moves is no activity, or a long title would keep the light on."""
        wake = self.wake
        self.wake = bool(wake)
        self._send(field.row, field.column, ["".join(field.label + cells)], 0)
        self.wake = wake

    def _stop_marquees(self, stops: list[threading.Event]) -> None:
        for stop in stops:
            del self._marquees[stop]
            stop.set()

    def _warn_if_appended(self, text: str) -> None:
        read, self._last_read = self._last_read, ""
        if read and text.startswith(read) and text[len(read):].strip():
            warnings.warn("rows are read at full width, so text that is added to them falls off "
                          "the edge; use rstrip() first", RuntimeWarning, stacklevel=3)


def _after_fork() -> None:
    """A forked child has none of the threads that held the lock or ran the marquees."""
    global _lock
    _lock = threading.RLock()
    for display in _displays:
        display._marquees.clear()


os.register_at_fork(after_in_child=_after_fork)
