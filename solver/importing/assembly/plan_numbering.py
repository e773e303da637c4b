"""A plan file of an earlier export of the week, carried to the trucks' ids of today."""

from collections.abc import Sequence
from dataclasses import replace

from solver.edits.renumbering import renumbered_plan
from solver.importing.parts import OptionsPart, OrdersPart, Part, PlanPart
from solver.importing.reading_log import ReadingLog
from solver.project import Project
from solver.text import listing, tr
from solver.updating.next_week import is_new_week
from solver.updating.numbering import ids_by_fit, ids_by_orders
from solver.week import Order


def in_current_numbering(
    part: PlanPart, beside: Sequence[Part], project: Project, log: ReadingLog
) -> PlanPart:
    """`beside` are the parts of the plan's file, which may hold the orders it was made for."""
    own = _orders_among(beside)
    if own and is_new_week(project.week, own, with_stock=False):
        log.error(tr("This plan is of another week: its orders have other dates."), part.place)
        return part
    new_ids = ids_by_orders(own, project.week) if own else ids_by_fit(part.plan, project)
    if not new_ids:
        return part
    plan = part.plan
    named = dict.fromkeys([*plan.assignments, *plan.notes, *sorted(part.orders)])
    cause = tr(
        "This plan was made for another numbering of the week. It is read by those numbers, so "
        "that each truck keeps its own warehouse."
    )
    log.warn(cause, part.place)
    if gone := [order for order in named if order not in new_ids]:
        cause = tr(
            "The plan names orders that the week lacks, which are left out: {orders}.",
            orders=listing(gone),
        )
        log.warn(cause, part.place)
    return replace(
        part,
        plan=renumbered_plan(plan, {order: new_ids.get(order, "") for order in named}),
        orders=frozenset(new_ids[order] for order in part.orders if order in new_ids),
    )


def _orders_among(parts: Sequence[Part]) -> list[Order]:
    orders = next((part.orders for part in parts if isinstance(part, OrdersPart)), ())
    listed = next((part.by_order for part in parts if isinstance(part, OptionsPart)), {})
    return [o._replace(options=tuple(listed[o.id])) if o.id in listed else o for o in orders]
