"""The public calls. Each checks what it is handed; input warnings arrive as Python warnings."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from solver import importing
from solver.api import json_objects
from solver.api.conforming import conformed, require_type
from solver.api.hand_built import (
    own_ids,
    renamed,
    require_whole_stock,
    sound_plan,
    sound_week,
    trusted,
)
from solver.compare.comparison import compare
from solver.edits.shipping import ship_through
from solver.errors import InputError, Notice
from solver.exporting.writing import write_output
from solver.importing.assembly.supplies import NO, YES
from solver.importing.formats.grid import Grid
from solver.importing.sample import sample_project
from solver.plan import Plan
from solver.progress import OnProgress, ShouldStop
from solver.project import Project
from solver.remedies import decisions, finding
from solver.remedies.proposal import Proposal
from solver.review.queue import queue_of
from solver.scoring.checks import warnings_of, week_errors
from solver.scoring.evaluation import Evaluation, evaluate
from solver.scoring.ledger import Figures
from solver.scoring.problem import Problem
from solver.search import solve as search
from solver.search.solve import Result
from solver.settings import RemedySettings, Replan, Settings, Thresholds
from solver.storage.project_file import PROJECT_SUFFIX
from solver.tables import week_tables
from solver.updating.report import Update
from solver.week import Week

# pandas is slow to import and absent from the executable, so the calls that need it import it.
if TYPE_CHECKING:
    from pandas import DataFrame


def read_week(*paths: str | Path) -> Week:
    """Read files, a folder of them, a workbook or a project file."""
    loaded = importing.read_input(paths)
    _warn(loaded.warnings)
    return trusted(loaded.project.week)


def sample_week() -> Week:
    """The made-up week that comes with the program."""
    return trusted(sample_project().week)


def week_from_frames(**tables: "DataFrame | None") -> Week:
    """Build a week from a DataFrame for each table, by its name, with the checks of a file.

    The results that `frames` adds to a week's tables are ignored.
    """
    loaded = importing.read_input(_grids_of(tables))
    _warn(loaded.warnings)
    return trusted(loaded.project.week)


def update_week(
    week: Week,
    plan: Plan,
    *paths: str | Path,
    stock_holds_remedies: bool | None = None,
    **tables: "DataFrame | None",
) -> tuple[Week, Plan, Update]:
    """Bring newer tables, as files or as DataFrames, into a planned week.

    Each truck keeps its warehouse, pin and note, under the id that it now bears. Orders of another
    week start that week: the lasting tables stay, and the plan is empty.
    Where newer stock may hold accepted transfers or purchases, `stock_holds_remedies` must say.
    """
    project = Project(week=sound_week(week), plan=sound_plan(plan))
    said = "" if stock_holds_remedies is None else YES if stock_holds_remedies else NO
    options = importing.ReadOptions(answers={("stock_holds_remedies", ""): said})
    loaded = importing.read_input([*paths, *_grids_of(tables)], options, into=project)
    if loaded.update is None:
        raise InputError("There is no table of the week to update it from.")
    _warn(loaded.warnings)
    return trusted(loaded.project.week), loaded.project.plan, loaded.update


def mark_shipped(week: Week, plan: Plan, through: date) -> Week:
    """The week in which the orders that the plan loads by this day have left."""
    project = Project(week=sound_week(week), plan=sound_plan(plan))
    return trusted(ship_through(project, last_day=conformed(through, date, "through")).week)


def _grids_of(tables: Mapping[str, "DataFrame | None"]) -> list[Grid]:
    if not tables:
        return []
    from solver.api.frame_grids import grid_of_frame
    from solver.api.frame_tables import RESULT_FRAMES

    known = {table.name: table for table in week_tables()}
    if unknown := [name for name in tables if name not in known and name not in RESULT_FRAMES]:
        raise InputError(f"No table is called {unknown[0]}. The tables are {', '.join(known)}.")
    given = [(tables.get(name), table) for name, table in known.items()]
    return [grid_of_frame(*pair) for pair in given if pair[0] is not None]


def frames(
    week: Week, plan: Plan | None = None, settings: Settings | None = None
) -> dict[str, "DataFrame"]:
    """The week's tables by name; with a plan, also "plan", "ledger", "shortages" and "loads"."""
    from solver.api.frame_tables import RESULT_FRAMES, week_frames

    if plan is None:
        return week_frames(sound_week(week))
    evaluation = _evaluated(week, plan, settings)
    results = {name: frame_of(evaluation) for name, frame_of in RESULT_FRAMES.items()}
    return week_frames(evaluation.week) | results


def declare_ids(week: Week) -> Week:
    """Check a hand-built week, and list the warehouses and items that it uses but does not list.

    The week that comes back has tuples for lists, and text for every id.
    """
    return trusted(sound_week(week, declaring=True))


def read_plan(path: str | Path, week: Week) -> Plan:
    """The plan in a JSON file, a table, a workbook or a project file, fitted to the week."""
    plan, notices = importing.read_plan(Path(path), sound_week(week))
    _warn(notices)
    return plan


