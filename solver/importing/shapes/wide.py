"""A column for each item, warehouse or zone: orders with their items across, or a rate matrix."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from solver.errors import Place
from solver.importing.formats.grid import Cell, Grid
from solver.importing.reading_log import ReadingLog
from solver.importing.shapes.sheet import Sheet, lacking, layouts_of
from solver.importing.tables.derived import derived, open_header
from solver.importing.tables.headers import HEADER_SEARCH_ROWS, FoundTable, header_at, table_at
from solver.importing.tables.layouts import Layout
from solver.importing.tables.matching import Match
from solver.importing.tables.rows import is_totals_label
from solver.importing.tables.week_ids import WeekIds, id_key
from solver.importing.values.cells import excerpt, is_blank, is_failed_formula
from solver.importing.values.known_ids import KnownIds
from solver.importing.values.numerals import number_of
from solver.tables import OPTIONS, ORDERS, RATES, STOCK, Table
from solver.text import mark, tr

_SAMPLE_ROWS = 200
_OF_THE_CELLS = re.compile(
    r"(?i)^(qty|quantity|units|cant|cantidad|uds|unidades|from|desde)[ ._:]+"
    r"|[ _]+\(?(qty|quantity|units|uds\.?|unidades|€|eur)\)?$"
)
_OF_A_CARRIER = re.compile(
    "^(cost|price|precio|rate|tarifa|carrier|haulier|transportista)|(cost|price|rate)$"
)
_OF_NO_CARRIER = re.compile(
    r"\d\d|km|mile|kg|unit|pal+et|total|fuel|toll|fixed|fijo|variable|load|base|extra|min|max|old|new"
    "|last|prev|anterior|nuev|actual|cent|day|dias|id$|code|codigo"
)


class Wide(NamedTuple):
    table: Table
    across: str  # the field in the headers
    value: str  # the field in the cells
    title: str


_WIDE = (
    Wide(ORDERS, "item", "quantity", mark("Orders, a column for each item")),
    Wide(OPTIONS, "warehouse", "cost", mark("Options, a column for each warehouse")),
    Wide(STOCK, "item", "quantity", mark("Stock, a column for each item")),
    Wide(STOCK, "warehouse", "quantity", mark("Stock, a column for each warehouse")),
    Wide(RATES, "warehouse", "cost", mark("Rates, a column for each warehouse")),
    Wide(RATES, "zone", "cost", mark("Rates, a column for each zone")),
)
_CARRIERS = Wide(RATES, "carrier", "cost", mark("Rates, a column for each carrier"))


def find_carriers(sheet: Sheet) -> None:
    """Such as "Cost North" and "Cost Express". The cheaper is chosen once they are rows."""
    grid, layout = sheet.grid, layouts_of(RATES)[0]
    for row in range(min(len(grid.rows), HEADER_SEARCH_ROWS)):
        header = header_at(grid, row, sheet.log.options)
        if (match := header.match(lacking(layout, "cost"))).missing:
            continue
        table = table_at(grid, row, header, match)
        keys = {n: key for n, key in table.spare().items() if _OF_A_CARRIER.search(key)}
        columns = [column for column in keys if _holds_numbers(table, [column])]
        if len(columns) > 1 and not any(_OF_NO_CARRIER.search(keys[n]) for n in columns):
            _adopt(sheet, table, _CARRIERS, layout, columns, {})
        return


def _adopt(
    sheet: Sheet,
    table: FoundTable,
    wide: Wide,
    layout: Layout,
    columns: Sequence[int],
    known: Mapping[str, str],
) -> None:
    sheet.table, sheet.shape = table, wide.title
    sheet.across = dict.fromkeys(columns, wide.value)
    sheet.reshape = partial(_unpivoted, wide, layout, columns, known)


def find_wide(sheet: Sheet, ids: WeekIds, wanted: Sequence[Table], in_name: str = "") -> bool:
    """Whether it is one of these tables, with ids that the other tables know for headers.

    `in_name` is a field that it must lack besides.
    """
    grid = sheet.grid
    known = {kind: ids.of(kind) for kind in ("item", "warehouse", "zone")}
    for row in range(min(len(grid.rows), HEADER_SEARCH_ROWS)):
        header = header_at(grid, row, sheet.log.options)
        keys = [_keys(cell) for cell in grid.rows[row]]
        for wide in (each for each in _WIDE if each.table in wanted and each.across != in_name):
            for layout in (each for each in layouts_of(wide.table) if not each.date_columns):
                match = header.match(lacking(layout, wide.across, wide.value, "price", in_name))
                if in_name and not (match.fields and in_name in header.match(layout).missing):
                    continue
                said = (n for n, field in header.said.items() if field not in (wide.value, "delay"))
                taken = {*match.fields.values(), *said}
                columns = [n for n, k in enumerate(keys) if k & known[wide.across].keys()]
                columns = [column for column in columns if column not in taken]
                if not columns or wide.across in header.own:
                    continue
                if wide.table is RATES and match.missing:
                    match = _by_first_column(match, grid, row, columns, known)
                table = table_at(grid, row, header, match)
                if not match.missing and _holds_numbers(table, columns):
                    _adopt(sheet, table, wide, layout, columns, known[wide.across])
                    return True
    return False


def _keys(header: Cell) -> set[str]:
    """Of the id that a header may stand for: "Qty crate" is the column of crates."""
    return {id_key(header), id_key(_OF_THE_CELLS.sub("", str(header)))}


def _by_first_column(
    match: Match, grid: Grid, row: int, columns: list[int], known: Mapping[str, Mapping[str, str]]
) -> Match:
    """The corner of a matrix may be empty, or say "From / to"."""
    (field,) = match.missing
    below = {id_key(cells[0]) for cells in grid.rows[row + 1 :][:_SAMPLE_ROWS] if cells}
    names_most = 2 * len(columns) >= len(grid.rows[row]) - 1
    if 0 in columns or not names_most:
        return match
    fits = 2 * len(below & known[field].keys()) >= min(len(below), len(known[field])) > 0
    return match._replace(fields={**match.fields, field: 0}) if fits else match


def _holds_numbers(table: FoundTable, columns: Sequence[int]) -> bool:
    cells = set(table.grid.area(table.rows[:_SAMPLE_ROWS], columns).cells)
    has_numbers = any(number_of(cell, mark) is not None for cell in cells for mark in ".,")
    return has_numbers or any(map(is_failed_formula, cells))


def _unpivoted(
    wide: Wide,
    layout: Layout,
    columns: Sequence[int],
    known: Mapping[str, str],
    table: FoundTable,
    log: ReadingLog,
) -> FoundTable:
    """A row for each cell that says something."""
    grid, header = table.grid, open_header(table)
    if wide is not _CARRIERS:
        _warn_of_strangers(table, columns, known, log)
    kept = [column for column in range(len(header)) if column not in columns]
    names = {n: _id_in(table.header[n], known) for n in columns}
    first_id = min(table.fields.values())
    rows: list[Sequence[Cell]] = [[*(header[n] for n in kept), wide.across, wide.value]]
    sources = [(table.header_row, columns[0])]
    for row in table.rows:
        if is_totals_label(grid.cell(row, first_id)):
            continue
        start = [grid.cell(row, column) for column in kept]
        cells = [(column, grid.cell(row, column)) for column in columns]
        if wide.table is STOCK:  # a pivot table leaves no stock blank
            cells = [(column, 0 if is_blank(cell) else cell) for column, cell in cells]
        elif wide.table is ORDERS:
            cells = [(n, c) for n, c in cells if not is_blank(c) and number_of(c, ".", True) != 0]
        rows += [[*start, names[n], cell] for n, cell in cells] or [start]
        sources += [(row, n) for n, _ in cells] or [(row, columns[0])]

    def origin(row: int, column: int | None) -> Place:
        old_row, old_column = sources[row]
        if column is not None and column < len(kept):
            return grid.place_at(old_row, kept[column])
        return grid.place_at(table.header_row if column == len(kept) else old_row, old_column)

    fields = {field: kept.index(column) for field, column in table.fields.items()}
    fields[wide.value] = len(kept) + 1
    if wide is not _CARRIERS:
        fields[wide.across] = len(kept)
    return derived(table, layout, rows, fields, origin)


def _id_in(header: Cell, known: Mapping[str, str]) -> Cell:
    return next((known[key] for key in (id_key(header), *_keys(header)) if key in known), header)


def _warn_of_strangers(
    table: FoundTable, columns: Sequence[int], known: Mapping[str, str], log: ReadingLog
) -> None:
    """A misspelt header would drop its lane or its item."""
    strangers = [
        column
        for column in table.spare()
        if column not in columns
        and not is_totals_label(table.header[column])
        and any(number_of(c, m) is not None for c in set(table.cells(column)) for m in ".,")
    ]
    if strangers:
        headers = (excerpt(table.header[column]) for column in strangers)
        cause = tr(
            "These columns are not read, as no other table has their headers for ids: {headers}.",
            headers=KnownIds(list(known.values())).suggesting(headers),
        )
        log.warn(cause, table.grid.place_at(table.header_row, strangers[0]))
