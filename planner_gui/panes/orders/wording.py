"""How the order table writes an order's lines and days, and reads the lines back."""

import re
from collections.abc import Callable, Container
from datetime import date
from functools import lru_cache

from solver.errors import InputError
from solver.text import day, tr, tr_count, weekday
from solver.week import Line, Week

# The same in every language, so that copied cells can be pasted anywhere.
_LINE = re.compile(r"(.+):\s*(\d[^:]*?)\s*u(?:ds?|nits?|nidad(?:es)?)?\.?\s*", re.IGNORECASE)
_TIMES = " × "  # item × units, as older versions wrote it
_DAYS_OF_AN_OBVIOUS_YEAR = 60


@lru_cache(maxsize=32_768)
def lines_text(lines: tuple[Line, ...]) -> str:
    """One line is just its item, as the next column has its units. Several spell theirs out."""
    if len(lines) == 1:
        return lines[0].item
    return "; ".join([f"{item}: {quantity} u" for item, quantity in lines])


def lines_in_full(week: Week, lines: tuple[Line, ...]) -> str:
    labels = {item.id: item.label for item in week.items}
    return "\n".join(
        tr_count(
            "Item {item}: {count} unit",
            "Item {item}: {count} units",
            quantity,
            item=labels.get(item, item),
        )
        for item, quantity in lines
    )


def read_lines(
    text: str, items: Container[str], units_of: Callable[[str], int | None]
) -> list[tuple[str, int | None]]:
    """The reverse of `lines_text`. A text that is one of the `items` is never taken apart."""
    parts = [_item_and_units(part) for part in text.split(";") if part.strip()]
    if text in items or not any(parts):
        return [(text, None)] if text else []
    if not all(part and all(part) for part in parts):
        raise InputError(tr("Write several lines like this: crate: 200 u; pallet: 30 u"))
    return [(item, units_of(units)) for item, units in filter(None, parts)]


def _item_and_units(part: str) -> tuple[str, str] | None:
    if match := _LINE.fullmatch(part):
        return match[1].strip(), match[2]
    item, times, units = part.rpartition(_TIMES)
    return (item.strip(), units.strip()) if times else None


def truck_day(week: Week, value: date) -> str:
    """With its weekday, and with its year only where that is in doubt."""
    text = day(value)
    if abs((value - week.first_day).days) <= _DAYS_OF_AN_OBVIOUS_YEAR:
        text = re.sub(rf"^{value.year}\D*|\D*{value.year}\D*$", "", text)
    return f"{weekday(value, opening=False)[:3]} {text}"
