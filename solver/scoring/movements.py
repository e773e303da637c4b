"""Units that reach or leave a warehouse apart from the orders, and change its stock for good."""

import datetime
from collections.abc import Iterable

import numpy as np

from solver.scoring.arrays import Floats
from solver.week import Week

Movement = tuple[str, str, datetime.date, int]  # warehouse, item, date, units gained


def stock_movements(week: Week) -> list[Movement]:
    return list(week.receipts)


def moved_units(week: Week, movements: Iterable[Movement]) -> Floats:
    """What they have added by each day: warehouses × items × days."""
    moved = np.zeros((len(week.warehouses), len(week.items), week.days))
    for warehouse, item, date, units in movements:
        day = max(0, (date - week.first_day).days)
        moved[week.warehouse_index[warehouse], week.item_index[item], day:] += units
    return moved
