"""Raw cells with their places: what every kind of table becomes before it is understood."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from solver.errors import Notice, Place

Cell = str | float | datetime.date  # a workbook's cells have types; an empty cell is ""
FAILED_FORMULA = "#ERROR!"  # stands for any error value of a workbook
UNCALCULATED = "#UNCALCULATED!"  # stands for a formula that was saved without its result


class Serial1904(float):
    """A number in a workbook that counts its days from 1904, should it be read as a date."""


@dataclass(frozen=True)
class RawColumn:
    """Cells that are converted together, because they are written in one manner."""

    cells: Sequence[Cell]
    place_of: Callable[[int], Place]
    decimal_mark: str = ""  # what the format suggests, should the cells leave it open
    is_typed_by_people: bool = True  # XML follows no locale, so it says nothing of other files


@dataclass(frozen=True)
class Grid:
    """Rows count from 0 and may differ in length; an empty row has no cells at all."""

    place: Place
    rows: Sequence[Sequence[Cell]]
    separator: str = ""
    decimal_mark: str = ""
    widths: Sequence[int] = ()  # of a text file's rows, with their empty last cells
    margin: int = 0  # empty columns on the left, which `rows` leaves out
    hidden: bool = False
    exported: bool = False  # in a plan's workbook, whose tables are written without totals
    ends_mid_line: bool = False  # a text file without a last line end may be cut off
    cut_off: bool = False  # and that line has fewer cells than those above it
    remarks: tuple[Notice, ...] = ()  # warnings, should it be used

    def place_at(self, row: int, column: int | None = None) -> Place:
        letters = "" if column is None else column_letters(column + self.margin)
        return replace(self.place, row=row + 1, column=letters)

    def without_margin(self) -> "Grid":
        margin = _margin(self.rows)
        if not margin:
            return self
        widths = [width - margin for width in self.widths]
        return replace(self, rows=[row[margin:] for row in self.rows], widths=widths, margin=margin)

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def area(self, rows: Sequence[int], columns: Sequence[int]) -> RawColumn:
        """The cells where these rows and columns cross, row by row."""
        width = len(columns)
        return RawColumn(
            [self.cell(row, column) for row in rows for column in columns],
            lambda index: self.place_at(rows[index // width], columns[index % width]),
            self.decimal_mark,
        )


def _margin(rows: Sequence[Sequence[Cell]]) -> int:
    starts = []
    for row in filter(None, rows):
        starts.append(next((n for n, cell in enumerate(row) if str(cell).strip()), 0))
        if not starts[-1]:
            break
    return min(starts, default=0)


def column_letters(column: int) -> str:
    rest, letter = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)


def trimmed(cells: list[Any]) -> list[Any]:
    while cells and isinstance(cells[-1], str) and not cells[-1].strip():
        cells.pop()
    return cells
