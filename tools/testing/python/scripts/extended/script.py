# SPDX-License-Identifier: GPL-2.0-only
"""The copy beside this runs on the driver. The script's own smbus is still the real one."""

import lcddriver
from glass import raises, shows

lcddriver.lcd().shout("hello")
shows("", "HELLO")
with raises(ImportError):  # The test machine has none.
    import smbus  # noqa: F401
