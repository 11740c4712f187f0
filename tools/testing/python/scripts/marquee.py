# SPDX-License-Identifier: GPL-2.0-only
"""When Display.marquee() moves and stops, on a 16x2 with a light. looks.py has its steps."""

import os
import signal
import threading
import time

from glass import equal, eventually, idle_after, run_tests, shows, simctl
from textlcd import Display

TITLE = "abcdefghijklmnopqrstuvwxyz"
FAST = {"interval": 0.02, "pause": 0}


def moves(display, row):
    before = display[row]
    for _ in range(30):
        time.sleep(0.01)
        if display[row] != before:
            return True
    return False


def test_rests_and_then_moves_left():
    with Display() as display:
        display.clear()
        display.marquee(0, TITLE, interval=1)
        time.sleep(1.5)
        display.marquee(0, TITLE, interval=1)  # The same again must not start anew.
        equal(TITLE[:16], display[0])
        time.sleep(1)
        shows(TITLE[1:17])


def test_what_stops_it():
    with Display() as display:
        for write in (display.clear, lambda: display.put(0, 5, "a\nb"), lambda: display.bar(1, 5),
                      lambda: display.__setitem__(-1, ""), lambda: display.marquee(1, "short")):
            display.marquee(1, TITLE, column=4, width=8, **FAST)
            display[0] = "above"
            display.put(1, 0, "left")
            display.row(1, "next", column=12)
            assert moves(display, 1)
            write()
            assert not moves(display, 1)
        display.marquee(1, TITLE, **FAST)
    assert not moves(Display(), 1)


def test_another_object_stops_it_but_a_pop_up_does_not():
    with Display() as display:
        Display().marquee(0, TITLE, **FAST)
        with display.layer() as popup:
            popup.text = "layer"
        display.notify("notice")
        display.dismiss()
        assert moves(display, 0)
        Display().marquee(0, "next title")
        assert not moves(display, 0)


def test_lets_the_light_go_out():
    with Display() as display, idle_after(500):
        display.marquee(0, TITLE, **FAST)
        eventually(lambda: equal("0", simctl("get", "backlight").strip()))
        assert moves(display, 0)
        display.text = "new"
        shows("new")


def test_a_child_that_is_forked_during_a_step():
    with Display() as display:
        display.marquee(0, TITLE, **FAST)
        stepping, forked, send = threading.Event(), threading.Event(), display._device.put
        display._device.put = lambda *_: (stepping.set(), forked.wait())
        stepping.wait()
        display._device.put = send
        if not (child := os.fork()):
            signal.alarm(10)
            display[1] = "child"
            os._exit(0)
        status = os.waitpid(child, 0)[1]
        forked.set()
        equal((0, "child"), (status, display[1].rstrip()))


def test_leaves_no_threads():
    with Display() as display:
        for number in range(50):
            display.marquee(0, f"{number} {TITLE}")
    eventually(lambda: equal(1, threading.active_count()))


run_tests()
