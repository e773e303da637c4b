"""What each file or sheet was taken for, with enough of it to show in a preview."""

from dataclasses import dataclass, replace

from solver.errors import Place
from solver.importing.formats.grid import Grid, column_letters
from solver.importing.options import ReadOptions
from solver.importing.shapes.sheet import Sheet
from solver.importing.tables.headers import (
    FoundTable,
    column_key,
    fields_of,
    likely_header_row,
    signature_of,
)
from solver.importing.tables.layouts import STOCK_BY_DATE, layouts
from solver.importing.values.cells import excerpt
from solver.text import mark, tr

_OTHER_KINDS = {
    "": mark("Not recognised"),
    "company orders": mark("Orders, the company's export"),
    "company stock": mark("Stock, the company's export"),
    STOCK_BY_DATE: mark("Stock, a column for each date"),
    "report": mark("Results, not input"),
    "project": mark("Project"),
}

_SAMPLE_ROWS, _SAMPLE_COLUMNS = 20, 60


@dataclass(frozen=True)
class Heading:
    letters: str
    text: str
    key: str  # for `ReadOptions.columns`
    field: str
    holds: str = ""  # where the header is an id: the field of the cells below it


@dataclass(frozen=True)
class Recognised:
    """Only a table has a `signature`, under which its columns can be mapped."""

    place: Place
    kind: str = ""
    count: int | None = None  # of rows, or of orders
    headings: tuple[Heading, ...] = ()
    sample: tuple[tuple[int, tuple[str, ...]], ...] = ()  # each row with its number
    signature: str = ""
    shape: str = ""  # the title, where it is no plain table

    @property
    def title(self) -> str:
        tables = {each.kind: each.table.preview_title or each.table.title for each in layouts()}
        return tr(self.shape or (tables | _OTHER_KINDS)[self.kind])


def recognised_table(table: FoundTable) -> Recognised:
    fields = {column: field for field, column in table.fields.items()}
    return _with_header(table.grid, table.header_row, fields, table.layout.kind, len(table.rows))


def recognised_sheet(sheet: Sheet) -> Recognised:
    if not sheet.table:
        return unknown_table(sheet.grid, sheet.log.options)
    # The cells as they are written, whatever has been filled in since.
    seen = recognised_table(replace(sheet.table, grid=sheet.grid))
    headings = (replace(h, holds=sheet.across.get(n, "")) for n, h in enumerate(seen.headings))
    return replace(seen, headings=tuple(headings), shape=sheet.shape)


def unknown_table(grid: Grid, options: ReadOptions) -> Recognised:
    if not any(grid.rows):
        return Recognised(grid.place)
    row = likely_header_row(grid, options)
    fields = {column: field for field, column in fields_of(grid, row, options).items()}
    return _with_header(grid, row, fields, "", None)


def recognised_grid(grid: Grid, kind: str) -> Recognised:
    return Recognised(grid.place, kind, sum(map(bool, grid.rows)), sample=_sample(grid, 0))


def _with_header(
    grid: Grid, row: int, fields: dict[int, str], kind: str, count: int | None
) -> Recognised:
    header = grid.rows[row]
    headings = tuple(
        Heading(
            column_letters(n + grid.margin), excerpt(cell), column_key(header, n), fields.get(n, "")
        )
        for n, cell in enumerate(header[:_SAMPLE_COLUMNS])
    )
    sample = _sample(grid, row + 1)
    return Recognised(grid.place, kind, count, headings, sample, signature_of(header))


def _sample(grid: Grid, start: int) -> tuple[tuple[int, tuple[str, ...]], ...]:
    rows = enumerate(grid.rows[start : start + _SAMPLE_ROWS], start=start + 1)
    return tuple((n, tuple(map(excerpt, cells[:_SAMPLE_COLUMNS]))) for n, cells in rows if cells)
