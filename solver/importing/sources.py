"""Each file of the input, recognised by its content and read into parts."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.company.orders import read_company_orders, require_orders_xml
from solver.importing.company.stock import has_stock_blocks, read_company_stock
from solver.importing.formats.decoding import decode, first_characters, likely_encoding
from solver.importing.formats.grid import Grid
from solver.importing.formats.refusals import unknown_format
from solver.importing.formats.text_grids import grid_of_text, require_table_size, split_again
from solver.importing.formats.workbooks import grids_of_workbook, is_workbook
from solver.importing.parts import Part, ids_of
from solver.importing.plans import read_json_plan
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.recognised import Recognised, recognised_grid, recognised_sheet
from solver.importing.shapes.arranging import Surroundings
from solver.importing.shapes.sheet import Sheet
from solver.importing.shapes.sheet_reading import read_sheets
from solver.importing.tables.headers import is_exported, is_report, recognise, why_unknown
from solver.importing.tables.order_count import require_few_orders, require_few_orders_in_xlsx
from solver.storage.file_bytes import read_bytes, read_chunks, read_lines, size_of
from solver.storage.project_file import is_project
from solver.tables import Table
from solver.text import tr
from solver.week import Week

_HEAD_BYTES = 1 << 14


@dataclass(frozen=True)
class Pasted:
    """Text from the clipboard, which messages call by `name`."""

    name: str
    text: str


Input = str | Path | Pasted | Grid


@dataclass
class Source:
    """`named` by the user, as opposed to found in a folder. A project is only opened if used."""

    path: Path
    named: bool
    log: ReadingLog
    content: str | Grid | None = None  # of input that is no file
    parts: list[Part] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)  # until they are read into parts
    seen: list[Recognised] = field(default_factory=list)
    passed_over: list[Notice] = field(default_factory=list)  # why each sheet is no table
    is_project: bool = False
    is_input: bool = True
    is_exported: bool = False  # the workbook of a plan

    @property
    def place(self) -> Place:
        return Place(str(self.path))


def read_sources(
    inputs: Iterable[Input], log: ReadingLog, open_week: Week | None = None
) -> list[Source]:
    """A file that leaves a doubt is read again once the conventions of all the others are known."""
    around = Surroundings.of(open_week)
    sources = [_read(source) for source in _listed(inputs, log)]
    _read_tables(sources, around)
    log.conventions.complete = True
    sources = [
        _read(Source(source.path, source.named, log.apart(), source.content))
        if source.place.file in log.conventions.doubtful
        else source
        for source in sources
    ]
    _read_tables(sources, around)
    return sources


def read_source(path: Path, log: ReadingLog) -> Source:
    source = _read(Source(path, True, log))
    _read_tables([source], Surroundings())
    return source


def _listed(inputs: Iterable[Input], log: ReadingLog) -> list[Source]:
    sources: dict[object, Source] = {}
    for given in inputs:
        if isinstance(given, Pasted):
            sources[given] = Source(Path(given.name), True, log.apart(), given.text)
            continue
        if isinstance(given, Grid):
            sources[given.place] = Source(Path(given.place.file), True, log.apart(), given)
            continue
        path = Path(given)
        try:
            if path.is_dir():
                for file in filter(_is_visible_file, sorted(path.iterdir())):
                    sources.setdefault(file.resolve(), Source(file, False, log.apart()))
            else:
                key = path.resolve() if path.exists() else path
                sources[key] = Source(path, True, log.apart())
        except OSError as error:
            cause = tr("The file cannot be read: {reason}.", reason=error.strerror or error)
            log.error(cause, Place(str(path)))
    return list(sources.values())


def _is_visible_file(path: Path) -> bool:
    """Hidden files and Excel's lock files are not worth a warning."""
    hidden = path.name.startswith((".", "~$")) or path.name.lower() in ("desktop.ini", "thumbs.db")
    return path.is_file() and not hidden


def _read(source: Source) -> Source:
    log = source.log
    log.check_stop()
    try:
        if source.content is None:
            _read_file(source)
        elif isinstance(source.content, Grid):
            _read_grid(source.content, source)
        else:
            limits.require_size(len(source.content), limits.MOST_TABLE_BYTES, source.place)
            require_table_size([source.content.encode(errors="replace")], source.place)
            _read_text(f"{source.content}\n".replace("\0", ""), source)
    except NotInputError as error:
        source.is_input = False
        log.errors = list(error.notices)
    except InputError as error:
        source.parts, source.sheets = [], []
        log.errors += error.notices
    source.seen = source.seen or [Recognised(source.place, "project" if source.is_project else "")]
    return source


