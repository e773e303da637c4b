"""A section's blocks placed on pages. This comes before painting, as a footer counts the pages."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from PySide6.QtCore import QRectF

from planner_gui.printing.blocks import Drawing, Group, Paragraph, Row, Section, Table
from planner_gui.printing.lettering import Face
from solver.text import tr

_PADDING = 3.0
_GAP = 10.0
_TICK_BOX = 9.0
_FOOTER = 20.0
_MOST_LINES_KEPT_WHOLE = 16
_HEADING_LINES = 5


@dataclass
class Page:
    texts: dict[Face, list[tuple[float, float, str]]] = field(default_factory=dict)
    shades: list[QRectF] = field(default_factory=list)
    rules: list[float] = field(default_factory=list)  # across the page, at these heights
    boxes: list[QRectF] = field(default_factory=list)
    drawings: list[tuple[Drawing, QRectF]] = field(default_factory=list)


class Paginator:
    def __init__(self, width: float, height: float) -> None:
        self._width, self._height, self._bottom = width, height, height - _FOOTER
        self._plain, self._bold = Face(9), Face(9, bold=True)
        self._title, self._small = Face(15, bold=True), Face(8)
        self._section = Section("", "", ())
        self._pages: list[Page] = []
        self._y = 0.0

    def pages_of(self, section: Section, footer: str) -> list[Page]:
        self._section, self._pages = section, []
        self._turn_page()
        for block in section.blocks:
            if isinstance(block, Table):
                self._table(block)
            elif isinstance(block, Paragraph):
                self._paragraph(block)
            else:
                self._make_room(block.height)
                self._pages[-1].drawings.append((block, self._strip(block.height)))
                self._y += block.height
            self._y += _GAP
        for count, page in enumerate(self._pages, start=1):
            place = tr("Page {page} of {pages}", page=count, pages=len(self._pages))
            left = self._width - self._small.width_of(place)
            line = self._height - _PADDING
            page.texts.setdefault(self._small, []).extend(
                [(0, line, self._small.shortened(footer, left - _GAP)), (left, line, place)]
            )
        return self._pages

    def _turn_page(self) -> None:
        self._pages.append(Page())
        self._y = 0.0
        for face, text in (self._title, self._section.title), (self._plain, self._section.subtitle):
            self._put(face, 0, self._y, face.shortened(text, self._width))
            self._y += face.line_height
        self._y += _GAP

    def _make_room(self, height: float) -> None:
        if self._y + height > self._bottom:
            self._turn_page()

    def _put(self, face: Face, left: float, top: float, text: str) -> None:
        if text:
            self._pages[-1].texts.setdefault(face, []).append((left, top + face.ascent, text))

    def _strip(self, height: float) -> QRectF:
        return QRectF(0, self._y, self._width, height)

    def _paragraph(self, paragraph: Paragraph) -> None:
        face = self._bold if paragraph.bold else self._plain
        for line in face.wrapped(paragraph.text, self._width):
            self._make_room(face.line_height)
            self._put(face, 0, self._y, line)
            self._y += face.line_height

    def _table(self, table: Table) -> None:
        shares = list(accumulate((column.share for column in table.columns), initial=0.0))
        edges = [self._width * share / shares[-1] for share in shares]
        headed = False
        for group in table.groups:
            for index, row in enumerate(group.rows):
                cells = self._lines(row, edges)
                # A row stays whole unless it is very tall, and a heading stays with its first row.
                headings = 0 if index else _HEADING_LINES
                if self._room() < min(max(map(len, cells)), _MOST_LINES_KEPT_WHOLE) + headings:
                    self._turn_page()
                    headed = False
                if not headed or not index:
                    self._head(table, edges, group, header=not headed, continued=index > 0)
                    headed = True
                while max(map(len, cells)) > (room := max(self._room(), 1)):
                    self._row(table, edges, row, [lines[:room] for lines in cells])
                    cells, row = [lines[room:] for lines in cells], row._replace(tick_box=False)
                    self._turn_page()
                    self._head(table, edges, group, header=True, continued=True)
                self._row(table, edges, row, cells)

    def _room(self) -> int:
        """The lines that one more row may have on this page."""
        return int((self._bottom - self._y - 2 * _PADDING) // self._plain.line_height)

    def _head(
        self, table: Table, edges: Sequence[float], group: Group, *, header: bool, continued: bool
    ) -> None:
        if header:
            row = Row([column.header for column in table.columns], bold=True)
            self._row(table, edges, row, [lines[:3] for lines in self._lines(row, edges)])
        elif group.heading:
            self._y += _GAP
        if group.heading:
            text = tr("{title} (continued)", title=group.heading) if continued else group.heading
            height = self._bold.line_height + 2 * _PADDING
            self._pages[-1].shades.append(self._strip(height))
            text = self._bold.shortened(text, self._width - 2 * _PADDING)
            self._put(self._bold, _PADDING, self._y + _PADDING, text)
            self._y += height

    def _lines(self, row: Row, edges: Sequence[float]) -> list[list[str]]:
        face = self._bold if row.bold else self._plain
        cells: list[list[str]] = []
        entries: dict[int, list[list[str]]] = {}
        for index, cell in enumerate(row.cells):
            width = edges[index + 1] - edges[index] - 2 * _PADDING
            cells.append(face.wrapped(cell, width) if isinstance(cell, str) else [])
            if not isinstance(cell, str):
                entries[index] = [face.wrapped(entry, width) for entry in cell]
        for level in zip(*entries.values(), strict=True):
            height = max(map(len, level))
            for index, lines in zip(entries, level, strict=True):
                cells[index] += lines + [""] * (height - len(lines))
        return cells

    def _row(self, table: Table, edges: Sequence[float], row: Row, cells: list[list[str]]) -> None:
        face = self._bold if row.bold else self._plain
        top = self._y + _PADDING
        if row.tick_box:
            self._pages[-1].boxes.append(QRectF(_PADDING, top + 1, _TICK_BOX, _TICK_BOX))
        for index, lines in enumerate(cells):
            for count, line in enumerate(lines):
                left = edges[index] + _PADDING
                if table.columns[index].right:
                    left = edges[index + 1] - _PADDING - face.width_of(line)
                self._put(face, left, top + count * face.line_height, line)
        self._y = top + max(1, *map(len, cells)) * face.line_height + _PADDING
        self._pages[-1].rules.append(self._y)
