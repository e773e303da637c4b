"""What keeps the program small through a long day."""

import ctypes
import gc
import sys
from dataclasses import fields

from solver.week import Week

_WEEK_FIELDS = frozenset(field.name for field in fields(Week))
# Only glibc has this, and only glibc needs it.
_trim = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None


def give_back_freed() -> None:
    """glibc keeps what a thread has freed, in a heap for each thread, until it is told not to."""
    if _trim:
        _trim(ctypes.c_size_t(0))


def forget_lookups(week: Week) -> None:
    """For a week that only Undo still holds. They outweigh its edit, and are remade on demand."""
    for name in vars(week).keys() - _WEEK_FIELDS:
        vars(week).pop(name, None)


def collect_everything() -> None:
    """Also what was frozen. In the window's thread only, as it may destroy Qt objects."""
    gc.unfreeze()
    gc.collect()
    give_back_freed()
