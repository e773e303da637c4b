"""The search's rounds: which orders each may move, how hot it runs, and for how many steps.

A round anneals from the best plan, and then re-plans patches of its own result. Every temperature
comes from the week's own reduced costs, so no currency needs tuning.
"""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Ints, least_in_rows, sum_by
from solver.search.bound.tightening import Relaxed
from solver.search.costs import Costs
from solver.search.improvement.annealing import Annealing, Schedule
from solver.search.improvement.beam.patching import Beam, Patching
from solver.search.improvement.beam.picking import Picking
from solver.search.improvement.core import Core, core_of
from solver.search.improvement.stage import Stage


class _Round(NamedTuple):
    heat: float  # from 0, for fine trades, to 1, for what the split orders leave of the gap
    epochs: int
    patches: int
    beam: Beam = Beam()
    above: float = 0.0  # it is left out unless the proven gap is still larger than this


# Now and then an annealing ends stuck on a shortage, so several short ones beat one long one.
_ROUNDS = {
    "quick": [_Round(0.5, 36, 0), *[_Round(1.0, 20, 0, above=0.002)] * 2],
    "normal": [
        _Round(1.0, 30, 0),
        _Round(0.5, 60, 24),
        _Round(1.0, 40, 0, above=0.0012),
        _Round(0.5, 40, 64, above=0.02),
    ],
    "thorough": [
        _Round(1.0, 25, 0),
        *[_Round(1.0, 150, 0), _Round(0.0, 100, 0)] * 4,
        _Round(0.5, 100, 200),
        *[_Round(1.0, 60, 200, above=0.01)] * 2,
    ],
}
# Where few orders share each stock, annealing is cheap but uncertain, and patches pay best.
_SMALL_WEEK_ROUNDS = {
    "quick": [_Round(1.0, 40, 6)],
    "normal": [*[_Round(1.0, 40, 16)] * 2, _Round(1.0, 0, 40, Beam(noise=0.3))],
    "thorough": [
        *[_Round(1.0, 50, 20)] * 8,
        *[_Round(1.0, 0, 240, Beam(noise=0.4))] * 2,
        _Round(1.0, 0, 80, Beam(noise=0.05, breadth=4)),
    ],
}
_SMALL_WEEK_ORDERS, _FULL_SIZE_ORDERS = 500, 50  # with a choice; fewer still get fewer steps
_EPOCHS_PER_PATCH = 5  # in time
_WORTH_WHILE = 0.01  # of the gap: in a larger week, patches go on only while they win this much
_CLOSE_ENOUGH = {"quick": 1e-3, "normal": 1e-4, "thorough": 1e-5}  # of the cost without shortages

_CORE_ORDERS, _ORDERS_PER_SPLIT_ORDER, _MOST_CORE_ORDERS = 1500, 12, 15_000
_OPTIONS_PER_ORDER = 9
_MOST_REPEATS = 8  # of the rounds, for a week larger than one core
# These are of the typical reduced cost.
_FIRST_TEMPERATURE, _LAST_TEMPERATURE = 0.2, 0.03
_SOFT_WALL = 4  # what a typical order's shortage, or a unit over a limit, costs at the start
# Near alpha 0, shortages and transport lie so far apart that no one round can settle both.
_SEPARATE_SCALES = 2000


