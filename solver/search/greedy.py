"""The baseline: two layers that weigh no stock cost, and a remainder left to the expert."""

import numpy as np

from solver.scoring.arrays import Flags, Ints, least_in_rows
from solver.scoring.problem import Problem
from solver.search.centrality import closeness
from solver.search.placing import Placing
from solver.search.run import Run


def greedy(run: Run) -> tuple[Ints, Flags]:
    """A complete choice, and the orders that no warehouse covered."""
    problem = run.task.problem
    placing = Placing(run.task)
    orders = np.flatnonzero(problem.option_counts > 1)
    order_centrality, warehouse_centrality = closeness(problem)
    by_centrality = orders[np.argsort(-order_centrality[orders], kind="stable")]
    home: list[int] = _home_options(problem).tolist()
    remoteness: list[float] = (1 / np.maximum(warehouse_centrality, 1e-300)).tolist()

    def place_at_home(order: int) -> None:
        if placing.spare(placing.lines_of(order), home[order]) >= 0:
            placing.place(order, home[order])

    def place_where_covered(order: int) -> None:
        lines = placing.lines_of(order)
        options = range(problem.option_start[order], problem.option_start[order + 1])
        covering = [
            (
                (spare + 1) * remoteness[placing.warehouse[option]],
                -problem.option_cost[option],
                option,
            )
            for option in options
            if (spare := placing.spare(lines, option)) >= 0
        ]
        if covering:
            placing.place(order, max(covering)[-1])

    by_item = by_centrality[np.argsort(_largest_items(problem)[by_centrality], kind="stable")]
    layers = ((by_item, place_at_home), (by_centrality, place_where_covered))
    for layer, (sequence, place) in enumerate(layers):
        waiting = sequence[placing.choice[sequence] < 0].tolist()
        for position, order in enumerate(waiting):
            if run.must_stop():
                break
            place(order)
            run.report((layer + position / len(waiting)) / len(layers), lambda: placing.choice)
    return placing.completed(), (placing.choice < 0) & (problem.option_counts > 1)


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
