"""Counts a long table's orders as it streams by, so that too many are refused at once.

Whatever stands in the way of counting is passed over here, and reported by the reading proper.
"""

import csv
import html
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, groupby, islice
from operator import itemgetter

from solver import limits
from solver.errors import Place
from solver.importing.formats.grid import Cell, Grid, column_letters
from solver.importing.formats.text_grids import grid_of_text
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.tables.headers import HEADER_SEARCH_ROWS, FoundTable, recognise

_ROWS_BETWEEN_STOPS = 20_000
_CHUNK, _HEAD_BYTES, _OVERLAP = 1 << 20, 1 << 17, 1000
_LEAST_ROW_BYTES = 80  # four cells of a sheet's XML
_WIDEST_HEADER = 60
_VALUE = rb"(?:<f[^<]{0,300}(?:</f>)?)?(?:<v>|<is><t[^>]{0,30}>)([^<]{1,300})<"
_CELL = re.compile(rb'<c r="([A-Z]{1,2})([0-9]{1,2})"([^>]{0,80})>' + _VALUE)
_ODS_CELL = re.compile(
    rb"<table:(?:covered-)?table-cell([^<>]{0,500})>(?:\s{0,50}<text:p>([^<]{0,300}))?"
)
_ODS_REPEATS = re.compile(rb'columns-repeated="([0-9]{1,9})"')
_SHARED_TEXT = re.compile(rb"<si>(?:<t[^>]{0,30}>([^<]{0,300}))?")


def require_few_orders(lines: Iterable[str], place: Place, log: ReadingLog) -> None:
    lines = iter(lines)
    head = list(islice(lines, HEADER_SEARCH_ROWS))
    with suppress(NotInputError, csv.Error):
        grid = grid_of_text("".join(head), place, log)
        if not (table := _orders_table(grid, log)):
            return
        column, date = table.fields["order"], table.fields["date"]
        orders = {grid.cell(row, column) for row in table.rows if grid.cell(row, date)}
        column, date = column + grid.margin, date + grid.margin
        rows = csv.reader(lines, delimiter=grid.separator, skipinitialspace=True)
        last = max(column, date)
        while batch := list(islice(rows, _ROWS_BETWEEN_STOPS)):
            log.check_stop()
            # A row of totals has no date.
            orders.update(row[column] for row in batch if len(row) > last and row[date])
            orders -= {"", table.header[table.fields["order"]]}
            limits.require(len(orders), limits.MOST_ORDERS, limits.TOO_MANY_ORDERS, place)


def require_few_zipped_orders(archive: zipfile.ZipFile, place: Place, log: ReadingLog) -> None:
    """By patterns, which fit what spreadsheets write and take a tenth of a parser's time."""
    for member in archive.infolist():
        is_long = member.file_size > limits.MOST_ORDERS * _LEAST_ROW_BYTES
        if is_long and member.filename == "content.xml":
            _count_in_ods(_ods_rows(_chunks(archive, member.filename)), place, log)
        if not is_long or not member.filename.startswith("xl/worksheets/"):
            continue
        if table := _orders_table(_head_of_sheet(archive, member, place), log):
            for count in _running_counts(_chunks(archive, member.filename), table):
                log.check_stop()
                limits.require(count, limits.MOST_ORDERS, limits.TOO_MANY_ORDERS, place)


def _count_in_ods(rows: Iterator[tuple[int, bytes]], place: Place, log: ReadingLog) -> None:
    for _, numbered in groupby(rows, key=itemgetter(0)):
        sheet = map(itemgetter(1), numbered)
        head = list(islice(sheet, HEADER_SEARCH_ROWS))
        cells = (_ods_cells(row, _WIDEST_HEADER) for row in head)
        texts = [[html.unescape(cell.decode(errors="replace")) for cell in row] for row in cells]
        if not (table := _orders_table(Grid(place, texts), log)):
            continue
        order, date = table.fields["order"], table.fields["date"]
        width = max(order, date) + 1
        heading = _ods_cells(head[table.header_row], width)[order]
        body, orders = chain(head[table.header_row :], sheet), set[bytes]()
        while batch := [_ods_cells(row, width) for row in islice(body, _ROWS_BETWEEN_STOPS)]:
            log.check_stop()
            orders.update(row[order] for row in batch if len(row) == width and row[date])
            orders -= {b"", heading}
            limits.require(len(orders), limits.MOST_ORDERS, limits.TOO_MANY_ORDERS, place)


