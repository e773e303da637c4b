"""Days pass: the trucks planned for them have left, and the stock starts later."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from solver.edits import values
from solver.edits.effects import orders_drawing_on
from solver.errors import InputError, Notice
from solver.plan import Plan
from solver.project import Project
from solver.scoring.evaluation import with_shipments
from solver.scoring.ledger import ledger_of
from solver.scoring.problem import Problem, compile_week
from solver.text import day, listing, mark, tr
from solver.week import Shipment, Week, declare_ids

# The parts of a week that say what is in stock before the orders.
_FORECAST = (
    *("first_day", "days", "stock", "stock_is_snapshot", "snapshot_date"),
    *("receipts", "transfers", "purchases"),
)


def ship_through(
    project: Project, *, last_day: date | None, previous: Problem | None = None
) -> Project:
    """The orders planned to load by this day have shipped, and no later ones.

    None takes back all but those that left before the first day of stock.
    """
    week = project.week
    if last_day and week.orders and not project.plan.assignments and not week.shipments:
        raise InputError(tr("Without a plan, it is not known where the orders have shipped from."))
    eve = week.first_day - timedelta(1)
    passed = max(values.checked_date(last_day), eve) if last_day else eve
    kept = tuple(row for row in week.shipments if row.date <= passed)
    if last_day:
        kept += _leaving(project, compile_week(week, previous), last_day)
    has_passed = kept or passed > eve or (week.shipped_through or date.max) <= eve
    shipped = replace(week, shipments=kept, shipped_through=passed if has_passed else None)
    if (kept, shipped.shipped_through) == (week.shipments, week.shipped_through):
        return project
    # A truck that is taken back stays planned where it was thought to have left from.
    return replace(project, week=shipped, plan=with_shipments(project.plan, week))


def rolled_forward(project: Project, week: Week) -> tuple[Project, Week]:
    """For an import whose stock starts later: the project on that stock, and the imported week.

    In both, what was planned to load before that stock has shipped. A newer forecast differs
    nearly everywhere, so it marks no order as edited. Where it leaves more missing, the orders
    want a new look.
    """
    old, plan = project.week, project.plan
    if not _starts_later(week, old) or not (plan.assignments or old.shipments):
        return project, week
    before = compile_week(old)
    passed = max(week.first_day, old.first_open_day or date.min) - timedelta(1)
    leaving = _leaving(project, before, passed)
    shipped = replace(old, shipments=old.shipments + leaving, shipped_through=passed)
    if week.shipments == old.shipments:  # else the import states its own
        week = replace(week, shipments=shipped.shipments)
    week = replace(week, shipped_through=shipped.shipped_through)
    rolled = replace(shipped, **{name: getattr(week, name) for name in _FORECAST})
    after = compile_week(declare_ids(rolled), before)
    if plan.reviewed:
        plan = replace(plan, reviewed=plan.reviewed.difference(_worse_off(plan, before, after)))
    return replace(project, week=after.week, plan=plan), week


def require_open(week: Week, orders: Iterable[str]) -> None:
    if shipped := [order for order in orders if order in week.shipment_of]:
        cause = tr(
            "Order {order} shipped on {day}. If that is wrong, correct the table Shipped on the "
            "Network tab.",
            order=shipped[0],
            day=day(week.shipment_of[shipped[0]].date),
        )
        raise InputError(cause)


def contradictions(plan: Plan, week: Week) -> tuple[Notice, ...]:
    """A warning if the plan would move orders that have shipped."""
    places = {order: shipment.warehouse for order, shipment in week.shipment_of.items()}
    moved = tuple(o for o, place in places.items() if plan.assignments.get(o, place) != place)
    cause = mark("These orders have shipped, so they stay where they left from: {orders}.")
    return (Notice(tr(cause, orders=listing(moved)), orders=moved),) if moved else ()


def with_stock_as_shipped(week: Week, earlier_first_day: date) -> Week:
    """After the horizon is moved by hand: the stock lacks just what left before its first day."""
    stock, zeros = dict(week.stock), (0,) * week.days
    for order, warehouse, left, _ in week.shipment_of.values():
        if sign := (left < earlier_first_day) - (left < week.first_day):
            for item, units in week.orders[week.order_index[order]].lines:
                levels = stock.get((warehouse, item), zeros)
                stock[warehouse, item] = tuple(level + sign * units for level in levels)
    return week if stock == week.stock else replace(week, stock=stock)


def _starts_later(week: Week, old: Week) -> bool:
    """A snapshot's first day follows the orders, so only its own date tells."""
    undated = week.stock_is_snapshot and week.snapshot_date in (None, old.snapshot_date)
    return week.first_day > old.first_day and not undated


def _leaving(project: Project, problem: Problem, last_day: date) -> tuple[Shipment, ...]:
    """The open orders that the plan loads by this day."""
    week, choice = problem.week, problem.choice_of(project.plan.assignments)
    rows = np.flatnonzero((choice >= 0) & ~problem.shipped)
    options, first = choice[rows], week.first_day.toordinal()
    days, delivery = problem.option_load_day[options] + first, problem.orders.delivery[rows]
    if last_day < week.first_day and not week.first_open_day and (delivery < first).any():
        # The plan was made on earlier stock, so its first loads were not on this stock's first day.
        days = delivery - problem.option_delay[options]
    left = days <= last_day.toordinal()
    return tuple(
        Shipment(
            week.orders[row].id,
            week.warehouses[problem.option_warehouse[option]].id,
            date.fromordinal(ordinal),
            float(problem.option_cost[option]),
        )
        for row, option, ordinal in zip(rows[left], options[left], days[left].tolist(), strict=True)
    )


def _worse_off(plan: Plan, before: Problem, after: Problem) -> tuple[str, ...]:
    """The orders that draw on stock of which more is missing than was forecast."""
    choice = after.choice_of(plan.assignments)
    ledger = ledger_of(after, choice)
    shift = (after.week.first_day - before.week.first_day).days
    earlier = ledger_of(before, before.choice_of(plan.assignments))[..., shift:]
    earlier = earlier[..., : after.week.days]
    gaps = [(0, size - had) for size, had in zip(ledger.shape, earlier.shape, strict=True)]
    return orders_drawing_on(after, choice, ledger < np.minimum(np.pad(earlier, gaps), 0))
