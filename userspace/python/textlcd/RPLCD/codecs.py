# SPDX-License-Identifier: GPL-2.0-only
"""What the characters of a string stand for. The driver has the tables of the ROMs."""

import re
import unicodedata

from textlcd._controller import character, code


class Codec:
    _codes = re.compile(r"[\0-\7]")  # the characters that stand for the code of their number

    def encode(self, input_: str) -> list[int]:
        raise NotImplementedError("the driver chooses the codes; give the text to write_string()")

    def _cells(self, text: str) -> list[str]:
        """A cell for each character, but for CR and LF, which stay as they are."""
        text = unicodedata.normalize("NFC", text)
        text = self._codes.sub(lambda found: code(ord(found[0])), text)
        return [each if each in "\r\n" else character(each) for each in text]


class A00Codec(Codec):
    pass


class ST0BCodec(Codec):
    pass


class A02Codec(Codec):
    # This is the default, but most displays have the ROM A00. Scripts then get a yen sign,
    # an arrow, a block and a degree sign from these four. After a small letter, ß is itself.
    _codes = re.compile(r"[\0-\7\\~ÿ]|(?<![a-zäöü])ß")
