"""What a workbook would take in memory, judged before the library that reads it is let loose.

That library fills the whole rectangle around a sheet's cells, so one far-away cell in a tiny file
would end the program.
"""

from dataclasses import dataclass, field, replace

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.formats.grid import column_letters
from solver.importing.formats.sheet_doubts import BookNotes, SheetNotes
from solver.text import mark, tr

UNPACKS_TOO_LARGE = mark("The workbook unpacks to more than {limit} MB, the limit for its size.")

_FREE_AREA = 2_000_000
_AREA_PER_CELL = 20
_LONG_TEXT = 200
_MOST_REPEATED_TEXT = 100 * limits.MEGABYTE


class DamagedWorkbookError(Exception):
    pass


@dataclass
class SheetSizes:
    place: Place
    # The library reads a formula's error as an empty cell, which may be a valid value.
    failed: dict[str, list[tuple[int, int]]] = field(default_factory=dict)
    notes: BookNotes = field(default_factory=BookNotes)
    sheet: str = ""
    _rows: int = 0
    _columns: int = 0
    _earlier_area: int = 0
    _cells: int = 0
    _text: int = 0
    _text_lengths: dict[int, int] = field(default_factory=dict)

    def start_sheet(self, name: str) -> None:
        self._earlier_area += self._rows * self._columns
        self.sheet, self._rows, self._columns = name, 0, 0

    def add_cell(self, row: int, column: int) -> None:
        """Both count from 1."""
        self._cells += 1
        if row <= self._rows and column <= self._columns:
            return
        self._rows, self._columns = max(row, self._rows), max(column, self._columns)
        area = self._earlier_area + self._rows * self._columns
        if area > _FREE_AREA + _AREA_PER_CELL * self._cells:
            cause = tr(
                "The sheet reaches as far as this cell, which makes it too large to read. Delete "
                "the rows and columns beyond the table, or copy the table to a new workbook."
            )
            letters = column_letters(min(column, 1 << 32) - 1)
            raise InputError(
                Notice(cause, replace(self.place, sheet=self.sheet, row=row, column=letters))
            )
        limits.require(area, limits.MOST_CELLS, limits.TOO_MANY_CELLS, self.place)

    def count_cell(self) -> None:
        self._cells += 1

    def add_area(self, cells: int) -> None:
        """For a table that is built row by row, and so holds no whole rectangle."""
        self._earlier_area += cells
        most = min(limits.MOST_CELLS, _FREE_AREA + _AREA_PER_CELL * self._cells)
        limits.require(self._earlier_area, most, limits.TOO_MANY_CELLS, self.place)

    @property
    def sheet_notes(self) -> SheetNotes:
        return self.notes.sheets[self.sheet]

    def add_formula(self, row: int, column: int, result: str | None) -> None:
        """Both count from 1."""
        self.add_cell(row, column)
        self.sheet_notes.add_formula(row - 1, column - 1, result)

    def add_failure(self, row: int, column: int) -> None:
        self.failed.setdefault(self.sheet, []).append((row - 1, column - 1))

    @property
    def has_long_texts(self) -> bool:
        return bool(self._text_lengths)

    def share_text(self, index: int, length: int) -> None:
        if length > _LONG_TEXT:
            self._text_lengths[index] = length

    def use_text(self, index: int) -> None:
        """A text is stored once, but copied for each cell that shows it."""
        self.add_text(self._text_lengths.get(index, 0))

    def add_text(self, length: int) -> None:
        self._text += length
        most = _MOST_REPEATED_TEXT // limits.MEGABYTE
        limits.require(self._text / limits.MEGABYTE, most, UNPACKS_TOO_LARGE, self.place)
