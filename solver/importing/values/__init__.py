"""The one place where raw cells become ids, numbers and dates.

Each function converts a whole column, since one cell seldom shows how it is meant. A faulty cell
is reported and yields a stand-in, so that the rest is still checked.
"""

import datetime
import re

from solver.formula_guard import unescape
from solver.importing.formats.grid import FAILED_FORMULA, UNCALCULATED, Cell, RawColumn
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import (
    excerpt,
    folded,
    is_blank,
    is_failed_formula,
    no_value,
    report,
)
from solver.importing.values.date_columns import NO_DATE, dates
from solver.importing.values.numerals import numbers
from solver.importing.values.unit_suffixes import OF_GOODS, OF_TIME, PER_PIECE, without_units
from solver.limits import LARGEST_NUMBER, LONGEST_DELAY
from solver.text import tr

__all__ = ["NO_DATE", "dates", "folded", "is_blank"]

_WHOLE_WITH_POINT = re.compile(r"([0-9]+)\.0")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')  # how exports keep Excel from dropping leading zeros
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]{2}")
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_MOST_WARNINGS = 5
_YES = frozenset({"1", "x", "y", "yes", "true", "s", "si", "verdadero"})
_NO = frozenset({"", "0", "n", "no", "false", "falso"})
_TICKS = ("✓", "✔", "☑")


def text_of(cell: Cell) -> str:
    return unescape(cell) if isinstance(cell, str) else str(cell).removesuffix(".0")


def id_of(cell: Cell) -> str:
    if isinstance(cell, str) and (formula := _TEXT_FORMULA.fullmatch(cell)):
        return formula[1].strip()
    text = text_of(cell).strip().strip(_INVISIBLE).strip()
    return text[:-2] if _WHOLE_WITH_POINT.fullmatch(text) else text


def texts(column: RawColumn) -> list[str]:
    return ["" if cell == UNCALCULATED else text_of(cell) for cell in column.cells]


def ids(column: RawColumn, log: ReadingLog, *, optional: bool = False) -> list[str]:
    known = {cell: id_of(cell) for cell in set(column.cells)}
    faults: dict[Cell, str] = {}
    spoilt = []
    for cell, name in known.items():
        if not name and not optional:
            faults[cell] = no_value("")
        elif cell in (FAILED_FORMULA, UNCALCULATED):
            faults[cell] = no_value(cell)
        elif isinstance(cell, datetime.date):
            faults[cell] = _spoilt(cell)
        elif is_failed_formula(name) or _SHORTENED.fullmatch(name):
            spoilt.append(cell)  # as text, it could also be meant
    for index in sorted(map(column.cells.index, spoilt[:_MOST_WARNINGS])):
        log.warn(_spoilt(column.cells[index]), column.place_of(index))
    report(column, faults, log)
    return [known[cell] for cell in column.cells]


def _spoilt(cell: Cell) -> str:
    return tr(
        "A spreadsheet seems to have turned this id into “{text}”. Format the column as text and "
        "enter it again.",
        text=excerpt(cell),
    )


def flag_of(cell: Cell) -> bool | None:
    word = "x" if cell in _TICKS else folded(id_of(cell))
    if word not in _YES | _NO or (not word and id_of(cell) not in ("", "-", "☐")):
        return None
    return word in _YES


def flags(column: RawColumn, log: ReadingLog) -> list[bool]:
    known = {cell: flag_of(cell) for cell in set(column.cells)}
    faults = {
        cell: tr("Write yes or no, not “{text}”.", text=excerpt(cell))
        for cell, flag in known.items()
        if flag is None
    }
    report(column, faults, log)
    return [bool(known[cell]) for cell in column.cells]


def amounts(column: RawColumn, log: ReadingLog, *, blank: float | None = None) -> list[float]:
    """Costs and prices. An empty cell is an error unless `blank` says what it stands for."""
    column = without_units(column, PER_PIECE, log)
    return numbers(column, log, whole=False, least=0, most=LARGEST_NUMBER, blank=blank)


def quantities(column: RawColumn, log: ReadingLog) -> list[int]:
    return _goods(column, log, 0)


def factors(column: RawColumn, log: ReadingLog) -> list[int]:
    """Whole numbers that are no goods, such as the units that a price is for."""
    return _integers(without_units(column, OF_GOODS, log), log, 0, LARGEST_NUMBER)


def levels(column: RawColumn, log: ReadingLog) -> list[int]:
    return _goods(column, log, -LARGEST_NUMBER)


def delays(column: RawColumn, log: ReadingLog) -> list[int]:
    return _integers(without_units(column, OF_TIME, log), log, 0, LONGEST_DELAY, blank=0)


def _goods(column: RawColumn, log: ReadingLog, least: int) -> list[int]:
    column = without_units(column, OF_GOODS, log)
    found = numbers(
        column,
        log,
        whole=True,
        least=least,
        most=LARGEST_NUMBER,
        blank=None,
        goods="levels" if least else "lines",
    )
    return list(map(int, found))


def _integers(
    column: RawColumn, log: ReadingLog, least: int, most: int, blank: int | None = None
) -> list[int]:
    found = numbers(column, log, whole=True, least=least, most=most, blank=blank)
    return list(map(int, found))
