"""From files and folders to a project."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from solver.edits.shipping import contradictions
from solver.errors import InputError, Notice, Place
from solver.importing.assembly.assemble import assemble, report_missing_parts
from solver.importing.assembly.merging import with_imported_plan, with_imported_tables
from solver.importing.assembly.plan_numbering import in_current_numbering
from solver.importing.assembly.selection import Selection, select, skip
from solver.importing.contents import Source
from solver.importing.options import DEFAULT_OPTIONS, ReadOptions
from solver.importing.parts import OrdersPart, PlanPart, StockPart
from solver.importing.plans import fit_plan, respelt
from solver.importing.reading_log import ReadingLog
from solver.importing.recognised import Recognised
from solver.importing.sources import Input, read_source, read_sources
from solver.limits import require_plannable
from solver.plan import Plan
from solver.progress import ShouldStop
from solver.project import Project, empty_project
from solver.scoring.evaluation import with_shipments
from solver.storage.project_file import load_project
from solver.text import tr
from solver.updating.report import Update
from solver.week import Week


@dataclass(frozen=True)
class Loaded:
    """`project_file` is set where the project is exactly what that file holds."""

    project: Project
    warnings: tuple[Notice, ...] = ()
    project_file: Path | None = None
    stock_exports: tuple[tuple[date, date], ...] = ()  # the first and last day of each
    stock_export: int | None = None  # the one in use, counted from 1
    update: Update | None = None  # where tables were read into a project


@dataclass(frozen=True)
class Survey:
    """All that a reading found out. It has either `loaded` or `errors`."""

    tables: tuple[Recognised, ...]
    used: frozenset[Place]
    loaded: Loaded | None
    errors: tuple[Notice, ...]
    warnings: tuple[Notice, ...]
    is_whole: bool  # a project, or all the tables that a week needs
    is_partial: bool  # some of them


def read_input(
    inputs: Iterable[Input],
    options: ReadOptions = DEFAULT_OPTIONS,
    should_stop: ShouldStop | None = None,
    *,
    into: Project | None = None,
) -> Loaded:
    """Raises InputError with every problem found, or ReadingStoppedError if asked to stop.

    With `into`, the input replaces those parts of that project's week, and need not be whole.
    """
    survey = survey_input(inputs, options, should_stop, into=into)
    if survey.loaded is None:
        raise InputError(*survey.errors)
    return survey.loaded


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes many objects and no cycles, and the collector would walk them over and over."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def survey_input(
    inputs: Iterable[Input],
    options: ReadOptions = DEFAULT_OPTIONS,
    should_stop: ShouldStop | None = None,
    *,
    into: Project | None = None,
) -> Survey:
    """As `read_input`, for a preview: it returns the errors, and what each file was taken for."""
    log = ReadingLog(should_stop, options)
    if into and (into.week.orders or into.week.stock):
        log.conventions.days.update(into.week.dates)
        log.conventions.warehouses.update(into.week.warehouse_index)
        log.conventions.add_sizes_of(into.week)
    sources = read_sources(inputs, log, into.week if into else None)
    paths_listed = not log.errors
    selection = select(sources, log)
    missing = log.apart()
    if not selection.project and selection.all_read and paths_listed:
        report_missing_parts(selection, missing)
    if into is None or not (selection.parts or selection.plans):
        log.include(missing)
    loaded, errors = None, tuple[Notice, ...]()
    try:
        loaded = _load(selection, into, log)
    except InputError as error:
        errors = error.notices
    used = [*selection.parts, *(part for _, part in selection.plans), selection.project]
    return Survey(
        tuple(table for source in sources for table in source.seen),
        frozenset(each.place for each in used if each).union(*(p.sheets for p in selection.parts)),
        loaded,
        errors,
        tuple(dict.fromkeys(log.warnings)),
        selection.all_read and paths_listed and not missing.errors,
        bool(missing.errors and (selection.parts or selection.plans)),
    )


def _load(selection: Selection, into: Project | None, log: ReadingLog) -> Loaded:
    project = into or empty_project()
    if selection.project:
        project = _stored_project(selection.project, into, log) or project
    stock, export = selection.part(StockPart), None
    if log.errors:
        _include_pending_errors(selection, log)
        log.raise_errors()
    update = None
    if selection.parts and (into or selection.project):
        project, update, export = with_imported_tables(project, selection, log)
    elif selection.parts:
        week, export = assemble(selection, project.week, log)
        project = replace(project, week=week)
    project = _with_plans(project, selection, log, merge=into is not None)
    log.raise_errors()
    log.check_stop()
    unchanged = not selection.parts and not selection.plans
    return Loaded(
        project,
        tuple(dict.fromkeys(log.warnings)),
        selection.project.path if selection.project and unchanged else None,
        tuple((each.first_day, each.last_day) for each in stock.exports) if stock else (),
        export,
        update,
    )


def _stored_project(source: Source, into: Project | None, log: ReadingLog) -> Project | None:
    if into:
        log.error(tr("A project cannot be imported into another. Open it."), source.place)
        return None
    try:
        project = load_project(source.path)
        require_plannable(project.week, source.place)
    except InputError as error:
        log.errors += error.notices
        return None
    return project


def read_plan(
    path: str | Path,
    week: Week,
    options: ReadOptions = DEFAULT_OPTIONS,
    *,
    project: Project | None = None,
) -> tuple[Plan, tuple[Notice, ...]]:
    """The plan in a JSON file, a plan table, a workbook or a project, fitted to the week.

    The week's `project` knows the ids that its trucks bore before.
    """
    log = ReadingLog(options=options)
    source = read_source(Path(path), log)
    if source.is_project:
        stored = load_project(path)
        source.parts.append(OrdersPart(source.place, stored.week.orders))
        source.parts.append(PlanPart(source.place, stored.plan))
    part = next((part for part in source.parts if isinstance(part, PlanPart)), None)
    if part is None:
        log.raise_errors()
        cause = tr("This is not a plan: a plan maps each order's id to a warehouse's id.")
        raise InputError(Notice(cause, source.place))
    # What is wrong with a workbook's other sheets does not concern its plan.
    for notices in (log.errors, log.warnings):
        notices[:] = [each for each in notices if each.place.sheet == part.place.sheet]
    log.raise_errors()
    part = in_current_numbering(part, source.parts, project or Project(week=week), log)
    log.raise_errors()
    plan = fit_plan(respelt(part, week), week, log)
    log.raise_errors()
    return plan, tuple(log.warnings)


def _include_pending_errors(selection: Selection, log: ReadingLog) -> None:
    """No week can be assembled, so add now what assembling it would have reported."""
    stock = selection.part(StockPart)
    if stock and len(stock.exports) == 1:
        log.include(stock.exports[0].log)
    for source, _ in selection.plans:
        if source.named:
            log.include(source.log)


def _with_plans(project: Project, selection: Selection, log: ReadingLog, *, merge: bool) -> Project:
    plans: list[Plan] = []
    for source, given in selection.plans:
        part = given
        # A workbook's plan goes with its own orders, if those are the ones in use.
        if all(each is not selection.part(OrdersPart) for each in source.parts):
            part = in_current_numbering(part, source.parts, project, source.log)
        part = respelt(part, project.week)
        plan = fit_plan(part, project.week, source.log)
        if source.log.errors and not source.named:
            skip(source, log)
            continue
        log.include(source.log)
        if plans:
            cause = tr("Kept for comparison; the current plan is {name}.", name=plans[0].name)
            log.warn(cause, part.place)
        elif merge:
            plan = with_imported_plan(project.plan, plan, part, log)
        plans.append(plan)
    if not plans:
        return project
    log.warnings += contradictions(plans[0], project.week)
    current = with_shipments(plans[0], project.week)
    return replace(project, plan=current, kept_plans=(*project.kept_plans, *plans[1:]))
