"""Units that reach or leave a warehouse apart from the orders, and change its stock for good."""

import datetime
from collections.abc import Iterable

import numpy as np

from solver.scoring.arrays import Floats
from solver.scoring.supply.trucks import transfer_trucks, truck_key
from solver.week import Week

Movement = tuple[str, str, datetime.date, int]  # warehouse, item, date, units gained


def stock_movements(week: Week) -> list[Movement]:
    return [*week.receipts, *supplies(week)]


def supplies(week: Week) -> list[Movement]:
    """Those of transfers and purchases. The stock already shows what came before its first day."""
    movements = [
        (row.warehouse, row.item, row.date, row.quantity)
        for row in week.purchases
        if not row.in_stock
    ]
    arrival = {truck_key(truck): truck.arrival for truck in transfer_trucks(week)}
    for row in week.transfers:
        if not row.in_stock:
            movements.append((row.from_warehouse, row.item, row.date, -row.quantity))
            movements.append((row.to_warehouse, row.item, arrival[truck_key(row)], row.quantity))
    return [movement for movement in movements if movement[2] >= week.first_day]


def moved_units(week: Week, movements: Iterable[Movement]) -> Floats:
    """What they have added by each day: warehouses × items × days."""
    moved = np.zeros((len(week.warehouses), len(week.items), week.days))
    for warehouse, item, date, units in movements:
        day = max(0, (date - week.first_day).days)
        moved[week.warehouse_index[warehouse], week.item_index[item], day:] += units
    return moved
