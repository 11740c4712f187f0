# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for the package RPLCD, as of its version 1.4."""

from .contextmanagers import cleared, cursor
from .gpio import CharLCD

__all__ = ["CharLCD", "cleared", "cursor"]
__version__ = "1.4.0"
