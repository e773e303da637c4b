"""A week with remedies applied to it."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count

from solver.scoring.supply.trucks import TransferTruck, lanes_by_ends
from solver.week import Transfer, Week


def with_dates(week: Week, dates: Mapping[str, datetime.date]) -> Week:
    """Each of these orders is delivered on its agreed date, and remembers the one asked for."""
    if not dates:
        return week
    orders = tuple(
        order._replace(date=dates[order.id], asked_date=order.asked_date or order.date)
        if order.id in dates
        else order
        for order in week.orders
    )
    return replace(week, orders=orders)


def with_trucks(week: Week, trucks: Iterable[TransferTruck]) -> Week:
    """A truck on a stated lane follows that lane's cost and delay. Any other states its own."""
    lanes = lanes_by_ends(week)
    rows = []
    for name, source, target, date, lines, cost, delay in trucks:
        lane = lanes.get((source, target))
        own = (None, None) if lane and (lane.cost, lane.delay) == (cost, delay) else (cost, delay)
        rows += [Transfer(name, source, target, date, item, units, *own) for item, units in lines]
    return replace(week, transfers=(*week.transfers, *rows)) if rows else week


def free_truck_ids(week: Week) -> Iterator[str]:
    """From past the highest in use, so that a new truck seldom takes a withdrawn one's."""
    numbers = (row.transfer[1:] for row in week.transfers if row.transfer.startswith("T"))
    highest = max((int(each) for each in numbers if each.isdecimal() and len(each) < 19), default=0)
    return (f"T{number}" for number in count(highest + 1))
