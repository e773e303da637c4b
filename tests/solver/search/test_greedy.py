import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.scoring.problem import compile_week
from solver.search.building.centrality import closeness
from solver.search.solve import solve
from solver.settings import Settings
from solver.week import Item, Line, Option, Order, Week, declare_ids
from tests.weeks import MONDAY, random_week


def test_orders_go_home_then_where_covered_and_the_rest_is_flagged():
    options = (Option("Near", 10), Option("Far", 50))
    week = Week(
        first_day=MONDAY,
        days=2,
        orders=tuple(Order(name, MONDAY, (Line("crate", 60),), options, "Z") for name in "ABC"),
        stock={("Near", "crate"): (100, 100), ("Far", "crate"): (200, 60)},
        items=(Item("crate", 1.0),),
    )
    plan = solve(declare_ids(week), Settings(method="greedy")).plan
    assert plan.assignments == {"A": "Near", "B": "Far", "C": "Near"}
    assert plan.remainder == {"C"}


@given(st.integers(0, 10**6))
def test_centrality_equals_that_of_all_shortest_paths(seed):
    week = random_week(seed, orders=5)
    nodes = [*dict.fromkeys(order.zone for order in week.orders), *week.warehouse_index]
    length = np.where(np.eye(len(nodes)), 0.0, np.inf)
    for order in week.orders:
        for option in order.options:
            a, b = nodes.index(order.zone), nodes.index(option.warehouse)
            length[a, b] = length[b, a] = min(length[a, b], option.cost)
    for via in range(len(nodes)):
        length = np.minimum(length, length[:, [via]] + length[[via]])
    reached = np.isfinite(length).sum(axis=1) - 1
    total = np.where(np.isfinite(length), length, 0).sum(axis=1)
    expected = reached**2 / (len(nodes) - 1) / np.maximum(total, 1e-12)
    by_order, by_warehouse = closeness(compile_week(week))
    assert by_order == pytest.approx([expected[nodes.index(o.zone)] for o in week.orders])
    assert by_warehouse == pytest.approx(expected[-len(week.warehouses) :])
