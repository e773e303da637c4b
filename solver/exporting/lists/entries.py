"""Each truck's row on a list, in words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.exporting.lists.changes import LoadChange
from solver.exporting.wording import destination, full_name
from solver.issued import ORDER, RECEIVE, SEND, Issued, ListedLoad
from solver.text import day, number, tr, weekday
from solver.week import Warehouse, Week


class Entry(NamedTuple):
    load: ListedLoad
    number: str
    destination: str
    remark: str
    change: str = ""


def warehouse_of(week: Week, name: str) -> Warehouse:
    """A depot that was deleted from the week still holds its list."""
    index = week.warehouse_index.get(name)
    return Warehouse(name) if index is None else week.warehouses[index]


def entry_of(load: ListedLoad, week: Week) -> Entry:
    remarks = [load.note]
    if load.former_number not in ("", load.number):
        remarks.append(tr("Was no. {number}.", number=load.former_number))
    return Entry(load, load.number, _destination(load, week), _joined(remarks))


def change_entries(changes: Sequence[LoadChange], issued: Issued, week: Week) -> Iterator[Entry]:
    """A truck that the depot already has goes by the number on its list."""
    sources = {(c.load.kind, c.load.id): c.load for c in changes if not c.new and c.load.id}
    targets = {(c.load.kind, c.load.id): c.load for c in changes if not c.old}
    held = Counter((load.kind, load.warehouse, load.number) for load in issued.loads)
    for load, old, new in changes:
        truck, shown = (load.kind, load.id), (old or load).number
        if old and new:
            change, remarks = tr("Altered"), [*_differences(old, new, week), new.note]
        elif new:
            change, remarks = tr("Added"), [new.note]
            if source := sources.get(truck):
                name = full_name(warehouse_of(week, source.warehouse))
                remarks.append(tr("Moved from warehouse {name}.", name=name))
        else:
            change, remarks = tr("Withdrawn"), [] if load.kind == RECEIVE else [tr("Do not load.")]
            if target := targets.get(truck):
                name = full_name(warehouse_of(week, target.warehouse))
                remarks.append(tr("Moved to warehouse {name}.", name=name))
        if load.id not in ("", shown):
            remarks.append(tr("Now no. {number}.", number=load.id))
        if held[load.kind, load.warehouse, shown] > bool(old):
            remarks.append(tr("Another truck on your list has the same number."))
        yield Entry(load, shown, _destination(load, week), _joined(remarks), change)


def _destination(load: ListedLoad, week: Week) -> str:
    if load.kind == ORDER:
        return destination(load)
    name = full_name(warehouse_of(week, load.other_warehouse))
    if load.kind == SEND:
        return tr("Transfer to warehouse {name}", name=name)
    return tr("Unload: transfer from warehouse {name}", name=name)


def _differences(old: ListedLoad, new: ListedLoad, week: Week) -> Iterator[str]:
    if old.day != new.day:
        then = f"{weekday(old.day, opening=False)} {day(old.day)}"
        yield tr("Was listed for {day}.", day=then)
    if old.delivery != new.delivery:
        yield tr("Delivery was {date}.", date=day(old.delivery))
    if (was := _destination(old, week)) != _destination(new, week):
        yield tr("Destination was {destination}.", destination=was or "–")
    if sorted(old.lines) != sorted(new.lines):
        lines = (
            tr("{units} of item {item}", units=number(units), item=item)
            for item, units in old.lines
        )
        yield tr("Load was {lines}.", lines=", ".join(lines) or "–")
    if old.note != new.note:
        yield tr("New note:") if new.note else tr("The note no longer applies.")


def _joined(remarks: Sequence[str]) -> str:
    return "\n".join(filter(None, remarks))
