"""What each warehouse loads on each day."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from solver.scoring.evaluation import Evaluation
from solver.week import Item, Line, Order, Warehouse, Week


class Load(NamedTuple):
    order: Order
    warehouse: Warehouse
    day: date
    cost: float
    note: str


class ItemTotal(NamedTuple):
    item: Item
    quantity: int
    short: int  # units below zero at the end of that day


@dataclass(frozen=True)
class LoadDay:
    day: date
    loads: list[Load]
    totals: list[ItemTotal]


@dataclass(frozen=True)
class LoadingList:
    week: Week
    warehouse: Warehouse
    days: list[LoadDay]

    @property
    def loads(self) -> list[Load]:
        return [load for day in self.days for load in day.loads]


def loads_of(evaluation: Evaluation) -> Iterator[Load]:
    """The assigned orders. One that loads outside the horizon has its true day too."""
    problem, week, notes = evaluation.problem, evaluation.week, evaluation.plan.notes
    for order, option in zip(week.orders, evaluation.choice.tolist(), strict=True):
        if option >= 0:
            day = week.date_of(problem.option_load_day[option])
            warehouse = week.warehouses[problem.option_warehouse[option]]
            cost = float(problem.option_cost[option])
            yield Load(order, warehouse, day, cost, notes.get(order.id, ""))


def unassigned_orders(evaluation: Evaluation) -> list[Order]:
    pairs = zip(evaluation.week.orders, evaluation.choice.tolist(), strict=True)
    return [order for order, option in pairs if option < 0]


def loading_lists(evaluation: Evaluation) -> list[LoadingList]:
    """The orders of every warehouse, by load day."""
    week = evaluation.week
    by_warehouse: dict[Warehouse, dict[date, list[Load]]] = {each: {} for each in week.warehouses}
    # Trucks for one destination stand together, the most urgent delivery first.
    for load in sorted(
        loads_of(evaluation), key=lambda x: (x.day, x.order.date, x.order.zone, x.order.customer)
    ):
        by_warehouse[load.warehouse].setdefault(load.day, []).append(load)
    return [
        LoadingList(week, warehouse, [_load_day(evaluation, loads) for loads in days.values()])
        for warehouse, days in by_warehouse.items()
    ]


def _load_day(evaluation: Evaluation, loads: list[Load]) -> LoadDay:
    day, lines = loads[0].day, (line for load in loads for line in load.order.lines)
    return LoadDay(day, loads, item_totals(evaluation, loads[0].warehouse.id, day, lines))


def item_totals(
    evaluation: Evaluation, warehouse: str, day: date, lines: Iterable[Line]
) -> list[ItemTotal]:
    week = evaluation.week
    quantities: Counter[int] = Counter()
    for item, quantity in lines:
        quantities[week.item_index[item]] += quantity
    levels = evaluation.ledger[week.warehouse_index[warehouse]]
    offset = (day - week.first_day).days
    totals = []
    for index, quantity in sorted(quantities.items()):
        left = int(levels[index, offset]) if 0 <= offset < week.days else 0
        totals.append(ItemTotal(week.items[index], quantity, max(0, -left)))
    return totals
