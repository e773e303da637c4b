"""A DataFrame as the grid of raw cells that the file readers take."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd

from solver.api.conforming import is_missing
from solver.errors import InputError, Notice, Place
from solver.formula_guard import escape
from solver.importing.formats.grid import Cell, Grid, trimmed
from solver.importing.tables.layouts import header_key
from solver.importing.values.date_forms import is_date
from solver.tables import STOCK, Table, TableColumn, columns_by_name
from solver.text import listing


@dataclass(frozen=True)
class FrameGrid(Grid):
    """Its places are those that pandas prints: the row's label and the column's name."""

    labels: Sequence[int] = ()

    def place_at(self, row: int, column: int | None = None) -> Place:
        name = "" if column is None else str(self.cell(0, column))
        return replace(self.place, row=self.labels[row - 1] if row else None, column=name)


def grid_of_frame(frame: Any, table: Table) -> Grid:
    place = Place(table.name)
    if not isinstance(frame, pd.DataFrame):
        raise InputError(Notice(f"It must be a DataFrame, not {type(frame).__name__}.", place))
    index = frame.index
    columns: list[tuple[Cell, Any]] = [
        (_cell(name), index.get_level_values(level))
        for level, name in enumerate(index.names)
        if name is not None and name not in list(frame.columns)
    ]
    columns += [(_header(name), frame.iloc[:, n]) for n, name in enumerate(frame.columns)]
    _require_columns([header for header, _ in columns], table, place)
    # The caller has said which table this is, so another table's column must not say otherwise.
    own = (*table.columns, columns_by_name()["price"]) if table is STOCK else table.columns
    foreign = _keys(*columns_by_name().values()) - _keys(*own)
    columns = [column for column in columns if header_key(str(column[0])) not in foreign]
    cells = zip(*(_cells(values) for _, values in columns), strict=True)
    rows = [[header for header, _ in columns], *map(trimmed, map(list, cells))]
    is_numbered = index.names == [None] and index.is_unique and pd.api.types.is_integer_dtype(index)
    return FrameGrid(place, rows, labels=index.tolist() if is_numbered else range(len(frame)))


def _keys(*columns: TableColumn) -> set[str]:
    headers = (text for each in columns for text in (each.name, each.header, each.spanish))
    return {*map(header_key, headers), *(key for each in columns for key in each.aliases.split())}


def _require_columns(headers: list[Cell], table: Table, place: Place) -> None:
    needed = [column for column in table.columns if not column.optional]
    if table is STOCK:  # a snapshot has no date, and dates as headers stand for the quantity too
        spared = ("date", "quantity") if any(map(is_date, headers)) else ("date",)
        needed = [column for column in needed if column.name not in spared]
    keys = {header_key(str(header)) for header in headers}
    if missing := [column_label(column) for column in needed if keys.isdisjoint(_keys(column))]:
        found = listing(map(str, headers)) or "none"
        raise InputError(
            Notice(f"Columns are missing: {listing(missing)}. It has: {found}.", place)
        )


def column_label(column: TableColumn) -> str:
    return column.name.replace(" ", "_")


def _header(name: Any) -> Cell:
    """A pivot's columns have levels, such as ("quantity", date): the last that is set counts."""
    levels = [_cell(level) for level in (name if isinstance(name, tuple) else (name,))]
    return next((level for level in reversed(levels) if level != ""), "")


def _cells(values: Any) -> list[Cell]:
    if values.dtype == object:  # its values may be unhashable, or equal across types
        return list(map(_cell, values))
    codes, distinct = pd.factorize(values)
    cells = [*map(_cell, distinct), ""]  # a gap has the code -1
    return [cells[code] for code in codes.tolist()]


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return escape(str.__str__(value))  # the readers take a file's guard off
    if is_missing(value):
        return ""
    if isinstance(value, np.datetime64):
        value = pd.Timestamp(value)
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    if isinstance(value, bool | np.timedelta64) or not isinstance(value, Real | Decimal):
        return str(value)
    if isinstance(value, Integral):
        return int(value)
    return int(number) if (number := float(value)).is_integer() else number
