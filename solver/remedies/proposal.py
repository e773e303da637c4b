"""Remedies and assignments that were chosen together. Nothing counts until it is accepted."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from solver.errors import Notice
from solver.scoring.evaluation import Evaluation
from solver.scoring.proof import gap_of, gap_text
from solver.scoring.supply.trucks import TransferTruck
from solver.text import tr
from solver.week import Purchase


class Postponement(NamedTuple):
    """A later date to ask for. `worth` is what the plan would cost more without this one alone."""

    order: str
    date: datetime.date
    new_date: datetime.date
    warehouse: str
    worth: float

    @property
    def days(self) -> int:
        return (self.new_date - self.date).days


@dataclass(frozen=True, kw_only=True, eq=False)
class Proposal:
    """What `find_remedies` found. `after` has the postponements and transfers, and no purchase."""

    before: Evaluation
    after: Evaluation
    postponements: tuple[Postponement, ...] = ()  # the most valuable first
    transfers: tuple[TransferTruck, ...] = ()
    transfer_worth: Mapping[str, float]  # by truck: the total cost that it saves, net of its own
    estimated: frozenset[str] = frozenset()  # the trucks whose lane is an estimate
    purchases: tuple[Purchase, ...] = ()  # they cover all that is still short
    postpone_cost: float  # the charge for each day that steered the search
    lower_bound: float | None  # on `value`; None where Stop came before the proof
    seconds: float
    stopped: bool = False
    warnings: tuple[Notice, ...] = ()

    def __repr__(self) -> str:
        return (
            f"<Proposal: {len(self.postponements)} postponements, {len(self.transfers)} transfers, "
            f"{len(self.purchases)} purchases, saving {self.saving:,.2f}>"
        )

    @property
    def is_empty(self) -> bool:
        """Whether it proposes nothing at all."""
        return not (self.postponements or self.transfers or self.purchases)

    @property
    def saving(self) -> float:
        """The fall in total cost from the postponements, the transfers and the moves."""
        return self.before.figures.total_cost - self.after.figures.total_cost

    @property
    def value(self) -> float:
        """What the search minimised: the objective with the charge for each day of postponement."""
        days = sum(each.days for each in self.postponements)
        return self.after.figures.objective + self.postpone_cost * days

    @property
    def gap(self) -> float | None:
        """How far `value` can be above the best that such remedies allow, as a fraction."""
        return None if self.lower_bound is None else gap_of(self.value, self.lower_bound)

    @property
    def moved(self) -> tuple[str, ...]:
        """The orders that load at another warehouse than before."""
        old, new = self.before.plan.assignments, self.after.plan.assignments
        return tuple(order for order, place in new.items() if old.get(order, place) != place)


def proof_of(proposal: Proposal) -> str:
    """What the gap proves, with what it presumes; "" where nothing is proven."""
    gap, bound = proposal.gap, proposal.after.bound
    if gap is None or bound is None:
        return ""
    if gap < 1e-9:
        claim = tr("No such remedies do better")
    else:
        claim = tr("At most {gap} above the best such remedies", gap=gap_text(gap))
    if bound.replanned:
        return tr("{claim}, unless more orders are moved.", claim=claim)
    return tr("{claim}, with your pins kept.", claim=claim) if bound.pins else f"{claim}."
