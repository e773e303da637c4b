"""A plan scored on a week: the source of every figure that is shown or written."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from solver.plan import Bound, Plan
from solver.scoring.arrays import Floats, Ints
from solver.scoring.charges import State
from solver.scoring.ledger import Figures, figures_of, ledger_of
from solver.scoring.problem import Problem, compile_week
from solver.scoring.proof import gap_of, standing_bound
from solver.scoring.terms import terms_of
from solver.settings import Objective
from solver.week import Week


@dataclass(frozen=True, eq=False)
class Evaluation:
    problem: Problem
    plan: Plan
    objective: Objective
    choice: Ints
    ledger: Floats
    figures: Figures
    bound: Bound | None  # only while it holds

    @property
    def week(self) -> Week:
        return self.problem.week

    @property
    def state(self) -> State:
        """What the cost terms are charged on."""
        return State(self.problem, self.objective, self.choice, self.ledger)

    @property
    def objective_is_total(self) -> bool:
        """Whether the objective is the total cost in every plan, and so not worth showing."""
        return self.objective.alpha == 0.5 and all(
            term.paid == (term.weighs_as in ("transport", "stock"))
            for term in terms_of(self.problem, self.objective)
        )

    @property
    def lower_bound(self) -> float | None:
        return self.bound.value if self.bound else None

    @property
    def gap(self) -> float | None:
        return gap_of(self.figures.objective, self.bound.value) if self.bound else None

    def as_dict(self) -> dict[str, Any]:
        figures = asdict(self.figures)
        terms = figures.pop("terms")
        return {
            **figures,
            **terms,
            "safety_cost": self.figures.safety_cost,
            "excess_trucks": self.figures.excess_trucks,
            "open_cost": self.figures.open_cost,
            "lower_bound": self.lower_bound,
            "gap": self.gap,
            "bound_restricted": bool(self.bound and (self.bound.pins or self.bound.replanned)),
        }


def with_shipments(plan: Plan, week: Week) -> Plan:
    """Whatever a plan says of a shipped order, it is where it left from."""
    places = {order: shipment.warehouse for order, shipment in week.shipment_of.items()}
    if not places or places.items() <= plan.assignments.items():
        return plan
    return replace(plan, assignments={**plan.assignments, **places})


def evaluate(
    week: Week, plan: Plan, objective: Objective, previous: Problem | None = None
) -> Evaluation:
    """`previous`, this week's problem or the one before an edit, only makes this faster."""
    problem, plan = compile_week(week, previous), with_shipments(plan, week)
    choice = problem.choice_of(plan.assignments)
    ledger = ledger_of(problem, choice)
    figures = figures_of(problem, choice, ledger, objective)
    bound = standing_bound(plan, problem, objective, choice)
    return Evaluation(problem, plan, objective, choice, ledger, figures, bound)
