"""Which table a grid holds, judged by its header row and what the user has said about it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from solver.importing.formats.grid import Cell, Grid, RawColumn
from solver.importing.formats.refusals import unknown_format
from solver.importing.options import Question, ReadOptions, scopes_of
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.tables.layouts import Layout, header_key, known_headers, layouts
from solver.importing.tables.matching import Doubt, Header, Match, best_match, is_called
from solver.importing.values.cells import excerpt, folded, is_blank
from solver.importing.values.date_forms import is_date
from solver.tables import PLAN
from solver.text import listing, tr

HEADER_SEARCH_ROWS = 30
STOCK_AFTER = ("stockafter", "stocktras", "stockdespues", "existenciastras", "existenciasdespues")
_PROPOSALS = ("tocall", "porllamar", "tobuy", "porcomprar")
_RESULTS = (*STOCK_AFTER, *_PROPOSALS, "shortage", "faltantes", "faltas", "roturas")
# A planner's own orders may well be headed "Cargas".
_OVERVIEWS = ("summary", "resumen", "loads", "cargas", "loadinglist", "listadecarga")


@dataclass(frozen=True)
class FoundTable:
    grid: Grid
    layout: Layout
    header_row: int
    fields: Mapping[str, int]  # the column of each of the layout's fields that is present
    rows: Sequence[int]
    settled: frozenset[int] = frozenset()  # columns that the user or a step has decided on
    doubt: Doubt = Doubt.OWN_HEADER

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

    def cells(self, column: int) -> Sequence[Cell]:
        return self.grid.area(self.rows, [column]).cells

    def spare(self) -> dict[int, str]:
        """The key of each column that is not read, and that nobody has decided on."""
        taken = {*self.fields.values(), *self.settled}
        keys = {n: header_key(str(cell)) for n, cell in enumerate(self.header) if n not in taken}
        return {column: key for column, key in keys.items() if key}

    def leaving_out(self, columns: Iterable[int]) -> "FoundTable":
        return replace(self, settled=self.settled.union(columns))

    def reading(self, field: str, column: int) -> "FoundTable":
        """With the field taken from another column."""
        settled = self.settled | {column, self.fields.get(field, column)}
        return replace(self, fields={**self.fields, field: column}, settled=settled)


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
    return [e for e in layouts() if not e.table.called or is_called(e.table, grid.place)]


def recognise(grid: Grid, options: ReadOptions) -> FoundTable | None:
    """Synonyms also turn up in a report's heading, so a better header below them wins."""
    candidates = _layouts_for(grid)
    found: list[tuple[int, Header, Match]] = []
    for row, cells in enumerate(grid.rows[:HEADER_SEARCH_ROWS]):
        header = header_at(grid, row, options)
        whole = [
            match
            for match in map(header.match, candidates)
            if not match.missing
            and not header.rules_out(match, grid.place)
            and (not match.layout.date_columns or any(map(is_date, cells)))
        ]
        if best := best_match(whole, grid.place):
            found.append((row, header, best))
            if not best.doubt:
                break
    if not found:
        return None
    return table_at(grid, *max(found, key=lambda each: (len(each[2].fields), -each[2].doubt)))


def table_at(grid: Grid, row: int, header: Header, match: Match) -> FoundTable:
    rows = [n for n in range(row + 1, len(grid.rows)) if grid.rows[n]]
    settled = frozenset(header.said)
    return FoundTable(grid, match.layout, row, match.fields, rows, settled, match.doubt)


def signature_of(header: Sequence[Cell]) -> str:
    """The same for next week's file, so that a mapping of columns holds for just this table."""
    return "|".join(header_key(str(cell)) for cell in header if not is_date(cell))


def column_key(header: Sequence[Cell], column: int) -> str:
    """A column goes by its header, or by its position where that is empty or repeated."""
    keys = [header_key(str(cell)) for cell in header]
    return keys[column] if keys[column] and keys.count(keys[column]) == 1 else f"#{column + 1}"


