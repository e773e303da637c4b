"""A week as its input tables: for the workbook, the template and made-up weeks alike."""

from collections.abc import Sequence
from itertools import compress
from operator import attrgetter
from typing import Any

from solver.exporting.formats.sheets import ExportColumn, Kind, Row, Sheet
from solver.exporting.headings import in_language, spelled
from solver.tables import OPTIONS, ORDERS, RATES, STOCK, Table, TableColumn, week_tables
from solver.tables.kinds import ValueKind
from solver.text import tr
from solver.week import Week

_CELL_KINDS: dict[str, Kind] = {
    "money": "money",
    "quantity": "whole",
    "level": "whole",
    "days": "whole",
    "date": "date",
}


def week_sheets(week: Week, *, keep_empty: bool = False) -> list[Sheet]:
    """An optional table with no rows is left out, unless it is there to be filled in."""
    sheets = {table: table_sheet(table, week) for table in week_tables()}
    return [
        sheet
        for table, sheet in sheets.items()
        if sheet.rows or keep_empty or table.needed or (table is RATES and not sheets[OPTIONS].rows)
    ]


def table_sheet(table: Table, week: Week) -> Sheet:
    if table is STOCK:
        rows: list[Row] = [(*key, *levels) for key, levels in week.stock.items()]
        return Sheet(tr(STOCK.title), stock_columns(week), rows, frozen_columns=2)
    if table is ORDERS:
        return _sheet(table, _order_rows(week))
    if table is OPTIONS:
        return _sheet(table, [(o.id, *option) for o in week.orders for option in o.options])
    cells = attrgetter(*(column.attribute for column in table.columns))
    return _sheet(table, list(map(cells, table.rows(week))))


def stock_columns(week: Week) -> list[ExportColumn]:
    return [*map(_column, STOCK.columns[:2]), *(ExportColumn(date, "whole") for date in week.dates)]


def long_stock_sheet(week: Week) -> Sheet:
    """A row for each day, in place of a column."""
    dates = week.dates
    rows = [
        (*key, date, level)
        for key, levels in week.stock.items()
        for date, level in zip(dates, levels, strict=True)
    ]
    return _sheet(STOCK, rows)


def _order_rows(week: Week) -> list[tuple[Any, ...]]:
    fields = [column.attribute for column in ORDERS.columns]
    at = fields.index("item")  # a line's two cells stand together
    heads = map(attrgetter(*fields[:at], *fields[at + 2 :]), week.orders)
    return [
        (*head[:at], *line, *head[at:])
        for order, head in zip(week.orders, heads, strict=True)
        for line in order.lines or [(None, None)]
    ]


def _sheet(table: Table, rows: Sequence[Sequence[Any]]) -> Sheet:
    columns = table.columns
    shown = [
        not column.seldom or any(row[at] is not None for row in rows)
        for at, column in enumerate(columns)
    ]
    if not all(shown):
        columns = tuple(compress(columns, shown))
        rows = [tuple(compress(row, shown)) for row in rows]
    kinds = [column.kind for column in columns]
    if any(kind.words or kind.base == "flag" for kind in kinds):
        rows = [tuple(map(_in_words, kinds, row)) for row in rows]
    return Sheet(tr(table.sheet_name or table.title), tuple(map(_column, columns)), rows)


def _in_words(kind: ValueKind, value: Any) -> Any:
    if word := kind.word(value):
        return in_language(word.english, word.spanish)
    return spelled("yes") * value if kind.base == "flag" else value


def _column(column: TableColumn) -> ExportColumn:
    header = in_language(column.header, column.spanish)
    return ExportColumn(header, _CELL_KINDS.get(column.kind.base, "text"))
