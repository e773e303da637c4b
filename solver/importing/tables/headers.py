"""Which table a grid holds, judged by its header row and what the user has said about it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import PurePath

from solver.importing.formats.grid import Cell, Grid, RawColumn
from solver.importing.formats.refusals import unknown_format
from solver.importing.options import Question, ReadOptions, scopes_of
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.tables.layouts import Layout, header_key, known_headers, layouts
from solver.importing.values.cells import excerpt, folded, is_blank
from solver.importing.values.date_forms import is_date
from solver.tables import Table
from solver.text import listing, tr

HEADER_SEARCH_ROWS = 30
STOCK_AFTER = ("stockafter", "stocktras", "stockdespues", "existenciastras", "existenciasdespues")
_RESULTS = (*STOCK_AFTER, "shortage", "faltantes", "faltas", "roturas")
# A planner's own orders may well be headed "Cargas".
_OVERVIEWS = ("summary", "resumen", "loads", "cargas", "loadinglist", "listadecarga")


@dataclass(frozen=True)
class FoundTable:
    grid: Grid
    layout: Layout
    header_row: int
    fields: Mapping[str, int]  # the column of each of the layout's fields that is present
    rows: Sequence[int]

    @property
    def header(self) -> Sequence[Cell]:
        return self.grid.rows[self.header_row]

    def column(self, field: str) -> RawColumn:
        """An optional field that is absent reads as empty cells."""
        if field not in self.fields:
            return RawColumn(
                [""] * len(self.rows), lambda index: self.grid.place_at(self.rows[index])
            )
        return self.grid.area(self.rows, [self.fields[field]])

    def only(self, rows: Sequence[int]) -> "FoundTable":
        return replace(self, rows=rows)


def is_exported(sheets: Sequence[Grid]) -> bool:
    """Whether these are the sheets of a plan's workbook, going by its results."""
    names = [folded(sheet.place.sheet) for sheet in sheets]
    return all(any(name.startswith(kind) for name in names) for kind in (STOCK_AFTER, _OVERVIEWS))


def is_report(grid: Grid, options: ReadOptions) -> bool:
    """A sheet of results, by its name or title. Stock after a plan must never pass for stock."""
    above_header = takewhile(lambda row: len(row) <= 1, grid.rows[:3])
    titles = [grid.place.sheet, *(str(row[0]) for row in above_header if row)]
    if any(folded(title).startswith(_RESULTS) for title in titles):
        return True
    if grid.place.sheet and any(folded(title).startswith(_OVERVIEWS) for title in titles):
        table = recognise(grid, options)
        # A depot's loading list has the columns of orders, after one of tick boxes.
        return not table or table.layout.kind != "orders" or table.header[0] == "\N{CHECK MARK}"
    return False


def _layouts_for(grid: Grid) -> list[Layout]:
    """Without the tables that go by a name which this sheet or file does not have."""
    name = folded(grid.place.sheet or PurePath(grid.place.file).stem)

    def is_called(table: Table) -> bool:
        own = folded(table.name), folded(table.sheet_name or table.title)
        return any(word in name for word in (*own, *table.called.split()))

    return [each for each in layouts() if not each.table.called or is_called(each.table)]


def recognise(grid: Grid, options: ReadOptions) -> FoundTable | None:
    candidates = _layouts_for(grid)
    for row, header in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        fields = fields_of(grid, row, options)
        for layout in candidates:
            fits = fields.keys() >= set(layout.required) and fields.keys().isdisjoint(
                layout.without
            )
            if fits and (not layout.date_columns or any(map(is_date, header))):
                own = {f: fields[f] for f in (*layout.required, *layout.optional) if f in fields}
                rows = [n for n in range(row + 1, len(grid.rows)) if grid.rows[n]]
                return FoundTable(grid, layout, row, own, rows)
    return None


def signature_of(header: Sequence[Cell]) -> str:
    """The same for next week's file, so that a mapping of columns holds for just this table."""
    return "|".join(header_key(str(cell)) for cell in header if not is_date(cell))


def column_key(header: Sequence[Cell], column: int) -> str:
    """A column goes by its header, or by its position where that is empty or repeated."""
    keys = [header_key(str(cell)) for cell in header]
    return keys[column] if keys[column] and keys.count(keys[column]) == 1 else f"#{column + 1}"


