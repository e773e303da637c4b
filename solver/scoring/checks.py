"""The errors that keep a week from being planned, and the edge cases worth a warning."""

from collections import Counter

import numpy as np

from solver.errors import Notice
from solver.scoring.arrays import Flags, Floats
from solver.scoring.evaluation import Evaluation
from solver.scoring.overloads import overload_notices
from solver.scoring.problem import Problem
from solver.scoring.supply.doubts import supply_warnings
from solver.text import day, listing, mark, tr


def week_errors(problem: Problem) -> list[Notice]:
    week, offers = problem.week, problem.ruled_options
    errors = horizon_errors(problem) + price_errors(problem)
    if len(week.order_index) < len(week.orders):
        repeated = [name for name, n in Counter(order.id for order in week.orders).items() if n > 1]
        errors.append(Notice(tr("Two orders share an id: {orders}.", orders=listing(repeated))))
    unsound = np.zeros(problem.order_count, dtype=bool)
    unsound[offers.order[_unsound(offers.cost) | (offers.delay < 0)]] = True
    units = problem.line_quantity
    unsound[problem.line_order[_unsound(units) | (units != np.round(units))]] = True
    text = mark("Orders have a negative or unfit cost, delay or quantity: {orders}.")
    return errors + _about_orders(problem, unsound, text)


def nothing_to_assign(problem: Problem) -> list[Notice]:
    """Such a week can be opened and mended, but a run on it would plan nothing."""
    week = problem.week
    if not week.orders or problem.option_counts.any():
        return []
    if any(map(week.options_of, week.orders)):
        cause = tr("No order can be assigned: the rules leave none of them a warehouse.")
    elif any(order.zone for order in week.orders):
        cause = tr("No order can be assigned: none has options, or a zone that has rates.")
    else:
        cause = tr("No order can be assigned: the orders have no zone column and no options.")
    return [Notice(cause)]


def horizon_errors(problem: Problem) -> list[Notice]:
    week = problem.week
    if not week.orders:
        return []
    delivery = problem.orders.delivery - week.first_day.toordinal()
    if ((delivery >= 0) & (delivery < week.days)).any():
        return []
    loads_within = problem.option_order[problem.option_day < week.days]
    if (delivery >= 0).all() and len(np.unique(loads_within)) == problem.order_count:
        return []
    cause = tr(
        "No order falls within the stock's dates: the orders run from {first_order} to "
        "{last_order}, the stock from {first_day} to {last_day}.",
        first_order=day(week.date_of(delivery.min())),
        last_order=day(week.date_of(delivery.max())),
        first_day=day(week.first_day),
        last_day=day(week.last_day),
    )
    return [Notice(cause)]


def price_errors(problem: Problem) -> list[Notice]:
    items = problem.week.items
    ordered = np.flatnonzero(np.bincount(problem.line_item))
    unpriced = [items[index].id for index in ordered if items[index].price is None]
    unsound = [items[index].id for index in np.flatnonzero(_unsound(problem.price))]
    missing = mark(
        "Ordered items have no price: {items}. State one, or 0 if a shortage costs nothing."
    )
    wrong = mark("The price is negative or not a number for items: {items}.")
    return [
        Notice(tr(text, items=listing(names)))
        for text, names in ((missing, unpriced), (wrong, unsound))
        if names
    ]


def delivered_early(problem: Problem) -> Flags:
    """Orders due before the first day of stock, unless they are shipped or late."""
    early = problem.orders.delivery < problem.week.first_day.toordinal()
    return early & ~problem.shipped & ~problem.late


def on_frozen_days(evaluation: Evaluation) -> Flags:
    """The orders that a re-plan had to put on a frozen day, and that still load there."""
    problem, plan = evaluation.problem, evaluation.plan
    joined = np.zeros(problem.order_count, dtype=bool)
    known = problem.week.order_index
    joined[[known[order] for order in plan.joined_frozen if order in known]] = True
    return joined & problem.loading_by(evaluation.choice, plan.frozen_through) & ~problem.shipped


def loaded_late(evaluation: Evaluation) -> Flags:
    """Orders that load after the horizon, or could while they have no warehouse."""
    problem = evaluation.problem
    options = np.flatnonzero(problem.option_load_day >= problem.week.days)
    chosen = evaluation.choice[problem.option_order[options]]
    late = np.zeros(problem.order_count, dtype=bool)
    late[problem.option_order[options[(chosen == options) | (chosen < 0)]]] = True
    return late


def warnings_of(evaluation: Evaluation) -> list[Notice]:
    """The edge cases of the week and the plan. An empty plan gives those of the week alone."""
    problem, assignments = evaluation.problem, evaluation.plan.assignments
    no_option = problem.option_counts == 0
    cases = [
        (no_option, mark("Orders with no usable option stay unassigned: {orders}.")),
        (
            loaded_late(evaluation),
            mark("Orders that load after the last day of stock touch no stock: {orders}."),
        ),
        (
            delivered_early(problem),
            mark("Orders delivered before the first day of stock load on that day: {orders}."),
        ),
        (
            problem.late,
            mark(
                "Orders whose every load day has passed load late, on the first open day: {orders}."
            ),
        ),
        (
            on_frozen_days(evaluation),
            mark("Orders with no option on a later day have joined a frozen day: {orders}."),
        ),
    ]
    if assignments:
        unplanned = (evaluation.choice < 0) & ~no_option
        named = np.zeros(problem.order_count, dtype=bool)
        for row in np.flatnonzero(unplanned).tolist():
            named[row] = problem.week.orders[row].id in assignments
        cases += [
            (
                named,
                mark("The plan names a warehouse that these orders cannot use: {orders}."),
            ),
            (unplanned & ~named, mark("The plan has no warehouse for orders: {orders}.")),
        ]
    notices = [notice for which, text in cases for notice in _about_orders(problem, which, text)]
    week = problem.week
    if unknown := [row.order for row in week.shipments if row.order not in week.order_index]:
        cause = tr("The table Shipped names unknown orders: {orders}.", orders=listing(unknown))
        notices.append(Notice(cause))
    notices += supply_warnings(problem.week, evaluation.ledger)
    return notices + overload_notices(evaluation) + _missing_stock_rows(problem)


def _missing_stock_rows(problem: Problem) -> list[Notice]:
    week = problem.week
    stated = np.zeros(problem.stock.shape[:2], dtype=bool)
    for warehouse, item in week.stock:
        stated[week.warehouse_index[warehouse], week.item_index[item]] = True
    missing = []
    for index in np.flatnonzero(~stated.all(axis=0) & (len(problem.line_item) > 0)):
        has_item = np.zeros(problem.order_count, dtype=bool)
        has_item[problem.line_order[problem.line_item == index]] = True
        reached = problem.option_warehouse[has_item[problem.option_order]]
        usable = np.bincount(reached, minlength=len(week.warehouses)) > 0
        missing += [
            tr("{item} at {warehouse}", item=week.items[index].id, warehouse=week.warehouses[w].id)
            for w in np.flatnonzero(usable & ~stated[:, index])
        ]
    if not missing:
        return []
    return [Notice(tr("No stock row, so the stock is taken as 0: {rows}.", rows=listing(missing)))]


def _unsound(values: Floats) -> Flags:
    return ~np.isfinite(values) | (values < 0)


def _about_orders(problem: Problem, which: Flags, text: str) -> list[Notice]:
    orders = problem.order_ids(which)
    return [Notice(tr(text, orders=listing(orders)), orders=orders)] if orders else []
