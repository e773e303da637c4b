"""A table of HTML or XML, built cell by cell within the limits on size and nesting."""

from dataclasses import replace

from solver import limits
from solver.errors import Place
from solver.importing.formats.grid import Cell, Grid, trimmed
from solver.importing.formats.sheet_doubts import BookNotes
from solver.importing.formats.sheet_sizes import SheetSizes
from solver.text import mark

_MOST_COLUMNS = 16_384  # as in Excel


def require_shallow(depth: int, place: Place) -> None:
    refusal = mark("The file is nested more than {limit} levels deep, which is the limit.")
    limits.require(depth, limits.MOST_NESTING, refusal, place)


class TableBuilder:
    """Rows and columns count from 0."""

    def __init__(self, name: str, sizes: SheetSizes) -> None:
        self.name = name
        self.rows: list[list[Cell]] = []
        self.column = 0
        self._sizes = sizes
        self._shared: dict[Cell, Cell] = {}
        # By column: the last row that a merged cell covers, and what it shows there.
        self._merged: dict[int, tuple[int, Cell]] = {}

    def start_row(self, row: int | None = None) -> None:
        count = max(len(self.rows), row or 0) + 1
        limits.require(count, limits.MOST_ROWS, limits.TOO_MANY_ROWS, self._sizes.place)
        self._sizes.add_area(count - len(self.rows))
        self.rows += [[] for _ in range(count - len(self.rows))]
        self.column = 0
        if self._merged:
            self._merged = {n: each for n, each in self._merged.items() if each[0] >= count - 1}
            for column, (_, cell) in self._merged.items():
                self._put(column, cell)

    def add(self, cell: Cell, across: int = 1, down: int = 1, column: int | None = None) -> int:
        """A cell merged downwards holds for each of its rows. Returns its column."""
        if not self.rows:
            self.start_row()
        if column is None:
            column = self.column
            while column in self._merged:
                column += 1
        self.column = column + across
        refusal = mark("A row has more than {limit} columns, which is the limit.")
        limits.require(self.column, _MOST_COLUMNS, refusal, self._sizes.place)
        if cell != "":
            self._sizes.count_cell()
            self._put(column, self._shared.setdefault(cell, cell))
        if down > 1:
            self._sizes.add_area(across)
            covered = (len(self.rows) + down - 2, cell if across == 1 else "")
            self._merged |= dict.fromkeys(range(column, self.column), covered)
        return column

    def _put(self, column: int, cell: Cell) -> None:
        cells = self.rows[-1]
        if (missing := column + 1 - len(cells)) > 0:
            self._sizes.add_area(missing)
            cells += [""] * missing
        cells[column] = cell

    def grid(self, notes: BookNotes, *, hidden: bool = False) -> Grid:
        notes.mark_cells(self.name, self.rows)
        place = replace(self._sizes.place, sheet=self.name)
        grid = Grid(place, list(map(trimmed, self.rows)), hidden=hidden)
        return notes.remarked(grid).without_margin()
