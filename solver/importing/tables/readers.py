"""The table formats, each read from its columns into a part of the week."""

import datetime
import math
from collections.abc import Callable
from dataclasses import replace

from solver.importing import values
from solver.importing.parts import (
    ItemsPart,
    OptionsPart,
    OrdersPart,
    Part,
    PlanPart,
    RatesPart,
    WarehousesPart,
)
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import Table
from solver.importing.tables.rule_tables import RULES, read_rules
from solver.importing.tables.stock_tables import read_stock, read_stock_by_date
from solver.importing.values.known_ids import same_text
from solver.limits import MOST_ORDERS, TOO_MANY_ORDERS, require
from solver.plan import Plan
from solver.text import listing, tr
from solver.week import Item, Line, Option, Order, Rate, Warehouse

_ID_KINDS = {kind: kind for kind in ("order", "zone", "customer", "item", "warehouse")} | {
    "allowed warehouse": "warehouse",
    "home warehouse": "warehouse",
    "item not served": "item",
}


def read_table(table: Table, log: ReadingLog) -> Part:
    part = _READERS[table.layout.kind](table, log)
    columns = {_ID_KINDS[f]: table.column(f) for f in table.fields if f in _ID_KINDS}
    return replace(part, id_columns=columns)


def _orders(table: Table, log: ReadingLog) -> Part:
    ids = values.ids(table.column("order"), log)
    require(len(set(ids)), MOST_ORDERS, TOO_MANY_ORDERS, table.grid.place)
    dates = _order_dates(table, ids, log)
    zones = values.ids(table.column("zone"), log, optional=True)
    customers = values.ids(table.column("customer"), log, optional=True)
    line_at = _lines(table, log)
    heads: dict[str, tuple[datetime.date, str, str]] = {}
    lines: dict[str, list[Line]] = {name: [] for name in ids}
    for row, name, *head in zip(table.rows, ids, dates, zones, customers, strict=True):
        heads[name] = _agreed(table, row, name, heads.get(name), head, log)
        if row in line_at:
            lines[name].append(line_at[row])
    if doubled := [name for name, its in lines.items() if len(set(its)) < len(its)]:
        cause = tr(
            "These orders have the same line twice, and both count: {orders}.",
            orders=listing(doubled),
        )
        log.warn(cause, table.grid.place, tuple(doubled))
    orders = (
        Order(name, date, tuple(lines[name]), (), zone, customer)
        for name, (date, zone, customer) in heads.items()
    )
    return OrdersPart(table.grid.place, tuple(orders))


def _order_dates(table: Table, ids: list[str], log: ReadingLog) -> list[datetime.date]:
    """An order's further rows may leave the date out."""
    cells = table.column("date").cells
    dated = {name for name, cell in zip(ids, cells, strict=True) if cell != ""}
    rows = zip(table.rows, ids, cells, strict=True)
    stated = table.only([row for row, name, cell in rows if cell != "" or name not in dated])
    dates = dict(zip(stated.rows, values.dates(stated.column("date"), log), strict=True))
    return [dates.get(row, values.NO_DATE) for row in table.rows]


def _agreed(
    table: Table, row: int, name: str, known: tuple | None, head: list, log: ReadingLog
) -> tuple:
    """An order's date, zone and customer: its rows may leave them out, but not differ."""
    if known is None or known == tuple(head) or not name:
        return tuple(head)
    for field, old, new in zip(("date", "zone", "customer"), known, head, strict=True):
        stated = old and new and values.NO_DATE not in (old, new)
        if stated and same_text(str(old)) != same_text(str(new)):
            cause = tr(
                "This differs from an earlier row of order {order}. Give each truck its own id.",
                order=name,
            )
            log.error(cause, table.grid.place_at(row, table.fields[field]))
    pairs = zip(known, head, strict=True)
    return tuple(new if old in ("", values.NO_DATE) else old for old, new in pairs)


def _lines(table: Table, log: ReadingLog) -> dict[int, Line]:
    """By row. A row with neither item nor quantity is an order that carries nothing yet."""
    cells = zip(table.rows, table.column("item").cells, table.column("quantity").cells, strict=True)
    loaded = table.only([row for row, *line in cells if not all(map(values.is_blank, line))])
    items = values.ids(loaded.column("item"), log)
    quantities = values.quantities(loaded.column("quantity"), log)
    return dict(zip(loaded.rows, map(Line, items, quantities), strict=True))


def _trips(table: Table, owner: str, log: ReadingLog) -> list[tuple[str, Option]]:
    owners = values.ids(table.column(owner), log)
    warehouses = values.ids(table.column("warehouse"), log)
    log.conventions.warehouses.update(warehouses)
    costs = values.amounts(table.column("cost"), log)
    delays = values.delays(table.column("delay"), log)
    return list(zip(owners, map(Option, warehouses, costs, delays), strict=True))


def _options(table: Table, log: ReadingLog) -> Part:
    by_order: dict[str, list[Option]] = {}
    for order, option in _trips(table, "order", log):
        by_order.setdefault(order, []).append(option)
    return OptionsPart(table.grid.place, by_order)


def _rates(table: Table, log: ReadingLog) -> Part:
    rates: dict[tuple[str, str], Rate] = {}
    for row, (zone, option) in zip(table.rows, _trips(table, "zone", log), strict=True):
        rate = Rate(zone, *option)
        if rates.setdefault((zone, rate.warehouse), rate) != rate and zone and rate.warehouse:
            cause = tr(
                "Zone {zone} already has another rate from {warehouse}.",
                zone=zone,
                warehouse=rate.warehouse,
            )
            log.error(cause, table.grid.place_at(row))
    return RatesPart(table.grid.place, tuple(rates.values()))


def _items(table: Table, log: ReadingLog) -> Part:
    ids = values.ids(table.column("item"), log)
    prices = values.amounts(table.column("price"), log, blank=math.nan)
    names = values.texts(table.column("name"))
    items: dict[str, Item] = {}
    for row, item, price, name in zip(table.rows, ids, prices, names, strict=True):
        stated = Item(item, None if math.isnan(price) else price, name.strip())
        if items.setdefault(item, stated).price != stated.price and item:
            cause = tr("Item {item} already has another price.", item=item)
            log.error(cause, table.grid.place_at(row))
    from_exporter = "unidadeshueco" in (values.folded(str(cell)) for cell in table.header)
    if from_exporter and table.grid.ends_mid_line and not table.grid.cut_off:
        cause = tr("The last row has no line end. Check that it is not cut off.")
        log.warn(cause, table.grid.place_at(len(table.grid.rows) - 1))
    return ItemsPart(table.grid.place, tuple(items.values()))


def _warehouses(table: Table, log: ReadingLog) -> Part:
    ids = values.ids(table.column("warehouse"), log)
    names = dict(zip(ids, map(str.strip, values.texts(table.column("name"))), strict=True))
    return WarehousesPart(table.grid.place, tuple(map(Warehouse, names, names.values())))


def _plan(table: Table, log: ReadingLog) -> Part:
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


_READERS: dict[str, Callable[[Table, ReadingLog], Part]] = {
    "orders": _orders,
    "options": _options,
    "rates": _rates,
    "items": _items,
    "stock": read_stock,
    "stock by date": read_stock_by_date,
    "plan": _plan,
    "warehouses": _warehouses,
    **dict.fromkeys(RULES, read_rules),
}
