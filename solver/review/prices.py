"""The exact change in a plan's costs from moves and swaps, many at a time."""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, sum_by
from solver.scoring.evaluation import Evaluation
from solver.scoring.ledger import charged_units, stock_change
from solver.settings import Objective

NOISE = 1e-6  # a change in cost below this is the dust of a long sum


class Price(NamedTuple):
    """What one alternative adds to the plan's costs. A saving is negative."""

    transport: float
    stock: float
    objective: float

    @property
    def total(self) -> float:
        return self.transport + self.stock


def price_of(objective: Objective, transport: float, stock: float) -> Price:
    return Price(float(transport), float(stock), float(objective.weigh(transport, stock)))


def price_between(before: Evaluation, after: Evaluation) -> Price:
    old, new = before.figures, after.figures
    transport = new.transport_cost - old.transport_cost
    return price_of(before.objective, transport, new.stock_cost - old.stock_cost)


def weighed(objective: Objective, transport: Floats | float, stock: Floats | float) -> Floats:
    """`Objective.weigh` for arrays."""
    return np.add(objective.weigh(1, 0) * transport, objective.weigh(0, 1) * stock)


def leaving_stock(evaluation: Evaluation, orders: Ints) -> Floats:
    """The change in stock cost from taking each order, alone, out of the plan."""
    current = evaluation.choice[orders]
    change, placed = np.zeros(len(orders)), current >= 0
    kind = evaluation.objective.stock_cost
    change[placed] = stock_change(
        evaluation.problem, evaluation.ledger, current[placed], kind, remove=True
    )
    return change


def move_transport(evaluation: Evaluation, options: Ints) -> Floats:
    problem = evaluation.problem
    current = evaluation.choice[problem.option_order[options]]
    return problem.option_cost[options] - np.where(current >= 0, problem.option_cost[current], 0)


def move_stock(evaluation: Evaluation, options: Ints) -> Floats:
    """The change in stock cost from moving each option's order, alone, to that option."""
    problem = evaluation.problem
    owner = problem.option_order[options]
    orders, position = np.unique(owner, return_inverse=True)
    loading = stock_change(problem, evaluation.ledger, options, evaluation.objective.stock_cost)
    change = loading + leaving_stock(evaluation, orders)[position]
    return np.where(evaluation.choice[owner] == options, 0.0, change)


def swap_stock(evaluation: Evaluation, first: Ints, second: Ints) -> Floats:
    """The change in stock cost from each pair of options that has two orders trade warehouses.

    It is not the sum of two moves: where both carry an item, each frees stock for the other.
    """
    problem, choice, kind = evaluation.problem, evaluation.choice, evaluation.objective.stock_cost
    _, items, days = evaluation.ledger.shape
    pair, item, one, other = _items_of_pairs(evaluation, first, second)
    # With the day as the first axis, numpy's inner loops run along the many pairs.
    levels = np.ascontiguousarray(evaluation.ledger.reshape(-1, days).T)
    charged, day = charged_units(levels.T, kind), np.arange(days)[:, None]
    added = np.zeros(len(pair))
    for arriving, leaving, taken, freed in (
        (first, second, one, other),
        (second, first, other, one),
    ):
        cell = problem.option_warehouse[arriving][pair] * items + item
        after = levels.take(cell, axis=1)
        after -= (day >= problem.option_day[arriving][pair]) * taken
        after += (day >= problem.option_day[choice[problem.option_order[leaving]]][pair]) * freed
        added += charged_units(after.T, kind) - charged[cell]
    return sum_by(pair, added * problem.price[item], len(first))


def _items_of_pairs(
    evaluation: Evaluation, first: Ints, second: Ints
) -> tuple[Ints, Ints, Floats, Floats]:
    """A row for each item of either order: the pair, the item, and the two quantities."""
    problem = evaluation.problem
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
