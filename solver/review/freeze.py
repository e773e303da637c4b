"""Shipped and frozen orders are as good as loaded, so the review urges no move off or onto them."""

from dataclasses import replace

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
