"""Rows as CSV, in the form that a script or a region's Excel expects."""

import locale
import re
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from solver.exporting.formats.sheets import Cell, Sheet, cells_of
from solver.formula_guard import escape

# Any separator is quoted, since the program that opens the file may split at another one.
# So is a leading bracket, which would make the file look like XML or JSON.
_NEEDS_QUOTES = re.compile(r'[,;\t"\r\n]|^[<{]')


class CsvStyle(NamedTuple):
    separator: str = ","
    decimal_mark: str = "."
    line_end: str = "\r\n"
    # Without the byte-order mark, Excel takes UTF-8 for the local code page. A `sep=` line is
    # no way out of choosing a separator, as it makes Excel ignore that mark.
    encoding: str = "utf-8-sig"


COMMA, SEMICOLON = CsvStyle(), CsvStyle(";", ",")


def local_style(decimal_mark: str | None = None) -> CsvStyle:
    """What this computer's Excel opens with a double click."""
    if sys.platform == "win32":
        import winreg

        region = r"Control Panel\International"
        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, region) as key:
            separator, mark = (winreg.QueryValueEx(key, name)[0] for name in ("sList", "sDecimal"))
            if separator in (",", ";") and mark in (".", ",") and separator != mark:
                return CsvStyle(separator, mark)
    return SEMICOLON if (decimal_mark or _system_decimal_mark()) == "," else COMMA


def csv_of(sheet: Sheet, style: CsvStyle = COMMA) -> bytes:
    header = [column.header for column in sheet.columns]
    return csv_of_rows([header, *map(cells_of, sheet.rows)], style)


def csv_of_rows(rows: Iterable[Sequence[Cell]], style: CsvStyle) -> bytes:
    lines = (style.separator.join([_field(cell, style) for cell in row]) for row in rows)
    return "".join(line + style.line_end for line in lines).encode(style.encoding, "replace")


def _field(cell: Cell, style: CsvStyle) -> str:
    if isinstance(cell, str):
        text = escape(cell.replace("\0", ""))
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
    if isinstance(cell, float):
        return str(cell).replace(".", style.decimal_mark)
    return "" if cell is None else str(cell)  # Excel reads an ISO date in every region


def _system_decimal_mark() -> str:
    before = locale.setlocale(locale.LC_NUMERIC)
    try:
        with suppress(locale.Error):
            locale.setlocale(locale.LC_NUMERIC, "")
        return locale.localeconv()["decimal_point"]
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)
