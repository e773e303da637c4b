"""Cells as text: as they are shown, and as spreadsheets exchange them through the clipboard."""

import csv
import io
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import Any

from solver.errors import InputError
from solver.formula_guard import unescape
from solver.text import current_style, day, number, tr


class Kind(Enum):
    TEXT = auto()
    WHOLE = auto()
    MONEY = auto()
    DATE = auto()
    TICK = auto()

    @property
    def numeric(self) -> bool:
        return self in (Kind.WHOLE, Kind.MONEY)


def shown_text(kind: Kind, value: Any) -> str:
    if value is None:
        return ""
    if kind is Kind.TEXT:
        return value
    if kind is Kind.DATE:
        return day(value)
    if kind is Kind.TICK:
        return tr("yes") if value else tr("no")
    return number(value, 2 if kind is Kind.MONEY else 0)


def exact_text(kind: Kind, value: Any) -> str:
    """Text that both a store and a spreadsheet read back as the value."""
    if value is None or kind in (Kind.TEXT, Kind.TICK):
        return shown_text(kind, value)
    if kind is Kind.DATE:
        return value.isoformat()
    plain = f"{value:.9f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)
    return plain.replace(".", current_style().decimal_point)


def block_text(rows: Iterable[Sequence[str]]) -> str:
    return "".join("\t".join(map(_quoted, row)) + "\n" for row in rows)


def block_of(text: str) -> list[list[str]]:
    """A rectangle: short rows are filled with empty cells."""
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
