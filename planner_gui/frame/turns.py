"""Short turns at the interpreter while a worker runs.

Each call from Qt into Python waits for the worker to hand the interpreter over, and one repaint
makes hundreds of them. At Python's own 5 ms the window would stutter.
"""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# Windows waits in whole milliseconds, rounded down: less than one would be a busy wait.
TURN_SECONDS = 0.001 if sys.platform == "win32" else 0.0002


@contextmanager
def short_turns() -> Iterator[None]:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(TURN_SECONDS)
    if sys.platform == "win32":
        ctypes.windll.winmm.timeBeginPeriod(1)  # or each wait lasts a clock tick of 15.6 ms
    try:
        yield
    finally:
        sys.setswitchinterval(usual)
        if sys.platform == "win32":
            ctypes.windll.winmm.timeEndPeriod(1)
