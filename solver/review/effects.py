"""What an alternative does to the stock, day by day."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from solver.review.alternatives import Alternative, moves_for
from solver.scoring.arrays import Floats
from solver.scoring.evaluation import Evaluation
from solver.scoring.reserve import minimum_levels
from solver.scoring.terms import MISSING_UNITS


@dataclass(frozen=True, kw_only=True, eq=False)
class StockEffect:
    warehouse: str
    item: str
    before: Floats  # by day
    after: Floats
    cost_change: float
    minimum: float = 0.0  # the safety stock

    def first_worse_day(self) -> int:
        """The first day on which more is missing than before."""
        return int(np.argmax(self.after < np.minimum(self.before, 0)))

    def added_short(self) -> int:
        """The most units that it newly leaves missing on any day."""
        return int((np.maximum(-self.after, 0) - np.maximum(-self.before, 0)).max())


def effects_of(evaluation: Evaluation, alternative: Alternative) -> list[StockEffect]:
    """One for each item of the orders at each warehouse concerned; the weightiest first."""
    problem, week = evaluation.problem, evaluation.week
    shifts: dict[tuple[int, int], Floats] = {}

    def shift(row: int, warehouse: int, day: int, sign: int) -> None:
        for line in range(problem.line_start[row], problem.line_start[row + 1]):
            cell = int(warehouse), int(problem.line_item[line])
            shifts.setdefault(cell, np.zeros(week.days))[day:] += sign * problem.line_quantity[line]

    for order, place in moves_for(evaluation, alternative).items():
        row, warehouse = week.order_index[order], week.warehouse_index[place]
        if (now := evaluation.choice[row]) >= 0:
            shift(row, problem.option_warehouse[now], problem.option_day[now], +1)
        later = alternative.load_day if alternative.delivery else None
        shift(row, warehouse, _load_day(evaluation, row, warehouse, later), -1)

    effects, minimum = [], minimum_levels(problem, evaluation.objective)
    for (warehouse, item), units in shifts.items():
        before = evaluation.ledger[warehouse, item]
        rows = np.full(2, warehouse * len(week.items) + item)
        old, new = MISSING_UNITS.of_rows(evaluation.state, rows, np.array([before, before + units]))
        effects.append(
            StockEffect(
                warehouse=week.warehouses[warehouse].id,
                item=week.items[item].id,
                before=before,
                after=before + units,
                cost_change=float(new - old),
                minimum=0.0 if minimum is None else float(minimum[warehouse, item]),
            )
        )
    return sorted(effects, key=_weight)


def _weight(effect: StockEffect) -> tuple[float, bool, float]:
    return -abs(effect.cost_change), np.array_equal(effect.before, effect.after), effect.after.min()


def _load_day(evaluation: Evaluation, row: int, warehouse: int, given: date | None) -> int:
    if given:
        return (given - evaluation.week.first_day).days
    ruled = evaluation.problem.ruled_options
    own = slice(ruled.start[row], ruled.start[row + 1])
    day = int(ruled.load_day[own][ruled.warehouse[own] == warehouse][0])
    return day if day >= 0 else evaluation.week.days  # it left before the stock, and takes none
