"""What a document holds. Lengths are in points, and every text is ready to be shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter


class PrintColumn(NamedTuple):
    header: str
    share: float = 1.0  # of the page's width, against the other columns' shares
    right: bool = False


class Row(NamedTuple):
    """A cell that is a tuple has several entries, level with those of the row's other tuples."""

    cells: Sequence[str | tuple[str, ...]]
    bold: bool = False
    tick_box: bool = False  # in the first column


class Group(NamedTuple):
    """Rows under a heading, which is repeated where they run on to another page."""

    rows: Sequence[Row]
    heading: str = ""


class Table(NamedTuple):
    columns: Sequence[PrintColumn]
    groups: Sequence[Group]


class Paragraph(NamedTuple):
    text: str
    bold: bool = False


class Drawing(NamedTuple):
    """A strip of the page for `paint` to fill, with a chart say. Size its fonts in pixels."""

    height: float
    paint: Callable[[QPainter, QRectF], object]


Block = Table | Paragraph | Drawing


@dataclass(frozen=True)
class Section:
    """It starts a page, heads each of its pages with its title, and numbers them from 1."""

    title: str
    subtitle: str
    blocks: Sequence[Block]
