"""What a project hands on to the week after it."""

from collections.abc import Sequence

from solver.project import Project
from solver.settings import Replan
from solver.tables import row_tables
from solver.week import Order, Week

_NEARLY_ALL = 0.9


def is_new_week(week: Week, orders: Sequence[Order], *, with_stock: bool) -> bool:
    """Whether the dates of the orders lie nearly all outside the week's."""
    if not week.orders or not orders:
        return False
    dates = [order.date for order in week.orders]
    # A few orders are booked weeks ahead, and midweek stock reaches into the next week.
    first, last = min(dates), min(max(dates), week.last_day)
    outside = [order for order in orders if not first <= order.date <= last]
    if not with_stock:
        outside = [order for order in outside if not week.first_day <= order.date <= week.last_day]
    return len(outside) >= _NEARLY_ALL * len(orders)


def is_same_network(old: Week, new: Week) -> bool:
    """Whether most of the new stock is of warehouses and items that the old week knows."""
    known = sum(at in old.warehouse_index and item in old.item_index for at, item in new.stock)
    return 2 * known > len(new.stock)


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
