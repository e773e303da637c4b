"""The most trucks that each warehouse can load on each day."""

import datetime

import numpy as np

from solver.rules import WEEKDAYS, Capacity
from solver.scoring.arrays import Floats
from solver.week import Week


def stated_capacity(week: Week) -> Floats | None:
    """Warehouses × days, infinite where no row applies; None where none does at all."""
    if not week.rules.capacity:
        return None
    capacity = np.full((len(week.warehouses), week.days), np.inf)
    for row in sorted(week.rules.capacity, key=_precedence):
        if row.warehouse in week.warehouse_index:
            capacity[week.warehouse_index[row.warehouse], _days_of(row, week)] = row.trucks
    return capacity if np.isfinite(capacity).any() else None


def _precedence(row: Capacity) -> int:
    return 2 if isinstance(row.day, datetime.date) else int(row.day is not None)


def _days_of(row: Capacity, week: Week) -> slice:
    if row.day is None:
        return slice(None)
    if isinstance(row.day, datetime.date):
        day = (row.day - week.first_day).days
        return slice(day, day + 1) if day >= 0 else slice(0)
    return slice((WEEKDAYS.index(row.day) - week.first_day.weekday()) % 7, None, 7)
