"""GRASP's first phase: build plans order by order from a short list of candidates."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from solver.scoring.arrays import Ints
from solver.search.building.orderings import sorted_orders
from solver.search.building.placing import Placing
from solver.search.building.scheduler import next_alpha
from solver.search.relief import relieved
from solver.search.run import Run
from solver.settings import Settings

_ITERATIONS = {"quick": 3, "normal": 10, "thorough": 100}


@dataclass(slots=True)
class _Candidate:
    order: int
    lines: list[tuple[int, float]]
    options: list[int]  # cheapest first
    # By warehouse: the option last priced there, and its cost. Forgotten when an order loads there.
    added_cost: dict[int, tuple[int, float]]


def iterations_for(settings: Settings) -> int:
    return settings.iterations or _ITERATIONS[settings.effort]


def constructions(run: Run, settings: Settings, count: int) -> Iterator[Ints]:
    """Complete choices, each offered to the run. One that is cut short ends at cheapest options."""
    builder = _Builder(run, settings)
    shuffle = np.random.default_rng(settings.seed) if settings.shuffle else None
    count = count if settings.shuffle else 1  # without it every iteration is the same
    for iteration in range(count):
        orders = sorted_orders(run.task.problem, settings.ordering, settings.beta, shuffle)
        if iteration and run.must_stop():
            return
        run.iteration = iteration
        choice = builder.build(orders.tolist(), iteration / count, 1 / count)
        run.offer(choice)
        yield choice


class _Builder:
    def __init__(self, run: Run, settings: Settings) -> None:
        problem = run.task.problem
        self._run, self._settings = run, settings
        self._placing = Placing(run.task)
        self._cost: list[float] = problem.option_cost.tolist()
        # Halved, as the values compared here are half the objective's.
        self._surcharge: list[float] = (run.task.surcharge / 2).tolist()
        self._excess_price = run.task.excess_price
        self._option_start: list[int] = problem.option_start.tolist()

    def build(self, orders: list[int], done_before: float, share: float) -> Ints:
        run, settings, placing = self._run, self._settings, self._placing
        placing.restart()
        waiting = map(self._candidate, orders)
        candidates = list(islice(waiting, min(settings.candidates, len(orders))))
        alpha = settings.alpha
        alphas: list[float] = []
        run.alphas = alphas
        while candidates and not run.must_stop():
            position, option, added = self._best(candidates, alpha)
            placing.place(candidates.pop(position).order, option)
            for candidate in candidates:
                candidate.added_cost.pop(placing.warehouse[option], None)
            candidates.extend(islice(waiting, 1))
            if settings.scheduler:
                alpha = next_alpha(
                    alpha,
                    first=settings.alpha,
                    still_to_place=len(orders) - len(alphas),
                    added_shortage=added > 0,
                )
            alphas.append(alpha)
            if run.phase == "construction":
                run.report(done_before + share * len(alphas) / len(orders), lambda: placing.choice)
            else:
                run.report(0.0)
        return relieved(run.task, placing.completed(), run.must_stop)

    def _candidate(self, order: int) -> _Candidate:
        options = range(self._option_start[order], self._option_start[order + 1])
        by_cost = sorted(options, key=self._cost.__getitem__)
        return _Candidate(order, self._placing.lines_of(order), by_cost, {})

    def _best(self, candidates: list[_Candidate], alpha: float) -> tuple[int, int, float]:
        """The position of the candidate to place, its option, and the stock cost that it adds."""
        least, least_total, best = math.inf, math.inf, (0, 0, 0.0)
        for position, candidate in enumerate(candidates):
            for option in candidate.options:
                cost = self._cost[option]
                if alpha * cost > least:
                    break
                warehouse = self._placing.warehouse[option]
                known = candidate.added_cost.get(warehouse)
                if known is None or known[0] != option:
                    known = option, self._placing.added_cost(candidate.lines, option)
                    candidate.added_cost[warehouse] = known
                added = known[1]
                value = alpha * cost + (1 - alpha) * added + self._surcharge[option]
                if self._excess_price and value <= least:
                    value += self._excess_price * self._placing.added_excess(option)
                if value < least or (value == least and cost + added < least_total):
                    least, least_total, best = value, cost + added, (position, option, added)
        return best
