# SPDX-License-Identifier: GPL-2.0-only
"""TAP output for tests in Python. The suite puts this folder on PYTHONPATH."""

import os
import sys
import traceback
from collections.abc import Iterable
from typing import Any, NoReturn


def run(tests: Iterable[tuple[Any, ...]]) -> NoReturn:
    """Run each (name, function, *arguments), and exit. A test fails by raising an exception.

    With CASE in the environment, only the tests with that in their name are run.
    """
    wanted = os.environ.get("CASE", "")
    chosen = [test for test in tests if wanted in test[0]]
    if wanted and not chosen:
        print(f"1..0 # SKIP no test has '{wanted}' in its name")
        sys.exit(0)

    failed = False
    print(f"1..{len(chosen)}")
    for number, (name, function, *arguments) in enumerate(chosen, 1):
        try:
            function(*arguments)
            print(f"ok {number} {name}", flush=True)
        except Exception:
            print(*(f"# {line}" for line in traceback.format_exc().splitlines()), sep="\n")
            print(f"not ok {number} {name}", flush=True)
            failed = True
    sys.exit(int(failed))
