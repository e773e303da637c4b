"""The stock after a plan, and the one place where a plan's costs are computed."""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Floats, Ints, expand, sum_by
from solver.scoring.problem import Problem
from solver.settings import Objective


@dataclass(frozen=True, kw_only=True)
class Figures:
    """A plan's costs and counts, by the names that the `score` command gives in JSON."""

    orders: int
    unassigned: int
    transport_cost: float
    stock_cost: float  # the daily or the peak one, as the objective says
    daily_stock_cost: float
    peak_stock_cost: float
    total_cost: float
    objective: float
    negative_units: int
    negative_cells: int
    average_negative_stock: float
    shortages: int
    worst_shortage: int  # units, in the worst cell


def ledger_of(problem: Problem, choice: Ints) -> Floats:
    """Warehouses × items × days."""
    warehouses, items, days = problem.stock.shape
    lines = np.flatnonzero(choice[problem.line_order] >= 0)
    option = choice[problem.line_order[lines]]
    row = problem.option_warehouse[option] * items + problem.line_item[lines]
    # One more day catches what loads after the horizon.
    cell = row * (days + 1) + problem.option_day[option]
    loaded = sum_by(cell, problem.line_quantity[lines], warehouses * items * (days + 1))
    return problem.stock - loaded.reshape(warehouses, items, days + 1)[..., :days].cumsum(axis=2)


def charged_units(levels: Floats, stock_cost: str) -> Floats:
    """The missing units that the price is charged on. The last axis of `levels` is the day."""
    short = np.maximum(-levels, 0.0)
    return short.sum(axis=-1) if stock_cost == "daily" else short.max(axis=-1, initial=0.0)


def figures_of(problem: Problem, choice: Ints, ledger: Floats, objective: Objective) -> Figures:
    daily_units, peak_units = charged_units(ledger, "daily"), charged_units(ledger, "peak")
    daily = float((daily_units * problem.price).sum())
    peak = float((peak_units * problem.price).sum())
    stock = daily if objective.stock_cost == "daily" else peak
    transport = float(problem.option_cost[choice[choice >= 0]].sum())
    negative_units = int(daily_units.sum())
    return Figures(
        orders=problem.order_count,
        unassigned=int((choice < 0).sum()),
        transport_cost=transport,
        stock_cost=stock,
        daily_stock_cost=daily,
        peak_stock_cost=peak,
        total_cost=transport + stock,
        objective=objective.weigh(transport, stock),
        negative_units=negative_units,
        negative_cells=int((ledger < 0).sum()),
        average_negative_stock=negative_units / max(problem.order_count, 1),
        shortages=int((peak_units > 0).sum()),
        worst_shortage=int(peak_units.max(initial=0.0)),
    )


def stock_change(
    problem: Problem, ledger: Floats, options: Ints, stock_cost: str, *, remove: bool = False
) -> Floats:
    """What the stock cost gains when each option's order, alone, is loaded there (or removed).

    A move is a removal plus a load: they are at different warehouses, so they add up.
    """
    lines, position = expand(problem.line_start, problem.option_order[options])
    option, item = options[position], problem.line_item[lines]
    before = ledger[problem.option_warehouse[option], item]
    loaded = np.arange(problem.week.days) >= problem.option_day[option, None]
    quantity = problem.line_quantity[lines, None]
    after = before + loaded * (quantity if remove else -quantity)
    added = charged_units(after, stock_cost) - charged_units(before, stock_cost)
    return sum_by(position, added * problem.price[item], len(options))