def _read_file(source: Source) -> None:
    """The start of a file shows its kind, and so which limits hold before it is read whole."""
    path, place = source.path, source.place
    head, size = read_bytes(path, _HEAD_BYTES), size_of(path)
    if is_project(head, path):
        limits.require_size(size, limits.MOST_FILE_BYTES, place)
        source.is_project = True
        return
    start = "" if is_workbook(head) else first_characters(head, place).lstrip()
    try:
        most = limits.MOST_FILE_BYTES if start.startswith("<") else limits.MOST_TABLE_BYTES
        limits.require_size(size, most, place)
    except InputError as error:  # in a folder, it may be anybody's archive
        raise NotInputError(*error.notices) from None
    if is_workbook(head):
        grids = grids_of_workbook(read_bytes(path), place, source.log, require_few_orders_in_xlsx)
        _read_sheets(grids, source)
        return
    if start.startswith("<"):
        require_orders_xml(head, read_chunks(path), place)
    elif require_table_size(read_chunks(path), place) > limits.MOST_ORDERS:
        require_few_orders(read_lines(path, likely_encoding(head)), place, source.log)
    _read_text(decode(read_bytes(path), place, source.log), source)


def _read_text(text: str, source: Source) -> None:
    place, log = source.place, source.log
    if text.startswith("```"):  # copied from a chat or a manual
        text = re.sub("(?m)^```.*", "", text)
    content = text.lstrip()
    if not content:
        raise NotInputError(Notice(tr("The file is empty."), place))
    if content.startswith("<"):
        orders = read_company_orders(content, place, log)
        source.parts.append(orders)
        source.seen.append(Recognised(place, "company orders", len(orders.orders)))
    elif content.startswith("{"):
        plan = read_json_plan(text, place, log)
        source.parts.append(plan)
        source.seen.append(Recognised(place, "plan", len(plan.plan.assignments)))
    else:
        _read_grid(grid_of_text(text, place, log), source)
        if not source.parts and not source.sheets:
            raise NotInputError(Notice(tr("These are a plan's results, not input."), place))


def _read_sheets(grids: list[Grid], source: Source) -> None:
    """A hidden sheet counts unless a visible one holds the same kind of table."""
    source.is_exported = is_exported(grids)
    held: set[Table] = set()
    for grid in sorted(grids, key=lambda grid: grid.hidden):
        if not any(grid.rows):
            continue
        own = replace(source, log=source.log.apart(), parts=[], sheets=[])
        try:
            _read_grid(replace(grid, exported=source.is_exported), own)
        except NotInputError as error:
            source.passed_over += error.notices if _is_worth_a_word(grid) else ()
            continue
        tables = {part.table for part in own.parts}
        tables.update(sheet.table.layout.table for sheet in own.sheets if sheet.table)
        if grid.hidden and tables & held:
            source.log.warn(tr("Skipped, as the sheet is hidden."), grid.place)
        elif tables or not grid.hidden:
            held |= tables
            source.parts += own.parts
            source.sheets += own.sheets
            source.log.include(own.log)
    if source.parts and not source.sheets:
        source.log.warnings += map(skipped, source.passed_over)
    elif not source.sheets:
        raise NotInputError(*source.passed_over or unknown_format(source.place).notices)


def _is_worth_a_word(grid: Grid) -> bool:
    return not grid.place.sheet or (any(len(row) > 1 for row in grid.rows) and not grid.hidden)


def skipped(reason: Notice) -> Notice:
    return replace(reason, cause=tr("Skipped. {reason}", reason=reason.cause))


def _read_grid(grid: Grid, source: Source, *, split: bool = False) -> None:
    log = source.log
    if is_report(grid, log.options):
        source.seen.append(recognised_grid(grid, "report"))
    elif has_stock_blocks(grid):
        source.seen.append(recognised_grid(grid, "company stock"))
        source.parts.append(read_company_stock(grid, log))
    else:
        table = recognise(grid, log.options)
        if not table and not split and (again := split_again(grid, log)):
            _read_grid(again, source, split=True)
            return
        source.sheets.append(Sheet(grid, table, log.apart(), source.named))
        source.seen.append(recognised_sheet(source.sheets[-1]))


def _read_tables(sources: list[Source], around: Surroundings) -> None:
    """The sheets that are waiting, of all sources together."""
    for source in sources:
        for part in (part for part in source.parts if not part.sheets):
            around.add(part.table, source.named, ids_of(part))
    read_sheets([sheet for source in sources for sheet in source.sheets], around)
    for source in sources:
        if source.sheets:
            _take_parts(source)


def _take_parts(source: Source) -> None:
    sheets, source.sheets, log = source.sheets, [], source.log
    seen = {sheet.grid.place: recognised_sheet(sheet) for sheet in sheets}
    source.seen = [seen.get(each.place, each) for each in source.seen]
    for sheet in sheets:
        if sheet.table:
            source.parts += [p for p in sheet.parts if all(p is not q for q in source.parts)]
            log.include(sheet.log)
        elif sheet.refusal:
            source.passed_over.append(sheet.refusal)
        elif _is_worth_a_word(sheet.grid):
            source.passed_over += why_unknown(sheet.grid, log.options).notices
    if any(sheet.table and not sheet.parts for sheet in sheets) and log.errors:
        source.parts = []  # past a limit
    elif source.parts:
        log.warnings += map(skipped, source.passed_over)
    else:
        source.is_input = False
        log.errors = list(source.passed_over or unknown_format(source.place).notices)
