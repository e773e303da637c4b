"""A table of typed cells, before it has a file format."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

Cell = str | int | float | date | None  # an int counts units, a float is money
Kind = Literal["text", "prose", "whole", "money", "date"]
Emphasis = Literal["", "title", "heading", "first total", "total", "ruled", "remark"]


class ExportColumn(NamedTuple):
    header: str | date
    kind: Kind = "text"


@dataclass(frozen=True)
class Styled:
    """A row that stands out. Titles and remarks run on over the cells to their right."""

    emphasis: Emphasis
    cells: Sequence[Cell]


Row = Sequence[Cell] | Styled


@dataclass(frozen=True)
class Sheet:
    """A `form` is laid out to be read or printed, under its `titles` and with no filter."""

    name: str
    columns: Sequence[ExportColumn]
    rows: Sequence[Row]
    frozen_columns: int = 0
    titles: Sequence[Styled] = ()
    form: bool = False


def cells_of(row: Row) -> Sequence[Cell]:
    return row.cells if isinstance(row, Styled) else row
