# SPDX-License-Identifier: GPL-2.0-only
"""Text and bars as cells, by lcdctl's rules. A cell is a character and the marks that join it."""

import math
import re
from typing import SupportsFloat

from . import _digits
from ._tables import EXPANSIONS, ZERO_WIDTH

Cells = list[str]

_MOST_CELLS = 4096  # of a line that is fitted to a display
_JOINER = "\u200d"
_EMOJI = re.compile("[\u2190-\u2bff\U0001f300-\U0001faff]")
_ZERO_WIDTH = frozenset(chr(each) for first, last in ZERO_WIDTH.items()
                        for each in range(first, last + 1))
_BAR_CELLS = " ▏▍▋▊█"  # by their number of dots

# Control characters become spaces, so that no string can do more than show.
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")


def lines(text: str) -> list[str]:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return [line.translate(_CONTROLS) for line in text.replace("\r\n", "\n").split("\n")]


def cells(text: str) -> Cells:
    """Split text as the driver will, but with a space for each newline."""
    found: Cells = []
    for each in " ".join(lines(text)):
        joins = (found and found[-1].endswith(_JOINER) and _EMOJI.match(found[-1])
                 and _EMOJI.match(each))
        if not joins and each not in _ZERO_WIDTH:
            found += EXPANSIONS.get(ord(each), each)
        elif found:
            found[-1] += each
    return found


def trimmed(row: Cells) -> Cells:
    end = len(row)
    while end and row[end - 1] == " ":
        end -= 1
    return row[:end]


def spaced(label: Cells) -> Cells:
    """A label, and the one space that follows it."""
    return label + [" "] if (label := trimmed(label)) else []


def aligned(row: Cells, room: int, align: str) -> Cells:
    """Exactly that many cells."""
    row = _digits.cut(row, room)
    spare = room - len(row)
    indents = {"left": 0, "center": spare // 2, "centre": spare // 2, "right": spare}
    if align not in indents:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    return [" "] * indents[align] + row + [" "] * (spare - indents[align])


def fitted(label: Cells, text: str, room: int, align: str) -> Cells:
    """Fill a row. Decimals give way first, and then the label, which ends with its space."""
    row = _digits.round_to_fit(trimmed(cells(text))[:_MOST_CELLS], room, len(label))
    if len(label) + len(row) > room:
        label = spaced(_digits.cut_before_number(label, max(room - len(row) - 1, 0)))
    return label + aligned(row, room - len(label), align)


def _break_before(head: Cells, room: int) -> int:
    """Break before the word that crosses the edge, or at the edge if it is the row's first."""
    return next((at for at in range(room, 0, -1) if head[at] == " " and trimmed(head[:at])), room)


def _skip_blanks(row: Cells, start: int) -> int:
    while start < len(row) and row[start] == " ":
        start += 1
    return start


def page(text: str, room: int, height: int, align: str) -> list[str]:
    """Wrap text into at most that many rows. A word that is too long for one is rounded."""
    rows: list[Cells] = []
    for line in lines(text)[:height]:
        row = trimmed(cells(line))[:_MOST_CELLS]
        while len(rows) < height:
            word = [*row, " "].index(" ", _skip_blanks(row, 0))
            row = _digits.round_to_fit(row[:word], room) + row[word:]
            if len(row) <= room:
                rows.append(row)
                break
            taken = _break_before(row, room)
            rows.append(trimmed(_digits.cut(row, taken) if len(rows) + 1 == height
                                else row[:taken]))
            row = row[_skip_blanks(row, taken):]
    return ["".join(aligned(row, room, align)) for row in rows]


def bar(percent: float, room: int) -> Cells:
    if not isinstance(percent, SupportsFloat):
        raise TypeError(f"percent must be a number, not {type(percent).__name__}")
    if math.isnan(percent):
        raise ValueError("percent must be a number, not nan")
    full = len(_BAR_CELLS) - 1
    dots = int(min(max(float(percent), 0), 100) / 100 * (room * full) + 0.5)
    return [_BAR_CELLS[min(max(dots - cell * full, 0), full)] for cell in range(room)]


def width(text: str) -> int:
    """The cells that the longest line of this text takes on a display."""
    return max(len(cells(line)) for line in lines(text))


def wrap(text: str, width: int) -> list[str]:
    """Break text at words, into lines of at most that many cells."""
    if not isinstance(width, int) or width < 1:
        raise ValueError(f"width must be an integer from 1 up, not {width!r}")
    rows = []
    for line in lines(text):
        row, start = trimmed(cells(line)), 0
        while len(row) - start > width:
            end = start + _break_before(row[start:start + width + 1], width)
            rows.append(trimmed(row[start:end]))
            start = _skip_blanks(row, end)
        rows.append(row[start:])
    return ["".join(row) for row in rows]
