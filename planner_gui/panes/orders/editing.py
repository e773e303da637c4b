"""What typing and pasting in the order table does to the week and the plan."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from planner_gui.panes.tables.records import id_finder, spelling_finder
from planner_gui.spreadsheet.cells import Kind, parse
from planner_gui.spreadsheet.sheet import Editing, Entries
from solver.edits import orders as order_edits
from solver.edits import plan as plan_edits
from solver.errors import InputError
from solver.project import Project
from solver.review import decisions
from solver.scoring.evaluation import Evaluation
from solver.text import tr
from solver.week import Line, Order

_TIMES = " × "


@lru_cache(maxsize=32_768)
def lines_text(lines: tuple[Line, ...]) -> str:
    """One line is just its item, as the next column has its units. Several spell theirs out."""
    if len(lines) == 1:
        return lines[0].item
    return "; ".join([f"{item}{_TIMES}{quantity}" for item, quantity in lines])


def order_editing(evaluation: Evaluation) -> Editing:
    week = evaluation.week

    def ids(rows: Sequence[int]) -> list[str]:
        return [week.orders[row].id for row in rows]

    def write(
        project: Project, changes: Mapping[int, Entries], added: Sequence[Entries]
    ) -> Project:
        find_item, spelt = id_finder(week.items), spelling_finder(week)
        for row, entries in (*changes.items(), *((None, entries) for entries in added)):
            for key in entries.keys() & {"zone", "customer"}:
                old = "" if row is None else getattr(week.orders[row], key)
                entries[key] = spelt(key, entries[key], old)
        changed = {
            week.orders[row].id: _entered(week.orders[row], entries, find_item)
            for row, entries in changes.items()
        }
        project = order_edits.change_orders(project, orders=changed)
        new = _new_orders(added, find_item)
        if new:
            project = order_edits.add_orders(project, orders=[order for order, _ in new])
        rows = [*changes.items(), *enumerate((entries for _, entries in new), len(week.orders))]
        by_id = {project.week.orders[row].id: entries for row, entries in rows}
        return _with_plan_entries(project, by_id, evaluation)

    def add(project: Project, like: int | None) -> Project:
        order = Order("", week.first_day)
        if like is not None:
            order = order._replace(date=week.orders[like].date)
        return order_edits.add_orders(project, orders=[order])

    return Editing(
        title=tr("Orders"),
        write=write,
        add=add,
        delete=lambda project, rows: order_edits.delete_orders(project, orders=ids(rows)),
        duplicate=lambda project, rows: order_edits.duplicate_orders(project, orders=ids(rows)),
        new_row_hint=tr("Type or paste here to add orders"),
        defaults={"date": week.first_day},
    )


def _new_orders(
    added: Sequence[Entries], find_item: Callable[[str], str]
) -> list[tuple[Order, Entries]]:
    """Rows that share an id are the lines of one order, as in the order files."""
    found: dict[object, tuple[Order, Entries]] = {}
    for position, entries in enumerate(added):
        order = _entered(Order("", entries["date"]), entries, find_item)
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
    fields = {key: entries[key] for key in ("date", "zone", "customer") if key in entries}
    lines, units = order.lines, entries.get("quantity")
    if "item" in entries:
        had = sum(line.quantity for line in lines)
        lines = tuple(
            Line(find_item(item), had if quantity is None else quantity)
            for item, quantity in _read_lines(entries["item"], order)
        )
    if "quantity" in entries and (units or 0) != sum(line.quantity for line in lines):
        if len(lines) == 1 and units is None:
            raise InputError(tr("Enter the units, or delete the line in the table below."))
        if len(lines) == 1:
            lines = (Line(lines[0].item, entries["quantity"]),)
        elif not lines:
            raise InputError(tr("Enter the item before its units."))
        elif units is not None or "item" not in entries:
            raise InputError(
                tr(
                    "Order {order} has several lines. Change their units in the table below.",
                    order=entries.get("order", order.id),
                )
            )
    return order._replace(id=entries.get("order", order.id), lines=lines, **fields)


def _read_lines(text: str, order: Order) -> list[tuple[str, int | None]]:
    """The reverse of `lines_text`."""
    if _TIMES not in text:
        return [(text, None)] if text else []
    lines = []
    for part in text.split(";"):
        item, _, units = part.rpartition(_TIMES)
        if not item.strip() or not units.strip():
            raise InputError(tr("Write several lines like this: crate × 200; pallet × 30."))
        lines.append((item.strip(), parse(Kind.WHOLE, units, order.date)))
    return lines


def _with_plan_entries(
    project: Project, by_id: Mapping[str, Entries], evaluation: Evaluation
) -> Project:
    def column(key: str) -> Entries:
        return {order: entries[key] for order, entries in by_id.items() if key in entries}

    places, find, previous = (
        column("warehouse"),
        id_finder(project.week.warehouses),
        evaluation.problem,
    )
    if moves := {order: find(place) for order, place in places.items() if place}:
        project = plan_edits.move_orders(project, moves=moves, previous=previous)
    if emptied := (places.keys() - moves.keys()) & project.plan.assignments.keys():
        project = plan_edits.unassign_orders(project, orders=emptied, previous=previous)
    for pinned in (True, False):
        if orders := [order for order, state in column("pinned").items() if state is pinned]:
            project = decisions.pin(project, orders=orders, pinned=pinned)
    if notes := column("note"):
        project = plan_edits.set_notes(project, notes=notes)
    return project
