# SPDX-License-Identifier: GPL-2.0-only
"""What text shows as, by way of shown.c, and the font's sources to read the cells by."""

import os
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]
FONT = TOP / "driver/font"
MANUAL = "".join((TOP / "Documentation" / page).read_text(encoding="utf-8")
                 for page in ("characters.md", "development/font.md"))
UNICODE = Path(os.environ.get("UNICODE", "/usr/share/unicode"))
SHOWN = os.environ["SHOWN"]
ROMS = subprocess.check_output([SHOWN], text=True).split()
# Written first, this leaves no slot free.
TAKE_SLOTS = "".join(f"\033[LG{slot}1f1f1f1f1f1f1f1f;" for slot in range(8))

sys.path.append(str(FONT))
import source  # noqa: E402

ART = {chr(ch): bytes(dots).hex()
       for ch, dots in source.read_font(sorted(FONT.glob("glyphs/*.txt"))).items()}
DRAWN = {dots: ch for ch, dots in ART.items()}
LOOK_ALIKES = {chr(ch): chr(shape) for ch, shape in source.read_map(FONT / "fold.txt").items()}


def cells(rom, lines, before=""):
    """The words of shown.c for each line."""
    output = subprocess.check_output([SHOWN, rom], encoding="utf-8",
                                     input="".join(f"{before}{line}\n" for line in lines))
    rows = [row.split() for row in output.splitlines()]
    assert len(rows) == len(lines) > 0
    return dict(zip(lines, rows))


def read_cell(word):
    return chr(int(word[3:], 16)) if ":" in word else DRAWN.get(word, "\ufffd")


def reads(rom, lines, before=""):
    """What each line reads as on the glass."""
    return {line: "".join(map(read_cell, row)) for line, row in cells(rom, lines, before).items()}


def report(faults):
    for fault in faults[:20]:
        print(fault)
    sys.exit(f"{len(faults)} faults" if faults else 0)
