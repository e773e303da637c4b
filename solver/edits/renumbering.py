"""Everything that a project holds by order id, carried to other ids."""

from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

from solver.edits.effects import with_every_plan
from solver.plan import Plan
from solver.project import Project
from solver.tables import row_tables
from solver.tables.ids import with_new_ids


def renumbered(project: Project, names: Mapping[str, str]) -> Project:
    """`names` maps ids to new ones, or to "" for an order that is gone. Other ids stay.

    The week's own list of orders is left to the caller.
    """
    if not names:
        return project
    for table in row_tables():
        if (holders := table.referring_to("order")) and (rows := table.rows(project.week)):
            week = table.with_rows(project.week, with_new_ids(rows, holders, names))
            project = replace(project, week=week)
    if project.issued:
        new_ids = {order: names.get(order, order) for order in project.week.order_index}
        project = replace(project, issued=project.issued.renumbered(new_ids))
    if project.former_ids:
        former_ids = (_keyed(former, names) for former in project.former_ids)
        project = replace(project, former_ids=tuple(filter(None, former_ids)))
    return with_every_plan(project, lambda plan: renumbered_plan(plan, names))


def renumbered_plan(plan: Plan, names: Mapping[str, str]) -> Plan:
    """Each set of a plan holds order ids, and each of its mappings is keyed by them."""
    parts: dict[str, Any] = {}
    for field in fields(plan):
        part = getattr(plan, field.name)
        if isinstance(part, frozenset):
            parts[field.name] = _among(part, names)
        elif isinstance(part, Mapping):
            parts[field.name] = _keyed(part, names)
    taken = set(names.values())

    def recorded(orders: tuple[str, ...]) -> tuple[str, ...]:
        """The history remembers an order that is gone, until another truck bears its id."""
        known = (order for order in orders if names.get(order) or order not in taken)
        return tuple(names.get(order) or order for order in known)

    return replace(
        plan,
        history=tuple(entry._replace(orders=recorded(entry.orders)) for entry in plan.history),
        bound=plan.bound and replace(plan.bound, pins=_among(plan.bound.pins, names)),
        **parts,
    )


def _keyed(table: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    staying = {order: value for order, value in table.items() if order not in names}
    return staying | {names[order]: value for order, value in table.items() if names.get(order)}


def _among(orders: frozenset[str], names: Mapping[str, str]) -> frozenset[str]:
    return frozenset(names.get(order, order) for order in orders) - {""}
