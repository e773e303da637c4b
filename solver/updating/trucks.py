"""Which order of a newer export is which truck of the project.

Some companies' ids last. Others' are row numbers, so that a second export renumbers the trucks.
"""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from solver.week import Line, Option, Order

# In steps, of which an edit of one field is one, and so is a new id.
_COMES_OR_GOES = 2
_REPLACED = 2 * _COMES_OR_GOES
_FEW = 5
_SMALL_WEEK = 20  # orders
_MOST_GAPS = 0.01  # of row numbers: the company's exports skip a few


class Truck(NamedTuple):
    """What tells an order from others, whatever its id and the order of its rows."""

    date: datetime.date
    place: tuple[str, str]  # zone and customer
    lines: tuple[Line, ...]
    options: frozenset[Option]


Trucks = dict[str, Truck]
_Key = Callable[[Truck], Hashable]

_content: _Key = attrgetter("date", "place", "lines")
_but_for_lines: _Key = attrgetter("date", "place", "options")
_but_for_date: _Key = attrgetter("place", "lines", "options")


@lru_cache(maxsize=4096)
def _shared_set(options: tuple[Option, ...]) -> frozenset[Option]:
    """The trucks to one place have the same options."""
    return frozenset(options)


def truck_of(order: Order) -> Truck:
    lines, options = tuple(sorted(order.lines)), _shared_set(order.options)
    return Truck(order.date, (order.zone, order.customer), lines, options)


def match_trucks(
    old_orders: Sequence[Order], new_orders: Sequence[Order], shipped: Collection[str] = ()
) -> dict[str, str]:
    """For each new order that is one of the old trucks, that truck's old id."""
    new = {order.id: truck_of(order) for order in new_orders}
    old = _as_exported(old_orders, new)
    if _ids_last(old, new):
        return {name: name for name in new if name in old}
    left = _take_unlisted(old, new, shipped)
    earlier = _take_pairs(old, new, tuple) | _take_pairs(old, new, _content)
    old |= left
    earlier |= _take_pairs(old, new, _but_for_lines)
    # A truck that has left cannot be the one that is now due on another day.
    still_open = {name: truck for name, truck in old.items() if name not in shipped}
    return earlier | _take_pairs(still_open, new, _but_for_date)


def _spare(old: Trucks, new: Trucks) -> Counter[Hashable]:
    spare = Counter(map(_content, new.values()))
    spare.subtract(map(_content, old.values()))
    return spare


def _take_unlisted(old: Trucks, new: Trucks, shipped: Collection[str]) -> Trucks:
    """Where the export lists fewer twins than before, those that have left are the ones missing."""
    spare, unlisted = _spare(old, new) if shipped else Counter(), {}
    for name in [name for name in old if name in shipped]:
        if spare[content := _content(old[name])] < 0:
            spare[content] += 1
            unlisted[name] = old.pop(name)
    return unlisted


def _as_exported(orders: Sequence[Order], new: Trucks) -> Trucks:
    """A truck with an agreed date goes by that date only if the export has taken it up."""
    trucks = {order.id: truck_of(order) for order in orders}
    agreed = {order.id: trucks[order.id] for order in orders if order.asked_date}
    if not agreed:
        return trucks
    trucks |= {o.id: trucks[o.id]._replace(date=o.asked_date) for o in orders if o.asked_date}
    spare = _spare(trucks, new)
    # Of twins, the one that the export shows on its agreed date under its own id comes first.
    for name in sorted(agreed, key=lambda name: new.get(name) != agreed[name]):
        asked, later = _content(trucks[name]), _content(agreed[name])
        if spare[asked] < 0 < spare[later]:
            trucks[name] = agreed[name]
            spare[asked] += 1
            spare[later] -= 1
    return trucks


def _take_pairs(old: Trucks, new: Trucks, key: _Key) -> dict[str, str]:
    """Takes the trucks with equal keys out of both. Twins pair by id, and else in list order."""
    pairs = {name: name for name in new if name in old and key(old[name]) == key(new[name])}
    waiting: dict[Hashable, list[str]] = defaultdict(list)
    for name, truck in reversed(old.items()):
        if name not in pairs:
            waiting[key(truck)].append(name)
    for name, truck in new.items():
        if name not in pairs and (twins := waiting.get(key(truck))):
            pairs[name] = twins.pop()
    for name, former in pairs.items():
        del new[name], old[former]
    return pairs


def _ids_last(old: Trucks, new: Trucks) -> bool:
    """Whether edits explain the export at least as simply as a renumbering does.

    That a truck turns up under another id proves little, since many orders are copies: putting off
    a customer's daily trucks by a day does the same. So both stories are told, and their steps
    counted. What weighs is the ids that would have to stand for quite another truck.
    """
    are_rows = _are_rows(old) and _are_rows(new)
    shorter = old if len(old) < len(new) else new
    last_row = max(shorter, key=int) if are_rows else ""
    steps_by_id = {name: _edits(old[name], new[name]) for name in new if name in old}
    steady = {name for name, steps in steps_by_id.items() if not steps}
    replaced = sum(steps == _REPLACED for steps in steps_by_id.values())
    if replaced > max(_FEW, len(steps_by_id) / 2):
        return False
    gone = {name: truck for name, truck in old.items() if name not in steady}
    added = {name: truck for name, truck in new.items() if name not in steady}
    moved = _take_pairs(gone, added, tuple) | _take_pairs(gone, added, _content)
    mostly_moved = len(moved) > len(steady)
    if mostly_moved and not gone and not added:
        return False

    as_edits = sum(steps_by_id.values()) + _COMES_OR_GOES * len(old.keys() ^ new.keys())
    as_renumbering = len(moved)
    if not mostly_moved:  # an order that is cancelled and entered again is no sign of anything
        retyped = sum(name not in old and former not in new for name, former in moved.items())
        as_renumbering += (_REPLACED - 1) * retyped
    near = _take_pairs(gone, added, _but_for_lines) | _take_pairs(gone, added, _but_for_date)
    far = 2 if mostly_moved else _REPLACED
    as_renumbering += sum(1 if name == former else far for name, former in near.items())
    as_renumbering += _COMES_OR_GOES * (len(gone) + len(added))
    # A row added or dropped shifts all those after it, however alike they are.
    if len(moved) > 1 and len(old) != len(new) and last_row in (*moved, *moved.values()):
        return as_edits < as_renumbering
    doubt = 1 if are_rows or len(steady) < _SMALL_WEEK else 2 * _REPLACED
    return as_edits <= as_renumbering + doubt


def _edits(old: Truck, new: Truck) -> int:
    """An export with no zones tells where a truck goes only by the costs of its trips."""
    if old.place != new.place:
        return _REPLACED
    if not any(old.place) and old.options and old.options.isdisjoint(new.options):
        return _REPLACED
    return (old.date != new.date) + (old.lines != new.lines)


def _are_rows(names: Collection[str]) -> bool:
    numbers = [int(name) if name.isdecimal() and len(name) < 10 else -1 for name in names]
    first = min(numbers, default=-1)
    return first in (0, 1) and max(numbers) - first + 1 <= len(names) * (1 + _MOST_GAPS)
