"""Numbers as people and spreadsheets write them. The decimal mark is decided for a whole column."""

import datetime
import math
import re
from collections.abc import Mapping
from statistics import fmean
from typing import Literal

from solver.errors import Place
from solver.importing.formats.grid import Cell, RawColumn
from solver.importing.options import DECIMAL_MARKS, Question
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import excerpt, is_blank, no_value, report
from solver.text import number, tr

Goods = Literal["", "lines", "levels"]  # what a column counts, if the week's others can judge it
Reading = Mapping[Cell, float]

_CURRENCY = re.compile(r"(?i)us\$|[€$£¥]|euros?|eur|usd|gbp|mxn|chf")
_ONE_CURRENCY = {"euro": "€", "euros": "€", "eur": "€", "usd": "$", "us$": "$", "gbp": "£"}
_PLAIN_SIGNS = str.maketrans("−–—’\xa0\u202f\u2009", "---'   ", "\u200b\u200e\u200f\ufeff")
_PLAIN_SIGNS |= str.maketrans("０１２３４５６７８９．，－", "0123456789.,-")
_DIGITS_BY_MARK = {
    mark: re.compile(
        rf"(?:(?:[1-9][0-9]{{0,2}}([{group} '])[0-9]{{3}}(?:\1[0-9]{{3}})*|[0-9]+)"
        rf"(?:\{mark}[0-9]+)?|\{mark}[0-9]+)(?:[eE][+-]?[0-9]+)?"
    )
    for mark, group in (".,", ",.")
}
# How a usual order line and a usual stock level compare. The two bounds are a thousand apart.
_MOST_STOCKS_IN_LINE, _MOST_LINES_IN_STOCK = 3, 333
_FORMULA_NOISE = 1e-7  # 0.1 * 3 * 1000 is not quite 300


def numbers(
    column: RawColumn,
    log: ReadingLog,
    *,
    whole: bool,
    least: int,
    most: int,
    blank: float | None,
    goods: Goods = "",
) -> list[float]:
    """An empty cell is an error unless `blank` says what it stands for."""
    cells = dict.fromkeys(column.cells)
    point: dict[Cell, float] = {}
    comma: dict[Cell, float] = {}
    for cell in cells:
        for mark, reading in ((".", point), (",", comma)):
            if (value := number_of(cell, mark, whole)) is not None:
                reading[cell] = value
    readings = {".": point, ",": comma}
    mark = _decimal_mark(column, readings, whole, goods, log)
    known = dict(readings[mark])
    if goods and _is_clear(point, comma):
        log.conventions.add_sizes(known.values(), len(column.cells), are_levels=goods == "levels")
    if not whole:
        known |= _lost_decimals(column, known, mark, log)
    faults = {} if whole else _other_currencies(known)
    for cell in cells:
        value = known.get(cell)
        if blank is not None and is_blank(cell):
            known[cell] = blank
        elif value is None or not least <= value <= most or (whole and not value.is_integer()):
            faults[cell] = _fault(cell, value, least, most, cell in point or cell in comma)
            known[cell] = 0.0
    report(column, faults, log)
    return [known[cell] for cell in column.cells]


def number_of(cell: Cell, mark: str, whole: bool = False) -> float | None:
    if isinstance(cell, datetime.date):
        return None
    if not isinstance(cell, str):
        if not math.isfinite(cell):
            return None
        return float(round(cell) if whole and abs(cell - round(cell)) < _FORMULA_NOISE else cell)
    if cell.isascii() and cell.isdigit():
        return float(cell)
    text = cell if cell.isascii() else cell.translate(_PLAIN_SIGNS)
    text, currencies = _CURRENCY.subn(" ", text.removeprefix("'"), count=1)
    text = text.strip()
    if text == "-":
        # The accounting format's zero. A bare dash for a cost more likely means "no such trip".
        return 0.0 if whole or currencies else None
    sign, text = _signed(text)
    if not _DIGITS_BY_MARK[mark].fullmatch(text):
        return None
    plain = re.sub(f"[ '{',' if mark == '.' else '.'}]", "", text).replace(",", ".")
    return sign * float(plain) + 0.0


