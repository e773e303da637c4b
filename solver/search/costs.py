"""A task's objective, spread over its options and items."""

from dataclasses import dataclass

from solver.scoring.arrays import Floats, Ints
from solver.scoring.ledger import ledger_of
from solver.scoring.problem import Problem
from solver.scoring.terms import charged_units
from solver.search.task import Task


@dataclass(frozen=True, eq=False)
class Costs:
    problem: Problem
    option: Floats  # weighted transport, with any change cost
    stock_weight: float
    stock_cost: str

    @property
    def price(self) -> Floats:
        return self.stock_weight * self.problem.price

    def value(self, choice: Ints) -> float:
        missing = charged_units(ledger_of(self.problem, choice), self.stock_cost)
        return float(self.option[choice[choice >= 0]].sum() + (missing * self.price).sum())


def costs_of(task: Task, alpha: float) -> Costs:
    option = 2 * alpha * task.problem.option_cost + task.surcharge
    return Costs(task.problem, option, 2 * (1 - alpha), task.objective.stock_cost)
