"""How the declared tables are known in a file: by which headers, and which is tried first."""

import re
from functools import lru_cache
from typing import NamedTuple

from solver.importing.values.cells import folded
from solver.tables import (
    ITEMS,
    OPTIONS,
    ORDERS,
    PLAN,
    RATES,
    STOCK,
    WAREHOUSES,
    Table,
    TableColumn,
    columns_by_name,
    row_tables,
)

STOCK_BY_DATE = "stock by date"

# Only units that change nothing: "cost (thousands)" must not pass for "cost".
_UNIT = re.compile(
    r"(?i)[(\[]\s*(eur|euros?|usd|gbp|days?|d[ií]as?|units?|uds?\.?|unidades)\s*[)\]]"
    r"|[ _]([ie]n[ _])?(eur|euros?|usd|gbp)\s*$|[ _][ie]n[ _](days|d[ií]as)\s*$"
)
_FILLER = re.compile(r"(?i)(?<=\w)[ _](del?|of)[ _](?=\w)")


class Layout(NamedTuple):
    """One way to head a table. Fields go by the names of its columns."""

    table: Table
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    date_columns: bool = False

    @property
    def kind(self) -> str:
        return STOCK_BY_DATE if self.date_columns else self.table.name.replace("_", " ")

    @property
    def numbers(self) -> set[str]:
        return {column.name for column in self.table.columns if column.kind.is_number}


def layouts() -> list[Layout]:
    """Other columns are allowed, so a header may fit several layouts: the first one wins.

    The tables with the most ordinary headers come last.
    """
    ordinary = [
        Layout(PLAN, ("order", "warehouse", "pinned"), ("note",)),
        *map(_layout, (ORDERS, OPTIONS, PLAN)),
        Layout(STOCK, ("warehouse", "item", "date", "quantity"), ("price",)),
        Layout(STOCK, ("warehouse", "item"), ("price",), date_columns=True),
        Layout(STOCK, ("warehouse", "item", "quantity"), ("price",), ("order", "customer")),
        *map(_layout, (RATES, ITEMS, WAREHOUSES)),
    ]
    placed = {layout.table for layout in ordinary}
    return [_layout(table) for table in row_tables() if table not in placed] + ordinary


def _layout(table: Table) -> Layout:
    required = tuple(column.name for column in table.columns if not column.optional)
    optional = tuple(column.name for column in table.columns if column.optional)
    return Layout(table, required, optional, table.without)


def known_headers() -> dict[str, tuple[str, ...]]:
    """Each field's headers, as `header_key` leaves them; of several, the earliest counts."""
    return {name: _headers_of(column) for name, column in columns_by_name().items()}


@lru_cache(maxsize=256)
def _headers_of(column: TableColumn) -> tuple[str, ...]:
    own = map(header_key, (column.name, column.header, column.spanish))
    return tuple(dict.fromkeys((*column.aliases.split(), *own)))


@lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    return folded(_FILLER.sub(" ", _UNIT.sub("", header)))


def field_named(name: str) -> str | None:
    """The field that a user means by a name in either language."""
    key, headers = header_key(name), known_headers()
    own = (field for field in headers if header_key(field) == key)
    headed = (
        f for f, c in columns_by_name().items() if key in map(header_key, (c.header, c.spanish))
    )
    others = (field for field in sorted(headers, reverse=True) if key in headers[field])
    return next(own, None) or next(headed, None) or next(others, None)
