# SPDX-License-Identifier: GPL-2.0-only
"""Character displays, through the textlcd driver.

Display is for new programs. Each module whose name has no underscore in front stands
in for the library of that name, and `python3 -m textlcd SCRIPT` makes a script use them.
"""

from ._display import Display

__all__ = ["Display"]
