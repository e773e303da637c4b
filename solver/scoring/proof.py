"""A plan's lower bound: what it was proven for, whether it still holds, and what it says."""

import hashlib
import math

from solver.plan import Bound, Plan
from solver.scoring.arrays import Ints
from solver.scoring.charges import trucks_of, trucks_over
from solver.scoring.problem import Problem
from solver.scoring.reserve import minimum_levels
from solver.settings import Objective
from solver.text import percent, tr, tr_count


def seal(
    value: float,
    problem: Problem,
    objective: Objective,
    choice: Ints,
    pins: frozenset[str],
    replanned: bool,
) -> Bound:
    """Tie a bound to all that its proof presumed, so that no edit has to withdraw it."""
    known = problem.week.order_index
    presumed = choice if replanned else choice[sorted(known[pin] for pin in pins if pin in known)]
    digest = hashlib.sha1(presumed.tobytes(), usedforsecurity=False)
    digest.update(f"{problem.fingerprint} {objective.alpha:.12f} {objective.stock_cost}".encode())
    if (minimum := minimum_levels(problem, objective)) is not None:
        digest.update(minimum.tobytes() + f"{objective.safety_share:.12f}".encode())
    if problem.capacity is not None:  # a plan with more excess trucks could cost less
        excess = trucks_over(problem, trucks_of(problem, choice)).sum()
        digest.update(b"%d" % excess)
    return Bound(value=value, fingerprint=digest.hexdigest(), pins=pins, replanned=replanned)


def standing_bound(
    plan: Plan, problem: Problem, objective: Objective, choice: Ints
) -> Bound | None:
    """The plan's bound, if it holds for this week and objective and the plan is complete."""
    bound = plan.bound
    if bound is None or not bound.pins <= plan.pins:
        return None
    if ((choice < 0) & (problem.option_counts > 0)).any():
        return None
    now = seal(bound.value, problem, objective, choice, bound.pins, bound.replanned)
    return bound if now == bound else None


def gap_of(objective: float, lower_bound: float) -> float | None:
    """None where the bound is 0 and the plan costs more: no share of 0 expresses that."""
    if lower_bound > 0:
        return max(0.0, (objective - lower_bound) / lower_bound)
    return 0.0 if objective <= 0 else None


def gap_text(gap: float) -> str:
    """Rounded up, because it is a promise."""
    decimals = 2 if gap < 0.002 else 1
    scale = 10 ** (decimals + 2)
    return percent(math.ceil(gap * scale - 1e-6) / scale, decimals)


def proof_sentence(gap: float, bound: Bound, unassigned: int = 0) -> str:
    """Unassigned orders cost nothing, so the bound says nothing of them."""
    if not unassigned:
        return _claim(gap, bound)
    return tr_count(
        "{count} order is unassigned. For the rest: {claim}",
        "{count} orders are unassigned. For the rest: {claim}",
        unassigned,
        claim=(claim := _claim(gap, bound))[0].lower() + claim[1:],
    )


def _claim(gap: float, bound: Bound) -> str:
    if gap < 1e-9:
        sentence = tr("This is the best possible plan")
    else:
        sentence = tr("At most {gap} above the best possible plan", gap=gap_text(gap))
    if bound.replanned:
        return tr(
            "{claim} that keeps the pinned and frozen orders and moves no more orders",
            claim=sentence,
        )
    return tr("{claim} that keeps your pins", claim=sentence) if bound.pins else sentence
