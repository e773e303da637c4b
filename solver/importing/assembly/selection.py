"""Which files count, where the input holds more than one week needs.

A file that the user names always counts. A folder also collects saved plans, projects and other
files, and those must not keep its week from opening.
"""

from dataclasses import dataclass, field
from typing import TypeVar

from solver.errors import Notice, Place
from solver.importing.assembly.joining import joined
from solver.importing.assembly.own_exports import (
    counted_twice,
    is_named_stock_after,
    is_stock_after,
)
from solver.importing.contents import Source, skipped
from solver.importing.parts import OrdersPart, Part, PlanPart, StockPart
from solver.importing.reading_log import ReadingLog
from solver.tables import STOCK, Table, week_tables
from solver.text import listing, tr

P = TypeVar("P", bound=Part)


@dataclass
class Selection:
    project: Source | None = None
    parts: list[Part] = field(default_factory=list)  # of the week; at most one for each table
    plans: list[tuple[Source, PlanPart]] = field(default_factory=list)
    passed_over: list[Notice] = field(default_factory=list)  # why files or sheets are no input
    exports: list[Source] = field(default_factory=list)  # of a plan, set aside for its input
    all_read: bool = True  # if not, a part that seems missing may be in the unreadable file

    def part(self, kind: type[P]) -> P | None:
        return next((part for part in self.parts if isinstance(part, kind)), None)

    def of(self, table: Table) -> Part | None:
        return next((part for part in self.parts if part.table is table), None)


def select(sources: list[Source], log: ReadingLog) -> Selection:
    exports = _exports(sources, log)
    sources = [source for source in sources if all(source is not each for each in exports)]
    selection = Selection(_project(sources, log), exports=exports)
    if selection.project:
        sources = _without_neighbours(sources, selection.project, log)
    for source in sources:
        selection.passed_over += source.passed_over
        if not source.named and not source.is_input:
            selection.passed_over.append(source.log.errors[0])
            skip(source, log)
        elif not source.parts and not source.is_project:
            selection.all_read = False
            log.include(source.log)
    for table in week_tables():
        rivals = _named_first([(s, p) for s, p in _holding(sources, Part) if p.table is table], log)
        parts = list({id(part): part for _, part in rivals}.values())  # one may span files
        whole = joined(parts, log) if len(parts) > 1 else None
        if len(parts) > 1 and not whole:
            cause = tr(
                "Several files hold {table}: {files}. Open only one of them.",
                table=tr(table.title).lower(),
                files=listing(str(part.place) for part in parts),
            )
            log.error(cause, Place())
            if table is STOCK:
                cause = tr("If one lists expected arrivals, put “receipts” in its name.")
                log.error(cause, Place())
        selection.parts += [whole] if whole else parts[:1]
        for source, part in rivals:
            if whole or part is parts[0]:
                log.include(source.log)
    selection.plans = _plans(sources, selection, log)
    return selection


def skip(source: Source, log: ReadingLog) -> None:
    """Turn the file's first error into the warning that it was skipped."""
    log.warnings.append(skipped(source.log.errors[0]))


def _holding(sources: list[Source], kind: type[P]) -> list[tuple[Source, P]]:
    return [(source, part) for source in sources for part in source.parts if isinstance(part, kind)]


def _exports(sources: list[Source], log: ReadingLog) -> list[Source]:
    """What was exported into a week's own folder, and would pass for a second set of its tables."""
    originals = [source for source in sources if not source.is_exported]
    orders = [order for _, part in _holding(originals, OrdersPart)[:1] for order in part.orders]
    exports = [source for source in sources if source.is_exported and not source.named and orders]
    stocks = _holding(originals, StockPart)
    for source, stock in stocks if len(stocks) > 1 else ():
        rivals = [other for _, other in stocks if other is not stock]
        is_after = is_stock_after(stock, [e for other in rivals for e in other.exports], orders)
        by_name = is_named_stock_after(stock) and not all(map(is_named_stock_after, rivals))
        if is_after and source.named:
            log.warnings.append(counted_twice(stock.place))
        elif (is_after or by_name) and not source.named and len(source.parts) == 1:
            exports.append(source)
    for source in exports:
        cause = tr("Skipped, as it was exported from a plan. Open it by name to use it.")
        log.warn(cause, source.place)
    return exports


def _named_first(rivals: list[tuple[Source, P]], log: ReadingLog) -> list[tuple[Source, P]]:
    named = [(source, part) for source, part in rivals if source.named]
    for source, part in rivals:
        if named and not source.named:
            cause = tr("Skipped, as {file} takes its place.", file=named[0][0].path.name)
            log.warn(cause, part.place)
    return named or rivals


def _project(sources: list[Source], log: ReadingLog) -> Source | None:
    """A folder stands for its project only where it has no orders."""
    projects = [source for source in sources if source.is_project]
    wanted = [source for source in projects if source.named]
    if not wanted and not _holding(sources, OrdersPart):
        wanted = projects
    for source in projects:
        if source not in wanted:
            log.warn(tr("Skipped. Open this project by itself to work on it."), source.place)
    if len(wanted) > 1:
        files = listing(str(source.path) for source in wanted)
        cause = tr("There are several projects: {files}. Open only one of them.", files=files)
        log.error(cause, Place())
    return wanted[0] if wanted else None


def _without_neighbours(sources: list[Source], project: Source, log: ReadingLog) -> list[Source]:
    """Tables that merely lie beside a project must not change it."""
    kept = []
    for source in sources:
        if source.parts and not source.named and not project.named:
            cause = tr("Skipped, as {file} takes its place.", file=project.path.name)
            log.warn(cause, source.place)
        else:
            kept.append(source)
    return kept


def _plans(
    sources: list[Source], selection: Selection, log: ReadingLog
) -> list[tuple[Source, PlanPart]]:
    plans = _named_first(_holding(sources, PlanPart), log)
    if not plans or plans[0][0].named or (len(plans) == 1 and not selection.project):
        return plans
    for _, part in plans:
        cause = tr("Skipped, as it is not the only plan here. Open it by name to use it.")
        log.warn(cause, part.place)
    return []
