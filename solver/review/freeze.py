"""Shipped and frozen orders are as good as loaded, so the review urges no move off or onto them."""

from dataclasses import replace
from datetime import date

import numpy as np

from solver.project import Project
from solver.scoring.arrays import Flags
from solver.scoring.evaluation import Evaluation
from solver.search.starting_plan import barred_options
from solver.settings import Replan


def terms_of(project: Project) -> Replan:
    """The terms of the next re-plan: those last set, with the plan's own freeze if it has one."""
    through = project.plan.frozen_through
    return replace(project.replan, freeze_through=through) if through else project.replan


def standing_freeze(project: Project) -> date | None:
    """The plan's last frozen day, unless that has passed."""
    week, through = project.week, project.plan.frozen_through
    return through if through and through >= (week.first_open_day or week.first_day) else None


def freeze_breaches(before: Evaluation, after: Evaluation) -> tuple[str, ...]:
    """The orders that a change takes off a frozen day, or puts on one."""
    through = before.plan.frozen_through

    def loads(evaluation: Evaluation) -> set[tuple[str, str, int]]:
        problem, choice = evaluation.problem, evaluation.choice
        held = problem.loading_by(choice, through) & ~problem.shipped
        days = problem.option_load_day[choice[held]].tolist()
        pairs = zip(problem.order_ids(held), days, strict=True)
        return {(order, evaluation.plan.assignments[order], day) for order, day in pairs}

    moved = {order for order, *_ in loads(before) ^ loads(after)}
    return tuple(order.id for order in after.week.orders if order.id in moved)


def frozen_orders(evaluation: Evaluation) -> Flags:
    """Those that load on the plan's frozen days, and those that have shipped."""
    problem = evaluation.problem
    return problem.shipped | problem.loading_by(evaluation.choice, evaluation.plan.frozen_through)


def onto_frozen_days(evaluation: Evaluation) -> Flags:
    """The options by which an order would needlessly join one of the plan's frozen days."""
    return barred_options(evaluation.problem, evaluation.choice, evaluation.plan.frozen_through)


def within_freeze(evaluation: Evaluation) -> Evaluation:
    """The same plan, on a problem without those options."""
    keep = ~onto_frozen_days(evaluation)
    if keep.all():
        return evaluation
    choice = np.append(keep.cumsum() - 1, -1)[evaluation.choice]
    return replace(evaluation, problem=evaluation.problem.with_options(keep), choice=choice)
