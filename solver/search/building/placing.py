"""A ledger for placing orders one at a time.

It uses plain lists: for one order's few numbers they are several times faster than arrays.
"""

import numpy as np

from solver.scoring.arrays import Ints
from solver.scoring.ledger import ledger_of
from solver.search.task import Task


class Placing:
    """Starts with the orders that have one option placed."""

    def __init__(self, task: Task) -> None:
        problem = self._problem = task.layered
        self._daily = task.objective.stock_cost == "daily"
        self._forced = problem.forced_choice()
        self._forced_ledger = ledger_of(problem, self._forced)
        self._line_start: list[int] = problem.line_start.tolist()
        self._lines = list(
            zip(problem.line_item.tolist(), problem.line_quantity.tolist(), strict=True)
        )
        self._price: list[float] = problem.price.tolist()
        self.warehouse: list[int] = problem.option_warehouse.tolist()
        self._day: list[int] = problem.option_day.tolist()
        self._limits = task.limits
        self._weight: list[int] = task.limits.weight.tolist()
        self._drawn: list[list[int]] = task.limits.drawn.T.tolist()
        self.restart()

    def restart(self) -> None:
        self.choice = self._forced.copy()
        self._levels: list[list[list[float]]] = self._forced_ledger.tolist()
        self._room: list[int] = self._limits.left(self._forced).tolist()

    def lines_of(self, order: int) -> list[tuple[int, float]]:
        return self._lines[self._line_start[order] : self._line_start[order + 1]]

    def spare(self, lines: list[tuple[int, float]], option: int) -> float:
        """The lowest level that loading would leave, among its items and from its day on."""
        levels, day = self._levels[self.warehouse[option]], self._day[option]
        return min(
            (min(levels[item][day:], default=np.inf) - quantity for item, quantity in lines),
            default=np.inf,
        )

    def added_cost(self, lines: list[tuple[int, float]], option: int) -> float:
        levels, day = self._levels[self.warehouse[option]], self._day[option]
        added = 0.0
        for item, quantity in lines:
            later = levels[item][day:]
            if not later or (lowest := min(later)) >= quantity:
                continue
            if self._daily:
                units = sum(
                    quantity - level if level > 0 else quantity
                    for level in later
                    if level < quantity
                )
            else:
                units = max(0.0, quantity - lowest + min(0.0, *levels[item]))
            added += self._price[item] * units
        return added

    def added_excess(self, option: int) -> int:
        limits = (drawn[option] for drawn in self._drawn)
        return sum(self._weight[limit] for limit in limits if limit >= 0 and self._room[limit] <= 0)

    def place(self, order: int, option: int) -> None:
        levels, day = self._levels[self.warehouse[option]], self._day[option]
        for item, quantity in self.lines_of(order):
            levels[item][day:] = [level - quantity for level in levels[item][day:]]
        for drawn in self._drawn:
            if drawn[option] >= 0:
                self._room[drawn[option]] -= 1
        self.choice[order] = option

    def completed(self) -> Ints:
        """The choice so far, with every other order at its cheapest option."""
        return np.where(self.choice >= 0, self.choice, self._problem.cheapest)
