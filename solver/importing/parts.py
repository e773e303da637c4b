"""What a file contributes to a week, whichever format it came in."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from solver.errors import Place
from solver.importing.formats.grid import RawColumn
from solver.importing.reading_log import ReadingLog
from solver.importing.values import NO_DATE, id_of
from solver.limits import require_horizon
from solver.plan import Plan
from solver.records import cells_of, fields_of
from solver.tables import OPTIONS, ORDERS, PLAN, STOCK, Table, columns_by_name
from solver.tables.ids import with_new_ids
from solver.tables.kinds import ID_KINDS
from solver.text import day, tr
from solver.week import Option, Order


@dataclass(frozen=True)
class StockExport:
    """Its errors and warnings count only if it is the export that is used."""

    first_day: datetime.date
    days: int
    levels: Mapping[tuple[str, str], tuple[int, ...]]
    log: ReadingLog = field(default_factory=ReadingLog)
    is_dated: bool = True  # an export of one day is a snapshot, and may state no date

    @property
    def last_day(self) -> datetime.date:
        return self.first_day + datetime.timedelta(days=self.days - 1)


@dataclass(frozen=True)
class Part:
    place: Place
    table: Table = field(init=False, repr=False)
    # By the names of the columns.
    id_columns: Mapping[str, RawColumn] = field(default_factory=dict, kw_only=True, compare=False)
    sheets: tuple[Place, ...] = field(default=(), kw_only=True)  # of a table: all that it lies in

    def place_of(self, kind: str, name: str) -> Place | None:
        """Where an id of this kind (item, zone...) is first written."""
        declared = columns_by_name()
        for column in (c for f, c in self.id_columns.items() if declared[f].kind.refers_to == kind):
            for cell in dict.fromkeys(column.cells):
                if id_of(cell) == name:
                    return column.place_of(column.cells.index(cell))
        return None


@dataclass(frozen=True)
class OrdersPart(Part):
    table = ORDERS
    orders: tuple[Order, ...]
    lists_options: bool = False
    stated: frozenset[str] = frozenset()  # the names of the columns that the file has


@dataclass(frozen=True)
class OptionsPart(Part):
    table = OPTIONS
    by_order: Mapping[str, list[Option]]


@dataclass(frozen=True)
class StockPart(Part):
    table = STOCK
    exports: tuple[StockExport, ...]
    in_blocks: bool = False
    unit_costs: "RowsPart | None" = None  # as a table of items
    unit_cost_log: ReadingLog = field(default_factory=ReadingLog)  # counts only if they are used


@dataclass(frozen=True)
class RowsPart(Part):
    """Any table that is a plain list of rows."""

    table: Table
    rows: tuple[Any, ...]


@dataclass(frozen=True)
class PlanPart(Part):
    table = PLAN
    plan: Plan
    orders: frozenset[str] = frozenset()  # all that it names, with or without a warehouse
    has_pins: bool = False


def check_horizon(dates: Iterable[datetime.date], place: Place, log: ReadingLog) -> bool:
    """Whether the dates are sound and follow each other day by day."""
    dates = list(dates)
    if NO_DATE in dates:
        return False
    require_horizon((max(dates) - min(dates)).days + 1, place)
    for before, after in pairwise(dates):
        if (after - before).days != 1:
            cause = tr(
                "The stock's dates must follow each other day by day, but {before} is followed "
                "by {after}.",
                before=day(before),
                after=day(after),
            )
            log.error(cause, place)
            return False
    return True


def repeated_stock_row(warehouse: str, item: str) -> str:
    return tr("The stock of {item} at {warehouse} is given twice.", item=item, warehouse=warehouse)


Names = Mapping[str, Mapping[str, str]]  # for each kind of id, the new spelling of the old


def ids_of(part: Part) -> dict[str, Iterable[str]]:
    match part:
        case OrdersPart(orders=orders):
            return {
                "order": (order.id for order in orders),
                "zone": (order.zone for order in orders),
                "customer": (order.customer for order in orders),
                "item": (line.item for order in orders for line in order.lines),
                "warehouse": (option.warehouse for order in orders for option in order.options),
            }
        case OptionsPart(by_order=by_order):
            trips = (option.warehouse for options in by_order.values() for option in options)
            return {"order": by_order, "warehouse": trips}
        case StockPart(exports=exports):
            keys = [key for export in exports for key in export.levels]
            return {"warehouse": (key[0] for key in keys), "item": (key[1] for key in keys)}
        case RowsPart(table=table, rows=rows):
            return {kind: table.ids_in(rows, kind) for kind in ID_KINDS}
    return {}


def renamed(part: Part, names: Names) -> Part:
    def row(record: Any, own: str = "") -> Any:
        kinds = (own if name == "id" else name for name in fields_of(record))
        cells = zip(kinds, cells_of(record), strict=True)
        return record._make(names[k].get(cell, cell) if k in names else cell for k, cell in cells)

    def rows(records: Iterable[Any]) -> tuple[Any, ...]:
        return tuple(map(row, records))

    def order(old: Order) -> Order:
        return row(old, "order")._replace(lines=rows(old.lines), options=rows(old.options))

    match part:
        case OrdersPart():
            return replace(part, orders=tuple(map(order, part.orders)))
        case OptionsPart():
            by_order: dict[str, list[Any]] = {}
            for name, options in part.by_order.items():
                by_order.setdefault(names["order"].get(name, name), []).extend(rows(options))
            return replace(part, by_order=by_order)
        case StockPart():
            places, items = names["warehouse"], names["item"]
            levels = (
                {(places.get(w, w), items.get(i, i)): days for (w, i), days in each.levels.items()}
                for each in part.exports
            )
            pairs = zip(part.exports, levels, strict=True)
            exports = tuple(replace(old, levels=new) for old, new in pairs)
            costs: Any = part.unit_costs and renamed(part.unit_costs, names)
            return replace(part, exports=exports, unit_costs=costs)
        case RowsPart(table=table, rows=listed):
            for kind, new in names.items():
                listed = with_new_ids(listed, table.referring_to(kind), new)
            return replace(part, rows=listed)
    return part
