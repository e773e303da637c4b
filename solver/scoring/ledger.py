"""The stock after a plan, and the one place where a plan's costs are computed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from solver.scoring.arrays import Floats, Ints, sum_by
from solver.scoring.charges import State
from solver.scoring.problem import Problem
from solver.scoring.supply.trucks import cost_of_purchase, transfer_trucks
from solver.scoring.terms import (
    EXCESS,
    SAFETY,
    STOCK,
    TRANSPORT,
    charged_units,
    objective_of,
    terms_of,
    total_of,
)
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
    # The amount of each cost term that the week uses, by its key in JSON.
    terms: Mapping[str, float] = field(default_factory=dict, repr=False, hash=False)
    shipped: int = 0  # orders
    spent_cost: float = 0.0  # the part of the total cost that lies in the past
    # The accepted remedies that the costs rest on.
    postponed_orders: int = 0
    transfer_trucks: int = 0

    @property
    def open_cost(self) -> float:
        """The rest of the total cost."""
        return self.total_cost - self.spent_cost

    @property
    def safety_cost(self) -> float:
        """The charge on units below their minimum. It is in the objective, not the total cost."""
        return self.terms.get(SAFETY.key, 0.0)

    @property
    def excess_trucks(self) -> int:
        """The loads over capacity, summed over warehouses and days."""
        return round(self.terms.get(EXCESS.key, 0.0))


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


def figures_of(problem: Problem, choice: Ints, ledger: Floats, objective: Objective) -> Figures:
    daily_units, peak_units = charged_units(ledger, "daily"), charged_units(ledger, "peak")
    state = State(problem, objective, choice, ledger)
    terms = {term.key: term.amount(state) for term in terms_of(problem, objective)}
    negative_units = int(daily_units.sum())
    return Figures(
        orders=problem.order_count,
        unassigned=int((choice < 0).sum()),
        transport_cost=terms[TRANSPORT.key],
        stock_cost=terms[STOCK.key],
        daily_stock_cost=float((daily_units * problem.price).sum()),
        peak_stock_cost=float((peak_units * problem.price).sum()),
        total_cost=total_of(terms),
        objective=objective_of(objective, terms),
        negative_units=negative_units,
        negative_cells=int((ledger < 0).sum()),
        average_negative_stock=negative_units / max(problem.order_count, 1),
        shortages=int((peak_units > 0).sum()),
        worst_shortage=int(peak_units.max(initial=0.0)),
        terms=terms,
        shipped=int(problem.shipped.sum()),
        spent_cost=_spent(state),
        postponed_orders=int(problem.orders.postponed.sum()),
        transfer_trucks=len(transfer_trucks(problem.week)),
    )


def _spent(state: State) -> float:
    """The trips and transfers that have left, and what was bought or missing on days now past."""
    problem, week = state.problem, state.problem.week
    if (today := week.first_open_day) is None:
        return 0.0
    trips = problem.option_cost[state.choice[problem.shipped & (state.choice >= 0)]]
    past = state.ledger[..., : (today - week.first_day).days]
    missing = charged_units(past, state.objective.stock_cost) * problem.price
    supplies = [truck.cost for truck in transfer_trucks(week) if truck.date < today]
    supplies += [cost_of_purchase(week, row) for row in week.purchases if row.date < today]
    return float(trips.sum() + missing.sum() + sum(supplies))
