"""What an update does to the trucks, for the planner to see before and after."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.project import Project
from solver.text import number, tr, tr_count
from solver.updating.trucks import truck_of
from solver.week import Order


class Pair(NamedTuple):
    """One truck, before the update and after it."""

    before: Order
    after: Order

    @property
    def differences(self) -> list[str]:
        """The fields of `Truck` in which they differ."""
        if self.before[1:] == self.after[1:]:
            return []
        was, now = truck_of(self.before), truck_of(self.after)
        return [name for name, old, new in zip(was._fields, was, now, strict=True) if old != new]


@dataclass(frozen=True, kw_only=True)
class Update:
    """What newer tables did to a project's trucks.

    `same` and `changed` hold a (before, after) pair of orders for each truck, `added` and
    `removed` the orders. In a new week no truck is the same.
    """

    same: tuple[Pair, ...] = ()
    changed: tuple[Pair, ...] = ()
    added: tuple[Order, ...] = ()
    removed: tuple[Order, ...] = ()
    new_week: bool = False
    shipped: int = 0  # the orders that later stock has shown to have left

    def __repr__(self) -> str:
        return f"<Update: {self.counts()}>"

    @property
    def renumbered(self) -> tuple[Pair, ...]:
        """Those of `same` that bear another id."""
        return tuple(pair for pair in self.same if pair.before.id != pair.after.id)

    def counts(self) -> dict[str, int | bool]:
        """What the commands' JSON gives under `update`."""
        kinds = ("same", "renumbered", "changed", "added", "removed")
        return {kind: len(getattr(self, kind)) for kind in kinds} | {"new_week": self.new_week}

    def shipped_text(self) -> str:
        """Empty where the update marks none."""
        text = tr_count(
            "{count} order loaded before this stock's first day, and is marked as shipped.",
            "{count} orders loaded before this stock's first day, and are marked as shipped.",
            self.shipped,
        )
        return text if self.shipped > 0 else ""

    def summary(self) -> str:
        counts = {kind: number(count) for kind, count in self.counts().items()}
        return tr(
            "Trucks: {same} the same ({renumbered} of them renumbered), {changed} changed, "
            "{added} new, {removed} gone.",
            **counts,
        )


def plan_effects(before: Project, after: Project, update: Update | None) -> tuple[int, int]:
    """How many trucks an import moves, as a plan in it may, and how many it marks for review."""
    if update:
        former = {pair.after.id: pair.before.id for pair in (*update.same, *update.changed)}
    else:
        former = {order: order for order in after.week.order_index}
    was, now = before.plan, after.plan
    moved = sum(was.assignments.get(old) != now.assignments.get(new) for new, old in former.items())
    return moved, sum(former.get(order) not in was.edited for order in now.edited)
