"""Sheets as an Excel workbook, with real dates and numbers, ready to filter and to print."""

import io
import tempfile
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import Any

from solver.errors import InputError
from solver.exporting.formats.fitting import column_widths, row_height
from solver.exporting.formats.names import sheet_names
from solver.exporting.formats.paper import uses_letter_paper
from solver.exporting.formats.sheets import Cell, ExportColumn, Row, Sheet, Styled, cells_of
from solver.formula_guard import escape, unescape
from solver.text import number, tr

MOST_ROWS, MOST_COLUMNS, LONGEST_TEXT = 1_048_576, 16_384, 32_767  # Excel's limits

_DAY_ZERO = date(1899, 12, 30).toordinal()
# Excel counts a 29 February 1900 that LibreOffice does not, and has no day before that year.
_FIRST_SURE_DAY = date(1900, 3, 1)
_WIDEST_PORTRAIT = 135
_LETTER, _A4 = 1, 9
_KINDS: dict[str, dict[str, Any]] = {
    "text": {"num_format": "@"},  # also keeps a 007 that is typed in later
    # The prefix keeps it text when the cell is edited. Excel mishandles long text under "@".
    "prose": {"text_wrap": True, "quote_prefix": True, "align": "left", "indent": 1},
    "whole": {"num_format": "#,##0;[Red]-#,##0"},
    "money": {"num_format": "#,##0.00"},
    "date": {"num_format": 14, "align": "center"},  # the short date of whoever opens the file
}
_EMPHASES: dict[str, dict[str, Any]] = {
    "": {},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F4E79", "text_wrap": False},
    "title": {"bold": True, "font_size": 15, "text_wrap": False},
    "remark": {"text_wrap": False},
    "heading": {"bold": True, "bg_color": "#E3E7EC", "text_wrap": False},
    "first total": {"bold": True, "top": 1},
    "total": {"bold": True},
    "ruled": {"top": 1, "top_color": "#999999"},
}
_HEADER_ALIGNMENT = {"whole": "right", "money": "right", "date": "center"}


class _Exact(float):
    """XlsxWriter writes 16 digits, and some numbers need 17 to read back the same."""

    def __format__(self, _: str) -> str:
        return repr(float(self))


class _Buffer(io.BytesIO):
    """After a failure XlsxWriter leaves its archive open, which writes here as it is collected."""

    def close(self) -> None:
        pass


def xlsx_of(sheets: Sequence[Sheet]) -> bytes:
    import xlsxwriter  # here, to spare every other command its start-up time

    for sheet in sheets:
        _check_size(sheet)
    content = _Buffer()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            with xlsxwriter.Workbook(content, {"constant_memory": True, "tmpdir": scratch}) as book:
                writer = _Writer(book)
                for name, sheet in zip(sheet_names(s.name for s in sheets), sheets, strict=True):
                    writer.add(name, sheet)
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the OSError that it wraps
    return content.getvalue()


def _check_size(sheet: Sheet) -> None:
    if len(sheet.rows) + len(sheet.titles) >= MOST_ROWS or len(sheet.columns) > MOST_COLUMNS:
        cause = tr(
            "The sheet “{name}” is too large for Excel, with {rows} rows and {columns} columns. "
            "Export the plan as CSV, or save the project.",
            name=sheet.name,
            rows=number(len(sheet.rows)),
            columns=number(len(sheet.columns)),
        )
        raise InputError(cause)


