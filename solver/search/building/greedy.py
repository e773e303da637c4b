"""The baseline: two layers that weigh no stock cost, and a remainder left to the expert."""

import numpy as np

from solver.scoring.arrays import Flags, Ints, least_in_rows
from solver.scoring.problem import Problem
from solver.search.building.centrality import closeness
from solver.search.building.placing import Placing
from solver.search.relief import relieved
from solver.search.run import Run


def greedy(run: Run) -> tuple[Ints, Flags]:
    """A complete choice, and the orders that no warehouse covered.

    A warehouse that is full covers nothing. The reserve is used only by orders that need it.
    """
    problem, limits = run.task.problem, run.task.limits
    placing = Placing(run.task)
    orders = np.flatnonzero(problem.option_counts > 1)
    order_centrality, warehouse_centrality = closeness(problem)
    by_centrality = orders[np.argsort(-order_centrality[orders], kind="stable")]
    home: list[int] = _home_options(problem).tolist()
    remoteness: list[float] = (1 / np.maximum(warehouse_centrality, 1e-300)).tolist()

    def options_of(order: int) -> range:
        return range(problem.option_start[order], problem.option_start[order + 1])

    def has_room(option: int) -> bool:
        return not (limits and placing.added_excess(option))

    def place_at_home(order: int) -> None:
        if placing.spare(placing.lines_of(order), home[order]) >= 0 and has_room(home[order]):
            placing.place(order, home[order])

    def place_where_covered(order: int, items: float = np.inf) -> None:
        lines = [line for line in placing.lines_of(order) if line[0] < items]
        covering = [
            (
                (spare + 1) * remoteness[placing.warehouse[option]],
                -problem.option_cost[option],
                option,
            )
            for option in options_of(order)
            if (spare := placing.spare(lines, option)) >= 0 and has_room(option)
        ]
        if covering:
            placing.place(order, max(covering)[-1])

    def place_in_the_reserve(order: int) -> None:
        place_where_covered(order, items=len(problem.price))

    by_item = by_centrality[np.argsort(_largest_items(problem)[by_centrality], kind="stable")]
    layers = [(by_item, place_at_home), (by_centrality, place_where_covered)]
    if run.task.layered is not problem:
        layers.append((by_centrality, place_in_the_reserve))
    for layer, (sequence, place) in enumerate(layers):
        waiting = sequence[placing.choice[sequence] < 0].tolist()
        for position, order in enumerate(waiting):
            if run.must_stop():
                break
            place(order)
            run.report((layer + position / len(waiting)) / len(layers), lambda: placing.choice)
    choice = relieved(run.task, placing.completed(), run.must_stop)
    return choice, (placing.choice != choice) & (problem.option_counts > 1)


def _home_options(problem: Problem) -> Ints:
    week = problem.week
    homes = dict(week.rules.home_warehouses)
    if not homes:
        return problem.cheapest
    named = problem.choice_of({o.id: homes[o.zone] for o in week.orders if o.zone in homes})
    return np.where(named >= 0, named, problem.cheapest)


def _largest_items(problem: Problem) -> Ints:
    # The appended -1 is what an order with no lines finds at index -1.
    return np.append(problem.line_item, -1)[
        least_in_rows(problem.line_start, -problem.line_quantity)
    ]
