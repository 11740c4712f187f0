# SPDX-License-Identifier: GPL-2.0-only
"""An open /dev/lcd, and the calls of <linux/textlcd.h>."""

import contextlib
import errno
import fcntl
import grp
import os
import stat
import string
import struct
import weakref
from typing import Any

RAW_BASE = 0xF000  # In text, this plus n stands for the controller's code n.
SLOT_ANY = 0xFFFFFFFF
GLYPH_ROWS = 8
ROW_DOTS = 0x1F
LEVEL_MAX = 100
PUT_MAX = 1024
PUT_ERASE, PUT_CLEAR = 2, 4
CURSOR_UNDERLINE, CURSOR_BLINK = 1, 2
FONT_5X8, FONT_5X8_ONE_LINE, FONT_5X10 = 0, 1, 2
ROM_CYRILLIC, ROM_ASCII = 3, 4
WAKE_ON_CHANGE, WAKE_NEVER, WAKE_WHILE_SEEN = 0, 1, 2
NAME_SIZE = 64
NAME_ALPHABET = string.ascii_letters + string.digits + "-_.:@\\"
CAP_BACKLIGHT, CAP_CONTRAST = 1, 4

_READ_MAX = 4096
_NONE, _WRITE, _READ = 0, 1, 2


class Call:
    """An ioctl, numbered as the kernel's _IOC() does on ARM, RISC-V and x86."""

    def __init__(self, direction: int, number: int, layout: str = "") -> None:
        self.layout = struct.Struct("=" + layout)
        self.request = direction << 30 | self.layout.size << 16 | 0xBC << 8 | number


GET_INFO = Call(_READ, 0x00, "4x4I4x2I96x")
CLEAR = Call(_NONE, 0x01)
SET_CURSOR = Call(_WRITE, 0x05, "ii")
SET_CURSOR_STYLE = Call(_WRITE, 0x08, "I")
SET_DISPLAY = Call(_WRITE, 0x0A, "I")
SET_FONT = Call(_WRITE, 0x11, "I")
GET_BACKLIGHT = Call(_READ, 0x14, "I")
SET_BACKLIGHT = Call(_WRITE, 0x15, "I")
GET_CONTRAST = Call(_READ, 0x16, "I")
SET_CONTRAST = Call(_WRITE, 0x17, "I")
DEFINE_GLYPH = Call(_READ | _WRITE, 0x18, "II16s")
GET_GLYPH = Call(_READ | _WRITE, 0x19, "II16s")
RELEASE_GLYPH = Call(_WRITE, 0x1A, "I")
PUT = Call(_WRITE, 0x1B, f"iiII{PUT_MAX}s")
SET_LAYER = Call(_WRITE, 0x1E, "i12x")
NEW_DRAFT = Call(_NONE, 0x20)
POST = Call(_WRITE, 0x21, f"{NAME_SIZE}siII20x")
DISMISS = Call(_WRITE, 0x22, f"{NAME_SIZE}siII20x")
SET_WAKE = Call(_WRITE, 0x25, "I")

_NO_LIGHT = "has no light that the driver can switch; see pin_bl and bl_pwm in the manual"
_NO_CONTRAST = "has no contrast that the driver can set; see contrast_pwm in the manual"
_NOT_OURS = "is not a display of the textlcd driver; run 'lcdctl doctor'"
_TOO_OLD = "has a driver that is older than this package; upgrade textlcd, and reboot"

_EXPLANATIONS = {
    (GET_INFO, errno.ENOTTY): _NOT_OURS,
    (GET_INFO, errno.EINVAL): _NOT_OURS,
    (GET_BACKLIGHT, errno.EOPNOTSUPP): _NO_LIGHT,
    (SET_BACKLIGHT, errno.EOPNOTSUPP): _NO_LIGHT,
    (GET_CONTRAST, errno.EOPNOTSUPP): _NO_CONTRAST,
    (SET_CONTRAST, errno.EOPNOTSUPP): _NO_CONTRAST,
    (DEFINE_GLYPH, errno.ENOSPC): "has no free glyph slot; replace a glyph, or draw on a layer",
    (SET_LAYER, errno.ENOSPC): "has as many layers as it can; close one",
    (POST, errno.ENOSPC): "has as many notices as it can; dismiss one, or give a higher priority",
    (SET_LAYER, errno.ENOTTY): _TOO_OLD,
    (NEW_DRAFT, errno.ENOTTY): _TOO_OLD,
    (DISMISS, errno.ENOTTY): _TOO_OLD,
    (SET_WAKE, errno.ENOTTY): _TOO_OLD,
}


