"""The bound, worked out on the second core while the caller goes on."""

import math
import threading
from collections.abc import Callable
from typing import NamedTuple

from solver.search.bound.highs import HighsJob, Simplex, UnfinishedError
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.sampling import priced_like, sample_of
from solver.search.bound.tightening import Relaxed, tightened, unconstrained


class _Effort(NamedTuple):
    rounds: int
    least_gain: float  # of the last few rounds, as a share of the scale
    gomory_rounds: int  # after those
    gomory_options: int  # a week with more gets none: each of these cuts reads all its rows


_EFFORTS = {
    "quick": _Effort(40, 1e-3, 0, 0),
    "normal": _Effort(60, 1e-4, 12, 4000),
    "thorough": _Effort(150, 2e-5, 20, 40_000),
}
_GAIN_FOR_SEARCH = 1e-2  # the rents then change too little for the search to wait for more
_LAST_FEW = 2
_SAMPLE_ROUNDS, _SAMPLE_GAIN = 20, 1e-3
_GOMORY_CUTS = 20  # in a round
_MOST_ENTRIES = 1_500_000  # in the rows: Gomory's cuts grow denser, and gain less, with each round


class Bounding:
    """Starts at once. What `first` and `last` return does not depend on when they are called."""

    def __init__(self, relaxation: Relaxation, effort: str, *, cutting: bool = True) -> None:
        """Without `cutting`, the bound also holds for plans that split their orders."""
        self.relaxation, self._effort, self._cutting = relaxation, _EFFORTS[effort], cutting
        self._first: Relaxed | None = None
        self._best: Relaxed | None = None
        self._bounds: list[float] = []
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

    def _work(self, cancelled: Callable[[], bool]) -> None:
        effort, simplex = self._effort, Simplex(cancelled)
        try:
            relaxed = self._settled(_start(self.relaxation, simplex), simplex)
            self._release()
            if self._cutting and len(self.relaxation.free_options) <= effort.gomory_options:
                self._settled(self._with_gomory(relaxed, simplex), simplex)
        except UnfinishedError:
            if not cancelled():  # the bounds of the finished rounds stand
                self._release()

    def _settled(self, relaxed: Relaxed, simplex: Simplex) -> Relaxed:
        for _ in range(self._effort.rounds):
            if (following := tightened(relaxed, simplex, cutting=self._cutting)) is None:
                self._gain_to(relaxed)
                break
            gain = self._gain_to(relaxed := following)
            if gain <= _GAIN_FOR_SEARCH * relaxed.scale:
                self._release()
            if gain <= self._effort.least_gain * relaxed.scale:
                break
        return relaxed

    def _with_gomory(self, relaxed: Relaxed, simplex: Simplex) -> Relaxed:
        for _ in range(self._effort.gomory_rounds):
            if len(relaxed.rows.value) > _MOST_ENTRIES:
                break
            if (following := tightened(relaxed, simplex, gomory=_GOMORY_CUTS)) is None:
                break
            if self._gain_to(relaxed := following) <= self._effort.least_gain * relaxed.scale / 20:
                break
        return relaxed

    def _gain_to(self, relaxed: Relaxed) -> float:
        """Note a round, and return what the last few gained or may yet gain."""
        if self._best is None or relaxed.bound >= self._best.bound:
            self._best = relaxed
        self._bounds.append(self._best.bound)
        if len(self._bounds) <= _LAST_FEW:
            return math.inf
        # A cost above the bound means that options are missing, and one below it that rows are.
        values = relaxed.cost, self._best.bound, self._bounds[-1 - _LAST_FEW]
        return max(values) - min(values)

    def _release(self) -> None:
        if not self._has_first.is_set():
            self._first = self._best
            self._has_first.set()


def _start(relaxation: Relaxation, simplex: Simplex) -> Relaxed:
    if (sample := sample_of(relaxation)) is None:
        return unconstrained(relaxation)
    relaxed = _start(sample, simplex)
    for number in range(_SAMPLE_ROUNDS):
        if (following := tightened(relaxed, simplex, cutting=False)) is None:
            break
        last, relaxed = relaxed, following
        if number and abs(relaxed.cost - last.bound) <= _SAMPLE_GAIN * relaxed.scale:
            break
    return priced_like(relaxation, relaxed)
