"""The sheets of an xlsx, xls or ods workbook, as grids."""

import datetime
import io
from dataclasses import replace
from typing import Any

from solver.errors import InputError, Notice, Place
from solver.importing.formats.binary_sheets import measure_binary
from solver.importing.formats.grid import FAILED_FORMULA, Cell, Grid, Serial1904, trimmed
from solver.importing.formats.sheet_sizes import SheetSizes
from solver.importing.formats.zipped_sheets import ArchiveCheck, measure_zipped
from solver.importing.reading_log import NotInputError, ReadingLog, ReadingStoppedError
from solver.text import tr

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ORDINARY = (str, float, int, Serial1904, datetime.date, datetime.datetime)
_ROWS_BETWEEN_STOPS = 20_000
_MOST_MERGED_ROWS = 1000


def is_workbook(head: bytes) -> bool:
    return head.startswith((_ZIP, _COMPOUND))


def grids_of_workbook(
    data: bytes, place: Place, log: ReadingLog, check: ArchiveCheck
) -> list[Grid]:
    """`check` may refuse a zipped workbook before its sheets are parsed."""
    sizes = SheetSizes(place)
    try:
        if data.startswith(_ZIP):
            measure_zipped(data, sizes, log, check)
        else:
            measure_binary(data, sizes)
        return _grids(data, sizes, log)
    except (InputError, ReadingStoppedError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # a panic of the library's Rust is no `Exception`
        cause = tr("The workbook is damaged or cut off. Open it in Excel and save it again.")
        raise NotInputError(Notice(cause, place)) from error


def _grids(data: bytes, sizes: SheetSizes, log: ReadingLog) -> list[Grid]:
    # Imported here, as most runs read no workbook.
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    grids = []
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        for about in book.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            log.check_stop()
            sheet = book.get_sheet_by_name(about.name)
            rows: list[Any] = sheet.to_python(skip_empty_area=False)
            _mark_failures(rows, sizes.failed.get(about.name, []))
            sizes.notes.mark_cells(about.name, rows)
            _fill_merged(rows, sheet.merged_cell_ranges or [])
            for index, cells in enumerate(rows):
                if not index % _ROWS_BETWEEN_STOPS:
                    log.check_stop()
                rows[index] = _row(cells)
            hidden = about.visible != SheetVisibleEnum.Visible
            grid = Grid(replace(sizes.place, sheet=about.name), rows, hidden=hidden)
            grids.append(sizes.notes.remarked(grid).without_margin())
    return grids


def _row(cells: list[Any]) -> list[Cell]:
    """Truth values and times become text, so that they never pass for numbers."""
    return [cell if type(cell) in _ORDINARY else str(cell) for cell in trimmed(cells)]


def _mark_failures(rows: list[list[Any]], failed: list[tuple[int, int]]) -> None:
    for row, column in failed:
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = FAILED_FORMULA


def _fill_merged(rows: list[list[Any]], merged: list[Any]) -> None:
    """A cell merged downwards, such as an order's id beside its lines, holds for each row."""
    for (top, column), (bottom, right) in merged:
        if column == right and top < len(rows) and column < len(rows[top]):
            for cells in rows[top + 1 : min(bottom, top + _MOST_MERGED_ROWS) + 1]:
                if column < len(cells) and any(cell != "" for cell in cells):
                    cells[column] = rows[top][column]