def chosen_path() -> str:
    """The display that the user has chosen for lcdctl, or nothing."""
    return os.environ.get("LCDCTL_DEVICE", "")


def access_remedy(path: str) -> str:
    with contextlib.suppress(OSError, KeyError):
        status = os.stat(path)
        if status.st_gid and status.st_mode & stat.S_IWGRP:
            group = grp.getgrgid(status.st_gid).gr_name
            return f"join group {group} (sudo usermod -aG {group} $USER), then log in again"
    return "use sudo, or install the udev rule that gives it to group gpio"


def _open_as_allowed(path: str) -> int:
    for mode in os.O_RDWR, os.O_RDONLY:
        try:
            return os.open(path, mode | os.O_NOCTTY)
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EROFS):
                raise
    return os.open(path, os.O_WRONLY | os.O_NOCTTY)


def _open(path: str) -> int:
    try:
        return _open_as_allowed(path)
    except OSError as error:
        if error.errno == errno.ENOENT:
            message = (f"there is no {path}; run 'lcdctl doctor', or try the program without "
                       "a display: lcdrun --sim 16x2 python3 ...")
        elif error.errno == errno.EACCES:
            message = f"you may not use {path}; {access_remedy(path)}"
        elif error.errno == errno.EPERM:  # The kernel's own driver refuses readers.
            message = f"{path} {_NOT_OURS}"
        else:
            raise
        raise OSError(error.errno, message) from None


def _ioctl(descriptor: int, request: int, argument: bytearray) -> None:
    """Under lcdrun a signal can fail a call before it starts, and Python retries no ioctl."""
    while True:
        with contextlib.suppress(InterruptedError):
            fcntl.ioctl(descriptor, request, argument)
            return


def _close(descriptor: int) -> None:
    """Closing waits for the panel. An outage is no error, as the driver draws when it ends."""
    with contextlib.suppress(OSError):
        os.close(descriptor)


class Device:
    def __init__(self, path: str) -> None:
        self.path = os.path.abspath(path)
        self._descriptor = _open(self.path)
        self.close = weakref.finalize(self, _close, self._descriptor)
        self.close.atexit = False  # A program's own exit handlers may still draw.

        info: tuple[int, ...] = self.call(GET_INFO)
        self.columns, self.rows, self.ring, self.rom, self.controllers, self.capabilities = info

    def fileno(self) -> int:
        if not self.close.alive:
            raise ValueError("the display is closed")
        return self._descriptor

    def call(self, call: Call, *fields: int | bytes) -> tuple[Any, ...]:
        """Make a call with these fields, or with zeros, and return the fields of its answer."""
        # Only as a bytearray may an argument be longer than 1024 bytes.
        argument = bytearray(call.layout.pack(*fields) if fields else call.layout.size)
        try:
            _ioctl(self.fileno(), call.request, argument)
        except OSError as error:
            if error.errno == errno.EBADF:
                raise self._refusal("read") from None
            if explanation := _EXPLANATIONS.get((call, error.errno or 0)):
                raise OSError(error.errno, f"{self.path} {explanation}") from None
            raise
        return call.layout.unpack(argument)

    def read(self) -> str:
        try:
            return os.pread(self.fileno(), _READ_MAX, 0).decode()
        except OSError as error:
            raise self._refusal("write to") if error.errno == errno.EBADF else error from None

    def glyph(self, slot: int) -> bytes | None:
        """The rows of dots in a slot, if a program has defined it."""
        with contextlib.suppress(FileNotFoundError):
            return bytes(self.call(GET_GLYPH, slot, GLYPH_ROWS, b"")[2][:GLYPH_ROWS])
        return None

    def put(self, row: int, column: int, text: bytes, flags: int = 0) -> None:
        self.call(PUT, column, row, flags, len(text), text)

    def _refusal(self, allowed: str) -> OSError:
        return OSError(errno.EACCES,
                       f"you may only {allowed} {self.path}; {access_remedy(self.path)}")
