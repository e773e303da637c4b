"""The tables of a project file, and how values are stored in their columns."""

import datetime
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

Row = tuple[Any, ...]
Tables = Mapping[str, Sequence[Row]]

# Each column as name:kind; a question mark allows NULL. Rows keep the order of their lists.
_COLUMNS = {
    "horizon": "first_day:date days:int",
    "warehouses": "id:text name:text",
    "items": "id:text price:real? name:text",
    "orders": "number:int id:text date:date zone:text customer:text",
    "order_lines": "order_number:int item:text quantity:int",
    "order_options": "order_number:int warehouse:text cost:real delay:int",
    "rates": "zone:text warehouse:text cost:real delay:int",
    "stock": "warehouse:text item:text day:int quantity:int",
    "customer_warehouses": "customer:text warehouse:text",
    "items_not_served": "warehouse:text item:text",
    "seasonal_delays": "warehouse:text item:text first_day:date last_day:date extra_days:int",
    "home_warehouses": "zone:text warehouse:text",
    "closures": "warehouse:text first_day:date last_day:date",
    "plans": "number:int name:text",
    "assignments": "plan_number:int order_id:text warehouse:text",
    "notes": "plan_number:int order_id:text note:text",
    "marks": "plan_number:int order_id:text mark:text",
    "bounds": "plan_number:int value:real fingerprint:text replanned:flag",
    "history": "plan_number:int number:int time:time description:text transport_change:real "
    "stock_change:real note:text",
    "history_orders": "history_number:int order_id:text",
    "settings": "method:text alpha:real stock_cost:text effort:text time_limit:real? seed:int "
    "improve:flag iterations:int? candidates:int ordering:text beta:real shuffle:flag "
    "scheduler:flag",
    "replan": "change_cost:real? freeze_through:date?",
    "thresholds": "saving:real? detour:real?",
}


class Kind(NamedTuple):
    """What SQLite cannot hold exactly (half a surrogate pair, a huge integer, NaN) is a blob."""

    sql: str
    stored_as: type
    store: Callable[[Any], Any]
    load: Callable[[Any], Any]


def _store_text(text: str) -> str | bytes:
    try:
        text.encode()
    except UnicodeEncodeError:
        return text.encode(errors="surrogatepass")
    return text.encode() if "\0" in text else text


def _load_text(value: str | bytes) -> str:
    return value if isinstance(value, str) else value.decode(errors="surrogatepass")


def _store_int(value: int) -> int | bytes:
    return int(value) if abs(value) < 2**63 else b"%d" % value


def _store_real(value: float) -> float | bytes:
    return b"nan" if math.isnan(value) else float(value) + 0.0  # SQLite drops the sign of zero


_KINDS = {
    "text": Kind("TEXT", str, _store_text, _load_text),
    "int": Kind("INTEGER", int, _store_int, int),
    "real": Kind("REAL", float, _store_real, float),
    "flag": Kind("INTEGER", int, int, bool),
    "date": Kind("TEXT", str, datetime.date.isoformat, datetime.date.fromisoformat),
    "time": Kind("TEXT", str, datetime.datetime.isoformat, datetime.datetime.fromisoformat),
}


class Field(NamedTuple):
    name: str
    kind: Kind
    optional: bool


SCHEMA = {
    table: tuple(
        Field(name, _KINDS[kind.rstrip("?")], kind.endswith("?"))
        for name, kind in (column.split(":") for column in columns.split())
    )
    for table, columns in _COLUMNS.items()
}


def definition(table: str) -> str:
    columns = (f"{f.name} {f.kind.sql}{'' if f.optional else ' NOT NULL'}" for f in SCHEMA[table])
    return f"CREATE TABLE {table} ({', '.join(columns)})"


def stored_rows(table: str, rows: Sequence[Row]) -> list[Row]:
    columns = [
        [None if value is None else field.kind.store(value) for value in column]
        for field, column in zip(SCHEMA[table], _columns(table, rows), strict=True)
    ]
    return list(zip(*columns, strict=True))


def loaded_rows(table: str, rows: Sequence[Row]) -> list[Row]:
    """Raises ValueError or TypeError for a value that does not belong in its column."""
    columns = []
    for field, column in zip(SCHEMA[table], _columns(table, rows), strict=True):
        allowed = {field.kind.stored_as, bytes, *([type(None)] if field.optional else [])}
        if not allowed.issuperset(map(type, column)):
            raise TypeError(f"{table}.{field.name}")
        # Converting each distinct value once also lets equal ids share their memory.
        known = {value: None if value is None else field.kind.load(value) for value in set(column)}
        columns.append(map(known.__getitem__, column))
    return list(zip(*columns, strict=True))


def _columns(table: str, rows: Sequence[Row]) -> list[list[Any]]:
    return [[row[index] for row in rows] for index in range(len(SCHEMA[table]))]
