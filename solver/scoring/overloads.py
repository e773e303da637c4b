"""Where a plan has more trucks than a warehouse can load, and why."""

from typing import NamedTuple

import numpy as np

from solver.errors import Notice
from solver.scoring.arrays import Flags, Floats, Ints
from solver.scoring.capacity import stated_capacity
from solver.scoring.charges import trucks_of, trucks_over
from solver.scoring.evaluation import Evaluation
from solver.scoring.supply.trucks import transfer_loads
from solver.text import day, mark, number, tr, tr_count

_MOST_NOTICES = 12


class Loads(NamedTuple):
    """Both are warehouses × days."""

    trucks: Ints  # transfers included
    capacity: Floats  # infinite where there is no limit

    @property
    def excess(self) -> Ints:
        return np.maximum(self.trucks - self.capacity, 0).astype(np.int64)


def loads_of(evaluation: Evaluation) -> Loads:
    trucks = trucks_of(evaluation.problem, evaluation.choice) + transfer_loads(evaluation.week)
    capacity = stated_capacity(evaluation.week)
    return Loads(trucks, np.full(trucks.shape, np.inf) if capacity is None else capacity)


def loading_at(evaluation: Evaluation, cells: Flags) -> Flags:
    """The orders that load in these cells of warehouses × days."""
    problem, choice = evaluation.problem, evaluation.choice
    there = np.pad(cells, ((0, 0), (0, 1)))[problem.option_warehouse, problem.option_day]
    return np.append(there, False)[choice]


def overload_notices(evaluation: Evaluation) -> list[Notice]:
    """One for each warehouse and day over capacity, the worst first."""
    if not evaluation.figures.excess_trucks:
        return []
    loads = loads_of(evaluation)
    excess = loads.excess
    cells = sorted(map(tuple, np.argwhere(excess).tolist()), key=lambda cell: -excess[cell])
    notices = [_notice(evaluation, loads, *cell) for cell in cells[:_MOST_NOTICES]]
    if rest := cells[_MOST_NOTICES:]:
        text = tr_count(
            "Capacity is also exceeded on {count} more day at a warehouse.",
            "Capacity is also exceeded on {count} more days at warehouses.",
            len(rest),
        )
        notices.append(Notice(text))
    return notices


def added_overloads(before: Evaluation, after: Evaluation) -> list[str]:
    """A sentence for each warehouse and day that a change of the plan takes further over."""
    if after.problem.capacity is None:
        return []
    loads = loads_of(after)
    worse = np.argwhere(loads.excess > loads_of(before).excess).tolist()
    return [_sentence(after, loads, *cell) for cell in worse[:_MOST_NOTICES]]


def _sentence(evaluation: Evaluation, loads: Loads, warehouse: int, offset: int) -> str:
    return tr(
        "Warehouse {warehouse} is over capacity on {day}: it has {trucks} and can load {capacity}.",
        warehouse=evaluation.week.warehouses[warehouse].label,
        day=day(evaluation.week.date_of(offset)),
        trucks=tr_count("{count} truck", "{count} trucks", loads.trucks[warehouse, offset]),
        capacity=number(loads.capacity[warehouse, offset]),
    )


def _notice(evaluation: Evaluation, loads: Loads, warehouse: int, offset: int) -> Notice:
    problem = evaluation.problem
    cell = np.zeros(loads.trucks.shape, dtype=bool)
    cell[warehouse, offset] = True
    here = loading_at(evaluation, cell)
    sentence = _sentence(evaluation, loads, warehouse, offset)
    return Notice(f"{sentence} {_why(evaluation, here)}".rstrip(), orders=problem.order_ids(here))


def _why(evaluation: Evaluation, here: Flags) -> str:
    """What holds these orders where they are."""
    problem, pins = evaluation.problem, evaluation.plan.pins
    trucks = trucks_of(problem, evaluation.choice)
    room = np.pad(trucks_over(problem, trucks + 1) == 0, ((0, 0), (0, 1)), constant_values=True)
    has_room = np.zeros(problem.order_count, dtype=bool)
    has_room[problem.option_order[room[problem.option_warehouse, problem.option_day]]] = True
    forced = here & (problem.option_counts == 1)
    pinned = here & ~forced & np.array([order.id in pins for order in evaluation.week.orders])
    free = here & ~forced & ~pinned
    causes = (
        (
            forced,
            mark("{count} order has no other warehouse."),
            mark("{count} orders have no other warehouse."),
        ),
        (pinned, mark("{count} order is pinned."), mark("{count} orders are pinned.")),
        (
            free & ~has_room,
            mark("For {count} order, every other warehouse is full too."),
            mark("For {count} orders, every other warehouse is full too."),
        ),
        (
            free & has_room,
            mark("{count} order could load elsewhere, unless it is frozen."),
            mark("{count} orders could load elsewhere, unless they are frozen."),
        ),
    )
    counted = ((int(which.sum()), texts) for which, *texts in causes)
    return " ".join(tr_count(one, many, count) for count, (one, many) in counted if count)
