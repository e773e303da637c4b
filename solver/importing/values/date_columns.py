"""A column of dates. Day against month is settled by the column, the week's files or the user."""

import datetime
import re
from collections.abc import Mapping
from typing import Literal

from solver.errors import Place
from solver.importing.conventions import lie_near
from solver.importing.formats.grid import Cell, RawColumn
from solver.importing.options import DATE_ORDERS, DAY_FIRST, MONTH_FIRST, YEAR_FIRST, Question
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import excerpt, is_blank, no_value, report
from solver.importing.values.date_forms import date_of, is_date
from solver.limits import FIRST_YEAR, LAST_YEAR
from solver.text import day, tr

NO_DATE = datetime.date.min

# Stock runs day by day, orders lie close together, and the dates of rules may lie anywhere.
Spread = Literal["daily", "close", "any"]
Reading = Mapping[Cell, datetime.date]

_SHORTEST_MONTH = 28
_DOTTED = re.compile(r"\d\d?\.\d\d?\.\d{4}")  # no locale writes the month first like this


def dates(
    column: RawColumn, log: ReadingLog, spread: Spread = "close", *, usual: str = ""
) -> list[datetime.date]:
    """`usual` is the order that the format prescribes, should the cells leave it open."""
    if not column.cells:
        return []
    cells = dict.fromkeys(column.cells)
    readings = _readings(cells, None)
    if any(is_date(cell) for cell in cells if not any(cell in each for each in readings.values())):
        known_days = sorted(log.conventions.known_days(column.place_of(0)))
        if known_days and spread != "any":
            readings = _readings(cells, known_days[len(known_days) // 2])
    known = _settled(column, readings, spread, usual, log)
    if known is None:
        return [NO_DATE] * len(column.cells)
    if spread != "any":
        known = _unswapped(column, known, spread, log)
    sound = {cell: date for cell, date in known.items() if FIRST_YEAR <= date.year <= LAST_YEAR}
    if spread != "any" and not log.conventions.complete:
        log.conventions.days.update(sound.values())
    faults = {cell: _fault(cell, readings, cell in known) for cell in cells if cell not in sound}
    report(column, faults, log)
    return [sound.get(cell, NO_DATE) for cell in column.cells]


def _readings(cells: Mapping[Cell, None], near: datetime.date | None) -> dict[str, Reading]:
    return {
        order: {cell: date for cell in cells if (date := date_of(cell, order, near))}
        for order in DATE_ORDERS
    }


def _settled(
    column: RawColumn, readings: Mapping[str, Reading], spread: Spread, usual: str, log: ReadingLog
) -> Reading | None:
    """The reading that is meant, or None if a question had to be asked."""
    place, conventions = column.place_of(0), log.conventions
    answer = log.options.answer("date_order", place)
    rivals = _rivals(readings, spread, answer)
    if spread == "daily" and len(rivals) > 1:
        rivals = {order: each for order, each in rivals.items() if _is_daily(each)} or rivals
    if len(rivals) > 1 and answer in rivals:
        return rivals[answer]
    if spread != "any" and len(rivals) > 1:
        # The dates of a week fly months apart when misread.
        rivals = {order: each for order, each in rivals.items() if _is_close(each)} or rivals
    if len(rivals) == 1:
        ((order, reading),) = rivals.items()
        if readings[DAY_FIRST] != readings[MONTH_FIRST] and column.is_typed_by_people:
            conventions.date_orders.add((place.file, order))
        return reading
    if usual in rivals:
        return rivals[usual]
    if spread != "any":
        known = conventions.known_days(place)
        fitting = [each for each in rivals.values() if lie_near(_plausible(each), known)]
        if len(fitting) == 1:
            return fitting[0]
    if (order := conventions.date_order(place)) in rivals:
        return rivals[order]
    if DAY_FIRST in rivals and all(_DOTTED.match(str(cell)) for cell in rivals[DAY_FIRST]):
        return rivals[DAY_FIRST]
    log.errors.append(_question(column, rivals))
    return None


def _rivals(readings: Mapping[str, Reading], spread: Spread, answer: str) -> dict[str, Reading]:
    """The different readings that make sense of the most cells."""
    usual = [readings[DAY_FIRST], readings[MONTH_FIRST]]
    most = max(map(len, usual))
    rivals: dict[str, Reading] = {}
    for order, reading in readings.items():
        # Nearly any 16/03/26 could start with its year, so that needs a reason to be considered.
        if order == YEAR_FIRST and answer != YEAR_FIRST:
            scattered = not any(_is_close(each) for each in usual if len(each) == most)
            if spread == "any" or not scattered or not _is_close(reading):
                continue
        if len(reading) >= most and reading not in rivals.values():
            rivals[order] = reading
    return rivals


def _plausible(reading: Reading) -> set[datetime.date]:
    return {date for date in reading.values() if FIRST_YEAR <= date.year <= LAST_YEAR}


def _span(reading: Reading) -> int:
    return (max(reading.values()) - min(reading.values())).days + 1 if reading else 0


def _is_close(reading: Reading) -> bool:
    return _span(reading) <= _SHORTEST_MONTH


def _is_daily(reading: Reading) -> bool:
    return _span(reading) == len(set(reading.values()))


def _unswapped(column: RawColumn, reading: Reading, spread: Spread, log: ReadingLog) -> Reading:
    """Excel in another locale takes 05/07 for May the 7th, and leaves 13/07 as text."""
    typed = {cell: date for cell, date in reading.items() if isinstance(cell, datetime.date)}
    fits = _is_daily if spread == "daily" else _is_close
    if not typed or fits(reading) or any(date.day > 12 for date in typed.values()):
        return reading
    swapped: Reading = {
        cell: date.replace(month=date.day, day=date.month) for cell, date in typed.items()
    }
    repaired = {**reading, **swapped}
    if not fits(repaired):
        return reading
    cause = tr(
        "The spreadsheet seems to have swapped day and month. The dates are read as {first} to "
        "{last}.",
        first=day(min(repaired.values())),
        last=day(max(repaired.values())),
    )
    place = column.place_of(0)
    log.warn(cause, Place(place.file, place.sheet))
    return repaired


def _question(column: RawColumn, rivals: Mapping[str, Reading]) -> Question:
    one, other, *_ = rivals.values()
    cell = next(cell for cell in (*one, *other) if one.get(cell) != other.get(cell))
    cause = tr(
        "“{text}” could have the day or the month first. Say which, in the import preview or with "
        "--date-order day-first or --date-order month-first.",
        text=excerpt(cell),
    )
    shown = {order: str(reading.get(cell, "?")) for order, reading in rivals.items()}
    labels = {
        DAY_FIRST: tr("Day first: it is {date}", date=shown.get(DAY_FIRST)),
        MONTH_FIRST: tr("Month first: it is {date}", date=shown.get(MONTH_FIRST)),
        YEAR_FIRST: tr("Year first: it is {date}", date=shown.get(YEAR_FIRST)),
    }
    answers = tuple((order, labels[order]) for order in rivals)
    place = column.place_of(column.cells.index(cell))
    return Question(cause, place, topic="date_order", answers=answers)


def _fault(cell: Cell, readings: Mapping[str, Reading], out_of_range: bool) -> str:
    text = excerpt(cell)
    if out_of_range:
        # The exporter writes the year 1 for a date that was never set.
        return tr(
            "“{text}” is not a date from the years {first} to {last}, which are the limits.",
            text=text,
            first=FIRST_YEAR,
            last=LAST_YEAR,
        )
    if cell in readings[DAY_FIRST] or cell in readings[MONTH_FIRST]:
        return tr("“{text}” has day and month in another order than its column.", text=text)
    if not is_blank(cell) and is_date(cell) and cell not in readings[YEAR_FIRST]:
        return tr("“{text}” has no year. Write dates like 2026-03-16.", text=text)
    return no_value(cell) or tr("“{text}” is not a date. Write dates like 2026-03-16.", text=text)
