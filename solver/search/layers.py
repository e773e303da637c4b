"""The reserve as a second layer of the shortage charge, so that no method has to know of it.

A share of an item's price is charged on what lies below its minimum, and the rest on what lies
below zero. That is the charge on two plain items which every order takes alike.
"""

from dataclasses import replace

import numpy as np

from solver.scoring.arrays import Ints, starts_of
from solver.scoring.problem import Problem
from solver.scoring.reserve import minimum_levels
from solver.settings import Objective


def twin_items(problem: Problem, objective: Objective) -> Ints:
    """For each item, the further one that stands for its reserve; -1 where it has none."""
    minimum = minimum_levels(problem, objective)
    if minimum is None or not objective.safety_share:
        return np.full(len(problem.price), -1)
    reserved = minimum.max(axis=0) > 0
    return np.where(reserved, len(reserved) + reserved.cumsum() - 1, -1)


def layered(problem: Problem, objective: Objective) -> Problem:
    """The problem whose plain stock cost is this one's stock cost and reserve charge together.

    Its arrays may hold more items than its week lists.
    """
    minimum, twin = minimum_levels(problem, objective), twin_items(problem, objective)
    reserved = twin >= 0
    if minimum is None or not reserved.any():
        return problem
    repeated = np.flatnonzero(reserved[problem.line_item])
    lines = np.append(np.arange(len(problem.line_item)), repeated)
    by_order = np.argsort(problem.line_order[lines], kind="stable")
    upper_price = objective.safety_share * problem.price * reserved
    above_minimum = (problem.stock - minimum[..., None])[:, reserved]
    return replace(
        problem,
        stock=np.concatenate((problem.stock, above_minimum), axis=1),
        price=np.append(problem.price - upper_price, upper_price[reserved]),
        line_start=starts_of(np.bincount(problem.line_order[lines], minlength=problem.order_count)),
        line_item=np.append(problem.line_item, twin[problem.line_item[repeated]])[by_order],
        line_quantity=problem.line_quantity[lines[by_order]],
    )
