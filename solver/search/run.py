"""The state that all phases of a solve share: the clock, Stop, the best plan and progress."""

import math
import time
from collections.abc import Callable, Sequence

import numpy as np

from solver.progress import OnProgress, Progress, ShouldStop
from solver.scoring.arrays import Ints
from solver.scoring.ledger import ledger_of
from solver.scoring.terms import charged_units
from solver.search.task import Score, Task

_REPORT_SECONDS = 1 / 30


class Run:
    def __init__(
        self,
        task: Task,
        *,
        time_limit: float | None = None,
        on_progress: OnProgress | None = None,
        should_stop: ShouldStop | None = None,
        started: float | None = None,
    ) -> None:
        self.task = task
        self.best: Ints | None = None
        self.best_score: Score | None = None
        self.lower_bound: float | None = None  # on `Costs.value`; set only once it is proven
        self.iteration = 0
        self.alphas: Sequence[float] = ()
        self.stopped = False
        self.hurried = False  # it skipped steps to end within the time limit
        self._on_progress, self._should_stop = on_progress, should_stop
        self._started = time.perf_counter() if started is None else started
        self._time_limit = math.inf if time_limit is None else time_limit
        self._next_report = 0.0
        self.phase, self._phase_from, self._phase_to = "done", 0.0, 0.0
        self._fraction = 0.0

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        return self._time_limit - self.seconds

    def must_stop(self) -> bool:
        if not self.stopped:
            self.stopped = self.seconds_left <= 0 or bool(self._should_stop and self._should_stop())
        return self.stopped

    def offer(self, choice: Ints) -> Score:
        """Keep a complete choice if it is the best so far."""
        score = self.task.score(choice)
        if self.best_score is None or score < self.best_score:
            self.best, self.best_score = choice.copy(), score
        return score

    def begin(self, phase: str, share: float) -> None:
        """Start a phase that takes `share` of what is left of the progress bar."""
        self.phase, self._phase_from = phase, self._phase_to
        self._phase_to += share * (1 - self._phase_to)

    def report(self, done: float, working: Callable[[], Ints] | None = None) -> None:
        """`done` is of this phase. `working` gives the choice in hand; by default the best."""
        if self._on_progress is None or self.seconds < self._next_report:
            return
        began = self.seconds
        fraction = self._phase_from + done * (self._phase_to - self._phase_from)
        self._fraction = min(1.0, max(self._fraction, fraction))
        choice = working() if working else self.best
        ledger = ledger_of(
            self.task.problem, self.task.problem.forced_choice() if choice is None else choice
        )
        negative = charged_units(ledger, "daily").sum(axis=1)
        progress = Progress(
            phase=self.phase,
            fraction=self._fraction,
            seconds=began,
            best_objective=self.best_score.objective if self.best_score else None,
            lower_bound=self.objective_bound(),
            negative_units=int(negative.sum()),
            negative_by_warehouse=negative,
            iteration=self.iteration,
            alphas=np.array(self.alphas, dtype=np.float64),
        )
        # A report on a very large week is slow, and must not crowd out the search.
        self._next_report = self.seconds + max(_REPORT_SECONDS, 20 * (self.seconds - began))
        self._on_progress(progress)

    def finish(self) -> None:
        self.begin("done", 1.0)
        self._next_report = 0.0
        self.report(1.0)

    def value_bound(self) -> float | None:
        """The bound on `Score.value` of any plan with no more excess than the best."""
        if self.lower_bound is None or self.best_score is None:
            return None
        task, best = self.task, self.best_score
        bound = self.lower_bound + task.fixed_value - task.excess_price * best.excess
        return min(best.value, max(0.0, bound))

    def objective_bound(self) -> float | None:
        """The same on the objective, of the plans that also pay no more surcharge than the best."""
        if (bound := self.value_bound()) is None or (best := self.best_score) is None:
            return None
        return min(best.objective, max(0.0, bound - (best.value - best.objective)))
