"""A script's values, brought to the types that the fields of a week declare.

The annotations lead, so a new field needs nothing here. Values are taken a whole column at a time:
one that is right already costs a few passes in C, and comes back as the same object.
"""

import dataclasses
import datetime
import math
from bisect import bisect_right
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence, Set
from contextlib import suppress
from functools import cache, partial
from itertools import accumulate, chain, islice
from numbers import Number
from operator import attrgetter
from reprlib import repr as brief
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

import numpy as np

from solver.errors import InputError, Notice, Place
from solver.importing.reading_log import MOST_ERRORS_SHOWN
from solver.records import fields_of

PathOf = Callable[[int], str]  # the expression that leads to a column's value: "week.items[2].id"

_LARGEST = 1e300


class _UnfitError(Exception):
    """Its argument is what the value should have been."""


def fault(path: str, cause: str) -> Notice:
    return Notice(cause, Place(detail=path))


def refuse(faults: Collection[Notice]) -> None:
    if faults:
        raise InputError(*islice(faults, MOST_ERRORS_SHOWN))


def conformed(value: Any, hint: Any, path: str) -> Any:
    """Raises InputError for what has no sure meaning as that type."""
    return _column([value], hint, lambda _: path)[0]


def is_missing(value: Any) -> bool:
    """None, or a gap as numpy and pandas mark it."""
    if isinstance(value, Number | np.datetime64):
        return bool(value != value)
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def id_text(value: Any) -> str:
    """41, 41.0 and "41" are one id."""
    if isinstance(value, str):
        return str.__str__(value)  # a member of an enumeration equals its text, not its name
    if is_missing(value) or not isinstance(value, Hashable):
        raise _UnfitError("text")
    if isinstance(value, float | np.floating) and float(value).is_integer():
        return str(int(value))
    return str(value)


def _column(values: Sequence[Any], hint: Any, path_of: PathOf) -> Sequence[Any]:
    origin, arguments = get_origin(hint), get_args(hint)
    if not values:
        return values
    if origin in (Union, UnionType):
        return _optional(values, arguments, path_of)
    if origin in (Mapping, dict):
        return [_mapping(value, arguments, path_of(n)) for n, value in enumerate(values)]
    if origin is frozenset or (origin is tuple and arguments[-1] is ...):
        return _collections(values, origin, arguments[0], path_of)
    if origin is tuple:
        return _keys(values, arguments, path_of)
    if dataclasses.is_dataclass(hint):
        return [_instance(value, hint, path_of(n)) for n, value in enumerate(values)]
    if hasattr(hint, "_fields"):
        return _records(values, hint, path_of)
    if hint in (int, float):
        return _numbers(values, hint, path_of)
    if hint not in _SCALARS or _types(values) == {hint}:
        return values
    return _each(values, _SCALARS[hint], path_of)


def _types(values: Sequence[Any]) -> set[type]:
    return set(map(type, values))


def _each(values: Sequence[Any], convert: Callable[[Any], Any], path_of: PathOf) -> list[Any]:
    converted, faults = [], list[Notice]()
    for index, value in enumerate(values):
        try:
            converted.append(convert(value))
        except _UnfitError as wanted:
            faults.append(fault(path_of(index), f"It must be {wanted}, not {brief(value)}."))
            if len(faults) == MOST_ERRORS_SHOWN:
                break
    refuse(faults)
    return converted


def _date(value: Any) -> datetime.date:
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[D]").item()
    if not isinstance(value, datetime.date) or is_missing(value):
        raise _UnfitError("a datetime.date")
    return datetime.date(value.year, value.month, value.day)


_SCALARS: dict[Any, Callable[[Any], Any]] = {str: id_text, datetime.date: _date}


def _number(value: Any, *, whole: bool, signed: bool) -> float:
    try:
        number = math.nan if isinstance(value, np.timedelta64) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not abs(number) < _LARGEST or (whole and not number.is_integer()):
        raise _UnfitError("a whole number" if whole else "a finite number")
    if number < 0 and not signed:
        raise _UnfitError("0 or more")
    return int(number) if whole or (signed and number.is_integer()) else number


def _numbers(values: Sequence[Any], hint: type, path_of: PathOf) -> Sequence[Any]:
    with suppress(OverflowError):
        if _types(values) <= {int, hint} and min(values) >= 0 and sum(values) < _LARGEST:
            return values
    return _each(values, partial(_number, whole=hint is int, signed=False), path_of)


def _levels(values: Sequence[Any], path_of: PathOf) -> Sequence[Any]:
    """Stock alone may be negative, and may hold parts of a unit."""
    if _types(values) <= {int} and max(map(abs, values), default=0) < _LARGEST:
        return values
    return _each(values, partial(_number, whole=False, signed=True), path_of)


