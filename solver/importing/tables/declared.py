"""Columns and plain tables, read as their declarations say."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

from solver.importing import values
from solver.importing.formats.grid import Cell, RawColumn
from solver.importing.options import Question
from solver.importing.parts import RowsPart
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.headers import FoundTable
from solver.records import fields_of
from solver.tables import Table, TableColumn
from solver.tables.kinds import ValueKind
from solver.text import tr


def read_rows(found: FoundTable, log: ReadingLog) -> RowsPart:
    """A row that only repeats an earlier one counts once."""
    table = found.layout.table
    cells = {column.attribute: read_column(found, column, log) for column in table.columns}
    rows = map(table.row, *(cells[field] for field in fields_of(table.row)))
    ids = [c.attribute for c in table.columns if c.kind.refers_to and c.attribute in table.key]
    kept: dict[Hashable, Any] = {}
    for number, row in zip(found.rows, rows, strict=True):
        first = kept.setdefault(table.key_of(row) if table.key else number, row)
        if values.NO_DATE in row or not all(getattr(row, field) for field in ids):
            continue  # its faulty cell is reported already
        if cause := table.check(row) or (_differ(table, first, row) and table.repetition(row)):
            log.error(cause, found.grid.place_at(number))
    return RowsPart(found.grid.place, table, tuple(kept.values()))


def _differ(table: Table, first: Any, row: Any) -> bool:
    """In more than a name, or a column that few fill."""
    fields = (
        column.attribute
        for column in table.columns
        if column.kind.base != "text" and not column.seldom
    )
    return first != row and any(getattr(first, field) != getattr(row, field) for field in fields)


def read_column(found: FoundTable, column: TableColumn, log: ReadingLog) -> Sequence[Any]:
    if not column.seldom:
        return _read_column(found, column, log)
    # A week can be planned without such a column, so its faults must not stop the reading.
    own = log.apart()
    cells = _read_column(found, column, own)
    log.warnings += own.warnings
    log.errors += [notice for notice in own.errors if isinstance(notice, Question)]
    if faults := [notice for notice in own.errors if not isinstance(notice, Question)]:
        cause = tr("Such cells under “{column}” are read as empty.", column=tr(column.header))
        log.warn(f"{faults[0].cause} {cause}", faults[0].place)
    return [None if cell in (0, values.NO_DATE) else cell for cell in cells] if faults else cells


def _read_column(found: FoundTable, column: TableColumn, log: ReadingLog) -> Sequence[Any]:
    kind, raw, defaults = column.kind, found.column(column.name), found.layout.table.defaults
    may_be_empty = column.attribute in defaults
    settled = _words(raw, kind)
    if may_be_empty:
        empty = filter(values.is_blank, set(raw.cells))
        settled |= dict.fromkeys(empty, defaults[column.attribute])
    if not settled:
        return _converted(raw, kind, may_be_empty, log)
    rows = [row for row, cell in zip(found.rows, raw.cells, strict=True) if cell not in settled]
    rest = iter(_converted(found.only(rows).column(column.name), kind, may_be_empty, log))
    return [settled[cell] if cell in settled else next(rest) for cell in raw.cells]


def _words(raw: RawColumn, kind: ValueKind) -> dict[Any, Any]:
    cells = set(raw.cells) if kind.words else ()
    return {cell: word for cell in cells if (word := word_of(cell, kind))}


def _converted(
    raw: RawColumn, kind: ValueKind, may_be_empty: bool, log: ReadingLog
) -> Sequence[Any]:
    match kind.base:
        case "id":
            return values.ids(raw, log, optional=may_be_empty)
        case "text":
            return [text.strip() for text in values.texts(raw)]
        case "money":
            amounts = values.amounts(raw, log, blank=math.nan if may_be_empty else None)
            return [None if math.isnan(amount) else amount for amount in amounts]
        case "quantity":
            return values.quantities(raw, log)
        case "level":
            return values.levels(raw, log)
        case "days":
            return values.delays(raw, log)
        case "date":
            return values.dates(raw, log, "any" if kind.far_dates else "close")
        case "flag":
            return values.flags(raw, log)


def word_of(cell: Cell, kind: ValueKind) -> str:
    """The kind's word that the cell holds, in either language, or ""."""
    key = values.folded(str(cell))
    for word in kind.words:
        if key in (values.folded(word.english), values.folded(word.spanish), *word.aliases.split()):
            return word.english
    return ""
