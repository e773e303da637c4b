"""Tables made from other tables. A fault in one is still reported at the cell that it came from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from solver.errors import Place
from solver.importing.formats.grid import Cell, Grid
from solver.importing.tables.headers import FoundTable
from solver.importing.tables.layouts import Layout

Origin = Callable[[int, int | None], Place]


@dataclass(frozen=True)
class DerivedGrid(Grid):
    origin: Origin = field(kw_only=True)

    def place_at(self, row: int, column: int | None = None) -> Place:
        return self.origin(row, column)


def derived(
    source: FoundTable,
    layout: Layout,
    rows: Sequence[Sequence[Cell]],
    fields: Mapping[str, int],
    origin: Origin,
) -> FoundTable:
    """The first of the `rows` is the header."""
    old = source.grid
    grid = DerivedGrid(
        old.place, rows, decimal_mark=old.decimal_mark, exported=old.exported, origin=origin
    )
    return FoundTable(grid, layout, 0, fields, range(1, len(rows)))


def open_header(table: FoundTable) -> list[Cell]:
    """Without the headers of columns that are settled as unread, so that they stay so."""
    unread = table.settled.difference(table.fields.values())
    return ["" if column in unread else cell for column, cell in enumerate(table.header)]


def padded(cells: Sequence[Cell], width: int) -> list[Cell]:
    return [*cells[:width], *[""] * (width - len(cells))]


def with_cells(table: FoundTable, column: int, cells: Mapping[int, Cell]) -> FoundTable:
    """`cells` are by row."""
    rows = list(table.grid.rows)
    for row, cell in cells.items():
        rows[row] = changed = padded(rows[row], max(len(rows[row]), column + 1))
        changed[column] = cell
    return replace(table, grid=replace(table.grid, rows=rows))


def with_column(
    table: FoundTable,
    layout: Layout,
    name: str,
    cells: Sequence[Cell],
    place_of: Callable[[int], Place],
) -> FoundTable:
    """With a further field, which has a cell for each of the table's rows."""
    grid, width = table.grid, len(table.header)
    numbers = [table.header_row, *table.rows]
    rows = [[*open_header(table), name]]
    rows += ([*padded(grid.rows[n], width), c] for n, c in zip(table.rows, cells, strict=True))

    def origin(row: int, column: int | None) -> Place:
        return place_of(row - 1) if column == width else grid.place_at(numbers[row], column)

    return derived(table, layout, rows, {**table.fields, name: width}, origin)
