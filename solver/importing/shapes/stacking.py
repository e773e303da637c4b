"""One table over several sheets or files."""

from bisect import bisect_right
from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import accumulate
from pathlib import PurePath

from solver.errors import Place
from solver.importing.formats.grid import Cell
from solver.importing.options import DAY_FIRST, MONTH_FIRST
from solver.importing.shapes.delay_matrix import DELAYS
from solver.importing.shapes.order_lines import HEADS, LINES
from solver.importing.shapes.sheet import Gathered
from solver.importing.tables.derived import derived, open_header
from solver.importing.tables.headers import FoundTable, column_key
from solver.importing.tables.week_ids import id_key
from solver.importing.values.date_forms import date_of, is_date
from solver.tables import OPTIONS, ORDERS, PLAN, STOCK
from solver.text import listing, tr


def stacked(tables: Sequence[Gathered]) -> list[Gathered]:
    """Tables that say something of the same thing are versions of each other, and stay apart."""
    groups: dict[Hashable, list[Gathered]] = {}
    for each in tables:
        groups.setdefault(_kind(each), []).append(each)
    result = []
    for group in groups.values():
        if len(group) > 1 and not _overlap([each.table for each in group]):
            group = [_stack(group)]
        result += group
    return result


def _kind(gathered: Gathered) -> Hashable:
    table, sheet = gathered.table, gathered.sheets[0]
    if table.layout.table is PLAN or sheet.grid.exported:
        return sheet
    role = sheet.shape if sheet.shape in (HEADS, LINES, DELAYS) else ""
    days = tuple(filter(is_date, table.header)) if table.layout.date_columns else ()
    is_dated = "date" in table.fields
    return table.layout.kind, role, days, is_dated, sheet.named, sheet.grid.hidden


def _overlap(tables: Sequence[FoundTable]) -> bool:
    seen: set[tuple[object, ...]] = set()
    for table in tables:
        subjects = _subjects(table)
        if not seen.isdisjoint(subjects):
            return True
        seen |= subjects
    return False


def _subjects(table: FoundTable) -> set[tuple[object, ...]]:
    """What the rows are about. A date counts in each way that it could be read."""
    declared = table.layout.table
    if declared is ORDERS:
        fields = ["order"]
    elif declared in (OPTIONS, STOCK) or not declared.key:
        fields = [field for field in table.layout.required if field not in table.layout.numbers]
        fields += ["date"] if "date" in table.fields and "date" not in fields else []
    else:
        fields = [column.name for column in declared.columns if column.attribute in declared.key]
    dated = {column.name for column in declared.columns if column.kind.base == "date"}
    columns = [table.column(field).cells for field in fields]
    subjects: set[tuple[object, ...]] = set()
    for order in (DAY_FIRST, MONTH_FIRST) if dated.intersection(fields) else (DAY_FIRST,):
        keyed = []
        for field, cells in zip(fields, columns, strict=True):
            keys = {c: (field in dated and date_of(c, order)) or id_key(c) for c in set(cells)}
            keyed.append(map(keys.__getitem__, cells))
        subjects.update((order, *key) for key in zip(*keyed, strict=True))
    return subjects


def _column_names(table: FoundTable) -> dict[Hashable, int]:
    """By field, and the other columns by header."""
    header, fields = open_header(table), {column: field for field, column in table.fields.items()}
    return {
        fields.get(column) or (cell if is_date(cell) else column_key(header, column),): column
        for column, cell in enumerate(header)
        if column in fields or cell != ""
    }


def _stack(group: Sequence[Gathered]) -> Gathered:
    tables = [each.table for each in group]
    named = [_column_names(table) for table in tables]
    header = {n: t.header[its[n]] for t, its in zip(tables, named, strict=True) for n in its}
    columns = [[its.get(name) for name in header] for its in named]
    rows: list[Sequence[Cell]] = [list(header.values())]
    for table, its in zip(tables, columns, strict=True):
        cell = table.grid.cell
        rows += (["" if n is None else cell(row, n) for n in its] for row in table.rows)
    starts = list(accumulate((len(table.rows) for table in tables), initial=1))

    def origin(row: int, column: int | None) -> Place:
        index = max(0, bisect_right(starts, row) - 1)
        table, its = tables[index], columns[index]
        old_row = table.rows[row - starts[index]] if row else table.header_row
        return table.grid.place_at(old_row, None if column is None else its[column])

    fields = {name: n for n, name in enumerate(header) if isinstance(name, str)}
    whole = derived(tables[0], tables[0].layout, rows, fields, origin)
    if len({table.grid.decimal_mark for table in tables}) > 1:
        whole = replace(whole, grid=replace(whole.grid, decimal_mark=""))
    _report(group, list(fields))
    return Gathered(whole, [sheet for each in group for sheet in each.sheets])


def one_table(places: Sequence[Place]) -> str:
    return tr("These are read as one table: {names}.", names=_names(places))


def _names(places: Sequence[Place]) -> str:
    return listing(place.sheet or PurePath(place.file).name for place in places)


def _report(group: Sequence[Gathered], fields: Sequence[str]) -> None:
    places = [each.table.grid.place for each in group]
    if field := group[0].sheets[0].field_in_name:
        cause = tr(
            "These are read as one table, with the {field} from their names: {names}.",
            field=tr(field),
            names=_names(places),
        )
    else:
        cause = one_table(places)
    group[0].log.warn(cause, places[0])
    for each, place in zip(group, places, strict=True):
        if absent := [tr(field) for field in fields if field not in each.table.fields]:
            cause = tr(
                "Unlike the rest of its table, this has no column for: {fields}.",
                fields=listing(absent),
            )
            each.log.warn(cause, place)
