"""The tables of a project file, and how values are stored in their columns."""

import dataclasses
import datetime
import math
from collections.abc import Callable, Mapping, Sequence
from types import NoneType
from typing import Any, NamedTuple, get_args, get_type_hints

from solver.records import fields_of
from solver.settings import RemedySettings, Replan, Settings, Thresholds
from solver.tables import OPTIONS, ORDERS, Table, row_tables
from solver.tables.kinds import ValueKind

Row = tuple[Any, ...]
Tables = Mapping[str, Sequence[Row]]

# Each is a field of `Project`, and a table of one row with a column for each of its own fields.
CHOICES: dict[str, Any] = {
    "settings": Settings,
    "replan": Replan,
    "thresholds": Thresholds,
    "remedy_settings": RemedySettings,
}

# The tables that follow from no declaration, each column as name:kind. A question mark allows
# NULL, and lets an older file lack the column. Rows keep the order of their lists.
_COLUMNS = {
    "horizon": "first_day:date days:int shipped_through:date?",
    "order_lines": "order_number:int item:text quantity:int",
    "stock": "warehouse:text item:text day:int quantity:int",
    "snapshot": "date:date?",
    "plans": "number:int name:text frozen_through:date?",
    "assignments": "plan_number:int order_id:text warehouse:text",
    "notes": "plan_number:int order_id:text note:text",
    "marks": "plan_number:int order_id:text mark:text",
    "bounds": "plan_number:int value:real fingerprint:text replanned:flag",
    "history": "plan_number:int number:int time:time description:text transport_change:real "
    "stock_change:real note:text",
    "history_orders": "history_number:int order_id:text",
    "automatic_plans": "name:text",
    "former_ids": "numbering:int order_id:text former_id:text",
    "issued": "revision:int time:time first_day:date",
    "issued_depots": "warehouse:text revision:int",
    "issued_loads": "number:int kind:text id:text printed_id:text revision:int warehouse:text "
    "day:date delivery:date zone:text customer:text other_warehouse:text note:text "
    "former_id:text",
    "issued_lines": "load_number:int item:text quantity:int",
}


class Form(NamedTuple):
    """What SQLite cannot hold exactly (half a surrogate pair, a huge integer, NaN) is a blob."""

    sql: str
    stored_as: tuple[type, ...]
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


_FORMS = {
    "text": Form("TEXT", (str,), _store_text, _load_text),
    "int": Form("INTEGER", (int,), _store_int, int),
    "real": Form("REAL", (float,), _store_real, float),
    "flag": Form("INTEGER", (int,), int, bool),
    "date": Form("TEXT", (str,), datetime.date.isoformat, datetime.date.fromisoformat),
    "time": Form("TEXT", (str,), datetime.datetime.isoformat, datetime.datetime.fromisoformat),
}
_OF_BASE = {"id": "text", "money": "real", "quantity": "int", "level": "int", "days": "int"}
_OF_TYPE = {str: "text", int: "int", float: "real", bool: "flag", datetime.date: "date"}
_NO_DEFAULT: Any = dataclasses.MISSING


class StoredColumn(NamedTuple):
    name: str
    form: Form
    nullable: bool = False
    default: Any = _NO_DEFAULT  # for a file from before there was such a column


Columns = tuple[StoredColumn, ...]


def schema() -> dict[str, Columns]:
    return {
        **{table: _listed(columns) for table, columns in _COLUMNS.items()},
        "orders": (*_listed("number:int"), *_declared(ORDERS)),
        "order_options": (*_listed("order_number:int"), *_declared(OPTIONS)),
        **{table.name: _declared(table) for table in row_tables()},
        **{table: _annotated(choices) for table, choices in CHOICES.items()},
    }


def _listed(columns: str) -> Columns:
    return tuple(
        StoredColumn(name, _FORMS[form[:-1]], True, None)
        if form.endswith("?")
        else StoredColumn(name, _FORMS[form])
        for name, form in (column.split(":") for column in columns.split())
    )


def _declared(table: Table) -> Columns:
    """In the order of the row type's fields."""
    kinds = {column.attribute: column.kind for column in table.row_columns}
    defaults = {name: table.defaults.get(name, _NO_DEFAULT) for name in fields_of(table.row)}
    return tuple(
        StoredColumn(name, _form_of(kinds[name]), default is None, default)
        for name, default in defaults.items()
        if name in kinds
    )


def _form_of(kind: ValueKind) -> Form:
    plain = _FORMS[_OF_BASE.get(kind.base, kind.base)]
    if not kind.words:
        return plain
    return Form(
        plain.sql,
        (*plain.stored_as, str),
        lambda value: value if kind.word(value) else plain.store(value),
        lambda value: value if kind.word(value) else plain.load(value),
    )


def _annotated(choices: Any) -> Columns:
    columns, hints = [], get_type_hints(choices)
    for field in dataclasses.fields(choices):
        types = set(get_args(hints[field.name]) or [hints[field.name]])
        (held,) = types - {NoneType}
        form = _FORMS[_OF_TYPE[held]]
        columns.append(StoredColumn(field.name, form, NoneType in types, field.default))
    return tuple(columns)


def definition(table: str, columns: Columns) -> str:
    listed = (f'"{c.name}" {c.form.sql}{"" if c.nullable else " NOT NULL"}' for c in columns)
    return f"CREATE TABLE {table} ({', '.join(listed)})"


def stored_rows(columns: Columns, rows: Sequence[Row]) -> list[Row]:
    stored = [
        [None if row[index] is None else column.form.store(row[index]) for row in rows]
        for index, column in enumerate(columns)
    ]
    return list(zip(*stored, strict=True))


def loaded_rows(columns: Columns, held: Sequence[str], rows: Sequence[Row]) -> list[Row]:
    """`rows` have the columns that are `held`; the others take their defaults.

    Raises ValueError or TypeError for a value that does not belong in its column.
    """
    loaded: list[Any] = []
    for name, form, nullable, default in columns if rows else ():
        if name not in held:
            if default is _NO_DEFAULT:
                raise ValueError(f"the column {name} is missing")
            loaded.append([default] * len(rows))
            continue
        index = held.index(name)
        cells = [row[index] for row in rows]
        if not {*form.stored_as, bytes, *[NoneType] * nullable}.issuperset(map(type, cells)):
            raise TypeError(name)
        # Converting each distinct value once also lets equal ids share their memory.
        known = {value: None if value is None else form.load(value) for value in set(cells)}
        loaded.append(map(known.__getitem__, cells))
    return list(zip(*loaded, strict=True))
