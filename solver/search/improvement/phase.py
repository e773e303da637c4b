"""The phase from end to end: relax, round, search, descend."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial

import numpy as np

from solver.scoring.arrays import Ints, least_in_rows
from solver.search.bound.bounding import Bounding
from solver.search.bound.exact import IntegerBound
from solver.search.bound.relaxation import relaxation_of
from solver.search.bound.tightening import Relaxed
from solver.search.costs import costs_of
from solver.search.improvement.descent import descend
from solver.search.improvement.rounds import Rounds
from solver.search.improvement.stage import Stage
from solver.search.relief import relieved
from solver.search.run import Run
from solver.search.task import Task, plain_task
from solver.settings import Objective, Settings

_STEPS_PER_OFFER = 8
# HiGHS's integer solver solves a tiny week outright, and proves more of a small one than our cuts.
_TINY_WEEK_OPTIONS, _TINY_WEEK_NODES = 100, 300
_SMALL_WEEK_OPTIONS, _SMALL_WEEK_NODES = 1500, {"quick": 0, "normal": 1, "thorough": 200}
_LEAST_ALPHA = 1e-5  # at alpha 0 or 1, the other cost still has to break ties
# Of the time left under a limit; the rest is for the steps that follow.
_TIME_FOR_RELAXATION, _TIME_FOR_SEARCH = 0.75, 0.9


def improve(run: Run, settings: Settings, side_work: Iterable[Ints] = (), steps: int = 0) -> None:
    """Improve the run's best choice, and give the run its lower bound.

    The `steps` of `side_work` are taken at even intervals of the search, while time allows.
    """
    side_steps, taken = iter(side_work), 0

    def keep_pace(done: float) -> None:
        nonlocal taken
        while taken < min(steps, int(done * (steps + 1))) and not run.hurried:
            next(side_steps, None)
            taken += 1

    task = run.task
    if task.objective.alpha < 1 or task.limits:
        _Search(run, settings, task, np.arange(len(task.surcharge))).go(keep_pace)
    else:
        # Stock only breaks ties: each order takes one of its cheapest options.
        problem, cost = task.problem, costs_of(task, 1.0).option
        cheapest = least_in_rows(problem.option_start, cost)
        run.offer(cheapest)
        run.lower_bound = float(cost[cheapest[cheapest >= 0]].sum())
        tied = cost == cost[cheapest[problem.option_order]]
        ties = plain_task(problem.with_options(tied), Objective(0.5, task.objective.stock_cost))
        if (ties.problem.option_counts > 1).any():
            _Search(run, settings, ties, np.flatnonzero(tied)).go(keep_pace)
    assert run.best is not None
    run.offer(descend(task, run.best, run.must_stop))


class _Search:
    """Works on `task`, whose options have the given `numbers` in the run's own task."""

    def __init__(self, run: Run, settings: Settings, task: Task, numbers: Ints) -> None:
        self._run, self._settings, self._task, self._numbers = run, settings, task, numbers
        self._alpha = min(max(task.objective.alpha, _LEAST_ALPHA), 1 - _LEAST_ALPHA)
        self._costs = costs_of(task, self._alpha)

    def go(self, on_step: Callable[[float], None]) -> None:
        run = self._run
        run.begin("bound", 0.1)
        if run.must_stop():
            return
        effort, alpha = self._settings.effort, self._task.objective.alpha
        with ExitStack() as jobs:
            guide = proof = Bounding(relaxation_of(self._costs), effort)
            jobs.callback(guide.cancel)
            if alpha != self._alpha:
                # Only this one measures the objective itself, without the weight that breaks ties.
                proof = Bounding(relaxation_of(costs_of(self._task, alpha)), effort)
                jobs.callback(proof.cancel)
            relaxed = self._relax(guide)
            self._prove(proof.proven)
            if relaxed and not run.must_stop():
                rounded = guide.relaxation.least(-relaxed.shares)
                rounded = descend(self._task, rounded, self._waiting)
                self._offer(relieved(self._task, rounded, self._waiting))
            options, solved, branching = len(proof.relaxation.free_options), False, None
            if options <= _TINY_WEEK_OPTIONS and not run.must_stop():
                exact = IntegerBound(guide.relaxation, _TINY_WEEK_NODES)
                least = self._take(exact, proves=proof is guide, offer=True)
                if proof is not guide:
                    self._take(IntegerBound(proof.relaxation, _TINY_WEEK_NODES))
                solved = least >= self._costs.value(self._best()) * (1 - 1e-12)
            elif (
                options <= _SMALL_WEEK_OPTIONS and _SMALL_WEEK_NODES[effort] and not run.must_stop()
            ):
                branching = IntegerBound(proof.relaxation, _SMALL_WEEK_NODES[effort])
                jobs.callback(branching.cancel)
            if not solved:
                self._search(relaxed, on_step)
            proof.last(self._waiting)
            self._prove(proof.proven)
            if branching:
                self._take(branching)

    def _relax(self, bounding: Bounding) -> Relaxed | None:
        run = self._run
        deadline = run.seconds + _TIME_FOR_RELAXATION * run.seconds_left
        relaxed = bounding.first(lambda: self._waiting() or run.seconds > deadline)
        run.hurried |= relaxed is None and run.seconds > deadline
        return relaxed

    def _search(self, relaxed: Relaxed | None, on_step: Callable[[float], None]) -> None:
        run = self._run
        if run.must_stop():
            return
        run.begin("improvement", 0.98)
        rounds = Rounds(self._costs, relaxed, self._settings.effort, self._settings.seed)
        spent = 0.0
        for stage in rounds.stages(self._best):
            seconds = _TIME_FOR_SEARCH * run.seconds_left * stage.share / (1 - spent)
            for done in self._steps(stage, seconds):
                run.report(spent + done * stage.share, partial(self._in_hand, stage))
                on_step(spent + done * stage.share)
            spent += stage.share
            if run.must_stop():
                return

    def _steps(self, stage: Stage, seconds: float) -> Iterator[float]:
        run, started, step, offered = self._run, self._run.seconds, 0, stage.best
        while stage.wants(step) and not run.must_stop():
            stage.step(step)
            if stage.best is not offered and step % _STEPS_PER_OFFER == 0:
                self._offer(stage.in_week(offered := stage.best))
            yield (step + 1) / stage.steps
            # Under a time limit, cooling faster beats being cut off while hot.
            late = (run.seconds - started) / max(seconds, 1e-9)
            due = min(stage.steps - 1, int(stage.steps * late))
            run.hurried |= due > step + 1
            step = max(step + 1, due)
        self._offer(stage.in_week(stage.best))

    def _take(self, cuts: IntegerBound, *, proves: bool = True, offer: bool = False) -> float:
        bound, choice = cuts.result(self._waiting) or (-math.inf, None)
        if proves and bound > -math.inf:
            self._prove(bound)
        if offer and choice is not None:
            self._offer(choice)
        return bound

    def _prove(self, bound: float | None) -> None:
        if bound is not None and self._task is self._run.task:
            self._run.lower_bound = max(bound, self._run.lower_bound or 0.0)

    def _waiting(self) -> bool:
        self._run.report(0.0)
        return self._run.must_stop()

    def _best(self) -> Ints:
        best = self._run.best
        assert best is not None
        return np.where(best >= 0, np.searchsorted(self._numbers, best), -1)

    def _in_run(self, choice: Ints) -> Ints:
        return np.where(choice >= 0, self._numbers[choice], -1)

    def _in_hand(self, stage: Stage) -> Ints:
        return self._in_run(stage.in_week(stage.walk.current))

    def _offer(self, choice: Ints) -> None:
        self._run.offer(self._in_run(choice))
