# SPDX-License-Identifier: GPL-2.0-only
"""Which display a script means by an I2C address."""

import errno
from pathlib import Path

from ._device import chosen_path

_PHANDLE_SIZE = 4


def _property(device: Path, name: str) -> bytes:
    path = device / "of_node" / name
    return path.read_bytes() if path.exists() else b""


def _is_on(display: Path, chip: Path) -> bool:
    """The display is that chip, or its RS line is one of that chip's GPIOs."""
    phandle = _property(chip, "phandle")
    return display.samefile(chip) or (
        bool(phandle) and phandle == _property(display, "rs-gpios")[:_PHANDLE_SIZE])


def find_display(address: int | None, bus: int | None) -> str:
    """Return a display's path. Addresses count only where there are several displays."""
    if path := chosen_path():
        return path
    displays = sorted(rom.parent for rom in Path("/sys/class/misc").glob("lcd*/rom"))
    if address is None or len(displays) < 2:
        return f"/dev/{displays[0].name}" if displays else "/dev/lcd"

    for number in bus, "*":
        for chip in sorted(Path("/sys/bus/i2c/devices").glob(f"{number}-{address:04x}")):
            for display in displays:
                if _is_on(display / "device", chip):
                    return f"/dev/{display.name}"
    raise OSError(errno.ENXIO, f"no display is at {address:#04x}; choose one of "
                  f"{', '.join(f'/dev/{display.name}' for display in displays)} with LCDCTL_DEVICE")
