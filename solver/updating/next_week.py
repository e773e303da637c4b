"""What a project hands on to the week after it."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from solver.project import Project
from solver.settings import Replan
from solver.tables import row_tables
from solver.week import Order, Week

_NEARLY_ALL = 0.9
_STRAY = 0.05  # of a week's orders, at either end: some are overdue, some booked weeks ahead


def is_new_week(week: Week, orders: Sequence[Order], *, with_stock: bool) -> bool:
    """Whether the dates of the orders lie nearly all outside the week's."""
    if not week.orders or not orders:
        return False
    dates = sorted(order.date for order in week.orders)
    stray = int(_STRAY * len(dates))
    first, last = dates[stray], min(dates[-1 - stray], week.last_day)
    held, coming = Counter(dates), Counter(order.date for order in orders)

    def is_outside(day: date) -> bool:
        in_horizon = not with_stock and week.first_day <= day <= week.last_day
        return not (first <= day <= last or in_horizon or 2 * held[day] >= coming[day])

    return sum(coming[day] for day in filter(is_outside, coming)) >= _NEARLY_ALL * len(orders)


def is_same_network(old: Week, new: Week) -> bool:
    """Whether most of the new stock is of warehouses and items that the old week knows."""
    known = sum(at in old.warehouse_index and item in old.item_index for at, item in new.stock)
    return 2 * known > len(new.stock)


def is_sequel(project: Project, other: Project) -> bool:
    """Whether the other is bare tables of the same network, and newer or of a later week."""
    old, new = project.week, other.week
    differs = (new.orders, new.stock) != (old.orders, old.stock)
    is_later = new.first_day >= old.first_day
    return differs and is_later and not other.plan.assignments and is_same_network(old, new)


def handed_on(project: Project) -> Project:
    """The lasting tables and the settings, with no orders, stock or plans."""
    old = project.week
    week = Week(first_day=old.first_day, days=old.days)
    for table in row_tables():
        if table.outlasts_week:
            week = table.with_rows(week, table.rows(old))
    return Project(
        week=week,
        settings=project.settings,
        replan=Replan(change_cost=project.replan.change_cost),
        thresholds=project.thresholds,
        remedy_settings=project.remedy_settings,
    )
