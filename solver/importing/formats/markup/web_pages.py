"""The tables of a web page (HTML) or a web archive (MHTML), which systems often call xls files.

Only the file itself is read: nothing that it points to is fetched, and no script is run.
"""

import html
import math
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from html.parser import HTMLParser
from typing import TYPE_CHECKING

from solver import limits
from solver.errors import Notice, Place
from solver.importing.formats.decoding import decode
from solver.importing.formats.grid import Cell, Grid, trimmed
from solver.importing.formats.markup.table_builder import TableBuilder, require_shallow
from solver.importing.formats.sheet_doubts import BookNotes
from solver.importing.formats.sheet_sizes import SheetSizes
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.text import mark, tr

if TYPE_CHECKING:
    from email.message import Message

_PAGE = re.compile(r"(?i)<(!doctype html|html|head|body|table|meta|style)[\s>]")
_AFTER_A_TITLE = re.compile(r"(?i)[^<,;\t|\r\n]{1,200}\s{0,9}(<br ?/?>\s{0,9}){0,9}<table[\s>]")
_ARCHIVE = re.compile(r"(?im)^content-type:\s*(multipart/related|text/html)")
_FIELD = re.compile(r"[A-Za-z-]{2,40}:")
# The library takes quadratic time over a field's parameters.
_ENDLESS_FIELD = re.compile(rb"content-type:(?:[^\r\n]|(?:\r\n|\r|\n)[ \t]){2000}")
_SHEET_NAME = re.compile(
    r'<x:Name>([^<]{1,200})</x:Name>\s*<x:WorksheetSource\s+HRef="([^"]{1,300})"'
)
_HIDDEN = re.compile(r"(?i)display\s*:\s*none")
_NUMBER = re.compile(r"-?[0-9][0-9.,]*")
_TITLES = frozenset({"caption", "h1", "h2", "h3", "h4", "h5", "h6"})
_BREAKS = frozenset({"br", "p", "div", "li"})
_CHUNK = 1 << 18
_LONGEST_TAG = 4 * limits.MEGABYTE  # a picture may be written into one
_MOST_PARTS = 1000


def is_web_page(start: str) -> bool:
    opens = start.startswith("<") or _AFTER_A_TITLE.match(start)
    return bool(opens and _PAGE.search(start)) and "<ArrayOf" not in start


def is_web_archive(start: str) -> bool:
    return bool(_FIELD.match(start) and _ARCHIVE.search(start))


def grids_of_page(text: str, place: Place, log: ReadingLog) -> list[Grid]:
    return _grids([("", text)], place, log)


def grids_of_archive(data: bytes, place: Place, log: ReadingLog) -> list[Grid]:
    # Imported here, as most runs read no web archive.
    from email import message_from_bytes
    from email.errors import CloseBoundaryNotFoundDefect

    lowered = data.lower()
    require_shallow(lowered.count(b"multipart/") + lowered.count(b"message/"), place)
    refusal = mark("The file holds more than {limit} files, which is the limit.")
    limits.require(lowered.count(b"\ncontent-type:"), _MOST_PARTS, refusal, place)
    if _ENDLESS_FIELD.search(lowered):
        raise _damaged(place)
    message = message_from_bytes(data.lstrip(b"\xef\xbb\xbf \r\n"))
    if any(isinstance(defect, CloseBoundaryNotFoundDefect) for defect in message.defects):
        raise _damaged(place)
    parts = [part for part in message.walk() if part.get_content_type() == "text/html"]
    pages = [_text_of(part, place, log) for part in parts]
    # Excel's first page lists the sheets, each of which is a page of its own.
    names = {_file_name(at): name for page in pages[:1] for name, at in _SHEET_NAME.findall(page)}
    files = (_file_name(str(part.get("Content-Location", ""))) for part in parts)
    sheets = (html.unescape(names.get(file, "")) for file in files)
    return _grids(list(zip(sheets, pages, strict=True)), place, log)


def _file_name(address: str) -> str:
    return address.strip().rpartition("/")[2]


def _text_of(part: "Message", place: Place, log: ReadingLog) -> str:
    data = part.get_payload(decode=True)
    if not isinstance(data, bytes) or part.defects:
        raise _damaged(place)
    return decode(data, place, log, declared=part.get_content_charset() or "")


def _damaged(place: Place) -> NotInputError:
    return NotInputError(Notice(tr("The web page is damaged or cut off. Export it again."), place))


def _grids(pages: list[tuple[str, str]], place: Place, log: ReadingLog) -> list[Grid]:
    sizes, tables = SheetSizes(place), []
    for name, text in pages:
        found = _joined(_tables_of(text, sizes, log))
        for table in found if name else ():
            table.title = name
        tables += found
    if not tables:
        cause = tr("This web page holds no table. If Excel saved it, save it as xlsx instead.")
        raise NotInputError(Notice(cause, place))
    is_1904 = any("<x:Date1904" in text for _, text in pages)
    grids, names = [], set[str]()
    for number, table in enumerate(tables, start=1):
        name = table.title or tr("Table {number}", number=number)
        name = f"{name} ({number})" if name in names else name
        names.add(name)
        # A single table goes by the name of its file.
        table.cells.name = name if len(tables) > 1 else ""
        notes = BookNotes(is_1904=is_1904)
        notes.sheets[table.cells.name].hidden_rows = [range(n, n + 1) for n in table.hidden_rows]
        grid = table.cells.grid(notes)
        grids.append(replace(grid, remarks=(*grid.remarks, *table.remarks)))
    return grids