def _ods_rows(chunks: Iterable[bytes]) -> Iterator[tuple[int, bytes]]:
    """Each with the number of its sheet."""
    sheet, tail = 0, b""
    for chunk in chunks:
        *rows, tail = (tail[-_CHUNK:] + chunk).split(b"</table:table-row>")
        for row in rows:
            sheet += b"<table:table " in row
            yield sheet, row


def _ods_cells(row: bytes, width: int) -> list[bytes]:
    cells: list[bytes] = []
    for attributes, text in map(re.Match.groups, islice(_ODS_CELL.finditer(row), width)):
        repeats = _ODS_REPEATS.search(attributes)
        cells += [text or b""] * (min(int(repeats[1]), width) if repeats else 1)
    return cells[:width]


def _running_counts(chunks: Iterable[bytes], table: FoundTable) -> Iterator[int]:
    column = table.fields["order"]
    headings = {row[column] for row in table.grid.rows[: table.header_row + 1]} - {""}
    order, date = (
        re.compile(rb'<c r="%b[0-9]{1,7}"[^>]{0,80}>%b' % (column_letters(n).encode(), _VALUE))
        for n in (column, table.fields["date"])
    )
    orders, text = set[bytes](), b""
    for chunk in chunks:
        text = text[-_OVERLAP:] + chunk
        orders.update(order.findall(text))
        yield len(orders) - len(headings) - 1  # the last row may be one of totals
    if date.search(text.rpartition(b"<row ")[2]):
        yield len(orders) - len(headings)


def _orders_table(grid: Grid, log: ReadingLog) -> FoundTable | None:
    table = recognise(grid, log.options)
    return table if table and table.layout.kind == "orders" else None


def _head_of_sheet(archive: zipfile.ZipFile, member: zipfile.ZipInfo, place: Place) -> Grid:
    with archive.open(member) as stream:
        cells = _CELL.findall(stream.read(_HEAD_BYTES))
    wanted = {int(value) for *_, kind, value in cells if b't="s"' in kind and value.isdigit()}
    shared = _shared_texts(archive, wanted)
    texts = {
        (int(row), letters.decode()): shared.get(value, b"") if b't="s"' in kind else value
        for letters, row, kind, value in cells
    }

    def cell(row: int, column: int) -> Cell:
        text = texts.get((row + 1, column_letters(column)), b"")
        return html.unescape(text.decode(errors="replace"))

    rows = [[cell(row, n) for n in range(_WIDEST_HEADER)] for row in range(HEADER_SEARCH_ROWS)]
    return Grid(place, rows)


def _shared_texts(archive: zipfile.ZipFile, wanted: set[int]) -> dict[bytes, bytes]:
    """By their index, as a cell writes it."""
    found: dict[bytes, bytes] = {}
    if not wanted or "xl/sharedStrings.xml" not in archive.namelist():
        return found
    count, tail = 0, b""
    for chunk in _chunks(archive, "xl/sharedStrings.xml"):
        whole, _, tail = (tail[-_OVERLAP:] + chunk).rpartition(b"</si>")
        texts = _SHARED_TEXT.findall(whole)
        found |= {b"%d" % n: texts[n - count] for n in wanted if 0 <= n - count < len(texts)}
        if (count := count + len(texts)) > max(wanted):
            break
    return found


def _chunks(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    with archive.open(name) as stream:
        while chunk := stream.read(_CHUNK):
            yield chunk
