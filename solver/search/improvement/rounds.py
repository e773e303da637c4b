"""Set up one round of annealing: which orders it may move, and how hot it runs.

Every temperature comes from the week's own reduced costs, so no currency needs tuning.
"""

import numpy as np

from solver.scoring.arrays import Floats, Ints, least_in_rows, sum_by
from solver.search.costs import Costs
from solver.search.improvement.annealing import Annealing, Schedule
from solver.search.improvement.core import Core

CORE_ORDERS = 1500
_OPTIONS_PER_ORDER = 7
_ORDERS_PER_SPLIT_ORDER, _MOST_CORE_ORDERS = 6, 15_000
_FIRST_TEMPERATURE, _LAST_TEMPERATURE = 0.65, 0.05  # of the typical reduced cost
_REDUCED_COST_REACH = 20  # first temperatures
# Near alpha 0, shortages and transport lie so far apart that no one round can settle both.
_SEPARATE_SCALES = 2000
_SOFT_WALL = 5  # first temperatures: what a typical order's shortage costs at the start


class Rounds:
    def __init__(self, costs: Costs, rented: Floats, split_orders: int, seed: int) -> None:
        problem = costs.problem
        self._costs, self._rented, self._split_orders = costs, rented, max(1, split_orders)
        self._rng = np.random.default_rng(seed)
        cheapest = least_in_rows(problem.option_start, rented)
        self._reduced = rented - rented[cheapest[problem.option_order]]
        self._free = np.flatnonzero(problem.option_counts > 1)
        value = problem.line_quantity * costs.price[problem.line_item]
        worth = sum_by(problem.line_order, value, problem.order_count)[self._free]
        self._worth = float(np.median(worth[worth > 0])) if worth.any() else 0.0
        # The reduced cost up to which an order has, on average, one option beside its best.
        rises = np.sort(self._reduced[self._reduced > 1e-10 * rented.max()])
        rank = min(len(self._free), len(rises) // 2)
        self._typical = float(rises[rank]) if len(rises) else max(self._worth, rented.max()) / 100
        self._visits = np.zeros(problem.order_count)

    def next(self, choice: Ints, gap: float, heat: float) -> Annealing | None:
        """`heat` runs from 0, for fine trades, to 1, for what the split orders leave of `gap`."""
        coarseness = max(1.0, gap / self._split_orders / self._typical)
        if heat < 1 and coarseness > _SEPARATE_SCALES:
            heat = 0.0
        first = _FIRST_TEMPERATURE * self._typical * coarseness**heat
        hardness = min(1.0, _SOFT_WALL * first / self._worth) if self._worth else 1.0
        schedule = Schedule(first, _LAST_TEMPERATURE * self._typical, hardness, _SOFT_WALL * first)
        core = self._core(choice, _REDUCED_COST_REACH * first)
        if core is None:
            return None
        self._visits[core.orders] += 1
        return Annealing(core, self._rented[core.options], schedule, self._rng)

    def _core(self, choice: Ints, reach: float) -> Core | None:
        """The orders that are cheapest to move, those seldom tried first."""
        problem = self._costs.problem
        held = choice[problem.option_order]
        rise = self._reduced - self._reduced[held]
        rise[held == np.arange(len(held))] = np.inf
        regret = rise[least_in_rows(problem.option_start, rise)[self._free]]
        turn = self._visits[self._free] + self._rng.random(len(self._free))
        orders = self._free[np.argsort(regret + self._typical * turn, kind="stable")]
        count = max(
            CORE_ORDERS, min(_MOST_CORE_ORDERS, _ORDERS_PER_SPLIT_ORDER * self._split_orders)
        )
        chosen = np.zeros(problem.order_count, dtype=bool)
        chosen[orders[:count]] = True
        others = np.flatnonzero(chosen[problem.option_order] & (rise < reach))
        if not len(others):
            return None
        others = others[np.argsort(rise[others], kind="stable")[: _OPTIONS_PER_ORDER * count]]
        return Core(self._costs, choice, np.union1d(others, held[others]))
