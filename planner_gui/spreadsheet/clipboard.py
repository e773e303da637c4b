"""Blocks of cells on the clipboard, as the tab-separated text that spreadsheets exchange."""

import csv
import io
from collections.abc import Iterable, Sequence

from PySide6.QtGui import QGuiApplication

from solver.errors import InputError
from solver.formula_guard import unescape
from solver.text import tr


def put_block(rows: Iterable[Sequence[str]]) -> None:
    text = "".join("\t".join(map(_quoted, row)) + "\n" for row in rows)
    QGuiApplication.clipboard().setText(text)


def take_block() -> list[list[str]]:
    """A rectangle: short rows are filled with empty cells."""
    text = QGuiApplication.clipboard().text()
    try:
        rows = _split(text, csv.QUOTE_MINIMAL)
    except csv.Error:  # Excel leaves a cell that only starts with a quote unquoted
        try:
            rows = _split(text, csv.QUOTE_NONE)
        except csv.Error:
            raise InputError(tr("The clipboard does not hold cells of a table.")) from None
    width = max([1, *map(len, rows)])
    return [[*map(unescape, row), *[""] * (width - len(row))] for row in rows]


def _split(text: str, quoting: int) -> list[list[str]]:
    lines = io.StringIO(text, newline="")
    return list(csv.reader(lines, delimiter="\t", quoting=quoting, strict=True))  # type: ignore[arg-type]


def _quoted(cell: str) -> str:
    if any(mark in cell for mark in '\t\n\r"'):
        return '"' + cell.replace('"', '""') + '"'
    return cell
