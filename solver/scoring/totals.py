"""What the week and the plan add up to for each item and each warehouse, in the week's sequence."""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, sum_by
from solver.scoring.evaluation import Evaluation
from solver.scoring.problem import Problem


class ItemTotals(NamedTuple):
    ordered: Ints
    last_stock: Ints  # of all warehouses on the last day, before the plan
    needs_price: Flags  # it is ordered, and has none
    in_use: Flags  # an order line or some stock would go with it


class WarehouseTotals(NamedTuple):
    orders: Ints  # that the plan loads there
    in_use: Flags  # an option or some stock would go with it


def ordered_units(problem: Problem) -> Floats:
    """By item, of the orders that have yet to be taken off the stock."""
    gone = np.zeros(problem.order_count, dtype=bool)
    gone[problem.option_order[problem.option_load_day < 0]] = True
    units = problem.line_quantity * ~gone[problem.line_order]
    return sum_by(problem.line_item, units, len(problem.week.items))


def item_totals(evaluation: Evaluation) -> ItemTotals:
    problem, items = evaluation.problem, evaluation.week.items
    has_lines = np.bincount(problem.line_item, minlength=len(items)) > 0
    return ItemTotals(
        ordered=ordered_units(problem).astype(np.int64),
        last_stock=problem.stock[:, :, -1].sum(axis=0).astype(np.int64),
        needs_price=has_lines & np.array([item.price is None for item in items], dtype=bool),
        in_use=has_lines | problem.stock.any(axis=(0, 2)),
    )


def warehouse_totals(evaluation: Evaluation) -> WarehouseTotals:
    problem, choice, count = evaluation.problem, evaluation.choice, len(evaluation.week.warehouses)
    is_option = np.bincount(problem.ruled_options.warehouse, minlength=count) > 0
    return WarehouseTotals(
        orders=np.bincount(problem.option_warehouse[choice[choice >= 0]], minlength=count),
        in_use=is_option | problem.stock.any(axis=(1, 2)),
    )
