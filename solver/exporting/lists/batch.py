"""The lists that go out together, as one revision: whole, or only what has changed."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from solver.edits.kept_plans import keep_for_good
from solver.exporting import wording
from solver.exporting.lists.changes import after_changes, after_full_lists, changes_since
from solver.exporting.lists.entries import Entry, change_entries, entry_of, warehouse_of
from solver.exporting.loads import ItemTotal, item_totals
from solver.issued import RECEIVE, Issued
from solver.project import Project
from solver.scoring.evaluation import Evaluation
from solver.text import day, tr, tr_count, weekday
from solver.week import Warehouse, Week


class DepotDay(NamedTuple):
    day: date
    heading: str
    entries: list[Entry]
    totals: list[ItemTotal]


@dataclass(frozen=True)
class DepotList:
    week: Week
    warehouse: Warehouse
    title: str
    subtitle: str
    days: list[DepotDay]
    of_changes: bool = False


@dataclass(frozen=True)
class Batch:
    """`issued` is what the depots hold once they have these lists."""

    lists: list[DepotList]
    issued: Issued
    of_changes: bool = False


def full_batch(evaluation: Evaluation, before: Issued | None) -> Batch:
    """A list for every warehouse, since a depot also needs to hear that it has nothing to load."""
    week, issued = evaluation.week, after_full_lists(before, evaluation)
    entries = _by_depot((entry_of(load, week) for load in issued.loads), week)
    # A depot that has left the week must hear that its list is void.
    former = (load.warehouse for load in before.loads) if before else ()
    lists = []
    for name in dict.fromkeys([*week.warehouse_index, *former]):
        warehouse, days = warehouse_of(week, name), []
        for when, rows in entries.get(name, {}).items():
            lines = (line for row in rows if row.load.kind != RECEIVE for line in row.load.lines)
            totals = item_totals(evaluation, name, when, lines)
            days.append(DepotDay(when, _heading(when, _trucks(rows)), rows, totals))
        title = tr("Loading list for warehouse {warehouse}", warehouse=wording.full_name(warehouse))
        count = _trucks([row for each in days for row in each.entries])
        subtitle = f"{_revision(issued)} · {wording.period(week)} · {count}"
        lists.append(DepotList(week, warehouse, title, subtitle, days))
    return Batch(lists, issued)


def changes_batch(evaluation: Evaluation, since: Issued, last: Issued | None = None) -> Batch:
    """A list for each depot that has a change. It follows both `since` and the `last` revision."""
    week, changes = evaluation.week, changes_since(since, evaluation)
    if not changes:
        return Batch([], since, of_changes=True)
    revision = max(1, since.revision, last.revision if last else 0) + 1
    issued, lists = after_changes(since, evaluation, revision), []
    for name, entries in _by_depot(change_entries(changes, since, week), week).items():
        warehouse = warehouse_of(week, name)
        days = [
            DepotDay(when, _heading(when, counted_changes(len(rows))), rows, [])
            for when, rows in entries.items()
        ]
        title = tr("Changes for warehouse {warehouse}", warehouse=wording.full_name(warehouse))
        count = counted_changes(sum(map(len, entries.values())))
        if told := since.told.get(name):
            count = tr("{changes} since revision {revision}", changes=count, revision=told)
        subtitle = f"{_revision(issued)} · {wording.period(week)} · {count}"
        lists.append(DepotList(week, warehouse, title, subtitle, days, of_changes=True))
    return Batch(lists, issued, of_changes=True)


def with_issued(project: Project, issued: Issued) -> Project:
    """Record the lists of the current plan, and keep that plan to go back to."""
    if issued == project.issued:
        return project
    name = tr("Issued, revision {revision}", revision=issued.revision)
    kept = keep_for_good(project, name=name) if project.plan.assignments else project
    return replace(kept, issued=issued)


def counted_changes(count: int) -> str:
    return tr_count("{count} change", "{count} changes", count)


def _by_depot(entries: Iterable[Entry], week: Week) -> dict[str, dict[date, list[Entry]]]:
    """Trucks for one destination stand together, the most urgent delivery first."""

    def place(entry: Entry) -> tuple[object, ...]:
        load = entry.load
        depot = week.warehouse_index.get(load.warehouse, len(week.warehouses))
        return depot, load.day, load.kind, load.delivery, load.zone, load.customer

    found: dict[str, dict[date, list[Entry]]] = defaultdict(dict)
    for entry in sorted(entries, key=place):
        found[entry.load.warehouse].setdefault(entry.load.day, []).append(entry)
    return found


def _revision(issued: Issued) -> str:
    return tr("Revision {revision}", revision=issued.revision)


def _heading(when: date, count: str) -> str:
    return f"{weekday(when)} {day(when)} · {count}"


def _trucks(entries: Sequence[Entry]) -> str:
    arriving = sum(entry.load.kind == RECEIVE for entry in entries)
    loading = wording.trucks(len(entries) - arriving)
    if not arriving:
        return loading
    return tr("{trucks}, and {count} to unload", trucks=loading, count=arriving)
