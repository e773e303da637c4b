"""Orders that a re-plan froze. They are as good as loaded, so the review does not urge a move."""

from datetime import date

from solver.project import Project
from solver.scoring.arrays import Flags
from solver.scoring.evaluation import Evaluation
from solver.search.starting_plan import loading_by


def freeze_of(project: Project) -> date | None:
    """The last frozen day, while the plan is that of a re-plan. A fresh solve ends it."""
    bound = project.plan.bound
    return project.replan.freeze_through if bound and bound.replanned else None


def frozen_orders(evaluation: Evaluation, through: date | None) -> Flags:
    return loading_by(evaluation.problem, evaluation.choice, through)
