"""Which row names a stock block's warehouse, where titles stand above or below it."""

from collections.abc import Sequence

from solver.importing import values
from solver.importing.formats.grid import Grid
from solver.importing.reading_log import ReadingLog
from solver.importing.values.known_ids import same_text


def lone_rows_above(grid: Grid, row: int) -> list[int]:
    """The rows of one cell that lead up to this one, from the top."""
    lone = []
    for above in range(row - 1, -1, -1):
        if len(grid.rows[above]) > 1:
            break
        if grid.rows[above]:
            lone.append(above)
    return lone[::-1]


def warehouse_rows(grid: Grid, headings: Sequence[list[int]], log: ReadingLog) -> list[int]:
    """One row of each heading: a warehouse of the other files, or else the least like a title."""
    if all(len(rows) == 1 for rows in headings):
        return [rows[0] for rows in headings]
    known = set(map(same_text, log.conventions.known_warehouses(grid.place)))
    names = {row: values.id_of(grid.cell(row, 0)) for rows in headings for row in rows}
    sure = {row for row, name in names.items() if same_text(name) in known}
    titles = {names[row] for rows in headings if sure.intersection(rows) for row in rows}

    def likeness(row: int) -> tuple[bool, bool, bool, int, int]:
        name = names[row]
        return row in sure, name not in titles, name.isdigit(), -len(name.split()), row

    return [max(rows, key=likeness) for rows in headings]