def fields_of(grid: Grid, row: int, options: ReadOptions) -> dict[str, int]:
    header = grid.rows[row]
    said = _mapped(grid, row, options)
    keys = ["" if n in said else header_key(str(cell)) for n, cell in enumerate(header)]
    fields, known = {}, known_headers()
    for field, spellings in known.items():
        if found := [key for key in spellings if key in keys]:
            fields[field] = keys.index(found[0])
    return fields | {field: column for column, field in said.items() if field in known}


def _mapped(grid: Grid, row: int, options: ReadOptions) -> dict[int, str]:
    if not options.columns:
        return {}
    header = grid.rows[row]
    said: dict[str, str] = {}
    for scope in (signature_of(header), *scopes_of(grid.place), grid.place.sheet or None):
        for name, field in options.columns.get(scope, {}).items() if scope is not None else ():
            said[name if name[:1] == "#" and name[1:].isdigit() else header_key(name)] = field
    fields = (
        said.get(f"#{n + 1}") or (not is_blank(cell) and said.get(header_key(str(cell))))
        for n, cell in enumerate(header)
    )
    return {column: field for column, field in enumerate(fields) if field}


def check_header(table: FoundTable, log: ReadingLog) -> None:
    grid, header = table.grid, table.header
    said = _mapped(grid, table.header_row, log.options)
    keys = ["" if n in said else header_key(str(cell)) for n, cell in enumerate(header)]
    unused = [n for n, key in enumerate(keys) if key and n not in table.fields.values()]
    for field, column in table.fields.items():
        place = grid.place_at(table.header_row, column)
        rivals = [n for n in unused if keys[n] in known_headers()[field] and column not in said]
        if any(keys[n] == keys[column] for n in rivals) or list(said.values()).count(field) > 1:
            cause = tr(
                "Two columns are headed “{name}”. Rename one, or choose in the import preview or "
                "with --column #{position}=ignore.",
                name=header[column],
                position=column + 1,
            )
            log.errors.append(Question(cause, place, topic="column"))
        elif rivals:
            cause = tr(
                "The {field} is read from “{used}”, not from “{other}”. Change that in the import "
                "preview or with --column.",
                field=tr(field),
                used=header[column],
                other=header[rivals[0]],
            )
            log.warn(cause, place)
    if "delay" in table.layout.optional and "delay" not in table.fields:
        known = fields_of(grid, table.header_row, log.options).values()
        if unknown := [excerpt(header[n]) for n in unused if n not in known]:
            cause = tr(
                "No column is headed “delay”, so every delay is 0. If it is one of these, say so "
                "in the import preview or with --column HEADER=delay: {headers}.",
                headers=listing(unknown),
            )
            log.warn(cause, grid.place_at(table.header_row))


def likely_header_row(grid: Grid, options: ReadOptions) -> int:
    """Of an unknown table: the row with most known headers, or else with most words."""

    def likeness(row: int) -> tuple[int, int]:
        words = sum(str(cell).strip()[:1].isalpha() for cell in grid.rows[row])
        return len(fields_of(grid, row, options)) if words > 1 else 0, words

    return max(range(min(len(grid.rows), HEADER_SEARCH_ROWS)), key=likeness, default=0)


def why_unknown(grid: Grid, options: ReadOptions) -> NotInputError:
    """Name the missing columns where a header comes close to one of the tables."""
    row = likely_header_row(grid, options)
    if sum(len(cells) > 1 for cells in grid.rows[row : row + 3]) < min(2, len(grid.rows)):
        return unknown_format(grid.place)
    fields = fields_of(grid, row, options).keys()
    near = [
        each
        for each in _layouts_for(grid)
        if not each.date_columns and fields.isdisjoint(each.without)
    ]

    def nearness(layout: Layout) -> tuple[int, int]:
        return len(fields & {*layout.required, *layout.optional}), -len(layout.required)

    nearest = [each for each in near if nearness(each) == max(map(nearness, near))]
    gaps = [[field for field in each.required if field not in fields] for each in nearest]
    if 2 * len(gaps[0]) <= len(nearest[0].required):
        cause = tr(
            "The header lacks: {missing}. Say which column it is, in the import preview or with "
            "--column HEADER=NAME. The headers found are: {headers}.",
            missing=" / ".join(dict.fromkeys(listing(map(tr, gap)) for gap in gaps)),
            headers=listing(map(excerpt, grid.rows[row])),
        )
    else:
        cause = tr(
            "This is no table of orders, options, rates, stock or prices, nor a plan, going by its "
            "headers: {headers}. Say what they mean, in the import preview or with --column "
            "HEADER=NAME.",
            headers=listing(map(excerpt, grid.rows[row]), 6),
        )
    return NotInputError(Question(cause, grid.place_at(row), topic="column"))
