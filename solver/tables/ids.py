"""Carries a new spelling of an id, or its deletion, through rows."""

from collections.abc import Mapping, Sequence
from typing import Any


def with_new_ids(
    rows: tuple[Any, ...], fields: Sequence[str], names: Mapping[str, str]
) -> tuple[Any, ...]:
    """A row whose id becomes "" is dropped. Rows that do not change stay the same object."""
    for field in fields:
        if names.keys().isdisjoint([getattr(row, field) for row in rows]):
            continue
        pairs = ((row, names.get(getattr(row, field))) for row in rows)
        rows = tuple(
            row if new is None else row._replace(**{field: new}) for row, new in pairs if new != ""
        )
    return rows
