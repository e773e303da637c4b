"""A newer week in place of a project's own, with all that was said of each truck carried over."""

from collections.abc import Mapping
from dataclasses import fields, replace

from solver.edits.effects import with_every_plan, with_week
from solver.edits.renumbering import renumbered
from solver.edits.shipping import rolled_forward
from solver.errors import Notice
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week
from solver.scoring.proof import seal, standing_bound
from solver.text import tr
from solver.updating.affected import affected_by_tables
from solver.updating.notices import notices_of
from solver.updating.report import Pair, Update
from solver.updating.trucks import match_trucks
from solver.week import Order, Week


def updated(project: Project, week: Week) -> tuple[Project, Update, list[Notice]]:
    """`week` lists the project's warehouses and items first."""
    known_shipped = len(project.week.shipments)
    project, week = rolled_forward(project, week)
    old = project.week
    shipped = set(old.shipment_of)
    if week.orders == old.orders:
        earlier = {name: name for name in old.order_index}
    else:
        earlier = match_trucks(old.orders, week.orders, shipped)
    pairs = [
        _pair(old.orders[old.order_index[earlier[order.id]]], order)
        for order in week.orders
        if order.id in earlier
    ]
    matched = set(earlier.values())
    missing = [order for order in old.orders if order.id not in matched]
    unlisted = _under_free_ids([order for order in missing if order.id in shipped], week)
    ids_last = all(new == former for new, former in earlier.items())
    update = Update(
        same=(*(pair for pair in pairs if not _is_changed(pair, ids_last)), *unlisted),
        changed=tuple(pair for pair in pairs if _is_changed(pair, ids_last)),
        added=tuple(order for order in week.orders if order.id not in earlier),
        removed=tuple(order for order in missing if order.id not in shipped),
        shipped=len(old.shipments) - known_shipped,
    )
    known = {pair.after.id: pair.after for pair in pairs}
    orders = (*(known.get(o.id, o) for o in week.orders), *(pair.after for pair in unlisted))
    after = _with_orders(project, _sharing(replace(week, orders=orders), old), update)
    return after, update, notices_of(project, update, unlisted)


def _pair(old: Order, new: Order) -> Pair:
    """An agreed date stands, unless the export brings a third one."""
    if old.asked_date and not new.asked_date and new.date in (old.date, old.asked_date):
        new = new._replace(date=old.date, asked_date=old.asked_date)
    return Pair(old, new)


def _is_changed(pair: Pair, ids_last: bool) -> bool:
    """A truck that is known by its date, place and lines is the same, whatever its options."""
    differences = pair.differences
    return bool(differences) and (ids_last or differences != ["options"])


def _under_free_ids(orders: list[Order], week: Week) -> tuple[Pair, ...]:
    taken, pairs = set(week.order_index), []
    for order in orders:
        name = order.id
        while name in taken:
            name = tr("{order} (left)", order=name)
        taken.add(name)
        pairs.append(Pair(order, order._replace(id=name)))
    return tuple(pairs)


def _sharing(week: Week, old: Week) -> Week:
    """The views tell what changed by identity."""
    names = [field.name for field in fields(week)]
    same = {name: getattr(old, name) for name in names if getattr(old, name) == getattr(week, name)}
    return old if len(same) == len(names) else replace(week, **same)


def _with_orders(project: Project, week: Week, update: Update) -> Project:
    if week is project.week:
        return project
    pairs = (*update.same, *update.changed)
    before = _under_new_ids(project, {pair.before.id: pair.after.id for pair in pairs})
    # The tables that name orders, and that the import left alone.
    held = [f.name for f in fields(week) if getattr(week, f.name) is getattr(project.week, f.name)]
    week = replace(week, **{name: getattr(before.week, name) for name in held if name != "orders"})
    affected = {pair.after.id for pair in pairs if pair.differences}
    affected.update(order.id for order in update.added)
    only_reordered = not affected and not update.removed
    if only_reordered and replace(week, orders=before.week.orders) == before.week:
        return replace(_with_proofs_kept(before, week), week=week)
    if project.plan.assignments:
        affected |= affected_by_tables(before, week)
    return with_week(before, week, affected)


def _under_new_ids(project: Project, new_ids: Mapping[str, str]) -> Project:
    """The project as it was, less the trucks that are gone."""
    week = project.week
    names = {name: new_ids.get(name, "") for name in week.order_index if new_ids.get(name) != name}
    if not names:
        return project
    project = renumbered(project, names)
    week = project.week
    if any(names.values()):
        former = {new: old for old, new in new_ids.items()}
        project = replace(project, former_ids=(former, *project.former_ids))
    orders = (order._replace(id=new_ids[order.id]) for order in week.orders if order.id in new_ids)
    return replace(project, week=replace(week, orders=tuple(orders)))


def _with_proofs_kept(project: Project, week: Week) -> Project:
    """A bound holds for the same trucks in any order, though their fingerprint differs."""
    if not any(plan.bound for plan in (project.plan, *project.kept_plans)):
        return project
    old, new, objective = compile_week(project.week), compile_week(week), project.settings.objective

    def proven(plan: Plan) -> Plan:
        bound = standing_bound(plan, old, objective, old.choice_of(plan.assignments))
        if bound is None:
            return plan
        choice = new.choice_of(plan.assignments)
        bound = seal(bound.value, new, objective, choice, bound.pins, bound.replanned)
        return replace(plan, bound=bound)

    return with_every_plan(project, proven)
