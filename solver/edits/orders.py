"""Add, change, duplicate and delete orders."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import cache, partial

from solver.edits import values
from solver.edits.effects import declaring, require_orders, with_week
from solver.edits.horizon import covering_orders
from solver.edits.renumbering import renumbered
from solver.errors import InputError
from solver.project import Project
from solver.text import tr
from solver.week import Line, Option, Order, Week


def add_orders(project: Project, *, orders: Sequence[Order]) -> Project:
    """An order with no id gets a free one, and one with no options takes its zone's."""
    week = project.week
    free = _free_ids(week, {order.id.strip() for order in orders})
    for_zone = cache(partial(options_for_zone, week))
    added = [
        _checked(
            order._replace(
                id=order.id.strip() or next(free), options=order.options or for_zone(order.zone)
            )
        )
        for order in orders
    ]
    return _with_orders(project, (*week.orders, *added), added)


def duplicate_orders(project: Project, *, orders: Sequence[str]) -> Project:
    """The copies go last, with free ids and no warehouse."""
    week = project.week
    require_orders(week, orders)
    free = _free_ids(week, set())
    copies = [week.orders[week.order_index[order]]._replace(id=next(free)) for order in orders]
    return _with_orders(project, (*week.orders, *copies), copies)


def change_orders(project: Project, *, orders: Mapping[str, Order]) -> Project:
    """Replace each order named by a key. A new id is carried through every plan.

    An order that moves to another zone takes that zone's options, where it has any: its own were
    the costs of another trip.
    """
    week = project.week
    require_orders(week, orders)
    for_zone = cache(partial(options_for_zone, week))
    rows, changed, renames, affected = list(week.orders), [], {}, []
    for name, order in orders.items():
        old = rows[week.order_index[name]]
        if order.asked_date == order.date:
            order = order._replace(asked_date=None)
        if order == old:
            continue
        if order.zone != old.zone and order.options == old.options:
            if not old.options or (old.zone and order.zone in week.zone_options):
                order = order._replace(options=for_zone(order.zone))
            elif old.zone:
                order = order._replace(options=for_zone(order.zone) or old.options)
        rows[week.order_index[name]] = order = _checked(order)
        changed.append(order)
        if order.id != name:
            renames[name] = order.id
        if order._replace(id=name, latest_date=old.latest_date, asked_date=old.asked_date) != old:
            affected.append(order.id)
    if not changed:
        return project
    return _with_orders(renumbered(project, renames), tuple(rows), changed, affected)


def agree_dates(project: Project, *, dates: Mapping[str, date | None]) -> Project:
    """Deliver orders on dates agreed with their customers. None goes back to the date asked for."""
    week = project.week
    require_orders(week, dates)
    changes = {}
    for name, agreed in dates.items():
        order = week.orders[week.order_index[name]]
        asked = order.asked_date or order.date
        changes[name] = order._replace(date=agreed or asked, asked_date=asked)
    return change_orders(project, orders=changes)


def withdraw_dates(project: Project, *, orders: Iterable[str]) -> Project:
    return agree_dates(project, dates=dict.fromkeys(orders))


def keep_dates(project: Project, *, orders: Sequence[str]) -> Project:
    """Make each order's date its latest one, so that no later date is proposed."""
    week = project.week
    require_orders(week, orders)
    chosen = (week.orders[week.order_index[name]] for name in orders)
    return change_orders(project, orders={o.id: o._replace(latest_date=o.date) for o in chosen})


def use_zone_options(project: Project, *, orders: Sequence[str]) -> Project:
    """Drop the orders' own options for those of their zones."""
    week = project.week
    require_orders(week, orders)
    for_zone = cache(partial(options_for_zone, week, leaving_out=frozenset(orders)))
    changes = {}
    for order in (week.orders[week.order_index[name]] for name in orders):
        if order.zone not in week.zone_options and not for_zone(order.zone):
            raise InputError(
                tr("The zone of order {order} has no rates and no other orders.", order=order.id)
            )
        changes[order.id] = order._replace(options=for_zone(order.zone))
    return change_orders(project, orders=changes)


def delete_orders(project: Project, *, orders: Iterable[str]) -> Project:
    gone = dict.fromkeys(orders, "")
    require_orders(project.week, gone)
    kept = tuple(order for order in project.week.orders if order.id not in gone)
    project = renumbered(project, gone)
    return with_week(project, replace(project.week, orders=kept))


def options_for_zone(
    week: Week, zone: str, leaving_out: frozenset[str] = frozenset()
) -> tuple[Option, ...]:
    """The options of its own that an order needs: none if the zone has rates.

    Otherwise it is offered each warehouse of the zone's other orders, on the commonest terms.
    """
    if not zone or zone in week.zone_options:
        return ()
    peers = (order for order in week.orders if order.zone == zone and order.id not in leaving_out)
    counts = Counter(option for order in peers for option in order.options)
    commonest: dict[str, Option] = {}
    for option, _ in counts.most_common():
        commonest.setdefault(option.warehouse, option)
    return tuple(commonest.values())


def _free_ids(week: Week, also_taken: set[str]) -> Iterator[str]:
    """Numbers from past the highest in use, so that a new order seldom takes a deleted one's."""
    taken = also_taken.union(week.order_index)
    highest = max((int(name) for name in taken if name.isdecimal() and len(name) < 19), default=0)
    return (name for name in map(str, itertools.count(highest + 1)) if name not in taken)


def _checked(order: Order) -> Order:
    if repeat := values.first_repeat(order.options, lambda option: option.warehouse):
        raise InputError(
            tr("{warehouse} is already an option of this order.", warehouse=repeat.warehouse)
        )
    return order._replace(
        id=values.checked_id(order.id),
        date=values.checked_date(order.date),
        latest_date=order.latest_date and values.checked_date(order.latest_date),
        lines=tuple(
            Line(values.checked_id(item), values.checked_quantity(quantity))
            for item, quantity in order.lines
        ),
        options=tuple(
            Option(values.checked_id(place), values.checked_money(cost), values.checked_days(delay))
            for place, cost, delay in order.options
        ),
    )


def _with_orders(
    project: Project,
    orders: tuple[Order, ...],
    new: Sequence[Order],
    affected: Sequence[str] | None = None,
) -> Project:
    week = declaring(
        covering_orders(replace(project.week, orders=orders)),
        warehouses=(option.warehouse for order in new for option in order.options),
        items=(line.item for order in new for line in order.lines),
    )
    if len(week.order_index) < len(orders):
        repeat = values.first_repeat(order.id for order in orders)
        raise InputError(tr("There is already an order {name}.", name=repeat))
    return with_week(project, week, [order.id for order in new] if affected is None else affected)
