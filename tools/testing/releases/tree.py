# SPDX-License-Identifier: GPL-2.0-only
"""tree.py BASE.dtb OVERLAY-DIRECTORY LINE...: print what dtoverlay= lines change in a tree."""

import sys
from pathlib import Path
from typing import Any

import fdt  # type: ignore
from merge import merge  # type: ignore

# The cells in each entry of a property whose entries start with a phandle.
ENTRY_CELLS = {"gpios": 3, "pwms": 4, "pinctrl-0": 1}


def load(path: Path) -> Any:
    return fdt.parse(path.read_bytes()).root


def is_text(value: bytes) -> bool:
    """A tree has no types. But no number here is so large that it starts with a character."""
    return len(value) % 4 != 0 or value[:1] >= b" "


def describe(root: Any) -> set[str]:
    """One line a property. Paths stand for phandles, whose numbers mean nothing."""
    paths = {node.cells("phandle")[0]: path for path, node in root.walk()
             if "phandle" in node.properties}
    lines = set()
    for path, node in root.walk():
        for name in node.properties.keys() - {"phandle"}:
            step = next((cells for end, cells in ENTRY_CELLS.items() if name.endswith(end)), 0)
            if not is_text(node.properties[name]):
                values = [paths[cell] if step and i % step == 0 else str(cell)
                          for i, cell in enumerate(node.cells(name))]
            else:
                values = [repr(string) for string in node.strings(name)]
            lines.add(" ".join([path, name, *values]))
    return lines


def main(base: str, overlays: str, *lines: str) -> None:
    root = load(Path(base))
    before = describe(root)
    for line in lines:
        overlay, *parameters = line.split(",")
        merge(root, load(Path(overlays, f"{overlay}.dtbo")), parameters)
    print(*sorted(describe(root) - before), sep="\n")


main(*sys.argv[1:])
