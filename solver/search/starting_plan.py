"""What a starting plan asks of a solve: pins, frozen orders and the price of moving."""

from dataclasses import replace
from datetime import date

import numpy as np

from solver.plan import Plan
from solver.scoring.arrays import Flags, Ints
from solver.scoring.problem import Problem
from solver.search.task import Task, plain_task
from solver.settings import Objective, Replan

# Of a typical trip: enough to stop moves for small change, too little to keep a real shortage.
_DEFAULT_CHANGE_SHARE = 0.5


def change_cost_of(replan: Replan, problem: Problem) -> float:
    if replan.change_cost is not None:
        return replan.change_cost
    return float(f"{_DEFAULT_CHANGE_SHARE * problem.typical_trip:.2g}")


def pinned_orders(problem: Problem, start: Plan) -> Flags:
    pinned = np.zeros(problem.order_count, dtype=bool)
    known = problem.week.order_index
    pinned[[known[order] for order in start.pins if order in known]] = True
    return pinned


def barred_options(problem: Problem, choice: Ints, frozen_through: date | None) -> Flags:
    """Those by which an order would join a frozen day, though it could load later."""
    if frozen_through is None:
        return np.zeros(len(problem.option_order), dtype=bool)
    frozen = problem.option_load_day <= (frozen_through - problem.week.first_day).days
    has_later = np.bincount(problem.option_order[~frozen], minlength=problem.order_count) > 0
    outside = ~problem.loading_by(choice, frozen_through)
    return frozen & (has_later & outside)[problem.option_order]


def with_freeze(plan: Plan, problem: Problem, start: Ints, replan: Replan | None) -> Plan:
    """A run's plan, with the freeze that it kept and the orders that had to join it."""
    through = replan.freeze_through if replan else None
    frozen = problem.loading_by(problem.choice_of(plan.assignments), through) & ~problem.shipped
    joined = set(problem.order_ids(frozen & ~problem.loading_by(start, through)))
    joined |= plan.joined_frozen.intersection(problem.order_ids(frozen))
    return replace(plan, frozen_through=through, joined_frozen=frozenset(joined))


def task_for(
    problem: Problem, objective: Objective, choice: Ints, pinned: Flags, replan: Replan | None
) -> Task:
    """`choice` is the start. An order that it leaves unassigned is free, and moves at no charge."""
    task = plain_task(problem, objective)
    if not replan:
        return task.fixing(pinned, choice)[0]
    current = choice[problem.option_order]
    moves = (current >= 0) & (current != np.arange(len(current)))
    task = replace(task, surcharge=moves * change_cost_of(replan, problem))
    held = pinned | problem.loading_by(choice, replan.freeze_through)
    barred = barred_options(problem, choice, replan.freeze_through)
    return task.narrowed(~barred & ~(moves & held[problem.option_order]))