class Rounds:
    def __init__(self, costs: Costs, relaxed: Relaxed | None, effort: str, seed: int) -> None:
        problem = costs.problem
        self._costs, self._effort, self._rng = costs, effort, np.random.default_rng(seed)
        self._free = np.flatnonzero(problem.option_counts > 1)
        self._is_small = len(self._free) <= _SMALL_WEEK_ORDERS
        if relaxed:
            rented, self._bound, self._scale = relaxed.rented, relaxed.bound, relaxed.scale
            split = int(((relaxed.shares > 1e-6) & (relaxed.shares < 1 - 1e-6)).sum()) // 2
        else:
            rented, self._bound, self._scale, split = costs.option, 0.0, 0.0, len(self._free)
        self._shares = relaxed.shares if relaxed else np.zeros(len(rented))
        self._rented, self._split_orders = rented, max(1, split)
        self._core_orders = min(
            max(_CORE_ORDERS, _ORDERS_PER_SPLIT_ORDER * split), _MOST_CORE_ORDERS
        )
        cheapest = least_in_rows(problem.option_start, rented)
        self._reduced = rented - rented[cheapest[problem.option_order]]
        value = problem.line_quantity * costs.price[problem.line_item]
        worth = sum_by(problem.line_order, value, problem.order_count)[self._free]
        self._worth = float(np.median(worth[worth > 0])) if worth.any() else 0.0
        # The reduced cost up to which an order has, on average, one option beside its best.
        rises = np.sort(self._reduced[self._reduced > 1e-10 * rented.max()])
        rank = min(len(self._free), len(rises) // 2)
        self._typical = float(rises[rank]) if len(rises) else max(self._worth, rented.max()) / 100
        self._visits = np.zeros(problem.order_count)

    def stages(self, best: Callable[[], Ints]) -> Iterator[Stage]:
        """The caller takes each one's steps, and hears of its result, before it asks for more."""
        plan = self._plan()
        total = sum(each.epochs + each.patches * _EPOCHS_PER_PATCH for each in plan)
        for heat, epochs, patches, beam, above in plan:
            choice = best()
            if not (gap := self._gap(choice)):
                return
            if gap < above * self._bound:
                continue
            coarseness = max(1.0, gap / self._split_orders / self._typical)
            if heat < 1 and coarseness > _SEPARATE_SCALES:
                heat = 0.0
            schedule = self._schedule(coarseness**heat)
            core = self._core(choice)
            rented, current = self._rented[core.options], core.first_choice
            if epochs:
                annealing = Annealing(core, rented, schedule, self._rng)
                yield (stage := Stage(annealing, core, choice, epochs, epochs / total))
                # A small week goes on from where the annealing ended, to try several valleys.
                current = annealing.current if self._is_small else stage.best
            if patches and self._gap(best()):
                picking = Picking(core, rented, self._shares[core.options], self._rng)
                patching = Patching(picking, current, self._typical, beam, self._rng)
                share = _EPOCHS_PER_PATCH * patches / total
                least_gain = 0.0 if self._is_small else _WORTH_WHILE * gap
                yield Stage(patching, core, choice, patches, share, least_gain)

    def _plan(self) -> list[_Round]:
        orders = len(self._free)
        if not self._is_small:
            repeats = min(_MOST_REPEATS, math.ceil(orders / (3 * self._core_orders)))
            return _ROUNDS[self._effort] * repeats
        size = min(1.0, orders / _FULL_SIZE_ORDERS)
        return [
            _Round(heat, math.ceil(size * epochs), math.ceil(size**2 * patches), beam, above)
            for heat, epochs, patches, beam, above in _SMALL_WEEK_ROUNDS[self._effort]
        ]

    def _gap(self, choice: Ints) -> float:
        """0 where it is not worth this effort to go on."""
        gap = self._costs.value(choice) - self._bound
        close = max(_CLOSE_ENOUGH[self._effort] * self._scale, 1e-12 * self._bound)
        return gap if gap > close else 0.0

    def _schedule(self, coarseness: float) -> Schedule:
        first = _FIRST_TEMPERATURE * self._typical * coarseness
        wall = _SOFT_WALL * self._typical + first
        hardness = min(1.0, wall / self._worth) if self._worth else 1.0
        return Schedule(first, _LAST_TEMPERATURE * self._typical, hardness, wall)

    def _core(self, choice: Ints) -> Core:
        """The orders that are cheapest to move, those seldom tried first."""
        problem = self._costs.problem
        held = choice[problem.option_order]
        rise = self._reduced - self._reduced[held]
        rise[held == np.arange(len(held))] = np.inf
        regret = rise[least_in_rows(problem.option_start, rise)[self._free]]
        turn = self._visits[self._free] + self._rng.random(len(self._free))
        orders = self._free[np.argsort(regret + self._typical * turn, kind="stable")]
        chosen = np.zeros(problem.order_count, dtype=bool)
        chosen[orders[: self._core_orders]] = True
        others = np.flatnonzero(chosen[problem.option_order] & (rise < np.inf))
        by_rise = np.argsort(rise[others], kind="stable")
        others = others[by_rise[: _OPTIONS_PER_ORDER * self._core_orders]]
        self._visits[problem.option_order[others]] += 1
        return core_of(self._costs, choice, np.union1d(others, held[others]))
