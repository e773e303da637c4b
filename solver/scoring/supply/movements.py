"""Units that reach or leave a warehouse apart from the orders, and change its stock for good."""

import datetime
from collections.abc import Iterable, Iterator

import numpy as np

from solver.scoring.arrays import Floats
from solver.scoring.supply.trucks import counted_from, transfer_trucks, truck_key
from solver.week import Purchase, Transfer, Week

Movement = tuple[str, str, datetime.date, int]  # warehouse, item, date, units gained


def stock_movements(week: Week) -> list[Movement]:
    return [*week.receipts, *supplies(week)]


def supplies(week: Week, *, with_those_in_stock: bool = False) -> list[Movement]:
    """Those of transfers and purchases."""
    rows = movements_by_row(week, with_those_in_stock=with_those_in_stock)
    return [movement for _, movements in rows for movement in movements]


def movements_by_row(
    week: Week, *, with_those_in_stock: bool = False
) -> Iterator[tuple[Transfer | Purchase, list[Movement]]]:
    """Those of each transfer and purchase that the stock does not show already."""
    since = counted_from(week)
    for bought in week.purchases:
        if (with_those_in_stock or not bought.in_stock) and bought.date >= since:
            yield bought, [(bought.warehouse, bought.item, bought.date, bought.quantity)]
    arrival = {truck_key(truck): truck.arrival for truck in transfer_trucks(week)}
    for row in week.transfers:
        if with_those_in_stock or not row.in_stock:
            leaves = row.from_warehouse, row.item, row.date, -row.quantity
            arrives = row.to_warehouse, row.item, arrival[truck_key(row)], row.quantity
            yield row, [movement for movement in (leaves, arrives) if movement[2] >= since]


def moved_units(week: Week, movements: Iterable[Movement]) -> Floats:
    """What they have added by each day: warehouses × items × days."""
    moved = np.zeros((len(week.warehouses), len(week.items), week.days))
    for warehouse, item, date, units in movements:
        day = max(0, (date - week.first_day).days)
        moved[week.warehouse_index[warehouse], week.item_index[item], day:] += units
    return moved
