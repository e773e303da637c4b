"""The exact change in a plan's costs from moves and swaps, many at a time, term by term."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from solver.scoring.arrays import Floats, Ints
from solver.scoring.charges import State
from solver.scoring.evaluation import Evaluation
from solver.scoring.problem import Problem
from solver.scoring.terms import (
    STOCK,
    TRANSPORT,
    difference,
    excess_of,
    objective_of,
    terms_of,
    total_of,
)
from solver.settings import Objective

NOISE = 1e-6  # a change in cost below this is the dust of a long sum

Changes = dict[str, Floats]  # by term, a value for each move


@dataclass(frozen=True)
class Price:
    """What one alternative adds to the plan's costs. A saving is negative."""

    terms: Mapping[str, float] = field(hash=False)  # as in `Figures`
    total: float
    objective: float
    excess: float

    @property
    def transport(self) -> float:
        """The change in transport cost."""
        return self.terms[TRANSPORT.key]

    @property
    def stock(self) -> float:
        """The change in stock cost."""
        return self.terms[STOCK.key]

    @property
    def saves(self) -> bool:
        """Whether it lowers the objective and adds no excess."""
        return self.objective < -NOISE and self.excess <= 0


def price_of(objective: Objective, terms: Mapping[str, float]) -> Price:
    return Price(terms, total_of(terms), objective_of(objective, terms), excess_of(terms))


def prices_of(objective: Objective, changes: Changes) -> list[Price]:
    total = total_of(changes)
    sums = total, objective_of(objective, changes), excess_of(changes) + np.zeros_like(total)
    rows = np.array([*changes.values(), *sums]).T.tolist()
    return [Price(dict(zip(changes, row, strict=False)), *row[-len(sums) :]) for row in rows]


def price_between(before: Evaluation, after: Evaluation) -> Price:
    return price_of(before.objective, difference(after.figures.terms, before.figures.terms))


def weighed(objective: Objective, changes: Changes) -> Floats:
    """The objective's change. It is infinite where a move adds excess, which no saving pays for."""
    return np.where(excess_of(changes) > 0, np.inf, objective_of(objective, changes))


def loading_changes(state: State, source: Problem, options: Ints) -> Changes:
    """From adding to the plan, alone, the order of each of these options of `source`."""
    terms = terms_of(state.problem, state.objective)
    return {term.key: term.charge.change(state, source, options, 1) for term in terms}


def leaving_changes(state: State, orders: Ints) -> Changes:
    """From taking each order, alone, out of the plan."""
    current = state.choice[orders]
    changes, placed = Changes(), current >= 0
    for term in terms_of(state.problem, state.objective):
        changes[term.key] = np.zeros(len(orders))
        changes[term.key][placed] = term.charge.change(state, state.problem, current[placed], -1)
    return changes


def move_changes(state: State, options: Ints) -> Changes:
    """From moving each option's order, alone, to that option."""
    orders, position = np.unique(state.problem.option_order[options], return_inverse=True)
    leaving, staying = leaving_changes(state, orders), state.held(options) == options
    return {
        key: np.where(staying, 0.0, loading + leaving[key][position])
        for key, loading in loading_changes(state, state.problem, options).items()
    }


def swap_changes(state: State, first: Ints, second: Ints) -> Changes:
    """From each pair of options that has two orders trade warehouses."""
    terms = terms_of(state.problem, state.objective)
    return {term.key: term.charge.swap_change(state, first, second) for term in terms}
