"""What an import into an open project does to its orders and its plan."""

from typing import NamedTuple

from solver.project import Project


class OrderDifferences(NamedTuple):
    added: int
    removed: int
    moved: int  # to another warehouse, or to or from none
    to_review: int


def order_differences(before: Project, after: Project) -> OrderDifferences:
    old, new = before.week.order_index.keys(), after.week.order_index.keys()
    was, now = before.plan.assignments, after.plan.assignments
    return OrderDifferences(
        added=len(new - old),
        removed=len(old - new),
        moved=sum(was.get(order) != now.get(order) for order in new),
        to_review=len(after.plan.edited - before.plan.edited),
    )
