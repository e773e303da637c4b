"""Keeping, naming and switching plans. The first kept plan is the baseline of comparisons."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import count

from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import with_shipments
from solver.text import tr

MOST_AUTOMATIC = 5


def name_of(plan: Plan) -> str:
    return plan.name or tr("Unnamed plan")


def free_name(wanted: str, taken: Collection[str]) -> str:
    numbered = (f"{wanted} ({number})" for number in count(2))
    return next(name for name in numbered if name not in taken) if wanted in taken else wanted


def same_work(one: Plan, other: Plan) -> bool:
    """Whether both hold the same decisions, whatever they are called."""
    parts = ("assignments", "pins", "notes", "flagged", "reviewed", "history")
    return all(getattr(one, part) == getattr(other, part) for part in parts)


def add_plans(project: Project, *, plans: Iterable[Plan]) -> Project:
    """Keep these plans, numbering a name that is taken."""
    kept = list(project.kept_plans)
    for plan in plans:
        kept.append(replace(plan, name=free_name(name_of(plan), [each.name for each in kept])))
    return replace(project, kept_plans=tuple(kept))


def keep_current(project: Project, *, name: str) -> Project:
    return add_plans(project, plans=[replace(_planned(project), name=_checked(name, project))])


def keep_once(project: Project, *, plan: Plan) -> Project:
    """Keep the plan, unless it is empty or already kept under some name."""
    if not plan.assignments or any(same_work(plan, kept) for kept in project.kept_plans):
        return project
    return add_plans(project, plans=[replace(plan, name=suggested_name(plan))])


def keep_replaced(before: Project, after: Project) -> Project:
    """`after`, also keeping the current plan of `before` if another has taken its place.

    Of the plans kept in this way only the latest stay, and the baseline.
    """
    unmoved = before.plan.assignments == after.plan.assignments
    if unmoved or (project := keep_once(after, plan=before.plan)) is after:
        return after
    names = project.automatic_plans | {project.kept_plans[-1].name}
    automatic = [i for i, plan in enumerate(project.kept_plans) if i and plan.name in names]
    project = replace(project, automatic_plans=names)
    return delete_plans(project, indexes=automatic[:-MOST_AUTOMATIC])


def keep_for_good(project: Project, *, name: str) -> Project:
    """Keep the current plan under this name, unless the planner has already kept it."""
    for index, plan in enumerate(project.kept_plans):
        if same_work(plan, project.plan):
            if plan.name not in project.automatic_plans:
                return project
            taken = [each.name for each in project.kept_plans]
            return rename_plan(project, index=index, name=free_name(name, taken))
    return add_plans(project, plans=[replace(project.plan, name=name)])


def suggested_name(plan: Plan) -> str:
    name = name_of(plan)
    if not plan.history or tr("{name}, edited", name="").strip() in name:
        return name
    return tr("{name}, edited", name=name)


def make_current(project: Project, *, index: int) -> Project:
    """A copy of a kept plan becomes the current one. The plan that it replaces is kept."""
    plan = with_shipments(project.kept_plans[index], project.week)
    return keep_once(replace(project, plan=plan), plan=project.plan)


def rename_plan(project: Project, *, index: int | None, name: str) -> Project:
    """None stands for the current plan."""
    if index is None:
        return replace(project, plan=replace(project.plan, name=_checked(name, None)))
    kept = list(project.kept_plans)
    others = delete_plans(project, indexes=[index])
    kept[index] = replace(kept[index], name=_checked(name, others))
    return replace(others, kept_plans=tuple(kept))


def delete_plans(project: Project, *, indexes: Collection[int]) -> Project:
    kept = tuple(plan for index, plan in enumerate(project.kept_plans) if index not in indexes)
    automatic = project.automatic_plans.intersection(plan.name for plan in kept)
    return replace(project, kept_plans=kept, automatic_plans=automatic)


def set_baseline(project: Project, *, index: int | None) -> Project:
    """None stands for the current plan, which is kept as it is now: a baseline stays still."""
    if index is None:
        current = _planned(project)
        project = keep_once(project, plan=current)
        index = next(i for i, plan in enumerate(project.kept_plans) if same_work(plan, current))
    others = delete_plans(project, indexes=[index])
    return replace(others, kept_plans=(project.kept_plans[index], *others.kept_plans))


def _planned(project: Project) -> Plan:
    if not project.plan.assignments:
        raise InputError(tr("There is no plan to keep yet. Press Solve first."))
    return project.plan


def _checked(name: str, rivals: Project | None) -> str:
    name = " ".join(name.split())
    if not name:
        raise InputError(tr("Give the plan a name."))
    if rivals and any(plan.name == name for plan in rivals.kept_plans):
        raise InputError(tr("There is already a plan called {name}.", name=name))
    return name