def header_at(grid: Grid, row: int, options: ReadOptions) -> Header:
    said = _mapped(grid, row, options)
    cells = enumerate(grid.rows[row])
    return Header(["" if n in said else header_key(str(cell)) for n, cell in cells], said)


def fields_of(grid: Grid, row: int, options: ReadOptions) -> dict[str, int]:
    return header_at(grid, row, options).every_field()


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
    keys = ["" if n in table.settled else header_key(str(cell)) for n, cell in enumerate(header)]
    unused = [n for n, key in enumerate(keys) if key and n not in table.fields.values()]
    numbers = table.layout.numbers
    for field, column in table.fields.items():
        place = grid.place_at(table.header_row, column)
        headers = (*known_headers()[field], keys[column]) if keys[column] else ()
        rivals = [n for n in unused if keys[n] in headers]
        # SAP heads a material's number and its description alike.
        is_own = keys[column] in known_headers()[field]
        rivals = [n for n in rivals if is_own or keys[n] != keys[column] or field in numbers]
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


def warn_of_no_delay(table: FoundTable, log: ReadingLog) -> FoundTable:
    if "delay" in table.layout.optional and "delay" not in table.fields:
        known = header_at(table.grid, table.header_row, log.options).own.values()
        others = [n for n, key in table.spare().items() if n not in known and key != "carrier"]
        if unknown := [excerpt(table.header[n]) for n in others]:
            cause = tr(
                "No column is headed “delay”, so every delay is 0. If it is one of these, say so "
                "in the import preview or with --column HEADER=delay: {headers}.",
                headers=listing(unknown),
            )
            log.warn(cause, table.grid.place_at(table.header_row))
    return table


def likely_header_row(grid: Grid, options: ReadOptions) -> int:
    """Of an unknown table: the row with most known headers, or else with most words."""

    def likeness(row: int) -> tuple[int, int]:
        words = sum(str(cell).strip()[:1].isalpha() for cell in grid.rows[row])
        return len(fields_of(grid, row, options)) if words > 1 else 0, words

    return max(range(min(len(grid.rows), HEADER_SEARCH_ROWS)), key=likeness, default=0)


def why_unknown(grid: Grid, options: ReadOptions) -> NotInputError:
    """Name the table that a header comes closest to, and the columns that it lacks."""
    row = likely_header_row(grid, options)
    if sum(len(cells) > 1 for cells in grid.rows[row : row + 3]) < min(2, len(grid.rows)):
        return unknown_format(grid.place)
    if nearest := _resembled(grid, header_at(grid, row, options)):
        table = nearest.layout.table
        cause = tr(
            "The header lacks: {missing}. It most resembles the table “{table}”. Say which column "
            "it is, in the import preview or with --column HEADER=NAME. The headers found are: "
            "{headers}.",
            table=tr(table.title),
            missing=listing(map(tr, nearest.missing)),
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


def _resembled(grid: Grid, header: Header) -> Match | None:
    """By the columns that it has and by its name. Where those tie, a week's main tables win."""

    def likeness(match: Match) -> tuple[int, bool, bool, int]:
        signs = len(match.fields) + is_called(match.layout.table, grid.place)
        return signs, match.doubt < Doubt.VAGUE, not _is_minor(match), -len(match.missing)

    near = [
        match
        for match in map(header.match, _layouts_for(grid))
        if match.missing
        and len(match.fields) + is_called(match.layout.table, grid.place) > _is_minor(match)
        and match.fields
        and not match.layout.date_columns
        and not header.rules_out(match, grid.place)
        and (
            2 * len(match.missing) <= len(match.layout.required)
            or is_called(match.layout.table, grid.place)
        )
    ]
    return max(reversed(near), key=likeness, default=None)


def _is_minor(match: Match) -> bool:
    table = match.layout.table
    return table is PLAN or not (table.needed or "cost" in match.layout.required)
