"""The date in one cell, given the order of day and month."""

import datetime
import re
import unicodedata
from functools import lru_cache

from solver.importing.formats.grid import Cell, Serial1904
from solver.importing.options import DATE_ORDERS, DAY_FIRST, MONTH_FIRST, YEAR_FIRST

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
)
_MONTHS = {"sept": 9, "set": 9, "setiembre": 9, "mzo": 3} | {
    spelling: month
    for names in _MONTH_NAMES
    for month, name in enumerate(names.split(), start=1)
    for spelling in (name, name[:3])
}
_WEEKDAYS = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?"
    r"|lun(es)?|mar(tes)?|mie(rcoles)?|jue(ves)?|vie(rnes)?|sab(ado)?|dom(ingo)?"
)
_FILLERS = frozenset({"de", "del", "of", "st", "nd", "rd", "th"})
_TIME = re.compile(
    r"(?:t|,? +)(?:(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?| ?h)?"
    r"|\d\d? ?[ap]\.? ?m\.?)(?: ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?))?$"
)
_SERIAL = re.compile(r"(\d{5}|2958465)(?:[.,]\d+)?")
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_DAYS_TO_1904 = 1462
# 1982 to 2119, and Excel's last day. Other numbers are more likely quantities in the wrong column.
_SERIALS = range(30_000, 80_000)
_LAST_SERIAL = 2_958_465
_LONGEST_DATE = 60
_LEAP_YEAR = 2000


def date_of(cell: Cell, order: str, near: datetime.date | None = None) -> datetime.date | None:
    """A date with no year, as Excel's "16-Mar", is taken in the year that is closest to `near`."""
    if isinstance(cell, datetime.date):
        return datetime.date(cell.year, cell.month, cell.day)
    text = str(cell).strip()
    if len(text) > _LONGEST_DATE:
        return None
    if serial := _SERIAL.fullmatch(text):
        days = int(serial[1]) + _DAYS_TO_1904 * isinstance(cell, Serial1904)
        fits = days in _SERIALS or days == _LAST_SERIAL
        return _EXCEL_EPOCH + datetime.timedelta(days) if fits else None
    match _words(text):
        case [first, second, third]:
            return _full_date(first, second, third, order)
        case [first, second] if near:
            years = (str(near.year + step) for step in (-1, 0, 1))
            order = DAY_FIRST if order == YEAR_FIRST else order
            dates = filter(None, (_full_date(first, second, year, order) for year in years))
            return min(dates, key=lambda date: abs(date - near), default=None)
    return None


def is_date(cell: Cell) -> bool:
    """Whether it is written as a date, with or without a year."""
    near = datetime.date(_LEAP_YEAR, 7, 1)
    return any(date_of(cell, order, near) for order in DATE_ORDERS)


def is_date_number(cell: Cell) -> bool:
    return bool(_SERIAL.fullmatch(str(cell).strip()))


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    """The numbers and the month's name; nothing if anything else is there."""
    text = unicodedata.normalize("NFKD", text.casefold()).removeprefix("'")
    text = _TIME.sub("", "".join(sign for sign in text if not unicodedata.combining(sign)))
    if compact := re.fullmatch(r"((?:19|20|99)\d\d)(\d\d)(\d\d)(?:\.0|t\d{6}z?)?", text):
        return compact.groups()
    if not re.fullmatch(r"[a-z0-9][a-z0-9 ,./\-–]*", text) or re.fullmatch(r"\d+[.,]\d+", text):
        return ()
    text = re.sub(r"^mar\.?,? (?=\d\d?/\d\d?$)", "", text)  # Tuesday, in a row of days
    words = [word for word in re.findall(r"[a-z]+|[0-9]+", text) if word not in _FILLERS]
    # "mar" is Tuesday in Spanish, unless the date has no other month.
    if _WEEKDAYS.fullmatch((words or [""])[0]) and (
        words[0] not in _MONTHS or len(words) > 3 or any(word in _MONTHS for word in words[1:])
    ):
        del words[0]
    return tuple(words) if all(word.isdigit() or word in _MONTHS for word in words) else ()


def _full_date(first: str, second: str, third: str, order: str) -> datetime.date | None:
    if first in _MONTHS:
        month, day, year = first, second, third
    elif len(first) == 4 or (order == YEAR_FIRST and len(third) <= 2):
        year, month, day = first, second, third
    elif order == MONTH_FIRST and second not in _MONTHS:
        month, day, year = first, second, third
    elif order != YEAR_FIRST or second in _MONTHS:
        day, month, year = first, second, third
    else:
        return None
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    try:
        century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
        return datetime.date(century + int(year), _MONTHS.get(month) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
