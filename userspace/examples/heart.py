#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Borrow a glyph slot, and put a heart in the last cell."""

import fcntl
import struct
import sys

# The structures and calls of <linux/textlcd.h>.
INFO = struct.Struct("=8I32s32s32x")
GLYPH = struct.Struct("=II16s")
PUT = struct.Struct("=iiII1024s")
SLOT_ANY = 0xFFFFFFFF
WRITE, READ = 1, 2


def request(direction: int, number: int, layout: struct.Struct) -> int:
    """Number an ioctl, as the kernel's _IOC() does on ARM and x86."""
    return direction << 30 | layout.size << 16 | 0xBC << 8 | number


with open(sys.argv[1] if sys.argv[1:] else "/dev/lcd", "r+b", 0) as lcd:
    info = bytearray(INFO.size)
    fcntl.ioctl(lcd, request(READ, 0x00, INFO), info)
    columns, rows = INFO.unpack(info)[1:3]

    heart = bytearray(GLYPH.pack(SLOT_ANY, 8, bytes.fromhex("000a1f1f0e04")))
    fcntl.ioctl(lcd, request(READ | WRITE, 0x18, GLYPH), heart)
    slot = GLYPH.unpack(heart)[0]

    # Only as a bytearray may an argument be longer than 1024 bytes.
    put = bytearray(PUT.pack(columns - 1, rows - 1, 0, 1, bytes([slot])))
    fcntl.ioctl(lcd, request(WRITE, 0x1B, PUT), put)
