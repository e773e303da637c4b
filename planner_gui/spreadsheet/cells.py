"""A cell's value as text, and typed text as a value, in the user's locale."""

import re
from datetime import date, timedelta
from enum import Enum, auto
from typing import Any

from solver.errors import InputError
from solver.text import current_style, day, number, tr

_SPACES = " \N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}"
_DATE = re.compile(r"(\d{1,4})[-/. ]+(\d{1,2})(?:[-/. ]+(\d{1,4}))?\.?(?:[ T]\d\d?:\d\d.*)?")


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
    """Text that both `parse` and a spreadsheet read back as the value."""
    if value is None or kind in (Kind.TEXT, Kind.TICK):
        return shown_text(kind, value)
    if kind is Kind.DATE:
        return value.isoformat()
    plain = f"{value:.9f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)
    return plain.replace(".", current_style().decimal_point)


def parse(kind: Kind, text: str, near: date) -> Any:
    """None for an empty number or date. A date with no year is the one closest to `near`."""
    text = text.strip()
    if kind is Kind.TEXT:
        return text
    if kind is Kind.TICK:
        return _tick(text)
    if not text:
        return None
    return _date(text, near) if kind is Kind.DATE else _number(text, whole=kind is Kind.WHOLE)


def _number(text: str, *, whole: bool) -> float:
    style = current_style()
    bare = text.replace("\N{MINUS SIGN}", "-").replace(style.currency or "€", "")
    bare = re.sub("[€$£]", "", bare).strip()
    separator = style.group_separator
    group = re.escape(separator) + _SPACES
    point = re.escape(style.decimal_point)
    match = re.fullmatch(
        rf"([-+]?)([1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|\d*)(?:{point}(\d*))?", bare
    )
    # The other mark cannot be a thousands separator before one or two digits.
    match = match or re.fullmatch(r"([-+]?)(\d+)[.,](\d\d?)", bare)
    if not match or not (match[2] or match[3]):
        example = number(1200) if whole else number(1200.5, 2)
        raise InputError(
            tr("“{text}” is not a number. Write it like {example}.", text=text, example=example)
        )
    digits, fraction = re.sub(r"\D", "", match[2]), match[3] or ""
    if len(digits) > 15:
        raise InputError(tr("“{text}” is too large.", text=text))
    if not whole:
        return float(f"{match[1]}{digits or 0}.{fraction or 0}")
    # "2.000" is whole as a decimal, but was far more likely meant as two thousand.
    if fraction.strip("0") or (len(fraction) == 3 and len(digits) <= 3):
        raise InputError(
            tr(
                "“{text}” has decimals, and this must be a whole number, like {example}.",
                text=text,
                example=number(1200),
            )
        )
    return int(f"{match[1]}{digits or 0}")


def _date(text: str, near: date) -> date:
    if match := _DATE.fullmatch(text):
        parts = [part for part in match.groups() if part]
        fields = "ymd" if len(parts[0]) == 4 else _date_fields()
        given = dict(
            zip(fields if len(parts) == 3 else fields.replace("y", ""), parts, strict=True)
        )
        if len(given.get("y", "")) == 4:
            years = [int(given["y"])]
        elif "y" in given:
            years = [2000 + int(given["y"])] if len(given["y"]) == 2 else []
        else:
            years = [near.year - 1, near.year, near.year + 1]
        found = [d for year in years if (d := _existing(year, int(given["m"]), int(given["d"])))]
        if found:
            return min(found, key=lambda candidate: abs(candidate - near))
    else:  # some locales write a date with words
        for candidate in (near + timedelta(offset) for offset in range(-366, 367)):
            if day(candidate).casefold() == text.casefold():
                return candidate
    raise InputError(
        tr("“{text}” is not a date. Write it like {example}.", text=text, example=day(near))
    )


def _date_fields() -> str:
    """The locale's sequence of day, month and year, such as "dmy"."""
    sample = day(date(2033, 11, 22))
    places = {"y": sample.find("33"), "m": sample.find("11"), "d": sample.find("22")}
    return "dmy" if -1 in places.values() else "".join(sorted(places, key=places.__getitem__))


def _existing(year: int, month: int, day_of_month: int) -> date | None:
    try:
        return date(year, month, day_of_month)
    except ValueError:
        return None


def _tick(text: str) -> bool:
    word = text.casefold()
    if word in {tr("yes").casefold(), "yes", "y", "true", "1", "x", "sí", "si", "verdadero"}:
        return True
    if word in {tr("no").casefold(), "no", "n", "false", "0", "", "falso"}:
        return False
    raise InputError(tr("Enter {yes} or {no}.", yes=tr("yes"), no=tr("no")))
