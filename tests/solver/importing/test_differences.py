from dataclasses import replace

from solver.importing.differences import order_differences
from solver.plan import Plan
from solver.project import Project
from tests.weeks import random_week


def test_it_counts_the_orders_added_removed_moved_and_left_to_review():
    week = random_week(1)
    before = Project(
        week=replace(week, orders=week.orders[:4]),
        plan=Plan(assignments={"O0": "W0", "O1": "W0", "O2": "W0"}, edited=frozenset({"O1"})),
    )
    after = Project(
        week=replace(week, orders=week.orders[1:]),
        plan=Plan(assignments={"O1": "W0", "O2": "W1"}, edited=frozenset({"O1", "O2", "O4", "O5"})),
    )
    assert order_differences(before, after) == (2, 1, 1, 3)
    assert order_differences(after, after) == (0, 0, 0, 0)
