"""A task's objective, spread over its options, items and limits."""

from dataclasses import dataclass

from solver.scoring.arrays import Floats, Ints
from solver.scoring.ledger import ledger_of
from solver.scoring.problem import Problem
from solver.scoring.terms import charged_units
from solver.search.limits import Limits
from solver.search.task import Task


@dataclass(frozen=True, eq=False)
class Costs:
    problem: Problem  # layered: a reserve is a further item
    option: Floats  # weighted transport, with any surcharge
    stock_weight: float
    stock_cost: str
    limits: Limits
    excess_price: float

    @property
    def price(self) -> Floats:
        return self.stock_weight * self.problem.price

    def value(self, choice: Ints) -> float:
        """With the price of the excess, and without the task's fixed value."""
        missing = charged_units(ledger_of(self.problem, choice), self.stock_cost)
        paid = float(self.option[choice[choice >= 0]].sum() + (missing * self.price).sum())
        return paid + self.excess_price * self.limits.excess(choice)


def costs_of(task: Task, alpha: float) -> Costs:
    return Costs(
        problem=task.layered,
        option=2 * alpha * task.problem.option_cost + task.surcharge,
        stock_weight=2 * (1 - alpha),
        stock_cost=task.objective.stock_cost,
        limits=task.limits,
        excess_price=task.excess_price,
    )
