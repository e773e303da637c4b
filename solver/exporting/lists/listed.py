"""A plan's trucks as they stand on the depots' lists."""

from collections.abc import Iterator
from datetime import date

from solver.exporting.loads import loads_of
from solver.issued import ORDER, RECEIVE, SEND, ListedLoad
from solver.scoring.evaluation import Evaluation
from solver.scoring.supply.trucks import transfer_trucks
from solver.week import Week


def listed_loads(evaluation: Evaluation, revision: int = 0) -> list[ListedLoad]:
    """Without the days that have passed: a truck that has left must not be loaded again."""
    week = evaluation.week
    loads = (*_orders(evaluation, revision), *_transfers(week, revision))
    start = first_listed_day(week)
    return [load for load in loads if load.day >= start]


def first_listed_day(week: Week) -> date:
    return week.first_open_day or week.first_day


def _orders(evaluation: Evaluation, revision: int) -> Iterator[ListedLoad]:
    shipped = evaluation.week.shipment_of
    for load in loads_of(evaluation):
        if (order := load.order).id in shipped:
            continue
        truck = ORDER, order.id, order.id, revision, load.warehouse.id, load.day, order.date
        yield ListedLoad(*truck, order.zone, order.customer, note=load.note, lines=order.lines)


def _transfers(week: Week, revision: int) -> Iterator[ListedLoad]:
    for truck in transfer_trucks(week):
        source, target = truck.from_warehouse, truck.to_warehouse
        for kind, here, there, day in (
            (SEND, source, target, truck.date),
            (RECEIVE, target, source, truck.arrival),
        ):
            head = kind, truck.id, truck.id, revision, here, day, truck.arrival
            yield ListedLoad(*head, other_warehouse=there, lines=truck.lines)
