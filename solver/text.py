"""Words, numbers and dates as the user reads them.

The core cannot import Qt, so the window hands in its translator and locale through `use_style`.
Texts are collected for translation from the literal arguments of `tr`, `tr_count` and `mark`.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, kw_only=True)
class Style:
    language: str = "en"
    translate: Callable[[str], str] = str
    decimal_point: str = "."
    group_separator: str = ","
    format_day: Callable[[date], str] = date.isoformat
    currency: str = ""
    currency_first: bool = False


_style = Style()
_ACCENTS = re.compile("[\u0300-\u036f]")


def use_style(style: Style) -> None:
    global _style
    _style = style


def current_style() -> Style:
    return _style


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return text


def tr(text: str, /, **values: object) -> str:
    translated = _style.translate(text)
    return translated.format(**values) if values else translated


def tr_count(one: str, many: str, count: int, /, **values: object) -> str:
    """Choose singular or plural; either may hold `{count}`."""
    return tr(one if count == 1 else many, count=number(count), **values)


def number(value: float, decimals: int = 0, *, signed: bool = False) -> str:
    rounded = round(value, decimals) + 0.0  # adding zero turns -0.0 into 0.0
    plain = f"{rounded:{'+' if signed and rounded else ''},.{decimals}f}"
    return plain.translate({ord(","): _style.group_separator, ord("."): _style.decimal_point})


def money(value: float, decimals: int = 2, *, signed: bool = False) -> str:
    amount = number(value, decimals, signed=signed)
    if not _style.currency:
        return amount
    if not _style.currency_first:
        return f"{amount}\N{NO-BREAK SPACE}{_style.currency}"
    sign = amount[0] if amount[0] in "+-" else ""
    return f"{sign}{_style.currency}{amount.removeprefix(sign)}"


def percent(fraction: float, decimals: int = 1, *, signed: bool = False) -> str:
    return tr("{amount}%", amount=number(100 * fraction, decimals, signed=signed))


def day(value: date) -> str:
    return _style.format_day(value)


_WEEKDAYS = (
    mark("Monday"),
    mark("Tuesday"),
    mark("Wednesday"),
    mark("Thursday"),
    mark("Friday"),
    mark("Saturday"),
    mark("Sunday"),
)


def weekday(value: date, *, opening: bool = True) -> str:
    """Spanish gives a weekday a capital only where it opens a text."""
    name = tr(_WEEKDAYS[value.weekday()])
    return name[0].upper() + name[1:] if opening else name


def listing(names: Iterable[str], most: int = 12) -> str:
    """The names, cut short where a message would drown in them."""
    names = list(names)
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(names) - most))


def plain_case(text: str) -> str:
    """Without case or accents."""
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))
