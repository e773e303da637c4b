"""The terms of a plan's cost, each declared once. Figures and the prices of moves follow from them.

*Amounts* are a value for each term that the week uses, by the term's key: numbers for a plan or
one move, arrays for many moves.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Literal, TypeVar

import numpy as np

from solver.scoring.arrays import Floats, Ints
from solver.scoring.charges import Charge, OnLoads, OnOptions, OnStock, State, trucks_over
from solver.scoring.problem import Problem
from solver.scoring.reserve import minimum_levels, units_below
from solver.scoring.supply.trucks import purchase_cost, transfer_cost
from solver.settings import Objective
from solver.text import listing, mark, money, number, tr

Value = TypeVar("Value", float, Floats)


@dataclass(frozen=True, kw_only=True, eq=False)
class Term:
    """Its texts are marked for translation, and translated where they are shown."""

    key: str  # in JSON and in amounts
    title: str
    explanation: str
    # Its side of the objective. "excess" outranks any objective, and None is only shown.
    weighs_as: Literal["transport", "stock", "excess"] | None
    paid: bool  # real money, and so a part of the total cost
    charge: Charge = field(default_factory=Charge)
    fixed: Callable[[Problem], float] = lambda _: 0.0  # what it adds whatever the plan
    # If not, it is neither counted nor shown.
    used: Callable[[Problem, Objective], bool] = lambda problem, objective: True
    unit: str = ""  # what it counts, if not money
    heading: str = ""  # in place of the title, where room is short

    def amount(self, state: State) -> float:
        return self.charge.amount(state) + self.fixed(state.problem)

    def text(self, value: float, *, signed: bool = False) -> str:
        return (number if self.unit else money)(value, signed=signed)


def charged_units(levels: Floats, stock_cost: str) -> Floats:
    """The missing units that the price is charged on. The last axis of `levels` is the day."""
    short = np.maximum(-levels, 0.0)
    return short.sum(axis=-1) if stock_cost == "daily" else short.max(axis=-1, initial=0.0)


MISSING_UNITS = OnStock(
    units=lambda state, _, levels: charged_units(levels, state.objective.stock_cost),
    price=attrgetter("price"),
)
TRANSPORT = Term(
    key="transport_cost",
    title=mark("Transport cost"),
    explanation=mark("The cost of all planned trips."),
    weighs_as="transport",
    paid=True,
    charge=OnOptions(attrgetter("option_cost")),
    fixed=lambda problem: transfer_cost(problem.week),
)
STOCK = Term(
    key="stock_cost",
    title=mark("Stock cost"),
    explanation=mark("What the units that the plan leaves missing cost at their price."),
    weighs_as="stock",
    paid=True,
    charge=MISSING_UNITS,
)


def _weighed_units_below(state: State, rows: Ints, levels: Floats) -> Floats:
    minimum = minimum_levels(state.problem, state.objective)
    assert minimum is not None
    below = units_below(minimum.ravel()[rows], levels)
    return state.objective.safety_share * charged_units(-below, state.objective.stock_cost)


SAFETY = Term(
    key="safety_cost",
    title=mark("Reserve charge"),
    heading=mark("Reserve"),
    explanation=mark(
        "A share of the price of the units below their minimum. It steers the plan, but nobody "
        "pays it, so it is no part of the total cost."
    ),
    weighs_as="stock",
    paid=False,
    charge=OnStock(units=_weighed_units_below, price=attrgetter("price")),
    used=lambda problem, objective: minimum_levels(problem, objective) is not None,
)
EXCESS = Term(
    key="excess_trucks",
    title=mark("Excess trucks"),
    heading=mark("Excess"),
    explanation=mark("Trucks beyond what their warehouse can load on that day."),
    weighs_as="excess",
    paid=False,
    charge=OnLoads(trucks_over),
    used=lambda problem, _: problem.capacity is not None,
    unit=mark("trucks"),
)
PURCHASES = Term(
    key="purchase_cost",
    title=mark("Purchases"),
    explanation=mark("What the accepted purchases cost."),
    weighs_as="stock",
    paid=True,
    fixed=lambda problem: purchase_cost(problem.week),
    used=lambda problem, _: bool(problem.week.purchases),
)
TERMS = [TRANSPORT, STOCK, PURCHASES, SAFETY, EXCESS]


def terms_of(problem: Problem, objective: Objective) -> list[Term]:
    return [term for term in TERMS if term.used(problem, objective)]


def further_terms() -> list[Term]:
    """All but transport and stock, which have their own place and words wherever costs show."""
    return [term for term in TERMS if term not in (TRANSPORT, STOCK)]


def further(amounts: Mapping[str, float]) -> list[tuple[Term, float]]:
    return [(term, amounts[term.key]) for term in further_terms() if term.key in amounts]


def further_text(changes: Mapping[str, float]) -> str:
    """A sentence for each further term that changes; "" where none does."""
    return " ".join(
        f"{tr(term.title)}: {term.text(change, signed=True)}."
        for term, change in further(changes)
        if round(change, 2)
    )


def also_paid(amounts: Mapping[str, float]) -> str:
    """A sentence on what the total cost holds beside transport and stock; "" for nothing."""
    titles = [tr(term.title) for term, _ in further(amounts) if term.paid]
    return tr("It also includes: {costs}.", costs=listing(titles)) if titles else ""


def difference(after: Mapping[str, float], before: Mapping[str, float]) -> dict[str, float]:
    return {key: after.get(key, 0.0) - before.get(key, 0.0) for key in {**before, **after}}


def total_of(amounts: Mapping[str, Value]) -> Value:
    return _sum(amounts, lambda term: term.paid)


def paid_apart(amounts: Mapping[str, float]) -> tuple[float, float]:
    """The total in the two parts that a plan's history keeps: transport, and the rest."""
    transport = _sum(amounts, lambda term: term.paid and term.weighs_as == "transport")
    return transport, _sum(amounts, lambda term: term.paid and term.weighs_as != "transport")


def objective_of(objective: Objective, amounts: Mapping[str, Value]) -> Value:
    transport = _sum(amounts, lambda term: term.weighs_as == "transport")
    stock = _sum(amounts, lambda term: term.weighs_as == "stock")
    return objective.weigh(1, 0) * transport + objective.weigh(0, 1) * stock


def excess_of(amounts: Mapping[str, Value]) -> Value:
    """Of two plans, the one with less of this is the better, whatever they cost."""
    return _sum(amounts, lambda term: term.weighs_as == "excess")


def _sum(amounts: Mapping[str, Value], counts: Callable[[Term], bool]) -> Value:
    total: Any = 0.0
    for term in TERMS:
        if term.key in amounts and counts(term):
            total = total + amounts[term.key]
    return total
