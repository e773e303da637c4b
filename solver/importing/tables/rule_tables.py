"""The five tables of business rules."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from solver.importing import values
from solver.importing.formats.grid import RawColumn
from solver.importing.parts import (
    ClosuresPart,
    CustomerWarehousesPart,
    HomeWarehousesPart,
    ItemsNotServedPart,
    Part,
    RulePart,
    SeasonalDelaysPart,
)
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import Table
from solver.rules import Closure, CustomerWarehouse, HomeWarehouse, ItemNotServed, SeasonalDelay
from solver.text import tr

# A layout's required columns are in the order of its rule's fields.
RULES: dict[str, tuple[type[RulePart], Callable[..., Any]]] = {
    "customer warehouses": (CustomerWarehousesPart, CustomerWarehouse),
    "items not served": (ItemsNotServedPart, ItemNotServed),
    "seasonal delays": (SeasonalDelaysPart, SeasonalDelay),
    "home warehouses": (HomeWarehousesPart, HomeWarehouse),
    "closures": (ClosuresPart, Closure),
}
_CONVERTERS: dict[str, Callable[[RawColumn, ReadingLog], Sequence[object]]] = {
    **dict.fromkeys(
        ("first day", "last day", "closed from", "closed until"),
        partial(values.dates, spread="any"),
    ),
    "extra days": values.delays,
}


def read_rules(table: Table, log: ReadingLog) -> Part:
    part, make = RULES[table.layout.kind]
    columns = [
        _CONVERTERS.get(field, values.ids)(table.column(field), log)
        for field in table.layout.required
    ]
    rules = list(map(make, *columns))
    homes: dict[str, str] = {}
    for row, rule in zip(table.rows, rules, strict=True):
        place = table.grid.place_at(row)
        if isinstance(rule, Closure | SeasonalDelay):
            if values.NO_DATE < rule.last_day < rule.first_day:
                log.error(tr("The last day is before the first."), place)
        elif (
            isinstance(rule, HomeWarehouse)
            and homes.setdefault(rule.zone, rule.warehouse) != rule.warehouse
        ):
            log.error(tr("Zone {zone} already has a home warehouse.", zone=rule.zone), place)
    return part(table.grid.place, tuple(rules))
