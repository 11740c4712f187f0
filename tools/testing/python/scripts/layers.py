# SPDX-License-Identifier: GPL-2.0-only
"""Display.layer(), on a 16x2."""

import contextlib

from glass import BELL, HEART, dots, equal, raises, run_tests, shows
from textlcd import Display

display = Display()


def test_covers_until_it_ends():
    display.text = "12:00\nMonday"
    with display.layer() as alert:
        shows("12:00", "Monday")
        alert[1] = "Door"
        display.text = "12:01\nTuesday"
        shows("12:01", "Door")
        equal("Door", display[1].strip())
    shows("12:01", "Tuesday")


def test_priority():
    display.text = "cccccc"
    with display.layer(priority=5) as high, display.layer() as low:
        high.put(0, 0, "aa")
        low.put(0, 0, "bbbb")
        shows("aabbcc")


def test_has_its_own_glyphs():
    display.text = display.glyph(HEART)
    with display.layer() as layer:
        layer.put(0, 1, layer.glyph(BELL))
        equal((HEART, BELL), (dots(0, 0), dots(0, 1)))


def test_limit():
    with contextlib.ExitStack() as layers:
        for _ in range(32):
            layers.enter_context(display.layer())
        with raises(OSError, "as many layers as it can"):
            display.layer()


run_tests()
