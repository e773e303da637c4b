"""The phase from end to end: relax, round, anneal, descend."""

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
from solver.search.improvement.annealing import Annealing
from solver.search.improvement.descent import descend
from solver.search.improvement.rounds import CORE_ORDERS, Rounds
from solver.search.relief import relieved
from solver.search.run import Run
from solver.search.task import Task, plain_task
from solver.settings import Objective, Settings

# Each round's epochs and heat. A short first one gives an early Stop a good plan.
_ROUNDS = {
    "quick": ((40, 0.5),),
    "normal": ((20, 1.0), (150, 0.5)),
    "thorough": ((25, 1.0), (240, 0.5), (500, 1.0), (700, 0.5), (700, 0.0)),
}
_EPOCHS_PER_OFFER = 8
_FULL_SIZE_ORDERS = 100  # a smaller week gets fewer epochs
_MOST_REPEATS = 8  # of the rounds, for a week larger than one core
_SMALL_WEEK_OPTIONS, _SMALL_WEEK_NODES = 100, 300
_MOST_OPTIONS_FOR_ROOT = {"quick": 0, "normal": 4000, "thorough": 4000}  # to end in time
_LEAST_ALPHA = 1e-5  # at alpha 0 or 1, the other cost still has to break ties
# Of the time left under a limit; the rest is for the steps that follow.
_TIME_FOR_RELAXATION, _TIME_FOR_ANNEALING = 0.75, 0.9


def improve(run: Run, settings: Settings, side_work: Iterable[Ints] = (), steps: int = 0) -> None:
    """Improve the run's best choice, and give the run its lower bound.

    The `steps` of `side_work` are taken at even intervals of the annealing, while time allows.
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
        self._free_orders = int((task.problem.option_counts > 1).sum())

    def go(self, on_epoch: Callable[[float], None]) -> None:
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
            options, solved, root = len(proof.relaxation.free_options), False, None
            if options <= _SMALL_WEEK_OPTIONS and not run.must_stop():
                exact = IntegerBound(guide.relaxation, _SMALL_WEEK_NODES)
                least = self._take(exact, proves=proof is guide, offer=True)
                if proof is not guide:
                    self._take(IntegerBound(proof.relaxation, _SMALL_WEEK_NODES))
                solved = least >= self._costs.value(self._best()) * (1 - 1e-12)
            elif options <= _MOST_OPTIONS_FOR_ROOT[effort] and not run.must_stop():
                root = IntegerBound(proof.relaxation, nodes=1)
                jobs.callback(root.cancel)
            if not solved:
                self._anneal(relaxed, on_epoch)
            proof.last(self._waiting)
            self._prove(proof.proven)
            if root:
                self._take(root)

    def _relax(self, bounding: Bounding) -> Relaxed | None:
        run = self._run
        deadline = run.seconds + _TIME_FOR_RELAXATION * run.seconds_left
        relaxed = bounding.first(lambda: self._waiting() or run.seconds > deadline)
        run.hurried |= relaxed is None and run.seconds > deadline
        return relaxed

    def _anneal(self, relaxed: Relaxed | None, on_epoch: Callable[[float], None]) -> None:
        run, costs = self._run, self._costs
        if run.must_stop():
            return
        run.begin("improvement", 0.98)
        if relaxed:
            rented, bound = relaxed.rented, relaxed.bound
            split_orders = int(((relaxed.shares > 1e-6) & (relaxed.shares < 1 - 1e-6)).sum()) // 2
        else:
            rented, bound, split_orders = costs.option, 0.0, self._free_orders
        rounds = Rounds(costs, rented, split_orders, self._settings.seed)
        plan = self._plan_of_rounds()
        total, spent = sum(epochs for epochs, _ in plan), 0
        for epochs, heat in plan:
            choice = self._best()
            gap = costs.value(choice) - bound
            if run.must_stop() or gap <= 1e-12 * bound:
                return
            if annealing := rounds.next(choice, gap, heat):
                seconds = _TIME_FOR_ANNEALING * run.seconds_left * epochs / (total - spent)
                for epoch in self._cool(annealing, epochs, seconds):
                    done = (spent + epoch) / total
                    run.report(done, partial(self._in_hand, annealing))
                    on_epoch(done)
            spent += epochs

    def _plan_of_rounds(self) -> list[tuple[int, float]]:
        size = min(1.0, self._free_orders / _FULL_SIZE_ORDERS)
        repeats = min(_MOST_REPEATS, math.ceil(self._free_orders / (3 * CORE_ORDERS)))
        rounds = _ROUNDS[self._settings.effort]
        return [(max(8, round(size * epochs)), heat) for epochs, heat in rounds] * repeats

    def _cool(self, annealing: Annealing, epochs: int, seconds: float) -> Iterator[int]:
        run, started, epoch = self._run, self._run.seconds, 0
        while epoch < epochs and not run.must_stop():
            annealing.epoch(epoch / (epochs - 1))
            if annealing.has_news and epoch % _EPOCHS_PER_OFFER == 0:
                self._offer(annealing.best_choice())
            yield epoch + 1
            # Under a time limit, cooling faster beats being cut off while hot.
            due = min(epochs - 1, int(epochs * (run.seconds - started) / max(seconds, 1e-9)))
            run.hurried |= due > epoch + 1
            epoch = max(epoch + 1, due)
        self._offer(annealing.best_choice())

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

    def _in_hand(self, annealing: Annealing) -> Ints:
        return self._in_run(annealing.choice())

    def _offer(self, choice: Ints) -> None:
        self._run.offer(self._in_run(choice))