def _optional(values: Sequence[Any], hints: tuple[Any, ...], path_of: PathOf) -> Sequence[Any]:
    kinds = [hint for hint in hints if hint is not NoneType]
    if len(kinds) > 1 or _types(values) == {NoneType}:
        return values
    present = [index for index, value in enumerate(values) if not is_missing(value)]
    given = [values[index] for index in present]
    stated = _column(given, kinds[0], lambda n: path_of(present[n]))
    if stated is given and len(given) == sum(value is not None for value in values):
        return values
    return list(map(dict(zip(present, stated, strict=True)).get, range(len(values))))


def _as_tuple(value: Any) -> tuple[Any, ...]:
    """Not an iterator, which a second call would find empty; nor a dict or a DataFrame."""
    is_table = isinstance(value, Mapping) or hasattr(value, "columns")
    is_scalar = isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0
    if is_table or is_scalar or not isinstance(value, Collection):
        raise _UnfitError("a tuple or a list")
    return tuple(value)


def _collections(values: Sequence[Any], kind: Any, hint: Any, path_of: PathOf) -> Sequence[Any]:
    groups = values if _types(values) == {kind} else _each(values, _as_tuple, path_of)
    members = list(chain.from_iterable(groups))

    def member_path(index: int) -> str:
        starts = list(accumulate(map(len, groups), initial=0))
        group = bisect_right(starts, index) - 1
        return f"{path_of(group)}[{index - starts[group]}]"

    fitted = _levels(members, member_path) if hint is int else _column(members, hint, member_path)
    if fitted is members and groups is values:
        return values
    stream = iter(fitted)
    return [kind(islice(stream, len(group))) for group in groups]


def _keys(values: Sequence[Any], hints: tuple[Any, ...], path_of: PathOf) -> Sequence[Any]:
    def key(value: Any) -> tuple[Any, ...]:
        if not isinstance(value, tuple) or len(value) != len(hints):
            raise _UnfitError(f"a tuple of {len(hints)} ids")
        return value

    columns = zip(zip(*_each(values, key, path_of), strict=True), hints, strict=True)
    return list(zip(*(_column(column, hint, path_of) for column, hint in columns), strict=True))


def _mapping(value: Any, hints: tuple[Any, ...], path: str) -> Mapping[Any, Any]:
    if not hasattr(value, "items") or hasattr(value, "columns"):
        raise InputError(fault(path, f"It must be a dict, not {type(value).__name__}."))
    given = dict(value.items())
    keys = list(given)
    fitted = _column(keys, hints[0], lambda _: f"a key of {path}")
    entries = _column(list(given.values()), hints[1], lambda n: f"{path}[{keys[n]!r}]")
    mapping = dict(zip(fitted, entries, strict=True))
    if len(mapping) < len(keys):
        raise InputError(fault(path, "It has a key twice, as a number and as text."))
    return mapping


@cache
def hints_of(kind: Any) -> dict[str, Any]:
    return get_type_hints(kind)


def _instance(value: Any, kind: Any, path: str) -> Any:
    require_type(value, kind, path)
    fields, faults = {}, list[Notice]()
    for name, hint in hints_of(kind).items():
        try:
            fields[name] = conformed(getattr(value, name), hint, f"{path}.{name}")
        except InputError as error:
            faults += error.notices
    refuse(faults)
    return kind(**fields)


def require_type(value: Any, kind: type, path: str) -> None:
    if not isinstance(value, kind):
        cause = f"It must be a solver.{kind.__name__}, not {type(value).__name__}."
        raise InputError(fault(path, cause))


def _as_record(value: Any, kind: Any) -> Any:
    """By the names of its attributes if it has them, or else by position."""
    if type(value) is kind:
        return value
    needed = [name for name in kind._fields if name not in kind._field_defaults]
    if all(hasattr(value, name) for name in needed):
        given = (name for name in fields_of(kind) if hasattr(value, name))
        return kind(**{name: getattr(value, name) for name in given})
    try:
        if not isinstance(value, Set):
            return kind(*_as_tuple(value))
    except (TypeError, _UnfitError):
        pass
    raise _UnfitError(f"{kind.__name__}({', '.join(kind._fields)})")


def _records(values: Sequence[Any], kind: Any, path_of: PathOf) -> Sequence[Any]:
    rows = values
    if _types(values) != {kind}:
        rows = _each(values, partial(_as_record, kind=kind), path_of)
    columns, changed, faults = [], False, list[Notice]()
    for name, hint in hints_of(kind).items():
        given = column = list(map(attrgetter(name), rows))
        blank = kind._field_defaults.get(name)
        if blank in ("", ()) and _types(given) != {type(blank)}:
            column = [blank if is_missing(value) else value for value in given]
        try:
            fitted = _column(column, hint, partial(_field_path, path_of, name))
        except InputError as error:
            faults += error.notices
            continue
        columns.append(fitted)
        changed |= fitted is not given
    refuse(faults)
    return list(map(kind, *columns)) if changed else rows


def _field_path(path_of: PathOf, name: str, index: int) -> str:
    return f"{path_of(index)}.{name}"
