# SPDX-License-Identifier: GPL-2.0-only
"""For the files of scripts/: judge the simulated panel of the node that $GLASS names."""

import contextlib
import os
import subprocess
import sys
import traceback

HEART = 0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00
BELL = 0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00


def simctl(command, *arguments, node=None):
    words = command, node or os.environ["GLASS"], *map(str, arguments)
    return subprocess.check_output(["simctl", *words], text=True)


def equal(expected, got):
    assert expected == got, f"\nexpected: {expected!r}\n     got: {got!r}"


def settle(device="/dev/lcd"):
    with open(device, "rb") as file:
        os.fsync(file)


def text(node=None):
    """The rows, without blanks at their ends and below. Dark cells count as blank."""
    lines = simctl("glass", node=node).replace("<-->", " ").rstrip().splitlines()
    return tuple(line.rstrip() for line in lines)


def shows(*rows, cursor=None, light=True):
    """Codes that are not ASCII appear as <df>. A cursor is its style and its cell's number."""
    settle()
    state = {name: int(value) for name, value in map(str.split, simctl("get").splitlines())}
    styles = "+".join(style for style in ("underline", "blink") if state[style])
    seen = (styles, state["cursor"]) if state["cursor"] >= 0 else None
    equal((rows, cursor, light), (text(), seen, bool(state["backlight"])))


def dots(row, column):
    settle()
    return tuple(bytes.fromhex(simctl("dots", column, row)))


@contextlib.contextmanager
def raises(kind, words=""):
    try:
        yield
    except kind as error:
        assert words in str(error), error
    else:
        raise AssertionError(f"there was no {kind.__name__}")


def run_tests():
    """Call the script's functions whose names start with test_, and exit."""
    tests = [test for name, test in vars(sys.modules["__main__"]).items()
             if name.startswith("test_")]
    failed = not tests
    for test in tests:
        try:
            test()
        except Exception:
            traceback.print_exc()
            failed = True
    sys.exit(failed)
