"""What a method is asked to minimise. Pins, frozen orders and the change cost are folded in."""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints
from solver.scoring.ledger import figures_of, ledger_of
from solver.scoring.problem import Problem
from solver.settings import Objective


@dataclass(frozen=True)
class Score:
    """`value` is the objective plus change costs. Ties go to the lower total cost."""

    value: float
    total_cost: float
    objective: float

    def __lt__(self, other: "Score") -> bool:
        noise = 1e-12 * max(self.value, other.value)
        if abs(self.value - other.value) > noise:
            return self.value < other.value
        return self.total_cost < other.total_cost * (1 - 1e-12)


@dataclass(frozen=True, eq=False)
class Task:
    problem: Problem  # an order that may not move has one option here
    objective: Objective
    surcharge: Floats  # by option: the change cost, where choosing it moves an order

    def score(self, choice: Ints) -> Score:
        figures = figures_of(self.problem, choice, ledger_of(self.problem, choice), self.objective)
        value = figures.objective + float(self.surcharge[choice[choice >= 0]].sum())
        return Score(value, figures.total_cost, figures.objective)

    def fixing(self, orders: Flags, choice: Ints) -> tuple["Task", Ints]:
        """The task with `orders` held to `choice`, and its options' numbers in this one."""
        owner = self.problem.option_order
        held = (orders & (choice >= 0))[owner]
        keep = ~held | (choice[owner] == np.arange(len(owner)))
        narrowed = Task(self.problem.with_options(keep), self.objective, self.surcharge[keep])
        return narrowed, np.flatnonzero(keep)


def plain_task(problem: Problem, objective: Objective) -> Task:
    return Task(problem, objective, np.zeros(len(problem.option_cost)))
