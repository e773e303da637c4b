"""Take trucks off days that are over capacity, until no plan has fewer excess trucks.

A day that is over hands an order to a full day, which hands one on, and so on to a day with room.
Where no such chain is left the excess is the least possible, as in any matching.
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from solver.scoring.arrays import Flags, Ints
from solver.search.task import Task


def relieved(task: Task, choice: Ints, give_up: Callable[[], bool]) -> Ints:
    """It weighs transport alone. Quotas come first, and no later chain draws on them."""
    limits, owner = task.limits, task.problem.option_order
    choice, cost = choice.copy(), task.problem.option_cost + task.surcharge
    for kind, drawn in reversed(list(enumerate(limits.drawn.T))):
        others = limits.drawn[:, kind + 1 :]
        while limits.excess(choice) and not give_up():
            held = choice[owner]
            harmless = ((others < 0) | (others == others[held])).all(axis=1)
            arcs = np.flatnonzero(harmless & (drawn != drawn[held]))
            arcs = arcs[np.argsort(cost[arcs] - cost[held[arcs]], kind="stable")]
            left = np.append(limits.left(choice), len(choice))  # the last stands for no limit
            source, sink = drawn[held[arcs]] % len(left), drawn[arcs] % len(left)
            chain = _shortest_chain(source, sink, left < 0, left > 0)
            if not chain:
                break
            steps = []
            for here, there in pairwise(chain):
                options = arcs[(source == here) & (sink == there)]
                steps.append(options[np.sort(np.unique(owner[options], return_index=True)[1])])
            count = min(-left[chain[0]], left[chain[-1]], *map(len, steps))
            for options in steps:
                choice[owner[options[:count]]] = options[:count]
    return choice


def _shortest_chain(source: Ints, sink: Ints, over: Flags, has_room: Flags) -> list[int]:
    """The limits from one that is over to one with room, along the earliest arcs; [] for none."""
    reached, came_from = over.copy(), np.full(len(over), -1)
    while len(arcs := np.flatnonzero(reached[source] & ~reached[sink])):
        found, first = np.unique(sink[arcs], return_index=True)
        reached[found], came_from[found] = True, source[arcs[first]]
        if len(ends := sink[arcs][has_room[sink[arcs]]]):
            chain = [int(ends[0])]
            while came_from[chain[0]] >= 0:
                chain.insert(0, int(came_from[chain[0]]))
            return chain
    return []
