"""Find remedies for a project's week: from its plan to a proposal."""

from dataclasses import dataclass, replace

import numpy as np

from solver.errors import InputError, Notice
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies.applying import with_dates, with_trucks
from solver.remedies.curing import Cure, cheapest_trips, cure, named_trucks
from solver.remedies.hauling.routes import Routes, routes_of
from solver.remedies.lanes import estimated_lanes, stated_lanes
from solver.remedies.later_dates import DatedTask, dated_task
from solver.remedies.proposal import Postponement, Proposal
from solver.remedies.purchases import needed_purchases
from solver.remedies.stages import Stages
from solver.remedies.worth import postponement_worth, transfer_worth
from solver.scoring.checks import warnings_of, week_errors
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.proof import seal
from solver.scoring.supply.trucks import lanes_by_ends
from solver.search.solve import solve
from solver.search.starting_plan import with_freeze
from solver.settings import Replan
from solver.text import tr
from solver.week import Week


@dataclass(frozen=True, eq=False)
class Case:
    """A plan, and the remedies that are open to it."""

    before: Evaluation
    dated: DatedTask
    routes: Routes
    replan: Replan | None

    @property
    def untreated(self) -> Cure:
        return Cure(self.dated.start, (), self.dated.task.score(self.dated.start))

    @property
    def has_shortage(self) -> bool:
        return self.before.figures.negative_units > 0


def find_remedies(
    project: Project,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    replan: Replan | None = None,
) -> Proposal:
    """The best remedies that `project.remedy_settings` allow. It is never worse than the plan.

    A plan that is missing or incomplete is solved first. With `replan`, moving an order has its
    price. Pinned, frozen and shipped orders stay. Stop gives the best proposal so far.
    """
    stages = Stages(project.settings.time_limit, on_progress, should_stop)
    case = case_of(project, replan, stages, 0.3)
    task = case.dated.task
    if case.has_shortage:
        found, bound = cure(task, case.routes, project.settings, case.untreated, stages, 1.0)
    else:
        found, bound = case.untreated, cheapest_trips(task) + task.fixed_value
    proposal = proposal_of(case, found, bound, stages)
    stages.finish(proposal.after)
    return proposal


def case_of(project: Project, replan: Replan | None, stages: Stages, share: float) -> Case:
    """`share` of the time goes to a first solve, where one is needed."""
    week, settings, wanted = project.week, project.settings, project.remedy_settings
    before = evaluate(week, project.plan, settings.objective)
    problem = before.problem
    if errors := week_errors(problem):
        raise InputError(*errors)
    if not replan and project.plan.frozen_through:
        replan = Replan(change_cost=0.0, freeze_through=project.plan.frozen_through)
    if ((before.choice < 0) & (problem.option_counts > 0)).any():
        timed = replace(settings, time_limit=stages.begin(share))
        solved = solve(
            week, timed, stages.report, stages.must_stop, start=project.plan, replan=replan
        )
        before = solved.evaluation
        stages.cut_short |= solved.stopped
    if replan and not project.plan.assignments:
        replan = None  # nobody has seen that plan, so there is nothing to stay close to
    lanes = stated_lanes(week) if wanted.transfers else ()
    if wanted.transfers and wanted.estimate_lanes:
        lanes += estimated_lanes(problem)
    routes = routes_of(problem, lanes, replan.freeze_through if replan else None)
    return Case(before, dated_task(before, wanted, replan), routes, replan)


def proposal_of(case: Case, found: Cure, bound: float | None, stages: Stages) -> Proposal:
    before, dated, week = case.before, case.dated, case.before.week
    days = dated.days_of(found.choice)
    later = np.flatnonzero(days)
    delivery = before.problem.orders.delivery - week.first_day.toordinal()
    dates = {week.orders[row].id: week.date_of(delivery[row] + days[row]) for row in later.tolist()}
    trucks = named_trucks(week, case.routes, found.trucks)
    if bound is not None:
        bound = max(0.0, bound - dated.change_costs(found.choice))
    after = before
    if case.has_shortage:
        charges = dated.day_charge * int(days.sum())
        remedied = with_trucks(with_dates(week, dates), trucks)
        after = _scored(case, remedied, found, None if bound is None else bound - charges)
    worth = postponement_worth(dated, found.choice, after, later).tolist()
    postponements = (
        Postponement(order.id, order.date, dates[order.id], after.plan.assignments[order.id], value)
        for order, value in zip((week.orders[row] for row in later.tolist()), worth, strict=True)
    )
    stated = lanes_by_ends(week)
    return Proposal(
        before=before,
        after=after,
        postponements=tuple(sorted(postponements, key=lambda each: -each.worth)),
        transfers=tuple(trucks),
        transfer_worth=transfer_worth(after, trucks),
        estimated=frozenset(
            t.id for t in trucks if (t.from_warehouse, t.to_warehouse) not in stated
        ),
        purchases=needed_purchases(after),
        postpone_cost=dated.day_charge,
        lower_bound=bound,
        seconds=stages.seconds,
        stopped=stages.cut_short,
        warnings=(*_about_lanes(case), *warnings_of(after)),
    )


def _scored(case: Case, week: Week, found: Cure, bound: float | None) -> Evaluation:
    """The plan of the cure on its remedied week, as a solve would leave it."""
    before, start = case.before, case.before.plan
    assignments = case.dated.task.problem.assignments_of(found.choice)
    unmoved = {
        order for order, place in assignments.items() if start.assignments.get(order) == place
    }
    plan = replace(
        start,
        assignments=assignments,
        remainder=start.remainder & unmoved,
        edited=frozenset(),
        reviewed=start.reviewed & unmoved,
        bound=None,
    )
    after = evaluate(week, plan, before.objective, before.problem)
    problem, choice = after.problem, after.choice
    plan = with_freeze(plan, problem, choice, case.replan)
    if bound is not None:
        value, replanned = min(max(0.0, bound), after.figures.objective), case.replan is not None
        plan = replace(
            plan, bound=seal(value, problem, before.objective, choice, plan.pins, replanned)
        )
    return evaluate(week, plan, before.objective, problem)


def _about_lanes(case: Case) -> list[Notice]:
    if case.has_shortage and case.routes.lanes and not case.routes.per_slot.any():
        return [Notice(tr("No item has its units per slot, so nothing can be transferred."))]
    return []
