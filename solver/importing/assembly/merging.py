"""An import into an open project: the plan, pins and notes stay, and affected orders are marked."""

from dataclasses import fields, replace

import numpy as np

from solver.edits.effects import orders_drawing_on, with_options_compared, with_week
from solver.edits.orders import delete_orders
from solver.errors import Place
from solver.importing.parts import PlanPart
from solver.importing.reading_log import ReadingLog
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.text import listing, tr
from solver.week import Week


def with_imported_week(project: Project, week: Week, place: Place, log: ReadingLog) -> Project:
    """`week` lists the project's warehouses and items first, as `assemble` leaves them."""
    old, plan = project.week, project.plan
    # The views tell what changed by identity.
    names = [field.name for field in fields(week)]
    same = {name: getattr(old, name) for name in names if getattr(old, name) == getattr(week, name)}
    week = replace(week, **same)
    if week == old:
        return project
    affected = _affected(project, week) if plan.assignments else set()
    if gone := [order for order in old.order_index if order not in week.order_index]:
        cause = tr("Orders that the import lacks are removed: {orders}.", orders=listing(gone))
        log.warn(cause, place)
        if marked := [order for order in gone if order in plan.pins or order in plan.notes]:
            cause = tr(
                "These removed orders had a pin or a note: {orders}.", orders=listing(marked)
            )
            log.warn(cause, place)
        project = delete_orders(project, orders=gone)
    return with_week(project, week, affected & week.order_index.keys())


def _affected(project: Project, week: Week) -> set[str]:
    old = project.week
    unchanged = set(old.orders) if week.orders is not old.orders else None
    affected = {
        order.id for order in week.orders if unchanged is not None and order not in unchanged
    }
    before = compile_week(old)
    unmarked = replace(project, plan=Plan(assignments=project.plan.assignments))
    same_orders = replace(week, orders=old.orders)
    affected |= with_options_compared(unmarked, same_orders, before).plan.edited

    after = compile_week(week, before)
    earlier = np.zeros_like(after.stock)
    days = np.arange(week.days) + (week.first_day - old.first_day).days
    shared = (days >= 0) & (days < old.days)
    earlier[: len(old.warehouses), : len(old.items), shared] = before.stock[:, :, days[shared]]
    changed = earlier != after.stock
    prices = zip(old.items, week.items, strict=False)
    repriced = {was.id for was, now in prices if was.price != now.price}
    affected.update(orders_drawing_on(after, after.choice_of(project.plan.assignments), changed))
    return affected | {o.id for o in week.orders for line in o.lines if line.item in repriced}


def with_imported_plan(current: Plan, new: Plan, part: PlanPart, log: ReadingLog) -> Plan:
    """Orders that the file does not name stay as they are. So do notes, and pins if it has none."""
    named = part.orders
    assignments = {o: at for o, at in current.assignments.items() if o not in named}
    assignments |= new.assignments
    moved = {order for order in named if assignments.get(order) != current.assignments.get(order)}
    if not part.has_pins and (unpinned := sorted(current.pins & moved)):
        cause = tr(
            "The plan moves pinned orders, which lose their pin: {orders}.",
            orders=listing(unpinned),
        )
        log.warn(cause, part.place, tuple(unpinned))
    return replace(
        current,
        name=new.name if named >= current.assignments.keys() else current.name,
        assignments=assignments,
        pins=(current.pins - (named if part.has_pins else moved)) | new.pins,
        notes={**current.notes, **new.notes},
        remainder=current.remainder - moved,
        reviewed=current.reviewed - moved,
    )
