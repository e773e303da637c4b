"""Widths and heights that fit a sheet's cells. A workbook has to state them itself."""

import textwrap
from collections.abc import Mapping
from datetime import date

from solver.exporting.formats.sheets import Cell, ExportColumn, Row, Sheet, Styled, cells_of

_WIDEST_COLUMN, _WIDEST_PROSE, _NARROWEST_PROSE = 60, 54, 24  # in digits
_LINE_HEIGHT, _TITLE_HEIGHT, _TALLEST_ROW = 15, 24, 409  # in points
_RUNNING_ON = ("title", "remark", "heading")


def column_widths(sheet: Sheet) -> list[float]:
    rows = [
        cells_of(row)
        for row in sheet.rows
        if not (isinstance(row, Styled) and len(row.cells) == 1)  # it runs on
    ]
    widths = []
    for index, column in enumerate(sheet.columns):
        values = {row[index] for row in rows if index < len(row)}
        width = max((_width(cell, column) for cell in values), default=0)
        if column.kind == "prose":
            width = min(max(width * 1.05 + 2, _NARROWEST_PROSE), _WIDEST_PROSE)
        header = _width(column.header, column) + (0 if sheet.form else 3)
        widths.append(min(max(width, header), _WIDEST_COLUMN) + 1.5)
    return widths


def row_height(row: Row, prose_widths: Mapping[int, float]) -> float | None:
    """None for the usual height. LibreOffice would not fit a row to its wrapped text by itself."""
    if isinstance(row, Styled) and row.emphasis in _RUNNING_ON:
        return _TITLE_HEIGHT if row.emphasis == "title" else None
    cells, lines = cells_of(row), 1
    for index, width in prose_widths.items():
        text = cells[index] if index < len(cells) else None
        if isinstance(text, str) and (len(text) > (room := int(width / 1.1) - 2) or "\n" in text):
            wrapped = sum(len(textwrap.wrap(part, room)) or 1 for part in text.split("\n"))
            lines = max(lines, wrapped)
    return min(lines * _LINE_HEIGHT, _TALLEST_ROW) if lines > 1 else None


def _width(cell: Cell, column: ExportColumn) -> float:
    """In digits. Capitals are wider."""
    if isinstance(cell, str):
        return len(cell) * (1.25 if cell.isupper() else 1.05)
    if isinstance(cell, date):
        return 10.5
    decimals = 2 if isinstance(cell, float) or column.kind == "money" else 0
    return 0 if cell is None else len(f"{cell:,.{decimals}f}") + 0.5