@dataclass
class _Table:
    cells: TableBuilder
    title: str
    hidden_rows: list[int] = field(default_factory=list)
    remarks: list[Notice] = field(default_factory=list)
    in_row: bool = False
    attributes: dict[str, str | None] | None = None  # of the open cell
    pieces: list[str] = field(default_factory=list)

    def end_cell(self) -> None:
        if (attributes := self.attributes) is None:
            return
        cell: Cell = " ".join("".join(self.pieces).split())
        self.attributes, self.pieces = None, []
        if not attributes:
            self.cells.add(cell)
            return
        # Excel and LibreOffice keep the number beside its rounded look.
        with suppress(ValueError):
            value = float(attributes.get("x:num") or attributes.get("sdval") or "")
            cell = value if math.isfinite(value) else cell
        self.cells.add(cell, _span(attributes.get("colspan")), _span(attributes.get("rowspan")))


def _span(stated: str | None) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", stated or "")
    return max(1, int(digits[1])) if digits else 1


def _tables_of(text: str, sizes: SheetSizes, log: ReadingLog) -> list[_Table]:
    """The parser is never closed: that takes quadratic time over unfinished tags."""
    page = _Page(sizes)
    end = 0
    while end < len(text):
        log.check_stop()
        start, end = end, end + _CHUNK + len(page.rawdata)  # which is scanned again
        try:
            page.feed(text[start:end])
        except (AssertionError, ValueError):  # an unknown `<![`, or an endless `&#`
            raise _damaged(sizes.place) from None
        if len(page.rawdata) > _LONGEST_TAG:
            raise _damaged(sizes.place)
    if "<t" in page.rawdata.lower() or any(table.in_row for table in page.open):
        raise _damaged(sizes.place)
    for table in page.open[-1:]:
        cause = tr("The table has no end. Check that the file is not cut off.")
        table.remarks.append(Notice(cause, sizes.place))
    return page.tables


def _joined(tables: list[_Table]) -> list[_Table]:
    """A list that goes on in a table for each page is one. Tables for mere layout are dropped."""
    joined: list[_Table] = []
    head: list[Cell] = []
    for table in tables:
        rows = [row for row in map(trimmed, table.cells.rows) if len(row) > 1]
        if not rows:
            continue
        last = joined[-1] if joined else None
        if last and table.title in ("", last.title) and _continues(rows[0], head, last):
            table.hidden_rows = [row + len(last.cells.rows) for row in table.hidden_rows]
            last.cells.rows += table.cells.rows
            last.hidden_rows += table.hidden_rows
            last.remarks += table.remarks
        elif len(rows) > 1 or not _has_numbers(rows[0]) or (last and len(rows[0]) >= len(head) - 1):
            joined.append(table)
            head = rows[0]
    return joined


def _continues(first: list[Cell], head: list[Cell], last: _Table) -> bool:
    lacks_header = len(last.cells.rows) == 1 or _has_numbers(first)
    return first == head or (lacks_header and len(first) == len(head) and not _is_heading(first))


def _has_numbers(row: list[Cell]) -> bool:
    return any(not isinstance(cell, str) or _NUMBER.fullmatch(cell) for cell in row)


def _is_heading(row: list[Cell]) -> bool:
    return not any(sign.isdigit() for cell in row for sign in str(cell))


class _Page(HTMLParser):
    """End tags of cells and rows may be left out."""

    def __init__(self, sizes: SheetSizes) -> None:
        super().__init__()
        self.sizes = sizes
        self.tables: list[_Table] = []
        self.open: list[_Table] = []
        self._title: list[str] = []
        self._in_title = self._in_code = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        table = self.open[-1] if self.open else None
        if table and tag in ("td", "th", "tr"):
            table.end_cell()
            self._in_title = False
            if tag == "tr" or not table.in_row:
                table.cells.start_row()
                table.in_row = True
            if tag != "tr":
                table.attributes = dict(attrs)
            elif any(name == "hidden" or _HIDDEN.search(value or "") for name, value in attrs):
                table.hidden_rows.append(len(table.cells.rows) - 1)
        elif tag == "table":
            self.sizes.add_area(100)
            self.open.append(_Table(TableBuilder("", self.sizes), self._taken_title()))
            self.tables.append(self.open[-1])
            require_shallow(len(self.open), self.sizes.place)
        elif tag in _TITLES:
            self._title, self._in_title = [], True
        elif tag in ("script", "style"):
            self._in_code = True
        elif tag in _BREAKS:
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        table = self.open[-1] if self.open else None
        if table and tag in ("td", "th", "tr", "table", "body", "html"):
            table.end_cell()
            table.in_row = table.in_row and tag in ("td", "th")
            if tag not in ("td", "th", "tr"):
                self.open.pop()
                self._title = []
        elif tag in _TITLES:
            self._in_title = False
            if table and tag == "caption":
                table.title = self._taken_title()
        elif tag in ("script", "style"):
            self._in_code = False

    def handle_data(self, data: str) -> None:
        if self._in_code:
            return
        if self._in_title:
            self._title.append(data)
        if self.open and self.open[-1].attributes is not None:
            self.open[-1].pieces.append(data)

    def _taken_title(self) -> str:
        title, self._title, self._in_title = self._title, [], False
        return " ".join("".join(title).split())[:100]
