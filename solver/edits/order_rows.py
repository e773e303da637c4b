"""Orders entered as the rows of a table, where a row gives only some of an order's fields."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from solver.edits.matching import id_finder, spelling_finder
from solver.edits.orders import add_orders, change_orders
from solver.errors import InputError
from solver.project import Project
from solver.text import tr
from solver.week import Line, Order

# Any of "order", "quantity", "lines" and the plain fields below. Lines are pairs of an item
# and its units, or None to keep the order's. A new row needs a date. Other keys are passed over.
Entries = Mapping[str, Any]
_PLAIN_FIELDS = ("date", "zone", "customer", "latest_date", "asked_date")


def enter_orders(
    project: Project, *, changes: Mapping[int, Entries], added: Sequence[Entries]
) -> tuple[Project, dict[str, Entries]]:
    """`changes` go by position in the week. Also gives each order's row, by the id it now has."""
    week = project.week
    find_item, spelt = id_finder(week.items), spelling_finder(week)

    def entered(order: Order, entries: Entries) -> Order:
        names = {
            field: spelt(field, entries[field], getattr(order, field))
            for field in ("zone", "customer")
            if field in entries
        }
        return _entered(order, {**entries, **names}, find_item)

    def changed_from(old: Order, entries: Entries) -> Order:
        """Another date for a planned order is an agreed one, which an import must not undo."""
        new = entered(old, entries)
        agreed = new.date != old.date and old.id in project.plan.assignments
        return new._replace(asked_date=new.asked_date or old.date) if agreed else new

    changed = {
        week.orders[row].id: changed_from(week.orders[row], each) for row, each in changes.items()
    }
    project = change_orders(project, orders=changed)
    new = _merged([(entered(Order("", each["date"]), each), each) for each in added])
    if new:
        project = add_orders(project, orders=[order for order, _ in new])
    rows = [*changes.items(), *enumerate((entries for _, entries in new), len(week.orders))]
    return project, {project.week.orders[row].id: entries for row, entries in rows}


def _merged(rows: Sequence[tuple[Order, Entries]]) -> list[tuple[Order, Entries]]:
    """Rows that share an id are the lines of one order, as in the order files."""
    found: dict[object, tuple[Order, Entries]] = {}
    for position, (order, entries) in enumerate(rows):
        first, first_entries = found.setdefault(order.id or position, (order, entries))
        if first is order:
            continue
        if order.date != first.date or order.zone not in ("", first.zone):
            raise InputError(
                tr("The rows of order {order} differ in date or zone.", order=order.id)
            )
        found[order.id] = first._replace(lines=first.lines + order.lines), first_entries
    return list(found.values())


def _entered(order: Order, entries: Entries, find_item: Callable[[str], str]) -> Order:
    fields = {key: entries[key] for key in _PLAIN_FIELDS if key in entries}
    lines, units = order.lines, entries.get("quantity")
    if "lines" in entries:
        had = sum(line.quantity for line in lines)
        lines = tuple(
            Line(find_item(item), had if quantity is None else quantity)
            for item, quantity in entries["lines"]
        )
    if "quantity" in entries and (units or 0) != sum(line.quantity for line in lines):
        if len(lines) == 1 and units is None:
            raise InputError(tr("Enter the units, or delete the line in the table below."))
        if len(lines) == 1:
            lines = (Line(lines[0].item, entries["quantity"]),)
        elif not lines:
            raise InputError(tr("Enter the item before its units."))
        elif units is not None or "lines" not in entries:
            raise InputError(
                tr(
                    "Order {order} has several lines. Change their units in the table below.",
                    order=entries.get("order", order.id),
                )
            )
    return order._replace(id=entries.get("order", order.id), lines=lines, **fields)
