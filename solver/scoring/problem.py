"""A week compiled to arrays. Orders, warehouses and items are numbered as the week lists them.

A *choice* is a plan in these terms: for each order the flat index of its option, or -1.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import repeat
from operator import attrgetter

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, least_in_rows, owners_of, starts_of, sum_by
from solver.scoring.capacity import stated_capacity
from solver.scoring.order_arrays import OrderArrays, compile_orders
from solver.scoring.ruled_options import RuledOptions, apply_rules
from solver.scoring.supply.movements import moved_units, stock_movements
from solver.scoring.supply.trucks import purchase_cost, transfer_cost, transfer_loads
from solver.week import Week

UNASSIGNED = -1


@dataclass(frozen=True, eq=False)
class Problem:
    week: Week
    orders: OrderArrays
    ruled_options: RuledOptions
    stock: Floats  # warehouses × items × days
    price: Floats  # by item; 0 where there is none
    # Lines and usable options, each ragged by order.
    line_start: Ints
    line_item: Ints
    line_quantity: Floats
    option_start: Ints
    option_order: Ints
    option_warehouse: Ints
    option_cost: Floats
    option_delay: Ints
    option_load_day: Ints  # from the horizon's first day; may lie past its last, or before it

    @property
    def order_count(self) -> int:
        return len(self.week.orders)

    @cached_property
    def option_counts(self) -> Ints:
        return np.diff(self.option_start)

    @cached_property
    def option_day(self) -> Ints:
        """The load day in the ledger: the number of days where it lies outside the horizon."""
        day, days = self.option_load_day, self.week.days
        return np.where(day < 0, days, np.minimum(day, days))

    @property
    def shipped(self) -> Flags:
        """By order. The trip that it made is its only option."""
        return self.ruled_options.shipped

    @property
    def late(self) -> Flags:
        return self.ruled_options.late

    @cached_property
    def line_order(self) -> Ints:
        return owners_of(self.line_start)

    @cached_property
    def units(self) -> Floats:
        return sum_by(self.line_order, self.line_quantity, self.order_count)

    @cached_property
    def cheapest(self) -> Ints:
        """The choice with the least transport cost. Copy it before changing it."""
        return least_in_rows(self.option_start, self.option_cost)

    @cached_property
    def typical_trip(self) -> float:
        """The median cheapest trip: the yardstick for defaults that must follow the currency."""
        costs = self.option_cost[self.cheapest[self.cheapest >= 0]]
        paid = costs[costs > 0] if costs.any() else self.option_cost[self.option_cost > 0]
        return float(np.median(paid)) if len(paid) else 0.0

    @cached_property
    def capacity(self) -> Floats | None:
        """The trucks that orders may fill: warehouses × days, infinite where there is no limit."""
        stated = stated_capacity(self.week)
        return None if stated is None else stated - transfer_loads(self.week)

    @cached_property
    def fingerprint(self) -> str:
        """Equal for problems in which every choice costs the same."""
        digest = hashlib.sha1(usedforsecurity=False)
        for array in (
            *(self.stock, self.price, self.line_start, self.line_item, self.line_quantity),
            *(self.option_start, self.option_warehouse, self.option_cost, self.option_day),
            *(() if self.capacity is None else (self.capacity,)),
        ):
            digest.update(np.ascontiguousarray(array).data)
        if self.week.transfers or self.week.purchases:
            digest.update(f"{transfer_cost(self.week)} {purchase_cost(self.week)}".encode())
        return digest.hexdigest()

    def forced_choice(self) -> Ints:
        """The partial choice that places only the orders with one option."""
        return np.where(self.option_counts == 1, self.option_start[:-1], UNASSIGNED)

    def choice_of(self, assignments: Mapping[str, str]) -> Ints:
        names = map(assignments.get, map(attrgetter("id"), self.week.orders), repeat(""))
        wanted = map(self.week.warehouse_index.get, names, repeat(-1))
        wanted_by_option = np.fromiter(wanted, np.int64, self.order_count)[self.option_order]
        options = np.flatnonzero(self.option_warehouse == wanted_by_option)
        choice = np.full(self.order_count, UNASSIGNED)
        choice[self.option_order[options]] = options
        return choice

    def assignments_of(self, choice: Ints) -> dict[str, str]:
        orders, warehouses = self.week.orders, self.week.warehouses
        placed = np.flatnonzero(choice >= 0)
        pairs = zip(placed.tolist(), self.option_warehouse[choice[placed]].tolist(), strict=True)
        return {orders[order].id: warehouses[warehouse].id for order, warehouse in pairs}

    def loading_by(self, choice: Ints, last_day: date | None) -> Flags:
        """The orders that a freeze through this day holds."""
        if last_day is None:
            return np.zeros(self.order_count, dtype=bool)
        early = self.option_load_day <= (last_day - self.week.first_day).days
        return np.append(early, False)[choice]

    def order_ids(self, which: Flags) -> tuple[str, ...]:
        return tuple(self.week.orders[row].id for row in np.flatnonzero(which).tolist())

    def with_options(self, keep: Flags) -> "Problem":
        order = self.option_order[keep]
        return replace(
            self,
            option_start=starts_of(np.bincount(order, minlength=self.order_count)),
            option_order=order,
            option_warehouse=self.option_warehouse[keep],
            option_cost=self.option_cost[keep],
            option_delay=self.option_delay[keep],
            option_load_day=self.option_load_day[keep],
        )


def compile_week(week: Week, previous: Problem | None = None) -> Problem:
    """`previous`, the problem before an edit, only makes this faster."""
    if previous and previous.week is week:
        return previous
    orders = compile_orders(week, previous.orders if previous else None)
    ruled = apply_rules(week, orders)
    unruled = Problem(
        week=week,
        orders=orders,
        ruled_options=ruled,
        stock=previous.stock if previous and _same_stock(week, previous.week) else _stock(week),
        price=np.array([item.price or 0.0 for item in week.items], dtype=np.float64),
        line_start=orders.lines.start,
        line_item=orders.lines.index,
        line_quantity=orders.lines.values[:, 0],
        option_start=ruled.start,
        option_order=ruled.order,
        option_warehouse=ruled.warehouse,
        option_cost=ruled.cost,
        option_delay=ruled.delay,
        option_load_day=ruled.load_day,
    )
    return unruled.with_options(ruled.ruled_out == 0)


def _same_stock(week: Week, other: Week) -> bool:
    return (
        week.stock is other.stock
        and (week.first_day, week.days) == (other.first_day, other.days)
        and stock_movements(week) == stock_movements(other)
        and week.warehouse_index == other.warehouse_index
        and week.item_index == other.item_index
    )


def _stock(week: Week) -> Floats:
    stock = moved_units(week, stock_movements(week))
    for (warehouse, item), levels in week.stock.items():
        stock[week.warehouse_index[warehouse], week.item_index[item]] += levels
    return stock
