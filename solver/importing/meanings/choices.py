"""Where several headers could be one field, the cells decide: SAP's "Item" is a line's number."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from solver.importing.formats.grid import Cell
from solver.importing.meanings.spare import heading
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.derived import with_cells
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import header_key, known_headers
from solver.importing.tables.week_ids import WeekIds, id_key
from solver.importing.values.cells import is_blank
from solver.importing.values.date_forms import is_date
from solver.importing.values.numerals import number_of
from solver.tables import ORDERS, TableColumn
from solver.tables.synonyms import SYNONYMS, VAGUE_SYNONYMS
from solver.text import tr

# Odoo writes "[code] name" and "WH/Stock/Shelf 1".
_CODE_WITHIN = {
    "item": re.compile(r"\[([^\]]+)\] \S"),
    "warehouse": re.compile(r"([^/]+)/(?:Stock|Existencias)(?:/|$)"),
}
_SAMPLE_ROWS = 500
_FITS = 0.5  # of a column's different cells
_LINE_STEPS = (1, 10, 100, 1000, 10_000)


def with_fitting_columns(table: FoundTable, ids: WeekIds, log: ReadingLog) -> FoundTable:
    if table.layout.table is ORDERS:
        table = _without_stops(table, ids)
    for field in _CODE_WITHIN.keys() & table.fields.keys() if not table.grid.exported else ():
        table = _with_bare_codes(table, field, ids)
    if table.grid.exported or not table.spare():
        return table
    for column in table.layout.table.columns:
        field = column.name
        if field in table.fields and table.fields[field] not in table.settled:
            table = _fitting(table, column, ids)
    return _with_zone(table, ids, log) if table.layout.table is ORDERS else table


def _with_bare_codes(table: FoundTable, field: str, ids: WeekIds) -> FoundTable:
    """The code counts if another table goes by it."""
    cells = table.column(field).cells
    coded = {c: found[1] for c in set(cells) if (found := _CODE_WITHIN[field].match(str(c)))}
    known = ids.of(field, but=table.layout.table) if coded else {}
    if known.keys().isdisjoint(map(id_key, coded.values())):
        return table
    bare = {row: coded[c] for row, c in zip(table.rows, cells, strict=True) if c in coded}
    return with_cells(table, table.fields[field], bare)


def _without_stops(table: FoundTable, ids: WeekIds) -> FoundTable:
    """A "Sold-to" or "Ship-to" that changes within an order is a stop of its truck."""
    for field in ("customer", "zone"):
        column = table.fields.get(field)
        if column is None or column in table.settled or ids.of(field, but=ORDERS):
            continue
        if header_key(str(table.header[column])) in SYNONYMS[field]:
            pairs = set(zip(table.column("order").cells, table.cells(column), strict=True))
            orders = [order for order, cell in pairs if order != "" and not is_blank(cell)]
            if len(set(orders)) < len(orders):
                fields = {name: n for name, n in table.fields.items() if name != field}
                table = replace(table, fields=fields)
    return table


def _fitting(table: FoundTable, declared: TableColumn, ids: WeekIds) -> FoundTable:
    field, spare = declared.name, table.spare()
    headers = (*known_headers()[field], *SYNONYMS.get(field, ()), *VAGUE_SYNONYMS.get(field, ()))
    rivals = [column for key in headers for column in spare if spare[column] == key]
    if not rivals or declared.kind.refers_to in ("order", "customer"):
        return table
    sample = table.only(table.rows[:_SAMPLE_ROWS])
    known = ids.of(declared.kind.refers_to, but=table.layout.table)

    def fit(column: int) -> tuple[bool, bool]:
        fits = _share(sample.cells(column), declared, known) >= _FITS
        return fits, field != "item" or not _numbers_lines(sample, column)

    best = max([table.fields[field], *rivals], key=fit)
    if best == table.fields[field] or (known and not fit(best)[0]):
        return table
    return table.reading(field, best)


def _share(cells: Sequence[Cell], declared: TableColumn, known: Mapping[str, str]) -> float:
    kind, filled = declared.kind, [cell for cell in set(cells) if not is_blank(cell)]
    if kind.is_number:  # which may have a unit after it
        fitting = sum(any(map(str.isdigit, str(cell))) for cell in filled)
    elif kind.base == "date":
        fitting = sum(map(is_date, filled))
    else:
        fitting = sum(id_key(cell) in known for cell in filled)
    return fitting / max(1, len(filled))


def _numbers_lines(table: FoundTable, column: int) -> bool:
    """Whether most orders start at 1, 10 or 10000, and all count upwards."""
    last: dict[Cell, float] = {}
    starts = []
    for order, cell in zip(table.column("order").cells, table.cells(column), strict=True):
        number = number_of(cell, ".")
        if is_blank(order) or is_blank(cell):
            continue
        if number is None or number < last.get(order, 0):
            return False
        if order not in last:
            starts.append(number)
        last[order] = number
    return any(2 * starts.count(step) > len(starts) for step in _LINE_STEPS)


def _with_zone(table: FoundTable, ids: WeekIds, log: ReadingLog) -> FoundTable:
    """Whatever its header, a column that holds the zones of the rates is the zone."""
    if "zone" in table.fields or "zone" not in table.layout.optional:
        return table
    known, sample = ids.of("zone", but=ORDERS), table.only(table.rows[:_SAMPLE_ROWS])
    for column, key in table.spare().items() if known else ():
        names = set(map(id_key, set(sample.cells(column)))) - {""}
        is_telling = key in VAGUE_SYNONYMS["zone"] or not all(map(str.isdigit, names))
        if is_telling and len(names & known.keys()) > _FITS * len(names):
            cause = tr(
                "The zone is read from “{header}”, which holds the zones of the rates.",
                header=heading(table, column),
            )
            log.warn(cause, table.grid.place_at(table.header_row, column))
            return table.reading("zone", column)
    return table
