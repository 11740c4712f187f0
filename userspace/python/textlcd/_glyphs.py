# SPDX-License-Identifier: GPL-2.0-only
"""Characters that stand for a program's own shapes.

Each screen has its own slots, and a reset takes them away. So a character stands for a shape
and not for a slot: an open file borrows a slot for it whenever it draws it without having one.
"""

import contextlib
import itertools
import weakref
from typing import NamedTuple

from . import _device

# A character is the code of its first slot. If that already means another shape, it is one from
# this plane, which Unicode leaves to programs.
_SPARE_CHARACTERS = 0xF0000


class _Loan(NamedTuple):
    dots: bytes
    slot: int | None  # None if this file has no slot for it


class Glyphs:
    """The glyphs that one open file has drawn or defined."""

    def __init__(self, device: _device.Device) -> None:
        self._device = device
        self._loans: dict[str, _Loan] = {}
        _files.add(self)

    def add(self, dots: bytes) -> str:
        known = _shapes()
        for character in *self._loans, *known:
            if known[character] == dots:
                self._borrow(character, dots)
                return character

        slot = self._define(None, dots)
        codes = itertools.chain([_device.RAW_BASE + slot], itertools.count(_SPARE_CHARACTERS))
        character = next(chr(code) for code in codes if chr(code) not in known)
        self._loans[character] = _Loan(dots, slot)
        return character

    def encode(self, text: str) -> str:
        """Put the code of a slot in the place of each glyph."""
        known = _shapes()
        return text.translate({ord(each): _device.RAW_BASE + self._borrow(each, known[each])
                               for each in dict.fromkeys(text) if each in known})

    def decode(self, text: str) -> str:
        return text.translate({_device.RAW_BASE + loan.slot: character
                               for character, loan in self._loans.items() if loan.slot is not None})

    def forget(self) -> None:
        self._loans.clear()

    def give_back(self) -> None:
        """Closing the file does this too, unless a child has it open."""
        for character in self._loans:
            with contextlib.suppress(OSError):
                if (slot := self._slot(character)) is not None:
                    self._device.call(_device.RELEASE_GLYPH, slot)

    def redraw(self, character: str, dots: bytes) -> None:
        if character in self._loans:
            slot = self._slot(character)
            self._loans[character] = _Loan(dots, None if slot is None else self._define(slot, dots))

    def _slot(self, character: str) -> int | None:
        """The slot that still has this glyph. A reset or another program may have taken it."""
        dots, slot = self._loans[character]
        return slot if slot is not None and self._device.glyph(slot) == dots else None

    def _borrow(self, character: str, dots: bytes) -> int:
        # Another file on the same screen may have borrowed a slot for it already.
        for file in self, *_files:
            slot = file._loans.get(character, _Loan(dots, None)).slot
            if slot is not None and self._device.glyph(slot) == dots:
                if file is not self:
                    self._loans[character] = _Loan(dots, None)
                return slot
        slot = self._define(None, dots)
        self._loans[character] = _Loan(dots, slot)
        return slot

    def _define(self, slot: int | None, dots: bytes) -> int:
        asked = _device.SLOT_ANY if slot is None else slot
        given = int(self._device.call(_device.DEFINE_GLYPH, asked, _device.GLYPH_ROWS, dots)[0])
        self._loans.update({character: loan._replace(slot=None)
                            for character, loan in self._loans.items() if loan.slot == given})
        return given


_files: weakref.WeakSet[Glyphs] = weakref.WeakSet()


def _shapes() -> dict[str, bytes]:
    return {character: loan.dots for file in _files for character, loan in file._loans.items()}


def replace(character: str, dots: bytes) -> None:
    if character not in _shapes():
        raise ValueError(f"{character!r} is no character that glyph() has returned")
    for file in _files:
        file.redraw(character, dots)
