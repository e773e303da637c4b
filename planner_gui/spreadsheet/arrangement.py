"""Which rows of a sheet are shown, and in what sequence, as an array of row numbers."""

import re
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from planner_gui.spreadsheet.cells import Kind, shown_text
from planner_gui.spreadsheet.sheet import Column, Sheet
from solver.text import current_style, plain_case

Flags = NDArray[np.bool_]
Ints = NDArray[np.int64]

_DIGITS = re.compile(r"(\d+)")
_JOINT = "\0"


@dataclass(frozen=True, kw_only=True)
class Arrangement:
    sort_key: str = ""
    descending: bool = False
    search: str = ""
    filters: Mapping[str, frozenset[Any]] = field(default_factory=dict)  # values kept, by column
    only: frozenset[Hashable] | None = None  # the keys of the rows kept

    @property
    def narrowed(self) -> bool:
        return bool(self.search.strip() or self.filters or self.only is not None)

    def widened(self) -> "Arrangement":
        return Arrangement(sort_key=self.sort_key, descending=self.descending)

    def rows(self, sheet: Sheet) -> Ints:
        keep = np.ones(len(sheet.keys), dtype=bool)
        if self.only is not None:
            keep &= _among(sheet.keys, self.only)
        for column in sheet.columns:
            if column.key in self.filters:
                keep &= _among(column.values, self.filters[column.key])
        if words := plain_case(self.search).split():
            keep &= _matching(sheet, words)
        rows = np.flatnonzero(keep)
        for column in sheet.columns:
            if column.key == self.sort_key:
                rows = rows[np.argsort(_ranks(column, rows, self.descending), kind="stable")]
        return rows


def in_sequence(kind: Kind, values: Iterable[Any]) -> list[Any]:
    """The distinct values that are not empty, sorted. Text sorts 9 before 10."""
    distinct = [value for value in dict.fromkeys(values) if value is not None and value != ""]
    if kind is not Kind.TEXT:
        return sorted(distinct)
    parts = _DIGITS.split(_folded_together(distinct))
    parts[1::2] = [digits.zfill(20) for digits in parts[1::2]]
    keys = "".join(parts).split(_JOINT)
    return [distinct[index] for index in sorted(range(len(distinct)), key=keys.__getitem__)]


def _folded_together(texts: list[str]) -> str:
    """One long text is folded several times faster than its parts."""
    whole = _JOINT.join(texts)
    if whole.count(_JOINT) >= len(texts):
        whole = _JOINT.join(text.replace(_JOINT, " ") for text in texts)
    return plain_case(whole)


def _ranks(column: Column, rows: Ints, descending: bool) -> Ints:
    every_row = len(rows) == len(column.values)
    values = list(column.values if every_row else map(column.values.__getitem__, rows.tolist()))
    ordered = in_sequence(column.kind, values)
    rank = dict(zip(ordered[::-1] if descending else ordered, range(len(ordered)), strict=True))
    rank[None] = rank[""] = len(ordered)  # empty cells go last either way, as in a spreadsheet
    return np.fromiter(map(rank.__getitem__, values), np.int64, len(values))


def _among(values: Sequence[Any], wanted: Collection[Any]) -> Flags:
    return np.fromiter(map(wanted.__contains__, values), bool, len(values))


def _matching(sheet: Sheet, words: list[str]) -> Flags:
    """The rows in which each word is part of some cell."""
    found = np.zeros((len(words), len(sheet.keys)), dtype=bool)
    any_digit = any(map(_DIGITS.search, words))
    for column in sheet.columns:
        if column.kind is Kind.TICK or (column.kind is not Kind.TEXT and not any_digit):
            continue
        values = list(column.values)
        distinct = [value for value in set(values) if value is not None]
        texts = _searchable(column.kind, distinct)
        for row, word in enumerate(words):
            if hits := {value for value, text in zip(distinct, texts, strict=True) if word in text}:
                found[row] |= _among(values, hits)
    return np.logical_and.reduce(found)


def _searchable(kind: Kind, values: list[Any]) -> list[str]:
    if kind is Kind.TEXT:
        return _folded_together(values).split(_JOINT) if values else []
    if kind.numeric:  # found with or without the thousands separator
        style = current_style()
        pattern = "{0:,.2f} {0:.2f}" if kind is Kind.MONEY else "{0:,} {0}"
        whole = _JOINT.join(map(pattern.format, values))
        marks = str.maketrans({",": style.group_separator, ".": style.decimal_point})
        return whole.translate(marks).split(_JOINT) if values else []
    return [shown_text(kind, value) for value in values]
