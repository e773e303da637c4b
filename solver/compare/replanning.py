"""What a re-plan would change, to be seen before it is accepted."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from solver.plan import Plan
from solver.review.prices import Price, price_between
from solver.review.reasons import Reason
from solver.scoring.checks import on_frozen_days
from solver.scoring.evaluation import Evaluation, evaluate


@dataclass(frozen=True, kw_only=True)
class Relocation:
    order: str
    delivery: date
    source: str  # empty where the order had no warehouse
    target: str
    transport_change: float
    source_day: date | None  # its load day so far
    target_day: date
    remark: str  # what is amiss with its new load day


@dataclass(frozen=True, kw_only=True, eq=False)
class Proposal:
    before: Evaluation
    after: Evaluation
    moved: list[Relocation]
    placed: list[Relocation]

    @property
    def price(self) -> Price:
        return price_between(self.before, self.after)


def proposal_of(before: Evaluation, plan: Plan) -> Proposal:
    problem, week = before.problem, before.week
    after = evaluate(week, plan, before.objective, problem)
    proposal = Proposal(before=before, after=after, moved=[], placed=[])
    joined = on_frozen_days(after)
    for row in np.flatnonzero((before.choice != after.choice) & (after.choice >= 0)).tolist():
        order, old, new = week.orders[row], before.choice[row], after.choice[row]
        old_cost = problem.option_cost[old] if old >= 0 else 0.0
        remark = Reason(Reason.LATE * int(problem.late[row]) | Reason.FROZEN_DAY * int(joined[row]))
        (proposal.moved if old >= 0 else proposal.placed).append(
            Relocation(
                order=order.id,
                delivery=order.date,
                source=before.plan.assignments.get(order.id, ""),
                target=plan.assignments[order.id],
                transport_change=float(problem.option_cost[new] - old_cost),
                source_day=_planned_day(before, row),
                target_day=week.date_of(problem.option_load_day[new]),
                remark=remark.label,
            )
        )
    return proposal


def _planned_day(evaluation: Evaluation, row: int) -> date | None:
    """Also where a rule has since ruled the trip out."""
    week, ruled = evaluation.week, evaluation.problem.ruled_options
    planned = week.warehouse_index.get(evaluation.plan.assignments.get(week.orders[row].id, ""))
    entries = range(ruled.start[row], ruled.start[row + 1])
    days = (ruled.load_day[entry] for entry in entries if ruled.warehouse[entry] == planned)
    return next(map(week.date_of, days), None)
