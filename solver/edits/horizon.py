"""The days that a week covers. Those of a stock snapshot follow the orders."""

from dataclasses import replace
from datetime import date

from solver.limits import MOST_DAYS
from solver.week import Week


def with_horizon(week: Week, first_day: date, days: int) -> Week:
    """Each date keeps its stock, and a new date takes the level of the nearest old one."""
    if (first_day, days) == (week.first_day, week.days):
        return week
    shift = (first_day - week.first_day).days
    nearest = [min(max(shift + offset, 0), week.days - 1) for offset in range(days)]
    stock = {key: tuple(row[offset] for offset in nearest) for key, row in week.stock.items()}
    return replace(week, first_day=first_day, days=days, stock=stock)


def days_of_orders(week: Week) -> tuple[date, int]:
    """The first day and the number of days that a snapshot must hold. None is before its date."""
    dates = {order.date for order in week.orders}
    if not dates:
        return week.first_day, week.days
    dates.update(shipment.date for shipment in week.shipments)
    first_day = max(min(dates), week.snapshot_date or date.min)
    return first_day, max(0, (max(dates) - first_day).days) + 1


def covering_orders(week: Week) -> Week:
    """After an edit of the orders, a snapshot's horizon grows to take them in."""
    if not week.stock_is_snapshot:
        return week
    first_day, days = days_of_orders(week)
    start = min(first_day, week.first_day)
    days = max((first_day - start).days + days, (week.last_day - start).days + 1)
    return with_horizon(week, start, days) if days <= MOST_DAYS else week
