"""What keeps the program small through a long day."""

import ctypes
import gc
import sys
from collections import deque
from dataclasses import fields

from solver.week import Week

WEEKS_WITH_LOOKUPS = 10
_WEEK_FIELDS = frozenset(field.name for field in fields(Week))
_M_ARENA_MAX = -8
_C_LIBRARY = ctypes.CDLL(None) if sys.platform == "linux" else None
_GLIBC = _C_LIBRARY if hasattr(_C_LIBRARY, "malloc_trim") else None


def use_one_heap() -> None:
    """Before any thread starts. glibc would give each a heap that it never wholly gives back."""
    if _GLIBC:
        _GLIBC.mallopt(_M_ARENA_MAX, 1)


def give_back_freed() -> None:
    """glibc keeps what was freed in the middle of its heap, until it is told not to."""
    if _GLIBC:
        _GLIBC.malloc_trim(ctypes.c_size_t(0))


class EarlierWeeks:
    """Strips the weeks that only Undo holds of their lookups, which outweigh an edit.

    They are remade on demand. The latest weeks keep theirs, as a pane may still be reading one.
    """

    def __init__(self) -> None:
        self._latest: deque[Week] = deque()

    def add(self, week: Week) -> None:
        self._latest.append(week)
        if len(self._latest) > WEEKS_WITH_LOOKUPS:
            stored = vars(self._latest.popleft())
            for name in stored.keys() - _WEEK_FIELDS:
                del stored[name]


def collect_everything() -> None:
    """Also what was frozen. In the window's thread only, as it may destroy Qt objects."""
    gc.unfreeze()
    gc.collect()
    give_back_freed()
