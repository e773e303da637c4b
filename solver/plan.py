"""A plan: one warehouse for each order, with what the planner has said about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from typing import NamedTuple


class ManualChange(NamedTuple):
    """One entry of a plan's history."""

    time: datetime
    description: str
    orders: tuple[str, ...]
    transport_change: float = 0.0
    stock_change: float = 0.0
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Bound:
    """A proven lower bound on the objective. `solver.scoring.proof` says whether it still holds.

    It is restricted where it presumes `pins`, or the frozen orders and change cost of a re-plan.
    """

    value: float
    fingerprint: str
    pins: frozenset[str] = frozenset()
    replanned: bool = False


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A warehouse for each order: `assignments` maps order ids to warehouse ids.

    `pins` are the orders that a solve must not move, and `notes` the planner's remarks.
    Everything is keyed by order id, so a plan outlives edits of its week.
    An order is unassigned where `assignments` lacks it or names no usable option of it.
    """

    assignments: Mapping[str, str] = field(default_factory=dict)
    name: str = ""
    pins: frozenset[str] = frozenset()
    notes: Mapping[str, str] = field(default_factory=dict)
    remainder: frozenset[str] = frozenset()  # placed by greedy's last step
    edited: frozenset[str] = frozenset()  # affected by an edit since planning
    flagged: frozenset[str] = frozenset()  # by the planner
    reviewed: frozenset[str] = frozenset()
    history: tuple[ManualChange, ...] = ()
    bound: Bound | None = None
    frozen_through: date | None = None  # the last day that its re-plan froze
    joined_frozen: frozenset[str] = frozenset()  # placed on a frozen day, for want of a later one

    def __repr__(self) -> str:
        name = f" {self.name!r}" if self.name else ""
        return f"<Plan{name}: {len(self.assignments)} orders, {len(self.pins)} pinned>"

    def pinned_only(self) -> "Plan":
        """The start of a fresh solve: only the pinned orders keep their warehouse."""
        kept = {order: place for order, place in self.assignments.items() if order in self.pins}
        return replace(self, assignments=kept)