def _signed(text: str) -> tuple[int, str]:
    if text.startswith("(") and text.endswith(")"):
        return -1, text[1:-1].strip()
    if text.startswith(("-", "+")):
        return (-1 if text[0] == "-" else 1), text[1:].strip()
    return (-1, text[:-1].strip()) if text.endswith("-") else (1, text)


def _other_currencies(reading: Reading) -> dict[Cell, str]:
    signs = {
        cell: _ONE_CURRENCY.get(found[0].lower(), found[0].lower())
        for cell in reading
        if isinstance(cell, str) and (found := _CURRENCY.search(cell))
    }
    first = next(iter(signs.values()), "")
    return {
        cell: tr("“{text}” is in another currency than the cells above it.", text=excerpt(cell))
        for cell, sign in signs.items()
        if sign != first
    }


def _decimal_mark(
    column: RawColumn,
    readings: Mapping[str, Reading],
    whole: bool,
    goods: Goods,
    log: ReadingLog,
) -> str:
    point, comma, usual = readings["."], readings[","], column.decimal_mark
    if point == comma:
        return "."
    if point.keys() != comma.keys():
        mark = max(".,", key=lambda mark: (len(readings[mark]), mark == usual))
        if column.is_typed_by_people and readings[mark].keys() >= point.keys() | comma.keys():
            log.conventions.marks.add((column.place_of(0).file, usual, mark))
        return mark
    doubtful = [cell for cell in point if point[cell] != comma[cell]]
    written = {"." if "." in str(cell) else "," for cell in doubtful}
    place = column.place_of(column.cells.index(doubtful[0]))
    text = excerpt(doubtful[0])
    if whole and len(fitting := [mark for mark in ".," if _all_whole(readings[mark])]) == 1:
        absurd = _is_absurd(readings[fitting[0]], doubtful, goods, place, log)
        if absurd or (usual and usual != fitting[0]):
            cause = tr(
                "“{text}” is read as {value}, since only whole numbers belong here.",
                text=text,
                value=_plainly(readings[fitting[0]][doubtful[0]]),
            )
            log.warn(cause, place)
        return fitting[0]
    if not column.is_typed_by_people and not whole:
        return usual
    if answer := log.options.answer("decimal", place):
        return DECIMAL_MARKS[answer]
    # The separator of a CSV file suggests a mark, which is enough where it gives the ordinary
    # reading: decimals in a price, thousands in a quantity.
    ordinary = bool(usual) and (usual not in written if whole else written == {usual})
    shown = log.conventions.decimal_mark(place, usual)
    if ordinary and shown in ("", usual):
        absurd = _is_absurd(readings[usual], doubtful, goods, place, log)
        if absurd is None and not shown:
            cause = tr(
                "“{text}” is read as {value}. If this column has three decimals instead, say so "
                "with --decimal {mark}, or save it without them.",
                text=text,
                value=_plainly(readings[usual][doubtful[0]]),
                mark="point" if usual == "," else "comma",
            )
            log.warn(cause, place)
        if not absurd:
            return usual
    if shown and not ordinary:
        cause = tr(
            "“{text}” is read as {value}, going by the decimal mark of the week's other numbers.",
            text=text,
            value=_plainly(readings[shown][doubtful[0]]),
        )
        log.warn(cause, place)
        return shown
    log.errors.append(_question(doubtful[0], readings, column))
    return "," if whole and "." in written else "."


def _is_clear(point: Reading, comma: Reading) -> bool:
    return point.keys() != comma.keys() or any(0 != point[cell] == comma[cell] for cell in point)


