"""What a workbook knows that its cells do not show: hidden rows, formulas and its calendar."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any

from solver.errors import Notice
from solver.importing.formats.grid import UNCALCULATED, Grid, Serial1904, column_letters
from solver.text import listing, tr_count

_SERIALS = (28_000, 80_000)


@dataclass
class SheetNotes:
    """Rows and columns count from 0."""

    hidden_rows: list[range] = field(default_factory=list)
    no_result: list[tuple[int, int]] = field(default_factory=list)  # formulas, by row and column
    zero_rows: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))  # by column
    calculated: set[int] = field(default_factory=set)  # columns where a formula has another result

    def add_formula(self, row: int, column: int, result: str | None) -> None:
        if result is None:
            self.no_result.append((row, column))
        elif result in ("0", "0.0"):
            self.zero_rows[column].append(row)
        else:
            self.calculated.add(column)


@dataclass
class BookNotes:
    """Programs that write formulas cannot calculate them. They save no result, or 0."""

    sheets: dict[str, SheetNotes] = field(default_factory=lambda: defaultdict(SheetNotes))
    is_1904: bool = False
    wants_calculating: bool = False

    @property
    def _is_calculated(self) -> bool:
        return any(sheet.calculated for sheet in self.sheets.values())

    def mark_cells(self, name: str, rows: list[list[Any]]) -> None:
        sheet = self.sheets[name]
        cells = list(sheet.no_result)
        if self.wants_calculating and not self._is_calculated:
            cells += [(row, n) for n, zeros in sheet.zero_rows.items() for row in zeros]
        _mark_uncalculated(rows, cells)
        if self.is_1904:
            least, most = _SERIALS
            for row in rows:
                row[:] = (
                    Serial1904(cell) if type(cell) in (int, float) and least < cell < most else cell
                    for cell in row
                )

    def remarked(self, grid: Grid) -> Grid:
        """For a grid that still has its margin."""
        sheet = self.sheets[grid.place.sheet]
        remarks = hidden_rows_remark(grid, sheet.hidden_rows)
        if self.wants_calculating == self._is_calculated:
            columns = [
                column_letters(column)
                for column, rows in sorted(sheet.zero_rows.items())
                if len(rows) > 1 and column not in sheet.calculated
            ]
            remarks += (Notice(_only_zeros(columns), grid.place),) if columns else ()
        return replace(grid, remarks=remarks)


def _mark_uncalculated(rows: list[list[Any]], cells: list[tuple[int, int]]) -> None:
    """A lone row of nothing but such formulas is one of totals, and stays empty."""
    by_row: dict[int, list[int]] = defaultdict(list)
    for row, column in cells:
        by_row[row].append(column)
    for row, columns in by_row.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (max(columns) + 1 - len(rows[row]))
        for column in columns:
            rows[row][column] = ""
    bare = [row for row in by_row if all(cell == "" for cell in rows[row])]
    for row, columns in by_row.items():
        if [row] != bare:
            for column in columns:
                rows[row][column] = UNCALCULATED


def _only_zeros(columns: list[str]) -> str:
    return tr_count(
        "Every formula in column {columns} gives 0. If they were never calculated, open the "
        "workbook in Excel, press Ctrl+Alt+F9 and save it.",
        "Every formula in columns {columns} gives 0. If they were never calculated, open the "
        "workbook in Excel, press Ctrl+Alt+F9 and save it.",
        len(columns),
        columns=listing(columns),
    )


def hidden_rows_remark(grid: Grid, hidden: list[range]) -> tuple[Notice, ...]:
    """A filter may be left on by chance, so its rows are not dropped."""
    count = len(grid.rows)
    within = (range(max(each.start, 0), min(each.stop, count)) for each in hidden)
    rows = [str(row + 1) for each in within for row in each if grid.rows[row]]
    if not rows:
        return ()
    cause = tr_count(
        "Row {rows} is hidden, by a filter or by hand. A hidden row is read like any other: "
        "delete it if it should not count.",
        "{count} rows are hidden, by a filter or by hand: {rows}. Hidden rows are read like any "
        "other: delete those that should not count.",
        len(rows),
        rows=listing(rows),
    )
    return (Notice(cause, grid.place),)
