"""What a method is asked to minimise. Pins, frozen orders and the change cost are folded in.

Options draw on limited things, and going over has a price: on stock, in `layers`, and on counted
`limits`. An order may have several options at one warehouse.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, sum_by
from solver.scoring.ledger import figures_of, ledger_of
from solver.scoring.problem import Problem
from solver.scoring.terms import objective_of, terms_of
from solver.search.layers import layered
from solver.search.limits import Limits, Quota, limits_of
from solver.settings import Objective


@dataclass(frozen=True)
class Score:
    """Less excess always wins, then less `value`: the objective plus surcharges.

    Ties go to the lower total cost.
    """

    value: float
    total_cost: float
    objective: float
    excess: int = 0

    def __lt__(self, other: "Score") -> bool:
        if self.excess != other.excess:
            return self.excess < other.excess
        noise = 1e-12 * max(self.value, other.value)
        if abs(self.value - other.value) > noise:
            return self.value < other.value
        return self.total_cost < other.total_cost * (1 - 1e-12)


@dataclass(frozen=True, eq=False)
class Task:
    problem: Problem  # an order that may not move has one option here
    objective: Objective
    surcharge: Floats  # by option: what steers the search but is not paid, such as a change cost
    quotas: tuple[Quota, ...] = ()

    @cached_property
    def layered(self) -> Problem:
        return layered(self.problem, self.objective)

    @cached_property
    def limits(self) -> Limits:
        return limits_of(self.problem, self.quotas)

    @cached_property
    def excess_price(self) -> float:
        """More than any one order can cost, at any alpha."""
        if not self.limits:
            return 0.0
        problem = self.problem
        value = problem.line_quantity * problem.price[problem.line_item]
        worth = sum_by(problem.line_order, value, problem.order_count).max()
        days = problem.week.days if self.objective.stock_cost == "daily" else 1
        return float(4 * (problem.option_cost.max() + days * worth + self.surcharge.max())) or 1.0

    @cached_property
    def fixed_value(self) -> float:
        """The part of the objective that is charged whatever the choice."""
        terms = terms_of(self.problem, self.objective)
        return objective_of(self.objective, {term.key: term.fixed(self.problem) for term in terms})

    def score(self, choice: Ints) -> Score:
        figures = figures_of(self.problem, choice, ledger_of(self.problem, choice), self.objective)
        value = figures.objective + float(self.surcharge[choice[choice >= 0]].sum())
        return Score(value, figures.total_cost, figures.objective, self.limits.excess(choice))

    def narrowed(self, keep: Flags) -> "Task":
        """The task with only these options."""
        quotas = tuple(Quota(quota.options[keep], quota.most) for quota in self.quotas)
        return Task(self.problem.with_options(keep), self.objective, self.surcharge[keep], quotas)

    def fixing(self, orders: Flags, choice: Ints) -> tuple["Task", Ints]:
        """The task with `orders` held to `choice`, and its options' numbers in this one."""
        owner = self.problem.option_order
        held = (orders & (choice >= 0))[owner]
        keep = ~held | (choice[owner] == np.arange(len(owner)))
        return self.narrowed(keep), np.flatnonzero(keep)


def plain_task(problem: Problem, objective: Objective) -> Task:
    return Task(problem, objective, np.zeros(len(problem.option_cost)))
