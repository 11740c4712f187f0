# SPDX-License-Identifier: GPL-2.0-only
"""Answers the import of a library with its stand-in."""

import ast
import importlib.util
import os
import re
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import FunctionType, ModuleType

from . import I2C_LCD_driver, _backpack, drivers

_HERE = os.path.dirname(__file__)
_PACKAGES = {"RPLCD": "RPLCD/__init__.py", "rpi_lcd": "rpi_lcd.py"}
_COPIED_FILES = "I2C_LCD_driver", "RPi_I2C_driver", "lcddriver"

# How the copied files reach the bus. The helper is a file that comes with lcddriver.
_BUS_MODULES = "smbus", "smbus2"
_BUS_HELPER = "i2c_lib"
_BUS_CLASSES = "i2c_device", "I2CDevice"


class _StandInLoader(SourceFileLoader):
    """Loads a stand-in, with the address that the user has written into the file it replaces."""

    def __init__(self, name: str, path: str, replaced: str) -> None:
        super().__init__(name, path)
        self._address = re.search(r"^ADDRESS\s*=\s*(0[xX][0-9A-Fa-f]+)", replaced, re.MULTILINE)

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        if self._address:
            setattr(module, "ADDRESS", int(self._address[1], 16))


class _ExtendedCopyLoader(SourceFileLoader):
    """Loads the user's own file, on a stand-in for the bus. Other modules get the real bus."""

    def exec_module(self, module: ModuleType) -> None:
        names = *_BUS_MODULES, _BUS_HELPER
        real = {name: sys.modules.pop(name) for name in names if name in sys.modules}
        sys.modules.update(dict.fromkeys(_BUS_MODULES, _backpack))
        try:
            super().exec_module(module)
        finally:
            for name in names:
                sys.modules.pop(name, None)
            sys.modules.update(real)


def _source(spec: ModuleSpec | None) -> str:
    """The text of a module that has been found, as far as it is ASCII."""
    if not spec or not spec.origin or not os.path.isfile(spec.origin):
        return ""
    with open(spec.origin, encoding="ascii", errors="ignore") as file:
        return file.read()


def _covers(ours: object, theirs: ast.FunctionDef) -> bool:
    # The original forgets that the light is off. Many owners have made their copy remember.
    if theirs.name == "backlight" and any(isinstance(node, (ast.Assign, ast.AugAssign))
                                          for node in ast.walk(theirs)):
        return False
    names = tuple(argument.arg for argument in theirs.args.args)
    return isinstance(ours, FunctionType) and ours.__code__.co_varnames[:len(names)] == names


def _is_extended(source: str, stand_in: ModuleType) -> bool:
    """Whether a copy has a class, function, method or parameter that the stand-in lacks."""
    try:
        nodes = ast.parse(source).body
    except (SyntaxError, ValueError):  # It may be for Python 2.
        return False
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            return True
        if isinstance(node, ast.ClassDef) and node.name not in _BUS_CLASSES:
            ours = getattr(stand_in, node.name, None)
            if not all(_covers(getattr(ours, method.name, None), method)
                       for method in node.body if isinstance(method, ast.FunctionDef)):
                return True
    return False


def _stand_in(name: str, file: str, replaced: str = "") -> ModuleSpec | None:
    path = os.path.join(_HERE, file)
    return importlib.util.spec_from_file_location(name, path,
                                                  loader=_StandInLoader(name, path, replaced))


class Finder:
    """For the front of sys.meta_path."""

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        if name in _PACKAGES:
            return _stand_in(name, _PACKAGES[name])

        # People also keep their copy in a package of their own.
        package, _, base = name.rpartition(".")
        if base not in (*_COPIED_FILES, "drivers", "i2c_dev"):
            return None
        specs = (finder.find_spec(name, path) for finder in sys.meta_path
                 if finder is not self and hasattr(finder, "find_spec"))
        copy = next(filter(None, specs), None)
        source = _source(copy)
        if package == __package__ or package and not copy:
            return None

        # Anything may be called drivers. The library's own package imports all from its i2c_dev.
        is_drivers = "class Lcd" in source and "def lcd_display_string" in source
        if base in _COPIED_FILES:
            stand_in: ModuleType = I2C_LCD_driver
        elif is_drivers or base == "drivers" and not copy:
            stand_in = drivers
        else:
            return None

        uses_bus = any(module in source for module in (*_BUS_MODULES, _BUS_HELPER))
        if copy and copy.origin and uses_bus and _is_extended(source, stand_in):
            copy.loader = _ExtendedCopyLoader(name, copy.origin)
            return copy
        return _stand_in(name, str(stand_in.__file__), source)
