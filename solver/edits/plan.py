"""What a planner does to the current plan by hand."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from solver.edits.effects import require_orders, require_warehouses
from solver.edits.shipping import require_open
from solver.errors import InputError
from solver.plan import ManualChange
from solver.project import Project
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.problem import Problem
from solver.scoring.ruled_options import reason_text
from solver.scoring.terms import difference, paid_apart
from solver.text import listing, tr, tr_count


def move_orders(
    project: Project,
    *,
    moves: Mapping[str, str],
    note: str = "",
    previous: Problem | None = None,
) -> Project:
    """Load each order at the given warehouse, pin it, mark it reviewed and record the change.

    A note goes into the history, and becomes the note of each order.
    """
    week, plan = project.week, project.plan
    require_orders(week, moves)
    require_warehouses(week, moves.values())
    left = week.shipment_of
    require_open(
        week, (o for o, place in moves.items() if o in left and left[o].warehouse != place)
    )
    moved = replace(
        plan,
        assignments={**plan.assignments, **moves},
        pins=plan.pins.union(moves),
        reviewed=plan.reviewed.union(moves),
        remainder=plan.remainder.difference(moves),
        notes={**plan.notes, **dict.fromkeys(moves, note)} if note else plan.notes,
    )
    before = evaluate(week, plan, project.settings.objective, previous)
    after = evaluate(week, moved, project.settings.objective, before.problem)
    for order, warehouse in moves.items():
        if after.choice[week.order_index[order]] < 0:
            raise InputError(_why_not(after.problem, order, warehouse))
    return _recorded(project, before, after, note)


def unassign_orders(
    project: Project, *, orders: Iterable[str], previous: Problem | None = None
) -> Project:
    """Take the orders' warehouses and pins away, for the next solve to place them."""
    plan, gone = project.plan, _known(project, orders)
    require_open(project.week, sorted(gone))
    kept = {order: place for order, place in plan.assignments.items() if order not in gone}
    emptied = replace(
        plan,
        assignments=kept,
        pins=plan.pins - gone,
        reviewed=plan.reviewed - gone,
        remainder=plan.remainder - gone,
    )
    before = evaluate(project.week, plan, project.settings.objective, previous)
    after = evaluate(project.week, emptied, project.settings.objective, before.problem)
    return _recorded(project, before, after, "")


def set_pins(project: Project, *, orders: Iterable[str], pinned: bool) -> Project:
    plan, chosen = project.plan, _known(project, orders)
    if not pinned:
        return _changed(project, pins=plan.pins - chosen)
    if unplaced := sorted(chosen.difference(plan.assignments)):
        raise InputError(
            tr("Choose a warehouse before pinning: {orders}.", orders=listing(unplaced))
        )
    return _changed(project, pins=plan.pins | chosen)


def set_note(project: Project, *, order: str, note: str) -> Project:
    return set_notes(project, notes={order: note})


def set_notes(project: Project, *, notes: Mapping[str, str]) -> Project:
    """An empty note removes the order's note."""
    require_orders(project.week, notes)
    merged = {**project.plan.notes, **{order: note.strip() for order, note in notes.items()}}
    return _changed(project, notes={order: note for order, note in merged.items() if note})


def set_flagged(project: Project, *, orders: Iterable[str], flagged: bool) -> Project:
    """Flagging an order also puts it back among those to review."""
    plan, chosen = project.plan, _known(project, orders)
    if flagged:
        return _changed(project, flagged=plan.flagged | chosen, reviewed=plan.reviewed - chosen)
    return _changed(project, flagged=plan.flagged - chosen)


def mark_reviewed(project: Project, *, orders: Iterable[str], reviewed: bool = True) -> Project:
    marked, chosen = project.plan.reviewed, _known(project, orders)
    return _changed(project, reviewed=marked | chosen if reviewed else marked - chosen)


def _known(project: Project, orders: Iterable[str]) -> frozenset[str]:
    chosen = frozenset(orders)
    require_orders(project.week, chosen)
    return chosen


def _changed(project: Project, **parts: Any) -> Project:
    plan = replace(project.plan, **parts)
    return project if plan == project.plan else replace(project, plan=plan)


def _recorded(project: Project, before: Evaluation, after: Evaluation, note: str) -> Project:
    plan = after.plan
    if orders := after.problem.order_ids(before.choice != after.choice):
        transport, stock = paid_apart(difference(after.figures.terms, before.figures.terms))
        entry = ManualChange(
            time=datetime.now().replace(microsecond=0),
            description=_describe(before, after, orders),
            orders=orders,
            transport_change=transport,
            stock_change=stock,
            note=note,
        )
        plan = replace(plan, history=(*plan.history, entry))
    return project if plan == project.plan else replace(project, plan=plan)


def _describe(before: Evaluation, after: Evaluation, orders: tuple[str, ...]) -> str:
    week, count = after.week, len(orders)
    labels = {warehouse.id: warehouse.label for warehouse in week.warehouses}
    if orders[0] not in after.plan.assignments:
        return tr_count(
            "Left {count} order with no warehouse", "Left {count} orders with no warehouse", count
        )
    targets = listing(dict.fromkeys(labels[after.plan.assignments[order]] for order in orders))
    if count > 1:
        return tr_count(
            "Moved {count} order to {target}",
            "Moved {count} orders to {target}",
            count,
            target=targets,
        )
    source = labels.get(before.plan.assignments.get(orders[0], ""))
    if source is None:
        return tr("Placed order {order} at {target}", order=orders[0], target=targets)
    return tr(
        "Moved order {order} from {source} to {target}",
        order=orders[0],
        source=source,
        target=targets,
    )


def _why_not(problem: Problem, order: str, warehouse: str) -> str:
    week, ruled = problem.week, problem.ruled_options
    place = week.warehouse_index[warehouse]
    label = week.warehouses[place].label
    found = np.flatnonzero((ruled.order == week.order_index[order]) & (ruled.warehouse == place))
    if not len(found):
        return tr("{warehouse} is not an option of order {order}.", warehouse=label, order=order)
    return tr(
        "Order {order} cannot load at {warehouse}. {reason}.",
        order=order,
        warehouse=label,
        reason=reason_text(int(ruled.ruled_out[found[0]])),
    )