def _is_absurd(
    in_thousands: Reading, doubtful: list[Cell], goods: Goods, place: Place, log: ReadingLog
) -> bool | None:
    """Whether these units dwarf the week's others. None if they might, and there are no others.

    A plain 500 among them shows that the column is not written with three decimals.
    """
    sizes = [abs(value) for value in in_thousands.values() if value]
    if not goods or len(sizes) > len(doubtful):
        return False
    are_levels = goods == "levels"
    others = log.conventions.usual_size(place, of_levels=not are_levels)
    if not others:
        return None if len(sizes) > 1 else False
    return fmean(sizes) > others * (_MOST_LINES_IN_STOCK if are_levels else _MOST_STOCKS_IN_LINE)


def _lost_decimals(column: RawColumn, reading: Reading, mark: str, log: ReadingLog) -> Reading:
    """Excel in another locale leaves "2,5" as text, but makes the number 4125 of "4,125"."""
    typed: Reading = {cell: value for cell, value in reading.items() if not isinstance(cell, str)}
    suspects: Reading = {
        cell: value / 1000 for cell, value in typed.items() if 1000 <= value < 10**6
    }
    has_text = any(isinstance(cell, str) and mark in cell for cell in reading)
    if not suspects or not has_text or not _all_whole(typed):
        return {}
    cell = next(iter(suspects))
    place = column.place_of(column.cells.index(cell))
    if answer := log.options.answer("decimal", place):
        return suspects if DECIMAL_MARKS[answer] == mark else {}
    restoring, keeping = sorted(DECIMAL_MARKS, key=lambda name: DECIMAL_MARKS[name] != mark)
    values = {restoring: _plainly(suspects[cell]), keeping: _plainly(typed[cell])}
    cause = tr(
        "The spreadsheet may have made {whole} of {fraction}, as it left the other decimals as "
        "text. Say which it is, in the import preview or with --decimal {restoring} for "
        "{fraction} or --decimal {keeping} for {whole}.",
        whole=values[keeping],
        fraction=values[restoring],
        restoring=restoring,
        keeping=keeping,
    )
    answers = tuple((name, tr("It is {value}", value=value)) for name, value in values.items())
    log.errors.append(Question(cause, place, topic="decimal", answers=answers))
    return {}


def _question(cell: Cell, readings: Mapping[str, Reading], column: RawColumn) -> Question:
    cause = tr(
        "“{text}” could have decimals or a thousands separator. Say which is the decimal mark, in "
        "the import preview or with --decimal point or --decimal comma.",
        text=excerpt(cell),
    )
    point, comma = (_plainly(readings[mark][cell]) for mark in ".,")
    answers = (
        ("point", tr("Decimal point: it is {value}", value=point)),
        ("comma", tr("Decimal comma: it is {value}", value=comma)),
    )
    place = column.place_of(column.cells.index(cell))
    return Question(cause, place, topic="decimal", answers=answers)


def _plainly(value: float) -> str:
    """With no separator and never three decimals, so that it cannot be read in two ways."""
    if value.is_integer():
        return f"{value:.0f}"
    return number(value, 4) if round(value, 2) != value else number(value, 2)


def _all_whole(reading: Reading) -> bool:
    return all(value.is_integer() for value in reading.values())


def _fault(cell: Cell, value: float | None, least: int, most: int, is_number: bool) -> str:
    text = excerpt(cell)
    if isinstance(cell, datetime.date):
        return tr("The spreadsheet has turned this number into the date {text}.", text=text)
    if value is None and is_number:
        return tr("“{text}” has another decimal mark than the rest of its column.", text=text)
    if value is None:
        return no_value(cell) or tr("“{text}” is not a number.", text=text)
    if value < 0 <= least:
        return tr("{text} is negative; it must be 0 or more.", text=text)
    if abs(value) > most:
        return tr("{text} is too large; the limit is {limit}.", text=text, limit=number(most))
    return tr("{text} is not a whole number.", text=text)
