"""The things that a cost can be charged on: options, stock levels and the trucks of a day.

Each kind of charge gives a plan's amount, and the exact change from loading an order, removing it
or swapping two, for many at a time. A move is a removal plus a load: they are at different
warehouses, so they add up.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, sum_by
from solver.scoring.problem import Problem
from solver.settings import Objective


class State(NamedTuple):
    """A plan as arrays, with the stock after it."""

    problem: Problem
    objective: Objective
    choice: Ints
    ledger: Floats

    def held(self, options: Ints) -> Ints:
        """The option that each option's order has now."""
        return self.choice[self.problem.option_order[options]]


class Charge:
    """By itself, the charge of a term that no choice of options changes."""

    def amount(self, state: State) -> float:
        return 0.0

    def change(self, state: State, source: Problem, options: Ints, sign: int) -> Floats:
        """From loading (+1) or removing (-1) each option's order, alone.

        The options are those of `source`: the state's problem, or its week with other orders.
        """
        return np.zeros(len(options))

    def swap_change(self, state: State, first: Ints, second: Ints) -> Floats:
        """From each pair of options that has two orders trade warehouses."""
        return np.zeros(len(first))


@dataclass(frozen=True)
class OnOptions(Charge):
    """`cost` gives what each option of a problem costs when it is chosen."""

    cost: Callable[[Problem], Floats]

    def amount(self, state: State) -> float:
        return float(self.cost(state.problem)[state.choice[state.choice >= 0]].sum())

    def change(self, state: State, source: Problem, options: Ints, sign: int) -> Floats:
        return sign * self.cost(source)[options]

    def swap_change(self, state: State, first: Ints, second: Ints) -> Floats:
        return self.move_change(state, first) + self.move_change(state, second)

    def move_change(self, state: State, options: Ints) -> Floats:
        """From moving each option's order, which has a warehouse, to that option."""
        cost = self.cost(state.problem)
        return cost[options] - cost[state.held(options)]


@dataclass(frozen=True)
class OnStock(Charge):
    """`units(state, rows, levels)` gives the units charged in each row, and `price` their price.

    A row is `warehouse × items + item`, `levels` is rows × days, and the price is by item.
    A lower level must never be charged less.
    """

    units: Callable[[State, Ints, Floats], Floats]
    price: Callable[[Problem], Floats]

    def of_rows(self, state: State, rows: Ints, levels: Floats) -> Floats:
        price = self.price(state.problem)
        return self.units(state, rows, levels) * price[rows % len(price)]

    def by_row(self, state: State) -> Floats:
        """Warehouses × items."""
        levels = _levels(state)
        return self.of_rows(state, np.arange(len(levels)), levels).reshape(state.ledger.shape[:2])

    def amount(self, state: State) -> float:
        return float(self.by_row(state).sum())

    def change(self, state: State, source: Problem, options: Ints, sign: int) -> Floats:
        _, items, days = state.ledger.shape
        lines, position = expand(source.line_start, source.option_order[options])
        option, item = options[position], source.line_item[lines]
        rows = source.option_warehouse[option] * items + item
        levels = _levels(state)
        before = levels.take(rows, axis=0)
        loaded = np.arange(days) >= source.option_day[option, None]
        after = before - loaded * (sign * source.line_quantity[lines, None])
        if len(rows) > len(levels):  # then rows repeat, and each is charged once
            charged = self.units(state, np.arange(len(levels)), levels)[rows]
        else:
            charged = self.units(state, rows, before)
        added = self.units(state, rows, after) - charged
        return sum_by(position, added * self.price(state.problem)[item], len(options))

    def swap_change(self, state: State, first: Ints, second: Ints) -> Floats:
        """Not the sum of two moves: where both carry an item, each frees stock for the other."""
        problem, (_, items, days) = state.problem, state.ledger.shape
        pair, item, one, other = _items_of_pairs(problem, first, second)
        # With the day as the first axis, numpy's inner loops run along the many pairs.
        levels, day = np.ascontiguousarray(_levels(state).T), np.arange(days)[:, None]
        charged = self.units(state, np.arange(levels.shape[1]), levels.T)
        added = np.zeros(len(pair))
        for arriving, leaving, taken, freed in (
            (first, second, one, other),
            (second, first, other, one),
        ):
            rows = problem.option_warehouse[arriving][pair] * items + item
            after = levels.take(rows, axis=1)
            after -= (day >= problem.option_day[arriving][pair]) * taken
            after += (day >= problem.option_day[state.held(leaving)][pair]) * freed
            added += self.units(state, rows, after.T) - charged[rows]
        return sum_by(pair, added * self.price(problem)[item], len(first))


@dataclass(frozen=True)
class OnLoads(Charge):
    """`cost(problem, trucks)` gives the charge of each warehouse and day, from its trucks.

    Both are warehouses × days of the horizon. More trucks must never be charged less.
    """

    cost: Callable[[Problem, Ints], Floats]

    def amount(self, state: State) -> float:
        return float(self.cost(state.problem, trucks_of(state.problem, state.choice)).sum())

    def change(self, state: State, source: Problem, options: Ints, sign: int) -> Floats:
        trucks = trucks_of(state.problem, state.choice)
        step = self.cost(state.problem, trucks + sign) - self.cost(state.problem, trucks)
        step = np.pad(step.astype(np.float64), ((0, 0), (0, 1)))  # nothing, past the horizon
        return step[source.option_warehouse[options], source.option_day[options]]

    def swap_change(self, state: State, first: Ints, second: Ints) -> Floats:
        problem, added = state.problem, np.zeros(len(first))
        for arriving, leaving in ((first, state.held(second)), (second, state.held(first))):
            both = self.change(state, problem, arriving, 1)
            both += self.change(state, problem, leaving, -1)
            added += both * (problem.option_day[arriving] != problem.option_day[leaving])
        return added


def _levels(state: State) -> Floats:
    return state.ledger.reshape(-1, state.ledger.shape[2])


def trucks_of(problem: Problem, choice: Ints) -> Ints:
    """The orders that load at each warehouse on each day of the horizon."""
    (warehouses, _, days), options = problem.stock.shape, choice[choice >= 0]
    cell = problem.option_warehouse[options] * (days + 1) + problem.option_day[options]
    return np.bincount(cell, minlength=warehouses * (days + 1)).reshape(-1, days + 1)[:, :days]


def trucks_over(problem: Problem, trucks: Ints) -> Floats:
    """Those beyond the capacity of each warehouse and day."""
    return np.maximum(trucks - (np.inf if problem.capacity is None else problem.capacity), 0.0)


def _items_of_pairs(
    problem: Problem, first: Ints, second: Ints
) -> tuple[Ints, Ints, Floats, Floats]:
    """A row for each item of either order: the pair, the item, and the two quantities."""
    lines, pair = expand(problem.line_start, problem.option_order[np.append(first, second)])
    of_second = pair >= len(first)
    pair[of_second] -= len(first)
    key = pair * len(problem.price) + problem.line_item[lines]
    in_turn = np.argsort(key, kind="stable")
    lines, pair, of_second = lines[in_turn], pair[in_turn], of_second[in_turn]
    opens = np.diff(key[in_turn], prepend=-1) != 0
    quantities = np.zeros((2, int(opens.sum())))
    quantities[of_second.astype(np.int64), opens.cumsum() - 1] = problem.line_quantity[lines]
    return pair[opens], problem.line_item[lines[opens]], quantities[0], quantities[1]
