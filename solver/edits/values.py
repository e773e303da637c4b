"""The limits on what an edit may enter. Each check returns the value as it is stored."""

import math
from collections.abc import Callable, Container, Hashable, Iterable
from datetime import date
from typing import Any, TypeVar

from solver.errors import InputError
from solver.records import cells_of
from solver.tables import Table, TableColumn
from solver.text import number, tr

MOST_UNITS = 10**9
MOST_MONEY = 10**12
MOST_DAYS = 366
EARLIEST, LATEST = date(1900, 1, 1), date(2999, 12, 31)

Row = TypeVar("Row")


def checked_id(text: str) -> str:
    if not text.strip():
        raise InputError(tr("An id cannot be empty."))
    return text.strip()


def checked_quantity(value: float) -> int:
    return _whole(value, 0, MOST_UNITS)


def checked_level(value: float) -> int:
    return _whole(value, -MOST_UNITS, MOST_UNITS)


def checked_days(value: float, least: int = 0) -> int:
    return _whole(value, least, MOST_DAYS)


def checked_money(value: float) -> float:
    if not 0 <= value <= MOST_MONEY:
        raise InputError(tr("Enter an amount from 0 to {most}.", most=number(MOST_MONEY)))
    return value + 0.0


def checked_date(value: date) -> date:
    if not EARLIEST <= value <= LATEST:
        raise InputError(
            tr("Enter a year from {first} to {last}.", first=EARLIEST.year, last=LATEST.year)
        )
    return value


CHECKS: dict[str, Callable[[Any], Any]] = {
    "id": checked_id,
    "money": checked_money,
    "quantity": checked_quantity,
    "level": checked_level,
    "days": checked_days,
    "date": checked_date,
}


def checked_rows(table: Table, rows: Iterable[Any]) -> tuple[Any, ...]:
    """By the kinds of the table's columns, its own check and its key."""
    checked = tuple(
        table.row(**{c.attribute: _checked_cell(table, c, row) for c in table.columns})
        for row in map(table.row._make, map(cells_of, rows))
    )
    if cause := next(filter(None, map(table.check, checked)), ""):
        raise InputError(cause)
    # Items and warehouses word this for themselves.
    if table.key and not table.lists and (repeat := first_repeat(checked, table.key_of)):
        raise InputError(table.repetition(repeat))
    return checked


def _checked_cell(table: Table, column: TableColumn, row: Any) -> Any:
    field, kind = column.attribute, column.kind
    value = getattr(row, field)
    is_empty = value in (None, "") and field in table.defaults
    if is_empty or kind.word(value) or kind.base not in CHECKS:
        return table.defaults[field] if is_empty else value
    return CHECKS[kind.base](value)


def require_known(names: Iterable[str], known: Container[str], message: str) -> None:
    """`message` is a marked text with a `{name}` field."""
    for name in names:
        if name not in known:
            raise InputError(tr(message, name=name))


def first_repeat(rows: Iterable[Row], key: Callable[[Row], Hashable] = lambda r: r) -> Row | None:
    seen = set()
    for row in rows:
        if key(row) in seen:
            return row
        seen.add(key(row))
    return None


def _whole(value: float, least: int, most: int) -> int:
    if not least <= value <= most or value != math.floor(value):
        raise InputError(
            tr(
                "Enter a whole number from {least} to {most}.",
                least=number(least),
                most=number(most),
            )
        )
    return int(value)
