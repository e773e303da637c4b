"""Why each item runs short, with its stock cost split among the causes."""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats
from solver.scoring.evaluation import Evaluation
from solver.scoring.reserve import minimum_levels
from solver.scoring.supply.movements import moved_units, supplies
from solver.scoring.terms import charged_units


@dataclass(frozen=True, kw_only=True)
class ShortItem:
    """Items, warehouses and days are positions in the week. The causes add up to `cost`."""

    item: int
    warehouses: tuple[int, ...]  # the shortest first
    holders: tuple[int, ...]  # warehouses with units left on its short days, the fullest first
    days: tuple[int, ...]
    network_days: tuple[int, ...]  # on which all warehouses together have too little
    cost: float
    already_negative: float  # the stock file's own negatives, with no order loaded
    network_lacks: float  # what would still be missing if stock moved freely and at once
    misplaced: float  # the rest: another warehouse has the units


@dataclass(frozen=True, eq=False)
class ItemStock:
    network: Floats  # by day, after the plan
    minimum: float  # the safety minimums of all warehouses together
    missing: Floats  # warehouses × days


def short_items(evaluation: Evaluation) -> list[ShortItem]:
    """The costliest first."""
    week, problem, kind = evaluation.week, evaluation.problem, evaluation.objective.stock_cost
    items = np.flatnonzero((evaluation.ledger < 0).any(axis=(0, 2)))
    ledger = evaluation.ledger[:, items]
    in_file = (problem.stock - moved_units(week, supplies(week)))[:, items]
    # A transfer or a purchase may have filled some of the file's own hole.
    hole = np.minimum(np.maximum(in_file, ledger), 0.0)
    pooled = np.minimum((ledger - hole).sum(axis=0), 0.0)
    by_warehouse = charged_units(ledger, kind)
    units, already = by_warehouse.sum(axis=0), charged_units(hole, kind).sum(axis=0)
    # Peaks fall on different days, so the network is blamed only for what it adds to the holes.
    anywhere = np.maximum(charged_units(hole.sum(axis=0) + pooled, kind), already)
    found = []
    for at in np.lexsort((-units, -units * problem.price[items])).tolist():
        price, short = float(problem.price[items[at]]), by_warehouse[:, at]
        missing = np.maximum(-ledger[:, at], 0.0).sum(axis=0)
        spare = np.clip(ledger[:, at], 0.0, missing).sum(axis=1)
        found.append(
            ShortItem(
                item=int(items[at]),
                warehouses=_largest_first(short),
                holders=_largest_first(spare),
                days=tuple(np.flatnonzero(missing).tolist()),
                network_days=tuple(np.flatnonzero(pooled[at]).tolist()),
                cost=price * float(units[at]),
                already_negative=price * float(already[at]),
                network_lacks=price * float(anywhere[at] - already[at]),
                misplaced=price * float(units[at] - anywhere[at]),
            )
        )
    return found


def _largest_first(amounts: Floats) -> tuple[int, ...]:
    return tuple(np.argsort(-amounts, kind="stable")[: np.count_nonzero(amounts)].tolist())


def stock_of(evaluation: Evaluation, item: int) -> ItemStock:
    levels = evaluation.ledger[:, item]
    minimum = minimum_levels(evaluation.problem, evaluation.objective)
    reserve = 0.0 if minimum is None else float(minimum[:, item].sum())
    return ItemStock(levels.sum(axis=0), reserve, np.maximum(-levels, 0.0))
