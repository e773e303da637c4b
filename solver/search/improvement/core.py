"""The part of a week that one step of the search works on: some options, and what they draw on.

A *row* is an item at a warehouse, a layer of its reserve, or a limit: a level for each day, with a
price on what lies below zero. Only the rows that the core's options could take below zero are kept.
"""

from dataclasses import dataclass, replace
from functools import cached_property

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
        if which.dtype == bool:  # found once, the positions are faster for four arrays
            which = np.flatnonzero(which)
        return Draws(self.option[which], self.row[which], self.day[which], self.units[which])

    def by_day(self, days: int, rows: int) -> Floats:
        """The units newly drawn, as days × rows."""
        return sum_by(self.day * rows + self.row, self.units, days * rows).reshape(days, rows)


@dataclass(frozen=True, eq=False)
class Core:
    """Its options and orders are numbered by their place in it. Each order has two or more."""

    options: Ints  # their numbers in the week, or in the core that this is a part of
    owner: Ints
    warehouse: Ints
    cost: Floats
    first_choice: Ints  # by order
    draws: Draws
    levels: Floats  # days × rows, without the core's orders
    price: Floats  # by row
    item: Ints  # by row; -1 for a limit
    peak: bool

    @cached_property
    def start(self) -> Ints:
        return starts_of(np.bincount(self.owner))

    @cached_property
    def at_risk(self) -> Flags:
        """Days × rows: the cells that its options can take further below zero."""
        most = self.draws.by_day(*self.levels.shape).cumsum(axis=0)
        return (most > 0) & (self.levels < most) & (self.price > 0)

    @cached_property
    def largest(self) -> Floats:
        """The largest draw on each row."""
        largest = np.zeros(len(self.price))
        np.maximum.at(largest, self.draws.row, self.draws.units)
        return largest

    def levels_of(self, current: Ints) -> Floats:
        """`current` has an option for each order, or -1."""
        held = self.draws.only(current[self.owner[self.draws.option]] == self.draws.option)
        return self.levels - held.by_day(*self.levels.shape).cumsum(axis=0)

    def levels_if_split(self, shares: Floats) -> Floats:
        drawn = replace(self.draws, units=self.draws.units * shares[self.draws.option])
        return self.levels - drawn.by_day(*self.levels.shape).cumsum(axis=0)

    def value(self, current: Ints) -> float:
        """What these options cost, less a part that no move within the core changes."""
        stock_cost = (self.short(self.levels_of(current)) * self.price).sum()
        return float(self.cost[current].sum() + stock_cost)

    def short(self, levels: Floats) -> Floats:
        """The units charged in each row."""
        short = np.maximum(-levels, 0.0)
        return short.max(axis=0) if self.peak else short.sum(axis=0)

    def part(self, current: Ints, options: Ints) -> "Core":
        """The core of some of its options, with every other order at its `current` one."""
        orders, owner = np.unique(self.owner[options], return_inverse=True)
        others, number = current.copy(), np.full(len(self.owner), -1)
        others[orders], number[options] = -1, np.arange(len(options))
        draws = self.draws.only(number[self.draws.option] >= 0)
        part = replace(
            self,
            options=options,
            owner=owner,
            warehouse=self.warehouse[options],
            cost=self.cost[options],
            first_choice=number[current[orders]],
            draws=replace(draws, option=number[draws.option]),
            levels=self.levels_of(others),
        )
        return part.with_cells(part.at_risk)

    def with_cells(self, cells: Flags) -> "Core":
        """Without the rows and draws that reach none of these."""
        days_open = (cells * np.arange(1, len(cells) + 1)[:, None]).max(axis=0)
        kept, draws = days_open > 0, self.draws.only(self.draws.day < days_open[self.draws.row])
        return replace(
            self,
            draws=replace(draws, row=kept.cumsum()[draws.row] - 1),
            levels=np.ascontiguousarray(self.levels[:, kept]),
            price=self.price[kept],
            item=self.item[kept],
        )


def core_of(costs: Costs, choice: Ints, options: Ints) -> Core:
    """`options` holds the option in `choice` of each of its orders."""
    problem, limits = costs.problem, costs.limits
    warehouses, items, days = problem.stock.shape
    orders, owner = np.unique(problem.option_order[options], return_inverse=True)
    others = choice.copy()
    others[orders] = -1
    room = np.zeros((len(limits.room), days))
    room[:, -1] = limits.left(others)
    draws = _draws_of(costs, options)
    rows, row = np.unique(draws.row, return_inverse=True)
    core = Core(
        options=options,
        owner=owner,
        warehouse=problem.option_warehouse[options],
        cost=costs.option[options],
        first_choice=np.searchsorted(options, choice[orders]),
        draws=replace(draws, row=row),
        levels=np.concatenate((ledger_of(problem, others).reshape(-1, days), room))[rows].T,
        price=np.append(np.tile(costs.price, warehouses), costs.excess_price * limits.weight)[rows],
        item=np.where(rows < warehouses * items, rows % max(items, 1), -1),
        peak=costs.stock_cost == "peak",
    )
    return core.with_cells(core.at_risk)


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
