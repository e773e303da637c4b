"""Everything that a planner works on, as one immutable value."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from solver.issued import Issued
from solver.plan import Plan
from solver.settings import RemedySettings, Replan, Settings, Thresholds
from solver.week import Week


@dataclass(frozen=True, kw_only=True)
class Project:
    """`plan` is the current plan; `kept_plans` are the named ones, kept for comparison."""

    week: Week
    plan: Plan = field(default_factory=Plan)
    kept_plans: tuple[Plan, ...] = ()
    settings: Settings = field(default_factory=Settings)
    replan: Replan = field(default_factory=Replan)
    thresholds: Thresholds = field(default_factory=Thresholds)
    issued: Issued | None = None  # the loading lists that the depots hold
    automatic_plans: frozenset[str] = frozenset()  # names of kept plans that nobody asked to keep
    # For each update that renumbered the trucks, latest first: by order id, the id before it.
    former_ids: tuple[Mapping[str, str], ...] = ()
    remedy_settings: RemedySettings = field(default_factory=RemedySettings)


def empty_project() -> Project:
    return Project(week=Week(first_day=date.today()))


def adopt_run(current: Project, before_run: Project, planned: Plan) -> Project:
    """Make a run's plan the current one, keeping what the planner did while it ran."""
    now, then = current.plan, before_run.plan
    known = current.week.order_index
    # Not every difference is one: undoing an earlier run must not leak its plan into this one.
    earlier = set(then.history)
    handled = {order for change in now.history if change not in earlier for order in change.orders}
    by_hand = {
        order: warehouse
        for order, warehouse in now.assignments.items()
        if (order in now.pins and order not in then.pins)
        or (warehouse != then.assignments.get(order) and (order in now.pins or order in handled))
    }
    assignments = {
        order: warehouse
        for order, warehouse in {**planned.assignments, **by_hand}.items()
        if order in known
    }
    old_orders = set(before_run.week.orders) if current.week is not before_run.week else None
    edited_meanwhile = (now.edited - then.edited) | {
        order.id for order in current.week.orders if old_orders and order not in old_orders
    }
    unmoved = {
        order for order in now.reviewed if assignments.get(order) == now.assignments.get(order)
    }
    plan = replace(
        now,
        name=planned.name,
        assignments=assignments,
        pins=now.pins - (then.pins - planned.pins - by_hand.keys()),
        remainder=frozenset(planned.remainder & (assignments.keys() - by_hand.keys())),
        edited=edited_meanwhile,
        reviewed=frozenset(unmoved),
        bound=planned.bound,
        frozen_through=planned.frozen_through,
        joined_frozen=frozenset(planned.joined_frozen & (assignments.keys() - by_hand.keys())),
    )
    return replace(current, plan=plan)
