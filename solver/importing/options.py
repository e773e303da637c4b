"""What the planner can say about the input where the files alone leave a doubt."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal

from solver.errors import Notice, Place

Topic = Literal["date_order", "decimal", "encoding", "column", "stock_holds_remedies"]

DAY_FIRST, MONTH_FIRST, YEAR_FIRST = DATE_ORDERS = ("day-first", "month-first", "year-first")
DECIMAL_MARKS = {"point": ".", "comma": ","}
IGNORE = "ignore"  # the name for a column that is not to be read


@dataclass(frozen=True, kw_only=True)
class Question(Notice):
    """An error that a choice settles. `answers` pairs each value with what it would mean."""

    topic: Topic
    answers: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """An answer counts only where the cells leave the matter open, so it cannot spoil a clear file.

    `answers` is keyed by topic and scope, `columns` by scope and then by header. A scope is ""
    for all input, or a file's path or name; for columns also a sheet or a header's signature.
    """

    stock_export: int | None = None  # counted from 1; None takes the one that fits the orders
    answers: Mapping[tuple[str, str], str] = field(default_factory=dict)
    columns: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    keep_other_rows: bool = False  # an import into a project adds to its tables
    next_week: bool = False  # an import into a project starts a new week, whatever its dates

    def answer(self, topic: Topic, place: Place) -> str:
        given = (self.answers.get((topic, scope)) for scope in reversed(scopes_of(place)))
        return next(filter(None, given), "")


def scopes_of(place: Place) -> tuple[str, ...]:
    """From the widest to the narrowest."""
    return "", PurePath(place.file).name, place.file


DEFAULT_OPTIONS = ReadOptions()
