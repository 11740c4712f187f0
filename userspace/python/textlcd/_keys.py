# SPDX-License-Identifier: GPL-2.0-only
"""The keys beside a display, or the terminal's in their place."""

import errno
import os
import re
import select
import struct
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from ._device import Device, access_remedy

# From <linux/input.h>: a time, which is skipped, and the type, code and value.
_EVENT = struct.Struct("@llHHi")
_EV_KEY, _PRESSED = 1, 1
_KEYS = {103: "up", 108: "down", 105: "left", 106: "right", 353: "select"}

_TYPED = re.compile(rb"\033[\[O]([A-D])|(\r\n?|\n)")
_ARROWS = {b"A": "up", b"B": "down", b"C": "right", b"D": "left"}


def _decode_events(data: bytes) -> list[str]:
    return [_KEYS[code] for *_, kind, code, value in _EVENT.iter_unpack(data)
            if kind == _EV_KEY and value == _PRESSED and code in _KEYS]


def _decode_typed(data: bytes) -> list[str]:
    return [_ARROWS.get(arrow, "select") for arrow, _ in _TYPED.findall(data)]


def _presses(descriptor: int, decode: Callable[[bytes], list[str]],
             timeout: float | None) -> Iterator[str | None]:
    poll = select.poll()
    poll.register(descriptor, select.POLLIN)
    since = time.monotonic()
    while True:
        left = None if timeout is None else max(since + timeout - time.monotonic(), 0) * 1000
        keys: list[str] | list[None] = [None]
        if poll.poll(left):
            if not (data := os.read(descriptor, 64 * _EVENT.size)):
                return
            keys = decode(data)
        for key in keys:
            yield key
            since = time.monotonic()


def _from_node(node: str, timeout: float | None) -> Iterator[str | None]:
    try:
        events = open(node, "rb", buffering=0)
    except PermissionError:
        raise OSError(errno.EACCES, f"you may not use {node}; {access_remedy(node)}") from None
    with events:
        yield None
        yield from _presses(events.fileno(), _decode_events, timeout)


def _from_terminal(timeout: float | None) -> Iterator[str | None]:
    # The rest of the package also runs on python3-minimal, which lacks these.
    import termios
    import tty

    descriptor = sys.stdin.fileno()
    modes = termios.tcgetattr(descriptor) if os.isatty(descriptor) else None
    try:
        if modes:
            tty.setcbreak(descriptor, termios.TCSANOW)
        yield None
        yield from _presses(descriptor, _decode_typed, timeout)
    finally:
        if modes:
            termios.tcsetattr(descriptor, termios.TCSANOW, modes)


def presses(device: Device, timeout: float | None) -> Iterator[str | None]:
    number = os.fstat(device.fileno()).st_rdev
    folder = Path(f"/sys/dev/char/{os.major(number)}:{os.minor(number)}")
    if not (folder / "rom").exists():  # It is lcdrun's, and not the kernel's.
        keys = _from_terminal(timeout)
    elif node := next(folder.glob("device/input/input*/event*"), None):
        keys = _from_node(f"/dev/input/{node.name}", timeout)
    else:
        raise OSError(errno.ENODEV, f"{device.path} has no keys; only a display that is set up "
                      "as adafruit-plate or plate-clone has them")
    next(keys)  # Each source first opens, so that its errors come now and no press is missed.
    return keys
