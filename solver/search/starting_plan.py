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


def loading_by(problem: Problem, choice: Ints, last_day: date | None) -> Flags:
    """The orders that a freeze through this day holds."""
    if last_day is None:
        return np.zeros(problem.order_count, dtype=bool)
    frozen = choice >= 0
    last = (last_day - problem.week.first_day).days
    frozen[choice >= 0] = problem.option_load_day[choice[choice >= 0]] <= last
    return frozen


def task_for(
    problem: Problem, objective: Objective, choice: Ints, pinned: Flags, replan: Replan | None
) -> Task:
    """`choice` is the start. An order that it leaves unassigned is free, and moves at no charge."""
    task, held = plain_task(problem, objective), pinned.copy()
    if replan:
        current = choice[problem.option_order]
        moves = (current >= 0) & (current != np.arange(len(current)))
        task = replace(task, surcharge=moves * change_cost_of(replan, problem))
        held |= loading_by(problem, choice, replan.freeze_through)
    return task.fixing(held, choice)[0]
