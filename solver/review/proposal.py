"""What a re-plan would change, to be seen before it is accepted."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from solver.plan import Plan
from solver.review.prices import Price, price_between
from solver.scoring.evaluation import Evaluation, evaluate


@dataclass(frozen=True, kw_only=True)
class Relocation:
    order: str
    delivery: date
    source: str  # empty where the order had no usable warehouse
    target: str
    transport_change: float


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
    for row in np.flatnonzero((before.choice != after.choice) & (after.choice >= 0)).tolist():
        order, old, new = week.orders[row], before.choice[row], after.choice[row]
        old_cost = problem.option_cost[old] if old >= 0 else 0.0
        (proposal.moved if old >= 0 else proposal.placed).append(
            Relocation(
                order=order.id,
                delivery=order.date,
                source=before.plan.assignments[order.id] if old >= 0 else "",
                target=plan.assignments[order.id],
                transport_change=float(problem.option_cost[new] - old_cost),
            )
        )
    return proposal
