"""Transfers in the relaxation: any amount may flow on a route, at its share of a full truck's cost.

That bounds what transfers can save, and its flows show which trucks to send. A flow enters as an
order of two options between which it is split: all that could ever flow, or nothing.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solver.remedies.hauling.haulage import Truck
from solver.remedies.hauling.routes import Routes
from solver.scoring.arrays import Floats, Ints, sum_by
from solver.search.bound.bounding import Bounding
from solver.search.bound.relaxation import Loads, loads_and_pools, relax
from solver.search.costs import costs_of
from solver.search.layers import twin_items
from solver.search.task import Task

_MOST_FLOWS = 300_000  # more would take minutes and gigabytes
_LEAST_FILL = 0.1


class Flows(NamedTuple):
    bound: float  # on `Costs.value`, with any transfers on these routes
    units: Floats  # routes × items
    # By option of the task.
    shares: Floats
    rented: Floats  # its cost with the rent of what it draws


def best_flows(task: Task, routes: Routes, give_up: Callable[[], bool]) -> Flows | None:
    """None if the caller gives up first, or the network is too large."""
    problem, alpha = task.problem, task.objective.alpha
    # No source can give more than the whole network has held by that day.
    held = np.maximum.accumulate(np.maximum(problem.stock, 0.0), axis=2).sum(axis=0).T
    route, item = np.nonzero((held[routes.day] > 0) & (routes.per_slot > 0) & (problem.price > 0))
    if len(route) > _MOST_FLOWS:
        return None
    most = held[routes.day[route], item]
    unit_cost = 2 * alpha * routes.cost[route] / (routes.slots[route] * routes.per_slot[item])

    costs = costs_of(task, alpha)
    loads, pools = loads_and_pools(costs)
    items, options = len(costs.price), len(costs.option)
    twin = twin_items(problem, task.objective)[item]
    flow = np.append(np.arange(len(route)), np.flatnonzero(twin >= 0))
    layer = np.append(item, twin[twin >= 0])
    on, units = route[flow], most[flow]
    # The target is given all that could flow, and the option of no flow takes it back.
    withheld = Loads(
        options + 2 * flow, routes.target[on] * items + layer, routes.arrival[on], units
    )
    sent = Loads(options + 2 * flow + 1, routes.source[on] * items + layer, routes.day[on], units)
    given = sum_by(withheld.pool * problem.week.days + withheld.day, units, pools.levels.size)
    relaxation = relax(
        np.append(problem.option_start, options + 2 * np.arange(1, len(route) + 1)),
        np.append(costs.option, np.column_stack((np.zeros(len(route)), unit_cost * most))),
        Loads._make(map(np.concatenate, zip(loads, withheld, sent, strict=True))),
        pools._replace(levels=pools.levels + given.reshape(pools.levels.shape).cumsum(axis=1)),
    )
    bounding = Bounding(relaxation, "normal", cutting=False)
    try:
        relaxed = bounding.last(give_up)
    finally:
        bounding.cancel()
    if relaxed is None:
        return None
    flowing = np.zeros((len(routes.day), len(routes.per_slot)))
    flowing[route, item] = relaxed.shares[options + 1 :: 2] * most
    return Flows(relaxed.bound, flowing, relaxed.shares[:options], relaxed.rented[:options])


def trucks_for(flows: Flows, routes: Routes) -> list[Truck]:
    """Whole trucks that carry about what flows."""
    size = np.maximum(routes.per_slot, 1)
    units: Ints = np.floor(flows.units + 1e-3).astype(np.int64)
    trucks = []
    for route in np.flatnonzero(units.any(axis=1)).tolist():
        left, slots = units[route], int(routes.slots[route])
        while (left / size).sum() > _LEAST_FILL * slots:
            wanted = -(-left // size)
            given = np.clip(slots - (wanted.cumsum() - wanted), 0, wanted)
            trucks.append(Truck(route, np.minimum(left, given * size)))
            left = left - trucks[-1].units
    return trucks