def write_plan(path: str | Path, week: Week, plan: Plan, settings: Settings | None = None) -> None:
    """Write the plan in the format of the extension. The target is replaced whole or not at all."""
    project = Project(week=sound_week(week), plan=sound_plan(plan), settings=settings or Settings())
    if Path(path).suffix.lower() in (PROJECT_SUFFIX, ".xlsx"):
        require_whole_stock(project.week)
    write_output(Path(path), project)


def solve(
    week: Week,
    settings: Settings | None = None,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    start: Plan | None = None,
    replan: Replan | None = None,
) -> Result:
    """Plan the week. The same arguments give the same plan, unless the run is cut short.

    The plan is always complete, keeps the pins of `start`, and is never worse than `start`.
    Both callbacks are called in the caller's thread. Raises `InputError` for an unsound week.
    """
    sound, start = sound_week(week), None if start is None else sound_plan(start, "start")
    result = search.solve(sound, settings, on_progress, should_stop, start=start, replan=replan)
    order, warehouse = own_ids(week, sound, "orders"), own_ids(week, sound, "warehouses")
    if not order and not warehouse:
        return result
    plan = renamed(result.plan, order or str, warehouse or str)
    moved = tuple(map(order or str, result.moved))
    return replace(result, evaluation=replace(result.evaluation, plan=plan), moved=moved)


def find_remedies(
    week: Week,
    settings: Settings | None = None,
    on_progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    remedies: RemedySettings | None = None,
    start: Plan | None = None,
    replan: Replan | None = None,
) -> Proposal:
    """Propose later dates, transfers and purchases for what the plan `start` leaves short.

    With no complete `start`, the week is solved first. The other arguments are those of `solve`.
    """
    project = Project(
        week=sound_week(week),
        plan=Plan() if start is None else sound_plan(start, "start"),
        settings=settings or Settings(),
        remedy_settings=remedies or RemedySettings(),
    )
    return finding.find_remedies(project, on_progress, should_stop, replan=replan)


def accept_remedies(
    proposal: Proposal,
    *,
    orders: Iterable[str] | None = None,
    transfers: Iterable[str] | None = None,
    purchases: bool = False,
) -> tuple[Week, Plan]:
    """The week and plan with the postponements of these orders and these trucks; by default all.

    Accepting all gives the proposal's `after`. Accepting a part re-plans with few moves.
    """
    require_type(proposal, Proposal, "proposal")
    before = proposal.before
    project = Project(
        week=before.week, plan=before.plan, settings=Settings(**asdict(before.objective))
    )

    def chosen(given: Iterable[str] | None, every: Iterable[str], name: str) -> frozenset[str]:
        return frozenset(every) if given is None else conformed(given, frozenset[str], name)

    accepted = decisions.accept(
        project,
        proposal,
        orders=chosen(orders, (each.order for each in proposal.postponements), "orders"),
        transfers=chosen(transfers, (truck.id for truck in proposal.transfers), "transfers"),
        purchases=proposal.purchases if purchases else (),
    )
    return trusted(accepted.week), accepted.plan


def score(week: Week, plan: Plan, settings: Settings | None = None) -> Figures:
    """The plan's costs and counts. Of the settings, only those of the objective count."""
    return _evaluated(week, plan, settings).figures


def review_plan(week: Week, plan: Plan, settings: Settings | None = None) -> dict[str, Any]:
    """What `review --json` gives: under "flagged", the orders to look at, the most urgent first."""
    evaluation = _evaluated(week, plan, settings)
    queue = queue_of(evaluation, Thresholds())
    return json_objects.review_object(queue, queue.orders, warnings_of(evaluation))


def compare_plans(
    week: Week, plans: Sequence[Plan], settings: Settings | None = None
) -> dict[str, Any]:
    """What `compare --json --orders` gives: under "plans", each one's changes from the first."""
    if isinstance(plans, Plan) or not (plans := list(plans)):
        raise InputError("plans must be a list of one plan or more.")
    sound = [sound_plan(plan, f"plans[{position}]") for position, plan in enumerate(plans)]
    comparison = compare(sound_week(week), sound, (settings or Settings()).objective)
    _require_no_errors(comparison.baseline.evaluation.problem)
    warned = [json_objects.entry_warnings(entry) for entry in comparison.entries]
    return json_objects.comparison_object(comparison, warned, with_orders=True)


def _evaluated(week: Week, plan: Plan, settings: Settings | None) -> Evaluation:
    evaluation = evaluate(sound_week(week), sound_plan(plan), (settings or Settings()).objective)
    _require_no_errors(evaluation.problem)
    return evaluation


def _require_no_errors(problem: Problem) -> None:
    if errors := week_errors(problem):
        raise InputError(*errors)


def _warn(notices: Iterable[Notice]) -> None:
    for notice in notices:
        warnings.warn(str(notice), stacklevel=3)
