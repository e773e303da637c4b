"""Named tuples that gain fields without growing, so that scripts can still unpack them."""

import inspect
from collections import namedtuple
from collections.abc import Callable, Iterable
from operator import is_not
from typing import Any, TypeVar

Kind = TypeVar("Kind", bound=type)


def fields_of(kind: Any) -> tuple[str, ...]:
    """All the fields of a named tuple or its type, with those that are read only by name."""
    return (*kind._fields, *getattr(kind, "_named_only", ()))


def cells_of(row: Any) -> tuple[Any, ...]:
    """The values of `fields_of`."""
    return row._cells() if hasattr(row, "_named_only") else row


def tuple_ends_at(last: str) -> Callable[[Kind], Kind]:
    """The fields after `last` stay out of the tuple, as the later ones of `os.stat_result` do.

    They are given, replaced and compared like the others, and each needs a default.
    """
    return lambda declared: _shortened(declared, last)


def _shortened(declared: Any, last: str) -> Any:
    size = declared._fields.index(last) + 1
    later = declared._fields[size:]
    blanks = [declared._field_defaults[name] for name in later]
    make_type: Any = namedtuple  # mypy would take a direct call for a tuple with no fields
    short: Any = make_type(declared.__name__, declared._fields[:size])

    class Row(short):
        __hash__ = tuple.__hash__
        __signature__ = inspect.signature(declared)
        _named_only = later
        _field_defaults = declared._field_defaults

        def __new__(cls, *cells: Any, **named: Any) -> Any:
            whole = declared(*cells, **named)
            row: object = tuple.__new__(cls, whole[:size])
            # Most rows keep the defaults, and so need no dictionary of their own.
            if any(map(is_not, whole[size:], blanks)):
                vars(row).update(zip(later, whole[size:], strict=True))
            return row

        @classmethod
        def _make(cls, cells: Iterable[Any]) -> Any:
            return cls(*cells)

        def _cells(self) -> tuple[Any, ...]:
            return tuple.__add__(self, tuple([getattr(self, name) for name in later]))

        def _replace(self, /, **changes: Any) -> Any:
            return type(self)(*declared._make(self._cells())._replace(**changes))

        __replace__ = _replace

        def __eq__(self, other: object) -> bool:
            if isinstance(other, Row):
                return self._cells() == other._cells()
            return tuple.__eq__(self, other)

        def __ne__(self, other: object) -> bool:
            return not self == other

        def __setattr__(self, name: str, value: object) -> None:
            raise AttributeError(f"{name} cannot be set: use _replace")

        def __repr__(self) -> str:
            return repr(declared._make(self._cells()))

    for name in ("__name__", "__qualname__", "__module__", "__doc__", "__annotations__"):
        setattr(Row, name, getattr(declared, name))
    for name, value in vars(declared).items():
        if not name.startswith("_") and name not in short._fields:
            setattr(Row, name, declared._field_defaults.get(name, value))
    return Row
