"""The part of a week that one step of the search works on: some options, and what they draw on.

A *row* is an item at a warehouse, a layer of its reserve, or a limit: a level for each day, with a
price on what lies below zero. Only the rows that the core's options could take below zero are kept.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, expand, starts_of, sum_by
from solver.scoring.ledger import ledger_of
from solver.search.costs import Costs


@dataclass(frozen=True)
class Draws:
    """Each takes units from a row, on a day and all later ones. They are sorted by option."""

    option: Ints
    row: Ints
    day: Ints
    units: Floats

    def only(self, which: Flags | Ints) -> "Draws":
        return Draws(self.option[which], self.row[which], self.day[which], self.units[which])

    def by_day(self, days: int, rows: int) -> Floats:
        """The units newly drawn, as days × rows."""
        return sum_by(self.day * rows + self.row, self.units, days * rows).reshape(days, rows)


class Core:
    """`options` holds the current option of each of its orders, and at least one more.

    Options and orders are numbered by their place in it.
    """

    def __init__(self, costs: Costs, choice: Ints, options: Ints) -> None:
        problem, limits = costs.problem, costs.limits
        warehouses, _, self.days = problem.stock.shape
        self.options, self._choice = options, choice
        self.orders, self.owner = np.unique(problem.option_order[options], return_inverse=True)
        self.start = starts_of(np.bincount(self.owner))
        self.warehouse, self.cost = problem.option_warehouse[options], costs.option[options]
        self.first_choice = np.searchsorted(options, choice[self.orders])
        self.peak = costs.stock_cost == "peak"

        without_core = choice.copy()
        without_core[self.orders] = -1
        draws = _draws_of(costs, options)
        rows, row = np.unique(draws.row, return_inverse=True)
        stock = ledger_of(problem, without_core).reshape(-1, self.days)
        room = np.zeros((len(limits.room), self.days))
        room[:, -1] = limits.left(without_core)
        levels = np.concatenate((stock, room))[rows].T
        price = np.append(np.tile(costs.price, warehouses), costs.excess_price * limits.weight)
        draws = Draws(draws.option, row, draws.day, draws.units)
        most = draws.by_day(self.days, len(rows)).cumsum(axis=0)
        at_risk = (most > 0) & (levels < most) & (price[rows] > 0)
        last_day = (at_risk * np.arange(1, self.days + 1)[:, None]).max(axis=0) - 1
        kept = last_day >= 0
        draws = draws.only(draws.day <= last_day[row])
        self.draws = Draws(draws.option, kept.cumsum()[draws.row] - 1, draws.day, draws.units)
        if self.peak:  # what is missing before the first draw still sets the peak
            at_risk |= levels < 0
        # Days × rows, without the core's orders.
        self.levels, self.at_risk = np.ascontiguousarray(levels[:, kept]), at_risk[:, kept]
        self.price, self.is_limit = price[rows[kept]], rows[kept] >= len(stock)

    def levels_of(self, current: Ints) -> Floats:
        held = self.draws.only(current[self.owner[self.draws.option]] == self.draws.option)
        return self.levels - held.by_day(*self.levels.shape).cumsum(axis=0)

    def value(self, current: Ints) -> float:
        """What these options cost, less a part that no move within the core changes."""
        short = np.maximum(-self.levels_of(current), 0.0)
        units = short.max(axis=0) if self.peak else short.sum(axis=0)
        return float(self.cost[current].sum() + (units * self.price).sum())

    def full_choice(self, current: Ints) -> Ints:
        choice = self._choice.copy()
        choice[self.orders] = self.options[current]
        return choice


def _draws_of(costs: Costs, options: Ints) -> Draws:
    """The limits' rows follow the stock's, and count on the last day alone."""
    problem = costs.problem
    warehouses, items, days = problem.stock.shape
    lines, option = expand(problem.line_start, problem.option_order[options])
    row = problem.option_warehouse[options][option] * items + problem.line_item[lines]
    limit = costs.limits.drawn[options]
    limited = np.nonzero(limit >= 0)[0]
    draws = Draws(
        np.append(option, limited),
        np.append(row, warehouses * items + limit[limit >= 0]),
        np.append(problem.option_day[options][option], np.full(len(limited), days - 1)),
        np.append(problem.line_quantity[lines], np.ones(len(limited))),
    )
    in_turn = np.argsort(draws.option, kind="stable")
    return draws.only(in_turn[draws.day[in_turn] < days])
