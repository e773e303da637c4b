"""Text typed or pasted in the window, read in the same forms as a file's cells.

As in a file, the texts of one column share a decimal mark and an order of day and month. Where
they leave it open, the user's locale settles it and no question is asked. Empty text is None.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date, timedelta
from functools import cache, partial
from typing import Any, TypeVar

from solver.errors import InputError
from solver.importing.options import DAY_FIRST, MONTH_FIRST, YEAR_FIRST
from solver.importing.values import flag_of
from solver.importing.values.cells import excerpt
from solver.importing.values.date_forms import date_of
from solver.importing.values.numerals import number_of
from solver.text import current_style, day, number, tr

Value = TypeVar("Value")

_LARGEST_EXACT = 1e15


def number_reader(texts: Collection[str], *, whole: bool) -> Callable[[str], Any]:
    """It gives an int for each of the texts if `whole`, and otherwise a float."""
    own, other = ",." if current_style().decimal_point == "," else ".,"

    def value_of(text: str, mark: str) -> float | None:
        return number_of(_in_plain_signs(text), mark, whole)

    mark, known = _settled(texts, value_of, own, [other])

    def read(text: str) -> float | None:
        if not text.strip():
            return None
        if (value := known.get(text)) is None:
            example = number(1200) if whole else number(1200.5, 2)
            raise InputError(
                tr(
                    "“{text}” is not a number. Write it like {example}.",
                    text=excerpt(text),
                    example=example,
                )
            )
        if abs(value) >= _LARGEST_EXACT:
            raise InputError(tr("“{text}” is too large.", text=excerpt(text)))
        if not whole:
            return value
        # "2.000" is whole as a decimal, but was far more likely meant as two thousand.
        doubtful = mark in text and value_of(text, own if mark == other else other) is not None
        if doubtful or not value.is_integer():
            raise InputError(
                tr(
                    "“{text}” has decimals, and this must be a whole number, like {example}.",
                    text=excerpt(text),
                    example=number(1200),
                )
            )
        return int(value)

    return read


def date_reader(texts: Collection[str], *, near: date) -> Callable[[str], date | None]:
    """A date with no year is the one closest to `near`."""
    own = _locale_date_order()
    others = [order for order in (DAY_FIRST, MONTH_FIRST) if order != own]
    _, known = _settled(texts, partial(_date_of, near=near), own, others)

    @cache
    def as_shown() -> dict[str, date]:  # some locales write a date with words of their own
        days = (near + timedelta(offset) for offset in range(-366, 367))
        return {day(each).casefold(): each for each in days}

    def read(text: str) -> date | None:
        if not text.strip():
            return None
        if found := known.get(text) or as_shown().get(text.strip().casefold()):
            return found
        raise InputError(
            tr(
                "“{text}” is not a date. Write it like {example}.",
                text=excerpt(text),
                example=day(near),
            )
        )

    return read


def whole_number(text: str) -> Any:
    return number_reader([text], whole=True)(text)


def single_date(text: str, *, near: date) -> date | None:
    return date_reader([text], near=near)(text)


def flag(text: str) -> bool:
    if (found := flag_of(text.strip())) is None:
        raise InputError(tr("Enter {yes} or {no}.", yes=tr("yes"), no=tr("no")))
    return found


def _settled(
    texts: Collection[str],
    value_of: Callable[[str, str], Value | None],
    own: str,
    others: Iterable[str],
) -> tuple[str, Mapping[str, Value]]:
    """The locale's convention and what it reads, unless just one other reading covers more."""
    filled = [text for text in texts if text.strip()]

    def reading(convention: str) -> dict[str, Value]:
        return {text: value for text in filled if (value := value_of(text, convention)) is not None}

    known = reading(own)
    if len(known) < len(filled):
        rivals = {other: reading(other) for other in others}
        best = max(rivals, key=lambda other: len(rivals[other]))
        found = rivals[best]
        tied = any(len(each) == len(found) and each != found for each in rivals.values())
        if len(found) > len(known) and not tied:
            return best, found
    return own, known


def _in_plain_signs(text: str) -> str:
    """With signs that files use in place of those that only this locale has."""
    style = current_style()
    text = text.strip()
    if text.isdigit():
        return text
    for sign, plain in (
        (style.currency, "€"),
        (style.group_separator, " "),
        (style.decimal_point, "."),
    ):
        if sign not in ("", ".", ","):
            text = text.replace(sign, plain)
    return text


def _date_of(text: str, order: str, near: date) -> date | None:
    if found := date_of(text, order):
        return found
    if date_of(text, DAY_FIRST) or date_of(text, MONTH_FIRST):
        return None  # it has a year, and another order
    # Where the year comes first, the month is next. And in a date's cell, 16.3 is no decimal.
    return date_of(text.replace(".", "/"), MONTH_FIRST if order == YEAR_FIRST else order, near)


def _locale_date_order() -> str:
    sample = day(date(2033, 11, 22))
    places = {YEAR_FIRST: "33", MONTH_FIRST: "11", DAY_FIRST: "22"}
    if not all(digits in sample for digits in places.values()):
        return DAY_FIRST
    return min(places, key=lambda order: sample.index(places[order]))
