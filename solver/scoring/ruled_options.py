"""Each order's options after the business rules, those that a rule removes included."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, owners_of, starts_of
from solver.scoring.order_arrays import OrderArrays, Ragged, compile_options
from solver.text import mark, tr
from solver.week import Week


class RuledOut(IntEnum):
    NO = 0
    CUSTOMER = 1
    ITEM_NOT_SERVED = 2
    CLOSED = 3
    TOO_LATE = 4
    SHIPPED = 5
    NEXT_WEEK = 6


_REASONS = {
    RuledOut.CUSTOMER: mark("The customer loads only at other warehouses"),
    RuledOut.ITEM_NOT_SERVED: mark("It does not serve an item of this order"),
    RuledOut.CLOSED: mark("It is closed on the load day"),
    RuledOut.TOO_LATE: mark("Its load day has passed"),
    RuledOut.NEXT_WEEK: mark("A postponed order must still load within the days of stock"),
    RuledOut.SHIPPED: mark("The order has shipped from another warehouse"),
}


def reason_text(ruled_out: int) -> str:
    return tr(_REASONS[RuledOut(ruled_out)]) if ruled_out else ""


@dataclass(frozen=True)
class RuledOptions:
    """Ragged by order, in the sequence of `Week.options_of`.

    An order that shipped from a warehouse which is not among its options has that trip last.
    """

    start: Ints
    order: Ints
    warehouse: Ints
    cost: Floats
    delay: Ints  # seasonal days included
    load_day: Ints  # from the horizon's first day; may lie past its last, or before it if passed
    ruled_out: Ints  # a RuledOut
    # By order.
    shipped: Flags
    late: Flags  # every load day has passed, so it loads on the first open day

    @property
    def once_usable(self) -> Flags:
        """Usable, or ruled out only by the days that have passed."""
        return (self.ruled_out == RuledOut.NO) | (self.ruled_out >= RuledOut.TOO_LATE)


def apply_rules(week: Week, orders: OrderArrays) -> RuledOptions:
    shipments = _shipments_of(week)
    options = _with_shipped_trips(_with_zone_rates(week, orders.own_options), shipments)
    order, warehouse = owners_of(options.start), options.index
    delivery = orders.delivery[order]
    line_order = owners_of(orders.lines.start)

    def at(name: str) -> Ints:
        return np.flatnonzero(warehouse == week.warehouse_index.get(name, -1))

    def carrying(name: str, item: str) -> Ints:
        has_item = np.zeros(len(week.orders), dtype=bool)
        has_item[line_order[orders.lines.index == week.item_index.get(item, -1)]] = True
        offers = at(name)
        return offers[has_item[order[offers]]]

    def within(offers: Ints, ordinals: Ints, first: int, last: int) -> Ints:
        return offers[(first <= ordinals[offers]) & (ordinals[offers] <= last)]

    extra = np.zeros(len(order), dtype=np.int64)
    for name, item, first, last, days in week.rules.seasonal_delays:
        hit = within(carrying(name, item), delivery, first.toordinal(), last.toordinal())
        extra[hit] = np.maximum(extra[hit], days)
    delay = options.values[:, 1].astype(np.int64) + extra
    load = np.maximum(delivery - delay, (week.first_open_day or week.first_day).toordinal())

    ruled_out = np.zeros(len(order), dtype=np.int64)
    for name, first, last in week.rules.closures:
        ruled_out[within(at(name), load, first.toordinal(), last.toordinal())] = RuledOut.CLOSED
    for name, item in week.rules.items_not_served:
        ruled_out[carrying(name, item)] = RuledOut.ITEM_NOT_SERVED
    if week.rules.customer_warehouses:
        ruled_out[~_allowed_for_customer(week, order, warehouse)] = RuledOut.CUSTOMER

    cost, shipped = options.values[:, 0], shipments.warehouse >= 0
    late = np.zeros(len(shipped), dtype=bool)
    if week.first_open_day:
        passed, usable = delivery - delay < load, ruled_out == RuledOut.NO
        in_time = np.bincount(order[usable & ~passed], minlength=len(shipped)) > 0
        late[order[usable]] = True
        late &= ~in_time & ~shipped
        missed = passed & (in_time | shipped)[order]
        ruled_out[missed & usable] = RuledOut.TOO_LATE
        ruled_out[usable & shipped[order]] = RuledOut.SHIPPED
        taken = warehouse == shipments.warehouse[order]
        ruled_out[taken] = RuledOut.NO  # whatever the rules now say
        load = np.where(taken, shipments.day[order], np.where(missed, delivery - delay, load))
        cost = np.where(taken & ~np.isnan(shipments.cost[order]), shipments.cost[order], cost)
    load_day = load - week.first_day.toordinal()
    if orders.postponed.any():
        # Past the horizon an order takes no stock, so its shortage would only seem to be cured.
        usable = (ruled_out == RuledOut.NO) & orders.postponed[order]
        fits = np.bincount(order[usable & (load_day < week.days)], minlength=len(shipped)) > 0
        ruled_out[usable & fits[order] & (load_day >= week.days)] = RuledOut.NEXT_WEEK
    return RuledOptions(
        options.start, order, warehouse, cost, delay, load_day, ruled_out, shipped, late
    )


class _Shipments(NamedTuple):
    """By order."""

    warehouse: Ints  # -1 where it has not shipped
    day: Ints  # date ordinals
    cost: Floats  # NaN where none is stated


def _shipments_of(week: Week) -> _Shipments:
    count, shipped = len(week.orders), week.shipment_of.values()
    found = _Shipments(np.full(count, -1), np.zeros(count, dtype=np.int64), np.full(count, np.nan))
    rows = [week.order_index[each.order] for each in shipped]
    found.warehouse[rows] = [week.warehouse_index[each.warehouse] for each in shipped]
    found.day[rows] = [each.date.toordinal() for each in shipped]
    found.cost[rows] = [np.nan if each.cost is None else each.cost for each in shipped]
    return found


def _with_shipped_trips(options: Ragged, shipments: _Shipments) -> Ragged:
    """A trip that was made still counts after its rate is gone."""
    lacking = shipments.warehouse >= 0
    if lacking.any():
        order = owners_of(options.start)
        lacking[order[options.index == shipments.warehouse[order]]] = False
    if not lacking.any():
        return options
    ends = options.start[1:][lacking]
    return Ragged(
        starts_of(np.diff(options.start) + lacking),
        np.insert(options.index, ends, shipments.warehouse[lacking]),
        np.insert(options.values, ends, 0.0, axis=0),
    )


def _with_zone_rates(week: Week, own: Ragged) -> Ragged:
    if not week.rates:
        return own
    count = len(week.orders)
    zone_row = {zone: count + row for row, zone in enumerate(week.zone_options)}
    rows = [
        row if order.options else zone_row.get(order.zone, row)
        for row, order in enumerate(week.orders)
    ]
    rates = compile_options(week, list(week.zone_options.values()))
    return own.followed_by(rates).take(np.array(rows, dtype=np.int64))


def _allowed_for_customer(week: Week, order: Ints, warehouse: Ints) -> Flags:
    rules = week.rules.customer_warehouses
    row_of = {name: row for row, name in enumerate(dict.fromkeys(r.customer for r in rules))}
    allowed = np.zeros((len(row_of) + 1, len(week.warehouses)), dtype=bool)
    allowed[-1] = True  # the row of every customer with no rule
    for customer, name in rules:
        if name in week.warehouse_index:
            allowed[row_of[customer], week.warehouse_index[name]] = True
    rows = np.array([row_of.get(each.customer, -1) for each in week.orders], dtype=np.int64)
    return allowed[rows[order], warehouse]
