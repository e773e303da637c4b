"""The files that the input stands for, and the reading of them all together."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from solver.errors import InputError, Notice, Place
from solver.importing.contents import Source, is_worth_a_word, read_content, skipped
from solver.importing.formats.archives import files_of_archive, is_hidden_name
from solver.importing.formats.grid import Grid
from solver.importing.formats.refusals import unknown_format
from solver.importing.parts import ids_of
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.importing.recognised import recognised_sheet
from solver.importing.shapes.arranging import Surroundings
from solver.importing.shapes.sheet_reading import read_sheets
from solver.importing.tables.headers import why_unknown
from solver.tables import ITEMS, OPTIONS, ORDERS, RATES, STOCK
from solver.text import tr
from solver.week import Week


@dataclass(frozen=True)
class Pasted:
    """Text from the clipboard, which messages call by `name`."""

    name: str
    text: str


Input = str | Path | Pasted | Grid


def read_sources(
    inputs: Iterable[Input], log: ReadingLog, open_week: Week | None = None
) -> list[Source]:
    """A file that leaves a doubt is read again once the conventions of all the others are known."""
    around = Surroundings.of(open_week)
    sources = [read_content(source) for source in _listed(inputs, log)]
    loose = [source for source in sources if not source.named and not source.is_archive]
    sources = [file for source in sources for file in _unpacked(source, loose)]
    _read_tables(sources, around)
    log.conventions.complete = True
    sources = [
        read_content(Source(source.path, source.named, log.apart(), source.content))
        if source.place.file in log.conventions.doubtful
        else source
        for source in sources
    ]
    _read_tables(sources, around)
    return sources


def read_source(path: Path, log: ReadingLog) -> Source:
    source = read_content(Source(path, True, log))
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
    return path.is_file() and not is_hidden_name(path.name)


def _unpacked(source: Source, loose: list[Source]) -> list[Source]:
    """A zip stands for a folder. In a folder, it counts only if it brings what the rest lacks."""
    if not source.is_archive:
        return [source]
    held = {table for each in loose for table in each.tables}
    lists_options = any(part.table is ORDERS for each in loose for part in each.parts)
    needed = {
        ORDERS,
        STOCK,
        ITEMS,
        *(() if lists_options or held & {RATES, OPTIONS} else (RATES, OPTIONS)),
    } - held
    try:
        if source.named or (needed and not any(each.is_project for each in loose)):
            files = files_of_archive(source.path, source.place, source.log)
            members = [
                read_content(Source(source.path / name, False, source.log.apart(), data))
                for name, data in files.items()
            ]
            brought = {table for member in members for table in member.tables}
            if source.named or (brought & needed and not brought & held):
                return members
        raise NotInputError(Notice(tr("Open this zip by itself to use its files."), source.place))
    except InputError as error:
        source.is_input = False
        source.log.errors = list(error.notices)
        return [source]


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
        elif is_worth_a_word(sheet.grid):
            source.passed_over += why_unknown(sheet.grid, log.options).notices
    if any(sheet.table and not sheet.parts for sheet in sheets) and log.errors:
        source.parts = []  # past a limit
    elif source.parts:
        log.warnings += map(skipped, source.passed_over)
    else:
        source.is_input = False
        log.errors = list(source.passed_over or unknown_format(source.place).notices)
