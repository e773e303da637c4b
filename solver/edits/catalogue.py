"""Items and warehouses. A new id, or a deletion, is carried through all that names them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from solver.edits import values
from solver.edits.effects import require_items, require_warehouses, with_every_plan, with_week
from solver.errors import InputError
from solver.plan import Plan
from solver.project import Project
from solver.tables import ITEMS, WAREHOUSES, row_tables
from solver.tables.ids import with_new_ids
from solver.text import listing, tr
from solver.week import Item, Warehouse, Week

Names = Mapping[str, str]  # from an old id to its new one; to "" where it is deleted


def add_items(project: Project, *, items: Sequence[Item]) -> Project:
    listed = _checked_items((*project.week.items, *items))
    return with_week(project, replace(project.week, items=listed))


def change_items(project: Project, *, items: Mapping[str, Item]) -> Project:
    """Replace each item named by a key."""
    old = project.week
    require_items(old, items)
    listed = _checked_items([items.get(item.id, item) for item in old.items])
    pairs = list(zip(old.items, listed, strict=True))
    repriced = {was.id: now.price for was, now in pairs if was.price != now.price}
    for name in (name for name, price in repriced.items() if price is None):
        if _carrying(old, {name}):
            raise InputError(
                tr(
                    "{item} is ordered, so it needs a price. Enter 0 if a shortage costs nothing.",
                    item=name,
                )
            )
    week = _renamed(old, "item", {was.id: now.id for was, now in pairs if was.id != now.id})
    return with_week(project, replace(week, items=listed), _carrying(old, set(repriced)))


def delete_items(project: Project, *, items: Iterable[str]) -> Project:
    """Their stock, their rules and the order lines that ask for them go too."""
    old, gone = project.week, dict.fromkeys(items, "")
    require_items(old, gone)
    kept = tuple(item for item in old.items if item.id not in gone)
    week = replace(_renamed(old, "item", gone), items=kept)
    return with_week(project, week, _carrying(old, set(gone)))


def add_warehouses(project: Project, *, warehouses: Sequence[Warehouse]) -> Project:
    listed = _checked_warehouses((*project.week.warehouses, *warehouses))
    return with_week(project, replace(project.week, warehouses=listed))


def change_warehouses(project: Project, *, warehouses: Mapping[str, Warehouse]) -> Project:
    """Replace each warehouse named by a key."""
    old = project.week
    require_warehouses(old, warehouses)
    listed = _checked_warehouses([warehouses.get(place.id, place) for place in old.warehouses])
    pairs = zip(old.warehouses, listed, strict=True)
    names = {was.id: now.id for was, now in pairs if was.id != now.id}
    if names:
        project = with_every_plan(project, partial(_reassigned, names=names))
        if project.issued:
            project = replace(project, issued=project.issued.with_warehouse_ids(names))
    return with_week(project, replace(_renamed(old, "warehouse", names), warehouses=listed))


def delete_warehouses(project: Project, *, warehouses: Iterable[str]) -> Project:
    """Their stock, rates, rules and options go too, and the orders there lose their warehouse."""
    old, gone = project.week, dict.fromkeys(warehouses, "")
    require_warehouses(old, gone)
    kept = tuple(place for place in old.warehouses if place.id not in gone)
    week = replace(_renamed(old, "warehouse", gone), warehouses=kept)
    # Dropping a customer's last rule would silently free it to load anywhere.
    bound = {rule.customer for rule in old.rules.customer_warehouses}
    if freed := sorted(bound - {rule.customer for rule in week.rules.customer_warehouses}):
        raise InputError(
            tr(
                "These customers may load nowhere else, so change their rules first: {customers}.",
                customers=listing(freed),
            )
        )
    stranded = [order for order, place in project.plan.assignments.items() if place in gone]
    project = with_week(project, week, (order for order in stranded if order in old.order_index))
    return with_every_plan(project, partial(_reassigned, names=gone))


def _checked_items(items: Sequence[Item]) -> tuple[Item, ...]:
    checked = values.checked_rows(ITEMS, items)
    if repeat := values.first_repeat(item.id for item in checked):
        raise InputError(tr("There is already an item {name}.", name=repeat))
    return checked


def _checked_warehouses(warehouses: Sequence[Warehouse]) -> tuple[Warehouse, ...]:
    checked = values.checked_rows(WAREHOUSES, warehouses)
    # Tables show and accept names, so one name must not stand for two warehouses.
    names = (name for place in checked for name in {place.id, place.label})
    if repeat := values.first_repeat(names):
        raise InputError(tr("There is already a warehouse {name}.", name=repeat))
    return checked


def _carrying(week: Week, items: set[str]) -> list[str]:
    if not items:
        return []
    return [order.id for order in week.orders for line in order.lines if line.item in items]


def _renamed(week: Week, field: str, names: Names) -> Week:
    """The week with new ids in each row's `field`, "warehouse" or "item"."""
    if not names:
        return week
    seen: dict[Any, Any] = {}  # orders share most of their lines and options

    def renamed(row: Any) -> Any:
        if row not in seen:
            seen[row] = row._replace(**{field: names[getattr(row, field)]})
        return seen[row]

    def rows(old: tuple[Any, ...]) -> tuple[Any, ...]:
        if not old or field not in old[0]._fields:
            return old
        at = old[0]._fields.index(field)
        if names.keys().isdisjoint([row[at] for row in old]):
            return old
        return tuple([renamed(r) if r[at] in names else r for r in old if names.get(r[at]) != ""])

    orders = []
    for order in week.orders:
        lines, options = rows(order.lines), rows(order.options)
        same = lines is order.lines and options is order.options
        orders.append(order if same else order._replace(lines=lines, options=options))
    stock = {}
    for (warehouse, item), levels in week.stock.items():
        if field == "item":
            item = names.get(item, item)
        else:
            warehouse = names.get(warehouse, warehouse)
        if warehouse and item:
            stock[warehouse, item] = levels
    for table in row_tables():
        if not table.lists:
            kept = with_new_ids(table.rows(week), table.referring_to(field), names)
            week = table.with_rows(week, kept)
    return replace(week, orders=tuple(orders), stock=stock)


def _reassigned(plan: Plan, names: Names) -> Plan:
    places = {order: names.get(place, place) for order, place in plan.assignments.items()}
    lost = {order for order, place in places.items() if not place}
    return replace(
        plan,
        assignments={order: place for order, place in places.items() if place},
        pins=plan.pins - lost,
        remainder=plan.remainder - lost,
    )
