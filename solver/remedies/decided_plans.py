"""The plan that follows a decision on remedies, and its line in the history."""

from collections import Counter
from dataclasses import replace
from datetime import datetime

from solver.plan import ManualChange, Plan
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies.proposal import Proposal
from solver.scoring.evaluation import evaluate
from solver.scoring.problem import compile_week
from solver.scoring.terms import difference, paid_apart
from solver.search.solve import solve
from solver.text import tr_count
from solver.week import Purchase, Week


def bought_since(week: Week, proposal: Proposal) -> Counter[Purchase]:
    return Counter(week.purchases) - Counter(proposal.before.week.purchases)


def proposed_plan(project: Project, proposal: Proposal) -> Plan | None:
    """The project's plan with the proposal's warehouses, if they were chosen for just this week."""
    plan, after = project.plan, proposal.after
    places = after.plan.assignments
    unbought = replace(project.week, purchases=after.week.purchases)
    fits = (
        project.settings.objective == after.objective
        and plan.frozen_through in (None, after.plan.frozen_through)
        and all(places.get(order) == plan.assignments.get(order) for order in plan.pins)
        and set(bought_since(project.week, proposal)) <= set(proposal.purchases)
        and unbought.order_index == after.week.order_index
        and unbought.warehouse_index == after.week.warehouse_index
        and unbought.item_index == after.week.item_index
        and compile_week(unbought, after.problem).fingerprint == after.problem.fingerprint
    )
    if not fits:
        return None
    unmoved = {order for order, place in places.items() if plan.assignments.get(order) == place}
    return replace(
        plan,
        name=plan.name or after.plan.name,
        assignments=places,
        remainder=plan.remainder & unmoved,
        edited=plan.edited & after.plan.edited,
        reviewed=plan.reviewed & unmoved,
        bound=after.plan.bound,
        frozen_through=after.plan.frozen_through,
        joined_frozen=after.plan.joined_frozen,
    )


def replanned(
    project: Project,
    week: Week,
    assignments: dict[str, str],
    on_progress: OnProgress | None,
    should_stop: ShouldStop | None,
) -> Plan:
    plan = project.plan
    settings = replace(project.settings, method="grasp", improve=True, effort="quick")
    replan = replace(project.replan, freeze_through=plan.frozen_through)
    start = replace(plan, assignments=assignments)
    found = solve(week, settings, on_progress, should_stop, start=start, replan=replan).plan
    return replace(found, name=plan.name or found.name)


def recorded(
    project: Project, week: Week, plan: Plan, text: str, orders: tuple[str, ...]
) -> Project:
    objective, old = project.settings.objective, project.plan.assignments
    before = evaluate(project.week, project.plan, objective)
    after = evaluate(week, plan, objective, before.problem)
    moved = [order for order, place in plan.assignments.items() if old.get(order, place) != place]
    if moved:
        text = tr_count(
            "{decision}, and moved {count} order",
            "{decision}, and moved {count} orders",
            len(moved),
            decision=text,
        )
    entry = ManualChange(
        datetime.now().replace(microsecond=0),
        text,
        tuple(dict.fromkeys((*orders, *moved))),
        *paid_apart(difference(after.figures.terms, before.figures.terms)),
    )
    return replace(project, week=week, plan=replace(plan, history=(*plan.history, entry)))
