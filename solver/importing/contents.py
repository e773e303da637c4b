"""One file of the input, recognised by its content and read into parts and sheets."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.company.orders import read_company_orders, require_orders_xml
from solver.importing.company.stock import has_stock_blocks, read_company_stock
from solver.importing.formats.archives import is_archive
from solver.importing.formats.decoding import decode, first_characters, likely_encoding
from solver.importing.formats.grid import Grid
from solver.importing.formats.markup.web_pages import (
    grids_of_archive,
    grids_of_page,
    is_web_archive,
    is_web_page,
)
from solver.importing.formats.markup.xml_sheets import grids_of_xml, is_xml_workbook
from solver.importing.formats.printed_lists import grid_of_list
from solver.importing.formats.refusals import unknown_format
from solver.importing.formats.text_grids import grid_of_text, require_table_size, split_again
from solver.importing.formats.workbooks import grids_of_workbook, is_workbook
from solver.importing.parts import Part
from solver.importing.plans import read_json_plan
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.recognised import Recognised, recognised_grid, recognised_sheet
from solver.importing.shapes.sheet import Sheet
from solver.importing.tables.headers import is_exported, is_report, recognise
from solver.importing.tables.order_count import require_few_orders, require_few_zipped_orders
from solver.storage.file_bytes import File, read_bytes, read_chunks, read_lines, size_of
from solver.storage.project_file import is_project
from solver.tables import Table
from solver.text import tr

_HEAD_BYTES = 1 << 14


@dataclass
class Source:
    """`named` by the user, as opposed to found in a folder. A project is only opened if used."""

    path: Path
    named: bool
    log: ReadingLog
    content: str | bytes | Grid | None = None  # of input that is no file on a disk
    parts: list[Part] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)  # until they are read into parts
    seen: list[Recognised] = field(default_factory=list)
    passed_over: list[Notice] = field(default_factory=list)  # why each sheet is no table
    is_project: bool = False
    is_archive: bool = False
    is_input: bool = True
    is_exported: bool = False  # the workbook of a plan

    @property
    def place(self) -> Place:
        return Place(str(self.path))

    @property
    def tables(self) -> set[Table]:
        found = (sheet.table.layout.table for sheet in self.sheets if sheet.table)
        return {*found, *(part.table for part in self.parts)}


def read_content(source: Source) -> Source:
    log = source.log
    log.check_stop()
    try:
        if source.content is None or isinstance(source.content, bytes):
            _read_file(source.path if source.content is None else source.content, source)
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


def _read_file(file: File, source: Source) -> None:
    """The start of a file shows its kind, and so which limits hold before it is read whole."""
    place, log = source.place, source.log
    head, size = read_bytes(file, _HEAD_BYTES), size_of(file)
    holds_project = is_project(head, source.path)
    if holds_project or is_archive(file, source.path.name):
        if isinstance(file, bytes):
            cause = tr("A project or a zip inside a zip is not read. Unpack it first.")
            raise NotInputError(Notice(cause, place))
        limits.require_size(size, limits.MOST_FILE_BYTES, place)
        source.is_project, source.is_archive = holds_project, not holds_project
        return
    start = "" if is_workbook(head) else first_characters(head, place).lstrip()
    is_markup = is_xml_workbook(start) or is_web_page(start)
    is_company_xml = start.startswith("<") and not is_markup
    try:
        most = limits.MOST_FILE_BYTES if is_company_xml else limits.MOST_TABLE_BYTES
        limits.require_size(size, most, place)
    except InputError as error:  # in a folder, it may be anybody's archive
        raise NotInputError(*error.notices) from None
    if is_workbook(head):
        grids = grids_of_workbook(read_bytes(file), place, log, require_few_zipped_orders)
        _read_sheets(grids, source)
        return
    if is_web_archive(start):
        _read_sheets(grids_of_archive(read_bytes(file), place, log), source)
        return
    if is_company_xml:
        require_orders_xml(head, read_chunks(file), place)
    elif not is_markup and require_table_size(read_chunks(file), place) > limits.MOST_ORDERS:
        require_few_orders(read_lines(file, likely_encoding(head)), place, log)
    _read_text(decode(read_bytes(file), place, log), source)


def _read_text(text: str, source: Source) -> None:
    place, log = source.place, source.log
    if text.startswith("```"):  # copied from a chat or a manual
        text = re.sub("(?m)^```.*", "", text)
    content = text.lstrip()
    if not content:
        raise NotInputError(Notice(tr("The file is empty."), place))
    if is_xml_workbook(content[:_HEAD_BYTES]):
        _read_sheets(grids_of_xml(content, place, log), source)
    elif is_web_page(content[:_HEAD_BYTES]):
        _read_sheets(grids_of_page(content, place, log), source)
    elif content.startswith("<"):
        orders = read_company_orders(content, place, log)
        source.parts.append(orders)
        source.seen.append(Recognised(place, "company orders", len(orders.orders)))
    elif content.startswith("{"):
        plan = read_json_plan(text, place, log)
        source.parts.append(plan)
        source.seen.append(Recognised(place, "plan", len(plan.plan.assignments)))
    else:
        _read_grid(grid_of_list(text, place, log) or grid_of_text(text, place, log), source)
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
            source.passed_over += error.notices if is_worth_a_word(grid) else ()
            continue
        tables = own.tables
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


def is_worth_a_word(grid: Grid) -> bool:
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
        log.warnings += grid.remarks
    else:
        table = recognise(grid, log.options)
        if not table and not split and (again := split_again(grid, log)):
            _read_grid(replace(again, remarks=grid.remarks), source, split=True)
            return
        source.sheets.append(Sheet(grid, table, log.apart(), source.named))
        source.sheets[-1].log.warnings += grid.remarks
        source.seen.append(recognised_sheet(source.sheets[-1]))
