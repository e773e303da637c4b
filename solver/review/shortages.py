"""Each shortage of a plan once, with the orders behind it."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from solver.scoring.evaluation import Evaluation
from solver.scoring.terms import MISSING_UNITS


@dataclass(frozen=True, kw_only=True)
class Shortage:
    warehouse: str
    item: str
    first_day: date
    days: int  # on which it is short
    units: int  # missing on the worst day
    cost: float  # its part of the plan's stock cost
    orders: tuple[str, ...]  # all that load the item there by its last short day, in turn
    tipping_order: str | None  # None where the stock is below zero before any order


def shortages_of(evaluation: Evaluation) -> list[Shortage]:
    """The costliest first. Within a day, orders that can load nowhere else are served first."""
    problem, choice, ledger = evaluation.problem, evaluation.choice, evaluation.ledger
    week = problem.week
    short = (ledger < 0).any(axis=2)
    costs = MISSING_UNITS.by_row(evaluation.state)

    lines = np.flatnonzero((choice[problem.line_order] >= 0) & (problem.line_quantity > 0))
    option = choice[problem.line_order[lines]]
    cell = problem.option_warehouse[option] * len(week.items) + problem.line_item[lines]
    drawing = np.flatnonzero(short.ravel()[cell])
    lines, cell, day = lines[drawing], cell[drawing], problem.option_day[option[drawing]]
    # As before any day passed, so that the same order goes on tipping a shortage.
    ruled = problem.ruled_options
    had_choice = np.bincount(ruled.order[ruled.once_usable], minlength=problem.order_count) > 1
    in_turn = np.lexsort((had_choice[problem.line_order[lines]], day, cell))
    lines, cell, day = lines[in_turn], cell[in_turn], day[in_turn]

    shortages = []
    for warehouse, item in np.argwhere(short).tolist():
        short_days = np.flatnonzero(ledger[warehouse, item] < 0)
        key = warehouse * len(week.items) + item
        low, high = np.searchsorted(cell, (key, key + 1))
        behind = lines[low:high][day[low:high] <= short_days[-1]]
        orders = tuple(week.orders[row].id for row in problem.line_order[behind].tolist())
        stock = problem.stock[warehouse, item, short_days[0]]
        served = np.searchsorted(problem.line_quantity[behind].cumsum(), stock, side="right")
        shortages.append(
            Shortage(
                warehouse=week.warehouses[warehouse].id,
                item=week.items[item].id,
                first_day=week.date_of(short_days[0]),
                days=len(short_days),
                units=int(-ledger[warehouse, item].min()),
                cost=float(costs[warehouse, item]),
                orders=orders,
                tipping_order=orders[served] if stock >= 0 else None,
            )
        )
    return sorted(shortages, key=lambda shortage: (-shortage.cost, -shortage.units))
