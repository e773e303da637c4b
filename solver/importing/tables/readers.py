"""The table formats, each read from its columns into a part of the week."""

import datetime
from collections.abc import Callable
from dataclasses import replace

from solver.importing import values
from solver.importing.formats.grid import Cell
from solver.importing.parts import OptionsPart, OrdersPart, Part, PlanPart, RowsPart
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.declared import read_column, read_rows
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import STOCK_BY_DATE
from solver.importing.tables.stock_tables import read_stock, read_stock_by_date
from solver.importing.values.known_ids import same_text
from solver.importing.values.numerals import number_of
from solver.limits import MOST_ORDERS, TOO_MANY_ORDERS, require
from solver.plan import Plan
from solver.tables import ORDERS, WAREHOUSES
from solver.text import listing, tr
from solver.week import Line, Option, Order, Warehouse


def read_table(table: FoundTable, log: ReadingLog) -> Part:
    part = _READERS.get(table.layout.kind, read_rows)(table, log)
    ids = [
        c.name for c in table.layout.table.columns if c.kind.refers_to and c.name in table.fields
    ]
    return replace(part, id_columns={name: table.column(name) for name in ids})


def _orders(table: FoundTable, log: ReadingLog) -> Part:
    ids = values.ids(table.column("order"), log)
    require(len(set(ids)), MOST_ORDERS, TOO_MANY_ORDERS, table.grid.place)
    dates = _order_dates(table, ids, log)
    further = [column for column in ORDERS.row_columns if column.optional]
    stated = [read_column(table, column, log) for column in further]
    fields = ("date", *(column.name for column in further))
    line_at = _lines(table, log)
    heads: dict[str, tuple] = {}
    lines: dict[str, list[Line]] = {name: [] for name in ids}
    for row, name, *head in zip(table.rows, ids, dates, *stated, strict=True):
        heads[name] = _agreed(table, fields, row, name, heads.get(name), head, log)
        if row in line_at:
            lines[name].append(line_at[row])
    if doubled := [name for name, its in lines.items() if len(set(its)) < len(its)]:
        cause = tr(
            "These orders have the same line twice, and both count: {orders}.",
            orders=listing(doubled),
        )
        log.warn(cause, table.grid.place, tuple(doubled))
    attributes = [column.attribute for column in further]
    orders = (
        Order(name, date, tuple(lines[name]), **dict(zip(attributes, rest, strict=True)))
        for name, (date, *rest) in heads.items()
    )
    return OrdersPart(table.grid.place, tuple(orders), stated=frozenset(table.fields))


def _order_dates(table: FoundTable, ids: list[str], log: ReadingLog) -> list[datetime.date]:
    """An order's further rows may leave the date out."""
    cells = table.column("date").cells
    dated = {name for name, cell in zip(ids, cells, strict=True) if cell != ""}
    rows = zip(table.rows, ids, cells, strict=True)
    stated = table.only([row for row, name, cell in rows if cell != "" or name not in dated])
    dates = dict(zip(stated.rows, values.dates(stated.column("date"), log), strict=True))
    return [dates.get(row, values.NO_DATE) for row in table.rows]


def _agreed(
    table: FoundTable,
    fields: tuple[str, ...],
    row: int,
    name: str,
    known: tuple | None,
    head: list,
    log: ReadingLog,
) -> tuple:
    """What is said of an order as a whole: its rows may leave them out, but not differ."""
    if known is None or known == tuple(head) or not name:
        return tuple(head)
    for field, old, new in zip(fields, known, head, strict=True):
        stated = old and new and values.NO_DATE not in (old, new)
        if stated and same_text(str(old)) != same_text(str(new)):
            cause = tr(
                "This differs from an earlier row of order {order}. Give each truck its own id.",
                order=name,
            )
            log.error(cause, table.grid.place_at(row, table.fields[field]))
    pairs = zip(known, head, strict=True)
    return tuple(new if old in ("", None, values.NO_DATE) else old for old, new in pairs)


def _is_no_line(item: Cell, quantity: Cell) -> bool:
    """An ERP gives a line of mere text the quantity 0."""
    return values.is_blank(item) and (values.is_blank(quantity) or number_of(quantity, ".") == 0)


def _lines(table: FoundTable, log: ReadingLog) -> dict[int, Line]:
    """By row. A row with neither item nor quantity is an order that carries nothing yet."""
    cells = zip(table.rows, table.column("item").cells, table.column("quantity").cells, strict=True)
    loaded = table.only([row for row, *line in cells if not _is_no_line(*line)])
    items = values.ids(loaded.column("item"), log)
    quantities = values.quantities(loaded.column("quantity"), log)
    return dict(zip(loaded.rows, map(Line, items, quantities), strict=True))


def _options(table: FoundTable, log: ReadingLog) -> Part:
    orders = values.ids(table.column("order"), log)
    warehouses = values.ids(table.column("warehouse"), log)
    log.conventions.warehouses.update(warehouses)
    costs = values.amounts(table.column("cost"), log)
    delays = values.delays(table.column("delay"), log)
    by_order: dict[str, list[Option]] = {}
    for order, option in zip(orders, map(Option, warehouses, costs, delays), strict=True):
        by_order.setdefault(order, []).append(option)
    return OptionsPart(table.grid.place, by_order)


def _rates(table: FoundTable, log: ReadingLog) -> Part:
    part = read_rows(table, log)
    log.conventions.warehouses.update(rate.warehouse for rate in part.rows)
    return part


def _items(table: FoundTable, log: ReadingLog) -> Part:
    from_exporter = "unidadeshueco" in (values.folded(str(cell)) for cell in table.header)
    if from_exporter and table.grid.ends_mid_line and not table.grid.cut_off:
        cause = tr("The last row has no line end. Check that it is not cut off.")
        log.warn(cause, table.grid.place_at(len(table.grid.rows) - 1))
    return read_rows(table, log)


def _warehouses(table: FoundTable, log: ReadingLog) -> Part:
    """Of two names for one warehouse, the later counts."""
    ids, names = (read_column(table, column, log) for column in WAREHOUSES.columns)
    named = dict(zip(ids, names, strict=True))
    return RowsPart(table.grid.place, WAREHOUSES, tuple(map(Warehouse, named, named.values())))


def _plan(table: FoundTable, log: ReadingLog) -> Part:
    orders = values.ids(table.column("order"), log)
    warehouses = values.ids(table.column("warehouse"), log, optional=True)
    pinned = values.flags(table.column("pinned"), log)
    notes = values.texts(table.column("note"))
    chosen: dict[str, str] = {}
    for row, order, warehouse in zip(table.rows, orders, warehouses, strict=True):
        if chosen.setdefault(order, warehouse) != warehouse:
            cause = tr("The plan gives order {order} two warehouses.", order=order)
            log.error(cause, table.grid.place_at(row))
    plan = Plan(
        assignments={order: warehouse for order, warehouse in chosen.items() if warehouse},
        pins=frozenset(o for o, pin in zip(orders, pinned, strict=True) if pin and chosen[o]),
        notes={order: note for order, note in zip(orders, notes, strict=True) if note.strip()},
    )
    return PlanPart(table.grid.place, plan, frozenset(chosen), "pinned" in table.fields)


# For the tables that `read_rows` alone does not serve.
_READERS: dict[str, Callable[[FoundTable, ReadingLog], Part]] = {
    "orders": _orders,
    "options": _options,
    "rates": _rates,
    "items": _items,
    "stock": read_stock,
    STOCK_BY_DATE: read_stock_by_date,
    "plan": _plan,
    "warehouses": _warehouses,
}
