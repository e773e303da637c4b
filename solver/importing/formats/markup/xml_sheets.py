"""The sheets of an "XML Spreadsheet 2003", which many systems call an xls file."""

import datetime
import math
from contextlib import suppress
from dataclasses import replace
from xml.parsers import expat

from solver.errors import Notice, Place
from solver.importing.formats.grid import FAILED_FORMULA, Cell, Grid
from solver.importing.formats.markup.table_builder import TableBuilder, require_shallow
from solver.importing.formats.refusals import refuse_entities
from solver.importing.formats.sheet_sizes import SheetSizes
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.text import tr

_CHUNK = 1 << 18


def is_xml_workbook(start: str) -> bool:
    """Excel's web pages name this namespace too, but have no `Workbook` of it."""
    named = "<Workbook" in start or ":Workbook" in start
    return (
        start.startswith("<") and named and "urn:schemas-microsoft-com:office:spreadsheet" in start
    )


def grids_of_xml(text: str, place: Place, log: ReadingLog) -> list[Grid]:
    book = _Book(SheetSizes(place))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = lambda *_: refuse_entities(place)
    parser.StartElementHandler, parser.EndElementHandler = book.start, book.end
    parser.CharacterDataHandler = book.text
    content = text.lstrip()
    try:
        for start in range(0, len(content), _CHUNK):
            log.check_stop()
            parser.Parse(content[start : start + _CHUNK])
        parser.Parse("", True)
    except (expat.ExpatError, ValueError):
        cause = tr("The workbook is damaged or cut off. Open it in Excel and save it again.")
        where = tr("line {line}", line=parser.CurrentLineNumber)
        raise NotInputError(Notice(cause, replace(place, detail=where))) from None
    return [sheet.grid(book.sizes.notes, hidden=sheet in book.hidden) for sheet in book.sheets]


class _Book:
    """Raises ValueError for a position or a count that makes no sense."""

    def __init__(self, sizes: SheetSizes) -> None:
        self.sizes = sizes
        self.sheets: list[TableBuilder] = []
        self.hidden: set[TableBuilder] = set()
        self._path: list[str] = [""]
        self._cell: dict[str, str] = {}
        self._type: str | None = None
        self._pieces: list[str] = []
        self._text_depth = 0  # of the element whose text is being gathered
        self._next_row = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name, parent = name.rpartition(":")[2], self._path[-1]
        self._path.append(name)
        require_shallow(len(self._path), self.sizes.place)
        if attributes:
            attributes = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        if name == "Cell":
            self._cell, self._type = attributes, None
        elif (name, parent) in (("Data", "Cell"), ("Visible", "WorksheetOptions")):
            self._type, self._pieces = attributes.get("Type", ""), []
            self._text_depth = len(self._path)
        elif name == "Row" and self.sheets:
            self._start_row(attributes)
        elif name == "Worksheet":
            self.sheets.append(TableBuilder(attributes.get("Name", ""), self.sizes))
            self._next_row = 0
        elif name == "Date1904":
            self.sizes.notes.is_1904 = True

    def _start_row(self, attributes: dict[str, str]) -> None:
        sheet = self.sheets[-1]
        row = _at_least(self._next_row + 1, attributes.get("Index")) - 1
        sheet.start_row(row)
        self._next_row = row + 1 + _at_least(0, attributes.get("Span"))
        if attributes.get("Hidden") == "1":
            self.sizes.notes.sheets[sheet.name].hidden_rows.append(range(row, row + 1))

    def text(self, text: str) -> None:
        if self._text_depth:
            self._pieces.append(text)

    def end(self, _name: str) -> None:
        if len(self._path) == self._text_depth:
            self._text_depth = 0
        name = self._path.pop()
        if name == "Cell" and self.sheets:
            self._add_cell(self.sheets[-1], self._cell)
        elif name == "Visible" and self.sheets and "Hidden" in "".join(self._pieces):
            self.hidden.add(self.sheets[-1])

    def _add_cell(self, sheet: TableBuilder, attributes: dict[str, str]) -> None:
        text = None if self._type is None else "".join(self._pieces)
        cell = _typed(text or "", self._type)
        if not attributes:
            sheet.add(cell)
            return
        across, down = (_at_least(0, attributes.get(key)) for key in ("MergeAcross", "MergeDown"))
        index = attributes.get("Index")
        stated = _at_least(sheet.column + 1, index) - 1 if index else None
        column = sheet.add(cell, across + 1, down + 1, stated)
        if attributes.get("Formula"):
            result = text if text or self._type == "String" else None
            self.sizes.notes.sheets[sheet.name].add_formula(len(sheet.rows) - 1, column, result)


def _at_least(least: int, stated: str | None) -> int:
    if (value := least if stated is None else int(stated)) < least:
        raise ValueError(stated)
    return value


def _typed(text: str, kind: str | None) -> Cell:
    """What does not fit its type stays text, for the readers of values to judge."""
    with suppress(ValueError):
        if kind == "Number" and "_" not in text and math.isfinite(value := float(text)):
            return value
        if kind == "DateTime" and not text.startswith("1899"):  # that year marks a time of day
            return datetime.date.fromisoformat(text.strip()[:10])
    if kind == "Boolean":
        return str(text.strip() == "1")
    return FAILED_FORMULA if kind == "Error" else text
