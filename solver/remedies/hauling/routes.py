"""Each lane on each day on which a truck could usefully leave."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.rules import Lane
from solver.scoring.arrays import Floats, Ints
from solver.scoring.problem import Problem


@dataclass(frozen=True, eq=False)
class Routes:
    lanes: tuple[Lane, ...]
    per_slot: Ints  # by item; 0 where it is not transferred
    # By route.
    lane: Ints
    source: Ints
    target: Ints
    day: Ints
    arrival: Ints
    cost: Floats
    slots: Ints

    def __bool__(self) -> bool:
        return bool(len(self.lane) and self.per_slot.any())


def routes_of(
    problem: Problem, lanes: Sequence[Lane], frozen_through: datetime.date | None
) -> Routes:
    """No truck leaves on a day that has passed, is frozen or closed, or to arrive next week."""
    week = problem.week
    place, first = week.warehouse_index, week.first_day
    is_open = np.ones((len(week.warehouses), week.days), dtype=bool)
    if problem.capacity is not None:
        is_open &= problem.capacity >= 1
    if week.first_open_day:
        is_open[:, : max(0, (week.first_open_day - first).days)] = False
    if frozen_through:
        is_open[:, : max(0, (frozen_through - first).days + 1)] = False
    for warehouse, start, end in week.rules.closures:
        if warehouse in place:
            days = slice(max(0, (start - first).days), max(0, (end - first).days + 1))
            is_open[place[warehouse], days] = False
    source = np.array([place[lane.from_warehouse] for lane in lanes], dtype=np.int64)
    target = np.array([place[lane.to_warehouse] for lane in lanes], dtype=np.int64)
    delay = np.array([lane.delay for lane in lanes], dtype=np.int64)
    lane, day = np.nonzero(is_open[source] & (np.arange(week.days) + delay[:, None] < week.days))
    return Routes(
        lanes=tuple(lanes),
        per_slot=np.array([item.units_per_slot or 0 for item in week.items], dtype=np.int64),
        lane=lane,
        source=source[lane],
        target=target[lane],
        day=day,
        arrival=day + delay[lane],
        cost=np.array([each.cost for each in lanes], dtype=np.float64)[lane],
        slots=np.array([each.slots for each in lanes], dtype=np.int64)[lane],
    )
