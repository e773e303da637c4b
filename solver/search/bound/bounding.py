"""The bound, worked out on the second core while the caller goes on."""

import threading
from collections.abc import Callable
from itertools import islice
from typing import Any

from solver.search.bound.highs import HighsJob
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.tightening import Relaxed

# The most rounds, and the gain of the last few below which they end, as a share of the scale.
_EFFORTS = {"quick": (40, 1e-3), "normal": (60, 1e-4), "thorough": (150, 1e-5)}
_GAIN_FOR_SEARCH = 1e-2  # the rents then change too little for the search to wait for more
_LAST_FEW = 2


class Bounding:
    """Starts at once. What `first` and `last` return does not depend on when they are called."""

    def __init__(self, relaxation: Relaxation, effort: str, *, cutting: bool = True) -> None:
        """Without `cutting`, the bound also holds for plans that split their orders."""
        self.relaxation, self._effort, self._cutting = relaxation, effort, cutting
        self._first: Relaxed | None = None
        self._best: Relaxed | None = None
        self._has_first = threading.Event()
        self._job = HighsJob(self._work)

    @property
    def proven(self) -> float | None:
        """The best bound so far. It depends on the clock, so no decision may rest on it."""
        return self._best.bound if self._best and self._has_first.is_set() else None

    def first(self, give_up: Callable[[], bool]) -> Relaxed | None:
        """The first relaxation that is fit to search from. None if there is none by then."""
        return self._first if self._job.wait(give_up, self._has_first) else None

    def last(self, give_up: Callable[[], bool]) -> Relaxed | None:
        """The tightest. None if the caller gives up first, or there is none."""
        return self._best if self._job.wait(give_up) else None

    def cancel(self) -> None:
        self._job.cancel()

    def _work(self, highs: Any, cancelled: Callable[[], bool]) -> None:
        most_rounds, least_gain = _EFFORTS[self._effort]
        bounds: list[float] = []
        every_round = rounds(self.relaxation, highs, cancelled, self._cutting)
        for relaxed in islice(every_round, most_rounds):
            if self._best is None or relaxed.bound >= self._best.bound:
                self._best = relaxed
            bounds.append(self._best.bound)
            if len(bounds) > _LAST_FEW:
                gain = max(relaxed.cost, bounds[-1]) - bounds[-1 - _LAST_FEW]
                if gain <= _GAIN_FOR_SEARCH * relaxed.scale:
                    self._release()
                if gain <= least_gain * relaxed.scale:
                    break
        if not cancelled():
            self._release()

    def _release(self) -> None:
        if not self._has_first.is_set():
            self._first = self._best
            self._has_first.set()
