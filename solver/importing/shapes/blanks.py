"""Repeated values left blank, as a pivot table or a printed report leaves them."""

from collections.abc import Sequence
from itertools import pairwise

from solver.importing.formats.grid import Cell
from solver.importing.reading_log import ReadingLog
from solver.importing.tables.derived import with_cells
from solver.importing.tables.headers import FoundTable
from solver.importing.values.cells import excerpt, is_blank
from solver.tables import ORDERS
from solver.text import listing, tr

_DITTO = ('"', "〃", "''", "”")


def filled_down(table: FoundTable, log: ReadingLog) -> FoundTable:
    """A blank repeats the cell above only where the row continues the group above it."""
    fields = _grouping(table)
    columns = {field: table.column(field).cells for field in fields}
    gaps = {field: set(filter(_is_gap, set(cells))) for field, cells in columns.items()}
    needed = [field for field in fields if gaps[field] and field in table.layout.required]
    if not needed or _only_dates_of_further_lines(table, needed):
        return table
    outermost = "order" if gaps.get("order") else next(field for field in fields if gaps[field])
    if _repeats(columns[outermost], gaps[outermost]):
        return table  # then a blank is no habit, but a value that is missing
    filled: dict[str, dict[int, Cell]] = {field: {} for field in fields}
    above: dict[str, Cell] = {}
    for index, row in enumerate(table.rows):
        own = {f: columns[f][index] for f in fields if columns[f][index] not in gaps[f]}
        for field in _continued(table, fields, own, above):
            if field in above:
                own[field] = filled[field][row] = above[field]
        above = own
    changed = [field for field in fields if filled[field]]
    if changed:
        cause = tr(
            "Empty cells are taken to repeat the cell above, in these columns: {headers}.",
            headers=listing(excerpt(table.header[table.fields[field]]) for field in changed),
        )
        log.warn(cause, table.grid.place_at(min(filled[changed[0]]), table.fields[changed[0]]))
    for field in changed:
        table = with_cells(table, table.fields[field], filled[field])
    return _without_headings(table, fields, {row for rows in filled.values() for row in rows})


def _without_headings(table: FoundTable, fields: list[str], continuing: set[int]) -> FoundTable:
    """Rows that only name the group under them. An order's own row may stay, as it has no line."""
    if table.layout.table is ORDERS:
        return table
    innermost = table.fields[fields[-1]]
    headings = {
        row
        for row, below in pairwise(table.rows)
        if below in continuing and all(map(is_blank, table.grid.rows[row][innermost:]))
    }
    return table.only([row for row in table.rows if row not in headings])


def _is_gap(cell: Cell) -> bool:
    return is_blank(cell) or cell in _DITTO


def _grouping(table: FoundTable) -> list[str]:
    """The fields that say what a row's figures are of, from left to right."""
    declared = table.layout.table
    if not any(column.kind.is_number and not column.optional for column in declared.columns):
        return []
    fields = [
        column.name
        for column in declared.columns
        if column.name in table.fields
        and (column.kind.refers_to or column.kind.base in ("id", "date"))
        and (declared is ORDERS or column.attribute not in declared.defaults)
    ]
    return sorted(fields, key=table.fields.__getitem__) if len(fields) > 1 else []


def _only_dates_of_further_lines(table: FoundTable, needed: list[str]) -> bool:
    """Orders may leave those out anyway, and have no item while they carry nothing."""
    if table.layout.table is not ORDERS or not {"date", "item"}.issuperset(needed):
        return False
    rows = set(zip(table.column("order").cells, table.column("date").cells, strict=True))
    dated = {order for order, date in rows if not _is_gap(date)}
    return "date" not in needed or all(order in dated for order, _ in rows)


def _repeats(cells: Sequence[Cell], gaps: set[Cell]) -> bool:
    return any(one == other and one not in gaps for one, other in pairwise(cells))


def _continued(
    table: FoundTable, fields: list[str], own: dict[str, Cell], above: dict[str, Cell]
) -> list[str]:
    if not own:
        return []
    if table.layout.table is ORDERS and "order" not in own:
        # With another date or zone, the row is an order that lacks its id.
        is_line = "item" in own and all(own[f] == above.get(f) for f in own if f != "item")
        return [field for field in fields if field not in own] if is_line else []
    return fields[: fields.index(next(iter(own)))]
