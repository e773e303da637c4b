"""Safety stock: the level that each item should keep at each warehouse."""

from functools import lru_cache

import numpy as np

from solver.scoring.arrays import Floats
from solver.scoring.problem import Problem
from solver.scoring.supply.movements import moved_units, supplies
from solver.settings import Objective


def minimum_levels(problem: Problem, objective: Objective) -> Floats | None:
    """Warehouses × items, not to be changed; None where every minimum is 0."""
    if not (problem.week.rules.safety_stock or objective.safety_days):
        return None
    return _minimum_levels(problem, objective.safety_days)


def forecast_of(problem: Problem) -> Floats:
    """The stock without its transfers and purchases, which are decided and so no returns."""
    week = problem.week
    return problem.stock - moved_units(week, supplies(week, with_those_in_stock=True))


def units_below(minimum: Floats, levels: Floats) -> Floats:
    """It stops at the minimum, so that a missing unit is not charged twice. Days come last."""
    return np.clip(minimum[..., None] - levels, 0.0, minimum[..., None])


@lru_cache(maxsize=2)  # every price of a move asks again
def _minimum_levels(problem: Problem, safety_days: float) -> Floats | None:
    week = problem.week
    forecast = forecast_of(problem)
    rise = np.maximum(forecast[..., -1] - forecast[..., 0], 0.0)
    # The margin keeps 0.7 × 10 from rounding down to 6.
    minimum = np.floor(safety_days * rise / max(week.days - 1, 1) + 1e-9)
    for warehouse, item, level in week.rules.safety_stock:
        if warehouse in week.warehouse_index and item in week.item_index:
            minimum[week.warehouse_index[warehouse], week.item_index[item]] = level
    return minimum if minimum.any() else None
