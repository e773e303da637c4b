"""The week's transfers as trucks, and what they and its purchases cost."""

import datetime
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from solver.rules import TRUCK_SLOTS, Lane
from solver.scoring.arrays import Ints
from solver.week import Line, Purchase, Transfer, Week


class TransferTruck(NamedTuple):
    """One truck between two warehouses. It loads on `date`, and arrives `delay` days later."""

    id: str
    from_warehouse: str
    to_warehouse: str
    date: datetime.date
    lines: tuple[Line, ...]
    cost: float
    delay: int

    @property
    def arrival(self) -> datetime.date:
        last = datetime.date.max.toordinal()
        return datetime.date.fromordinal(min(self.date.toordinal() + self.delay, last))


def truck_key(row: Transfer | TransferTruck) -> tuple[str, str, str, datetime.date]:
    """Equal for the rows of one truck."""
    name = row.transfer if isinstance(row, Transfer) else row.id
    return name, row.from_warehouse, row.to_warehouse, row.date


def counted_from(week: Week) -> datetime.date:
    """The stock already shows the transfers and purchases of the days before this one."""
    if week.stock_is_snapshot:
        return week.snapshot_date or datetime.date.min
    return week.first_day


def lanes_by_ends(week: Week) -> dict[tuple[str, str], Lane]:
    return {(lane.from_warehouse, lane.to_warehouse): lane for lane in week.rules.lanes}


def transfer_trucks(week: Week) -> list[TransferTruck]:
    """A truck's cost and delay are the first that its rows state, else its lane's, else 0."""
    rows_of: dict[tuple[str, str, str, datetime.date], list[Transfer]] = {}
    for row in week.transfers:
        rows_of.setdefault(truck_key(row), []).append(row)
    lanes = lanes_by_ends(week) if rows_of else {}
    trucks = []
    for (name, source, target, date), rows in rows_of.items():
        lane = lanes.get((source, target), Lane(source, target, 0.0))
        cost = next((row.cost for row in rows if row.cost is not None), lane.cost)
        delay = next((row.delay for row in rows if row.delay is not None), lane.delay)
        lines = tuple(Line(row.item, row.quantity) for row in rows)
        trucks.append(TransferTruck(name, source, target, date, lines, cost, delay))
    return trucks


def transfer_cost(week: Week) -> float:
    return float(sum(truck.cost for truck in transfer_trucks(week)))


def transfer_loads(week: Week) -> Ints:
    """The transfer trucks that each warehouse loads on each day."""
    loads = np.zeros((len(week.warehouses), week.days), dtype=np.int64)
    for truck in transfer_trucks(week):
        if week.first_day <= truck.date <= week.last_day:
            loads[
                week.warehouse_index[truck.from_warehouse], (truck.date - week.first_day).days
            ] += 1
    return loads


def slots_taken(week: Week, lines: Iterable[Line]) -> int:
    """Each item takes whole slots. One with no units per slot is left out."""
    units: dict[str, int] = {}
    for item, quantity in lines:
        units[item] = units.get(item, 0) + quantity
    sizes = {item: week.items[week.item_index[item]].units_per_slot for item in units}
    return sum(-(-units[item] // size) for item, size in sizes.items() if size)


def slots_of(truck: TransferTruck, lanes: Mapping[tuple[str, str], Lane]) -> int:
    lane = lanes.get((truck.from_warehouse, truck.to_warehouse))
    return lane.slots if lane else TRUCK_SLOTS


def cost_of_purchase(week: Week, purchase: Purchase) -> float:
    return (week.items[week.item_index[purchase.item]].price or 0.0) * purchase.quantity


def purchase_cost(week: Week) -> float:
    return float(sum(cost_of_purchase(week, purchase) for purchase in week.purchases))
