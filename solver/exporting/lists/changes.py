"""What has changed since the lists were issued, and the record of the next revision."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from solver.exporting.lists.listed import first_listed_day, listed_loads
from solver.issued import Issued, ListedLoad
from solver.scoring.evaluation import Evaluation


class LoadChange(NamedTuple):
    """At one depot. A load without `old` is added, and one without `new` is withdrawn."""

    load: ListedLoad  # the new one, if there is one
    old: ListedLoad | None
    new: ListedLoad | None


def changes_since(issued: Issued, evaluation: Evaluation) -> list[LoadChange]:
    """A truck that moves is two changes, one for each depot. A new number alone is none."""
    return _changes(_paired(issued, evaluation))


def after_full_lists(issued: Issued | None, evaluation: Evaluation) -> Issued:
    """The record once every depot has its whole list. The same lists keep their revision."""
    week = evaluation.week
    if issued is None:
        revision, time, loads = 1, _now(), listed_loads(evaluation, 1)
    else:
        pairs = list(_paired(issued, evaluation))
        same = issued.first_day == week.first_day and not _changes(pairs)
        if same and all(old.number == new.number for _, old, new in pairs if old and new):
            revision, time = issued.revision, issued.time
        else:
            revision, time = issued.revision + 1, _now()
        former = {_truck(load): load.number for load in issued.loads}
        if revision == issued.revision:
            former = {_truck(load): load.former_number for load in issued.loads}
        loads = [
            new._replace(revision=revision, former_number=former.get(_truck(new), ""))
            for _, _, new in pairs
            if new
        ]
    told = dict.fromkeys(week.warehouse_index, revision)
    return Issued(
        revision=revision, time=time, first_day=week.first_day, loads=tuple(loads), told=told
    )


def after_changes(issued: Issued, evaluation: Evaluation, revision: int) -> Issued:
    """The record once the depots have the changes. A truck keeps the number that they hold."""
    pairs = list(_paired(issued, evaluation))
    loads = []
    for _, old, new in pairs:
        if old and new and _is_same(old, new):
            loads.append(old)
        elif new:
            loads.append(new._replace(revision=revision, number=(old or new).number))
    told = {**issued.told, **{change.load.warehouse: revision for change in _changes(pairs)}}
    return replace(issued, revision=revision, time=_now(), loads=tuple(loads), told=told)


def as_if_issued(evaluation: Evaluation) -> Issued:
    """For a plan of which no revision is known."""
    loads = tuple(listed_loads(evaluation))
    return Issued(revision=0, time=_now(), first_day=evaluation.week.first_day, loads=loads)


def _paired(issued: Issued, evaluation: Evaluation) -> Iterator[LoadChange]:
    """Every load, changed or not."""
    start, loads = first_listed_day(evaluation.week), listed_loads(evaluation)
    listed = set(map(_truck, loads))
    held = {_place(load): load for load in issued.loads if load.id}
    for new in loads:
        yield LoadChange(new, held.pop(_place(new), None), new)
    for old in (*held.values(), *(load for load in issued.loads if not load.id)):
        # A day that has passed needs no word, unless its truck is still to load elsewhere.
        if old.day >= start or _truck(old) in listed:
            yield LoadChange(old, old, None)


def _changes(pairs: Iterable[LoadChange]) -> list[LoadChange]:
    return [pair for pair in pairs if not (pair.old and pair.new and _is_same(pair.old, pair.new))]


def _is_same(old: ListedLoad, new: ListedLoad) -> bool:
    return (
        (old.day, old.delivery, old.zone, old.customer, old.other_warehouse, old.note)
        == (new.day, new.delivery, new.zone, new.customer, new.other_warehouse, new.note)
    ) and (old.lines == new.lines or sorted(old.lines) == sorted(new.lines))


def _truck(load: ListedLoad) -> tuple[str, str]:
    return load.kind, load.id


def _place(load: ListedLoad) -> tuple[str, str, str]:
    return load.kind, load.id, load.warehouse


def _now() -> datetime:
    return datetime.now().replace(microsecond=0)
