"""Each order's options after the business rules, those that a rule removes included."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, owners_of
from solver.scoring.order_arrays import OrderArrays, Ragged, compile_options
from solver.text import mark, tr
from solver.week import Week


class RuledOut(IntEnum):
    NO = 0
    CUSTOMER = 1
    ITEM_NOT_SERVED = 2
    CLOSED = 3


_REASONS = {
    RuledOut.CUSTOMER: mark("The customer loads only at other warehouses"),
    RuledOut.ITEM_NOT_SERVED: mark("It does not serve an item of this order"),
    RuledOut.CLOSED: mark("It is closed on the load day"),
}


def reason_text(ruled_out: int) -> str:
    return tr(_REASONS[RuledOut(ruled_out)]) if ruled_out else ""


@dataclass(frozen=True)
class RuledOptions:
    """Ragged by order, in the sequence of `Week.options_of`."""

    start: Ints
    order: Ints
    warehouse: Ints
    cost: Floats
    delay: Ints  # seasonal days included
    load_day: Ints  # from the horizon's first day; may lie past its last
    ruled_out: Ints  # a RuledOut


def apply_rules(week: Week, orders: OrderArrays) -> RuledOptions:
    options = _with_zone_rates(week, orders.own_options)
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
    load = np.maximum(delivery - delay, week.first_day.toordinal())

    ruled_out = np.zeros(len(order), dtype=np.int64)
    for name, first, last in week.rules.closures:
        ruled_out[within(at(name), load, first.toordinal(), last.toordinal())] = RuledOut.CLOSED
    for name, item in week.rules.items_not_served:
        ruled_out[carrying(name, item)] = RuledOut.ITEM_NOT_SERVED
    if week.rules.customer_warehouses:
        ruled_out[~_allowed_for_customer(week, order, warehouse)] = RuledOut.CUSTOMER
    load_day = load - week.first_day.toordinal()
    return RuledOptions(
        options.start, order, warehouse, options.values[:, 0], delay, load_day, ruled_out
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
