"""Which order of a newer export is which truck of the project.

Some companies' ids last. Others' are row numbers, so that a second export renumbers the trucks.
"""

import datetime
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from solver.week import Line, Option, Order

_FEW = 5
_SMALL_WEEK = 20  # orders
_MOST_GAPS = 0.01  # of row numbers: the company's exports skip a few


class Truck(NamedTuple):
    """What tells an order from others, whatever its id and the order of its rows."""

    date: datetime.date
    place: tuple[str, str]  # zone and customer
    lines: tuple[Line, ...]
    options: tuple[Option, ...]


Trucks = dict[str, Truck]
_Key = Callable[[Truck], Hashable]

_content: _Key = attrgetter("date", "place", "lines")
_but_for_lines: _Key = attrgetter("date", "place", "options")
_but_for_date: _Key = attrgetter("place", "lines", "options")


def truck_of(order: Order) -> Truck:
    lines, options = tuple(sorted(order.lines)), tuple(sorted(order.options))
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
    waiting: dict[Hashable, deque[str]] = defaultdict(deque)
    for name, truck in old.items():
        if name not in pairs:
            waiting[key(truck)].append(name)
    for name, truck in new.items():
        if name not in pairs and (twins := waiting.get(key(truck))):
            pairs[name] = twins.popleft()
    for name, former in pairs.items():
        del new[name], old[former]
    return pairs


def _ids_last(old: Trucks, new: Trucks) -> bool:
    """Whether edits explain the export better than a renumbering does.

    That a truck's content turns up under another id proves little, since many orders are copies:
    putting off a customer's daily trucks by a day does the same. What tells is the ids that now
    stand for a stranger.
    """
    shared = [name for name in new if name in old]
    steady = {name for name in shared if _content(old[name]) == _content(new[name])}
    rest_old = {name: truck for name, truck in old.items() if name not in steady}
    rest_new = {name: truck for name, truck in new.items() if name not in steady}
    strangers = {name for name in shared if name not in steady and _strange(old[name], new[name])}
    edited = len(shared) - len(steady) - len(strangers)
    moved = _take_pairs(rest_old, rest_new, _content)
    displaced = {*moved, *moved.values()}
    explained = len(strangers & displaced)
    elsewhere = sum(_destination(old[name]) != _destination(new[name]) for name in strangers)
    last_row_moved = bool(shared) and shared[-1] in displaced and len(old) != len(new)
    signs_of_renumbering = (
        len(moved) > len(steady) + edited,
        len(moved) > len(steady) and not (rest_old and rest_new),
        explained >= max(len(strangers) / 2, 2 if len(steady) < _SMALL_WEEK else 3),
        elsewhere > max(len(steady) + edited, _FEW),
        # A row was added or dropped so near the end that only a few others have shifted.
        last_row_moved and _are_rows(old) and _are_rows(new),
    )
    return not any(signs_of_renumbering)


def _destination(truck: Truck) -> Hashable:
    """An export with no zones tells where a truck goes only by the costs of its trips."""
    return truck.place if any(truck.place) else truck.options


def _strange(old: Truck, new: Truck) -> bool:
    return _destination(old) != _destination(new) or (
        old.date != new.date and old.lines != new.lines
    )


def _are_rows(names: Iterable[str]) -> bool:
    numbers = [int(name) if name.isdecimal() and len(name) < 10 else -1 for name in names]
    rising = all(before < after for before, after in pairwise(numbers))
    return rising and numbers[0] in (0, 1) and numbers[-1] <= len(numbers) * (1 + _MOST_GAPS)
