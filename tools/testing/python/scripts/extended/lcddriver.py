# SPDX-License-Identifier: GPL-2.0-only
"""A copy of a library as its owner may have changed it, with a method that no stand-in has."""

import time

import smbus


class lcd:
    def __init__(self):
        self.bus = smbus.SMBus(1)
        for half in 0x30, 0x30, 0x30, 0x20:
            self.pulse(half)
        for instruction in 0x28, 0x0C, 0x06, 0x01:
            self.send(instruction)

    def pulse(self, pins):
        for enable in 0, 4, 0:
            self.bus.write_byte(0x26, pins | enable | 8)
        time.sleep(0.005)

    def send(self, value, select=0):
        self.pulse(value & 0xF0 | select)
        self.pulse(value << 4 & 0xF0 | select)

    def shout(self, text):
        self.send(0xC0)
        for code in text.upper().encode():
            self.send(code, 1)
