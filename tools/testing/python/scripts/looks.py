# SPDX-License-Identifier: GPL-2.0-only
"""Display lays text out as lcdctl does, and counts cells as the driver does. On any /dev/lcd."""

import random
import subprocess
import time
import unicodedata

from glass import equal, run_tests
from textlcd import Display, _tables, width, wrap

display = Display()
WORDS = ["a", "to", "the", "Grüße", "Dvor\u030ca\u0301k", "ﬁne", "1⅔", "½", "ガス", "👨\u200d👩\u200d👧",
         "👍🏽", "soft\xadly", "21°C", "1234567", "192.168.10.254", "", "\n", "Donaudampfschifffahrt",
         "21.700000000000003", "3.14159265358979323846264", "-99,96", "0.449", "1,234",
         "v3.11", "T9.99999", "007.50", "  "]


def alike(method, *arguments, **options):
    flags = [f"--{name}={value}" for name, value in options.items()]
    filling = "\n".join(["." * display.columns] * display.rows)
    display.text = filling
    subprocess.run(["lcdctl", method, *flags, "--", *map(str, arguments)], check=True,
                   capture_output=True)
    theirs, display.text = display.text, filling
    getattr(display, method)(*arguments, **options)
    equal((arguments, options, theirs), (arguments, options, display.text))


def samples(count, most_words=8):
    chance = random.Random(count)
    for _ in range(count):
        yield (" ".join(chance.choices(WORDS, k=chance.randint(1, most_words))),
               chance.choice(["left", "center", "right"]))


def test_print():
    for text, align in samples(60):
        alike("print", text, align=align)


def test_row():
    for text, align in samples(40):
        alike("row", 1, text, align=align)
    alike("row", 0, "21°C", label="Küche", align="right", column=1, width=12)


def test_a_label_gives_way():
    chance = random.Random(0)
    for text, align in samples(80, most_words=2):
        label = chance.choice(["Küche", "In 12.5 C", "T"])
        alike("row", 0, text, label=label, align=align, column=1,
              width=chance.randint(len(label) + 2, display.columns - 1))
    display.row(0, "21.700000000000003", label="Inside")
    equal("Inside 21.7", display[0].rstrip())


def test_bar():
    for percent in -5, 0, 0.6, 0.7, 1, 2.5, 4, 5, 33.3, 50, 99, 99.4, 100, 250:
        alike("bar", 1, percent)
    alike("bar", 0, 42, label="Vol", column=2, width=11)


def test_marquee():
    """Both go round side by side, until each step has been seen."""
    text = "Dvor\u030ca\u0301k: ﬁnale ガス 👍🏽"
    command = ["lcdctl", "marquee", "--interval=0.02", "--label=Now", "0", text]
    display.clear()
    with Display() as own, subprocess.Popen(command) as lcdctl:
        own.marquee(1, text, interval=0.02, pause=0, label="Now")
        theirs, ours, end = set(), set(), time.monotonic() + 60
        while (theirs != ours or len(ours) <= width(text)) and time.monotonic() < end:
            upper, lower = display.text.split("\n")[:2]
            theirs |= {upper} if upper.strip() else set()
            ours.add(lower)
            time.sleep(0.005)
        lcdctl.terminate()
    equal(theirs, ours)


def test_width():
    uneven = [*_tables.EXPANSIONS, *(edge + step for run in _tables.ZERO_WIDTH.items()
                                     for edge in run for step in (-1, 0, 1))]
    for text in [*(word[:16] for word in WORDS), *(f"a{chr(code)}" for code in uneven)]:
        if not any(unicodedata.category(each) == "Cc" for each in text):
            display[0] = text + "|"
            equal((text, display[0].rindex("|")), (text, width(text)))
    equal(3, width("a\nﬁx"))


def test_wrap():
    equal(["fine day", "to", "", "abcdefgh", "ij"], wrap("ﬁne day  to\n\nabcdefghij", 8))
    equal(["0.12", "345"], wrap("0.12345", 4))


run_tests()
