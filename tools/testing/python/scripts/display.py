# SPDX-License-Identifier: GPL-2.0-only
"""Display, on a 16x2 with a light."""

import os

from glass import BELL, HEART, dots, equal, raises, run_tests, shows
from textlcd import Display

display = Display()


def test_size():
    equal((16, 2), (display.columns, display.rows))


def test_text_rows_and_places():
    display.text = "first row\r\nsecond row\nthird"
    shows("first row", "second row")
    display[0] = "1st\nrow"
    display.put(-1, -3, "21°C")
    shows("1st row", "second row   21<df>")
    equal("1st row         \nsecond row   21°", display.text)
    equal("second row   21°", display[-1])
    display.put(0, 2, "a\nb")
    shows("1sa row", "sebond row   21<df>")
    display.clear()
    shows()


def test_text_stays_text():
    display.text = "\033[L-a\fb\0c\x9bd\ud800\n\033[LC"
    shows(" [L-a b c d?", " [LC")


def test_long_text_is_cut():
    display.text = "ü" * 100000 + "\nnext"
    shows("<f5>" * 16, "next")


def test_cursor():
    display.clear()
    display.show_cursor(1, 3)
    display.put(0, 0, "a")
    shows("a", cursor=("underline", 19))
    display.show_cursor(0, -1, blink=True)
    shows("a", cursor=("blink", 15))
    display.hide_cursor()
    shows("a")


def test_light():
    display.clear()
    display.backlight = False
    shows(light=False)
    equal(0, display.backlight)
    display.backlight = True
    shows()
    equal(100, display.backlight)


def test_glyphs():
    with Display() as own:
        heart = own.glyph(HEART)
        equal(heart, own.glyph(HEART))
        own.text = heart
        equal(HEART, dots(0, 0))
        equal(heart, own[0][0])
        equal(heart, own.glyph(BELL, replace=heart))
        equal(BELL, dots(0, 0))
        for row in range(1, 8):
            own.glyph([row])
        with raises(OSError, "no free glyph slot"):
            own.glyph([8])
    with Display() as own:
        own.text = own.glyph(HEART)
        equal(HEART, dots(0, 0))


def test_bad_values_change_nothing():
    display.text = "kept"
    with raises(IndexError, "there is no row 2"):
        display[2] = "x"
    with raises(IndexError, "there is no column -17"):
        display.put(0, -17, "x")
    with raises(TypeError, "must be a str"):
        display.text = b"x"
    with raises(ValueError, "from 0 to 100"):
        display.backlight = 0.5
    with raises(ValueError, "from 0 to 31"):
        display.glyph([32])
    with raises(ValueError, "from 1 to 8"):
        display.glyph([0] * 9)
    with raises(OSError, "has no contrast"):
        display.contrast = 50
    shows("kept")


def test_wrong_devices():
    os.environ["LCDCTL_DEVICE"] = "/dev/lcd7"
    with raises(FileNotFoundError, "there is no /dev/lcd7; run 'lcdctl doctor'"):
        Display()
    del os.environ["LCDCTL_DEVICE"]
    with raises(OSError, "/dev/null is not a display"):
        Display("/dev/null")


def test_closed():
    with Display() as closed:
        pass
    closed.close()
    with raises(ValueError, "closed"):
        closed.clear()


run_tests()
