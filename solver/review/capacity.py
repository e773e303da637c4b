"""What the review makes of loading capacity: whom to flag, and which moves would overfill a day."""

from collections import Counter

import numpy as np

from solver.review.alternatives import Alternative
from solver.review.prices import Changes
from solver.review.wording import day_name, warehouse_name
from solver.scoring.arrays import Flags, least_in_rows
from solver.scoring.charges import trucks_of, trucks_over
from solver.scoring.evaluation import Evaluation
from solver.scoring.overloads import loading_at
from solver.scoring.terms import excess_of, objective_of
from solver.text import tr


def over_capacity(evaluation: Evaluation, changes: Changes, movable: Flags) -> Flags:
    """For each overfull day, as many orders as it has too many: those cheapest to move away.

    Where none can move, one order stands for the day. `changes` are those of every option.
    """
    problem = evaluation.problem
    flagged = np.zeros(problem.order_count, dtype=bool)
    if not evaluation.figures.excess_trucks:
        return flagged
    over = trucks_over(problem, trucks_of(problem, evaluation.choice))
    relief = np.where(excess_of(changes) < 0, objective_of(evaluation.objective, changes), np.inf)
    price = np.append(relief, np.inf)[least_in_rows(problem.option_start, relief)]
    price[~movable] = np.inf
    rows = np.flatnonzero(loading_at(evaluation, over > 0))
    taken = Counter[tuple[int, int]]()
    for row in rows[np.argsort(price[rows], kind="stable")].tolist():
        option = evaluation.choice[row]
        cell = int(problem.option_warehouse[option]), int(problem.option_day[option])
        if taken[cell] < (over[cell] if price[row] < np.inf else 1):
            taken[cell] += 1
            flagged[row] = True
    return flagged


def overfill_text(evaluation: Evaluation, alternative: Alternative) -> str:
    """A warning for an alternative that adds excess trucks; "" for any other."""
    if alternative.price is None or alternative.price.excess <= 0:
        return ""
    if alternative.load_day is None or alternative.partner:
        return tr("This goes over a warehouse's capacity.")
    return tr(
        "{warehouse} is full on {day}.",
        warehouse=warehouse_name(evaluation.week, alternative.warehouse, opening=True),
        day=day_name(evaluation.week, alternative.load_day),
    )


def overfull_text(evaluation: Evaluation, here: Alternative) -> str:
    """Says that the order's own day is over capacity; "" if it is not."""
    week, problem = evaluation.week, evaluation.problem
    if not evaluation.figures.excess_trucks or here.load_day is None:
        return ""
    over = trucks_over(problem, trucks_of(problem, evaluation.choice))
    if not loading_at(evaluation, over > 0)[week.order_index[here.orders[0]]]:
        return ""
    return tr(
        "{warehouse} has more trucks on {day} than it can load.",
        warehouse=warehouse_name(week, here.warehouse, opening=True),
        day=day_name(week, here.load_day),
    )