class _Writer:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._format = lru_cache(maxsize=None)(self._new_format)

    def add(self, name: str, sheet: Sheet) -> None:
        page, top = self._book.add_worksheet(name), len(sheet.titles)
        widths = column_widths(sheet)
        for index, (column, width) in enumerate(zip(sheet.columns, widths, strict=True)):
            page.set_column(index, index, width, self._format(column.kind, ""))
        prose = {n: widths[n] for n, column in enumerate(sheet.columns) if column.kind == "prose"}
        for row, title in enumerate(sheet.titles):
            page.set_row(row, row_height(title, prose))
            self._row(page, row, title, sheet.columns[: len(title.cells)])
        for index, column in enumerate(sheet.columns):
            look = self._format(
                "date" if isinstance(column.header, date) else "text",
                "header",
                _HEADER_ALIGNMENT.get(column.kind, "left"),
                _header_indent(column, filtered=not sheet.form),
            )
            _write(page, top, index, column.header, look)
        looks = [self._format(column.kind, "") for column in sheet.columns]
        for row, cells in enumerate(sheet.rows, start=top + 1):
            if prose and (height := row_height(cells, prose)):
                page.set_row(row, height)
            if isinstance(cells, Styled) or sheet.form:
                self._row(page, row, cells, sheet.columns)
                continue
            for index, cell in enumerate(cells):
                if cell is not None and cell != "":
                    _write(page, row, index, cell, looks[index])
        page.freeze_panes(top + 1, sheet.frozen_columns)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if sheet.form:
            page.hide_gridlines(2)
        else:
            page.autofilter(top, 0, top + len(sheet.rows), len(sheet.columns) - 1)
        _set_up_printing(page, sheet, sum(widths))

    def _row(self, page: Any, row: int, content: Row, columns: Sequence[ExportColumn]) -> None:
        """Here a column may mix kinds, and an emphasis runs across empty cells too."""
        emphasis, cells = content.emphasis if isinstance(content, Styled) else "", cells_of(content)
        for index, column in enumerate(columns):
            cell = cells[index] if index < len(cells) else None
            look = self._format(_kind(cell, column), emphasis)
            if cell is not None and cell != "":
                _write(page, row, index, cell, look)
            elif emphasis in ("heading", "ruled", "first total"):
                page.write_blank(row, index, None, look)

    def _new_format(self, kind: str, emphasis: str, align: str = "", indent: int = 0) -> Any:
        look = {"valign": "top", **_KINDS[kind], **_EMPHASES[emphasis]}
        if align:
            look |= {"align": align, "indent": indent}
        return self._book.add_format(look)


def _header_indent(column: ExportColumn, *, filtered: bool) -> int:
    if column.kind == "prose":
        return 1
    return 2 if filtered and column.kind in ("whole", "money") else 0  # clear of the button


def _kind(cell: Cell, column: ExportColumn) -> str:
    if isinstance(cell, str):
        return "prose" if column.kind == "prose" else "text"
    if isinstance(cell, date):
        return "date"
    return "whole" if isinstance(cell, int) else "money"


def _write(page: Any, row: int, column: int, cell: Cell, look: Any) -> None:
    """Never XlsxWriter's `write`, which makes formulas and links of text."""
    if isinstance(cell, str):
        # A text cell is no formula. Only an apostrophe that reading would remove needs another.
        text = escape(cell) if cell[0] == "'" and unescape(cell) != cell else cell
        if 2 * len(text) > LONGEST_TEXT and _excel_length(text) > LONGEST_TEXT:
            raise InputError(
                tr("The text “{text}…” is too long for a cell. Shorten it.", text=text[:40])
            )
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take it for its own XML, and leave it unescaped.
            page.write_rich_string(row, column, text[0], text[1], text[2:], look)
        else:
            page.write_string(row, column, text, look)
    elif isinstance(cell, date) and cell < _FIRST_SURE_DAY:
        page.write_string(row, column, cell.isoformat(), look)
    elif isinstance(cell, date):
        page.write_number(row, column, cell.toordinal() - _DAY_ZERO, look)
    else:
        page.write_number(row, column, _Exact(cell) if isinstance(cell, float) else cell, look)


def _excel_length(text: str) -> int:
    return len(text.encode("utf-16-le", errors="surrogatepass")) // 2


def _set_up_printing(page: Any, sheet: Sheet, width: float) -> None:
    page.set_paper(_LETTER if uses_letter_paper() else _A4)
    if width > _WIDEST_PORTRAIT:
        page.set_landscape()
    page.set_margins(left=0.5, right=0.5, top=0.5, bottom=0.7)
    page.fit_to_pages(1 + int(width // (2 * _WIDEST_PORTRAIT)), 0)
    page.repeat_rows(0, len(sheet.titles))
    if sheet.frozen_columns:
        page.repeat_columns(0, sheet.frozen_columns - 1)
    page.set_footer("&L&A&R" + tr("Page {page} of {pages}", page="&P", pages="&N"))
