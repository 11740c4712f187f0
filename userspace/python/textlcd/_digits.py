# SPDX-License-Identifier: GPL-2.0-only
"""Numbers in text that does not fit, by lcdctl's rules. A row is a list of cells."""

import re

_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
# An address has several marks, and 1,234 may be whole.
_FRACTION = re.compile(r"([0-9]+)(\.|,(?![0-9]{3}$))([0-9]+)")
_WRITTEN_PLACES = 3  # More than this come from a division. A version or a price has fewer.
_MOST_PLACES = 80  # No row has room for more.


def _numbers(row: list[str]) -> list[re.Match[str]]:
    return list(_NUMBER.finditer("".join(cell[0] for cell in row)))


def cut_before_number(row: list[str], room: int) -> list[str]:
    """The cells that fit, without the start of a number that goes on after them."""
    return row[:next((number.start() for number in _numbers(row[:room + 2])
                      if number.start() < room < number.end()), room)]


def cut(row: list[str], room: int) -> list[str]:
    """The cells that fit. Part of a number would read as another number, and so becomes #."""
    kept = cut_before_number(row, room)
    return kept + ["#"] * (min(len(row), room) - len(kept))


def _rounded(row: list[str], places: int) -> list[str]:
    row = row.copy()
    for number in reversed(_numbers(row)):
        if not (fraction := _FRACTION.fullmatch(number[0])):
            continue
        whole, mark, decimals = fraction.groups()
        # Digits that follow a letter are part of a name, such as python3.11.
        is_name = number.start() and re.fullmatch("[A-Za-z]", row[number.start() - 1])
        if len(decimals) > max(places, _WRITTEN_PLACES if is_name else 0):
            digits = whole + decimals[:places]
            digits = str(int(digits) + (decimals[places] >= "5")).zfill(len(digits))
            point = len(digits) - places
            text = digits[:point] + (mark + digits[point:].rstrip("0")).removesuffix(mark)
            row[number.start():number.end()] = text
    return row


def _places_that_fit(row: list[str], room: int) -> int:
    if len(_rounded(row, 0)) > room:
        return -1
    return next(places for places in range(_MOST_PLACES, -1, -1)
                if len(_rounded(row, places)) <= room)


def round_to_fit(row: list[str], room: int, label: int = 0) -> list[str]:
    """Round off as few decimals as it takes to fit.

    A label takes that many cells of the room, but gives way rather than cost the first decimal.
    In text that cannot fit, only numbers with more than three decimals are rounded.
    """
    if len(row) <= room - label:
        return row
    places = _places_that_fit(row, room - label)
    if places < 1:
        places = min(_places_that_fit(row, room), _WRITTEN_PLACES)
    return _rounded(row, _WRITTEN_PLACES if places < 0 else places)
