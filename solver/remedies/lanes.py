"""The lanes that a transfer may take: the planner's, or estimates from the week's own trips."""

import numpy as np

from solver.rules import Lane
from solver.scoring.arrays import expand
from solver.scoring.problem import Problem
from solver.week import Week


def stated_lanes(week: Week) -> tuple[Lane, ...]:
    """Those between warehouses of this week."""
    known = week.warehouse_index
    return tuple(
        lane
        for lane in week.rules.lanes
        if lane.from_warehouse in known and lane.to_warehouse in known and lane.slots
    )


def estimated_lanes(problem: Problem) -> tuple[Lane, ...]:
    """For the pairs of warehouses with no stated lane, where some order may load at either.

    The delivery that is cheapest from the destination lies near it, so the source's trip there
    stands for the lane. The truck is taken to need at least a day. A source whose trip is cheaper
    still lies nearer to that delivery, which then says little: the dearer trip counts.
    """
    week, trips = problem.week, problem.ruled_options
    stated = {(lane.from_warehouse, lane.to_warehouse) for lane in week.rules.lanes}
    lanes = []
    for target, destination in enumerate(week.warehouses):
        near = np.flatnonzero(trips.warehouse == target)
        near = near[np.argsort(trips.cost[near], kind="stable")]
        others, position = expand(trips.start, trips.order[near])
        priced = trips.cost[others] > 0
        others, position = others[priced], position[priced]
        for source, first in zip(
            *np.unique(trips.warehouse[others], return_index=True), strict=True
        ):
            ends, trip = (week.warehouses[source].id, destination.id), others[first]
            if source != target and ends not in stated:
                cost = max(trips.cost[trip], trips.cost[near[position[first]]])
                lanes.append(Lane(*ends, round(float(cost), 2), max(1, int(trips.delay[trip]))))
    return tuple(sorted(lanes, key=lambda lane: week.warehouse_index[lane.from_warehouse]))
