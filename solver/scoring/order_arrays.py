"""The orders of a week as arrays.

Walking the orders in Python is the slow part of compiling, so after an edit only the changed
orders are walked and the rest is copied from the arrays before it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from solver.errors import InputError
from solver.scoring.arrays import Flags, Floats, Ints, expand, starts_of
from solver.text import tr
from solver.week import Line, Option, Week


@dataclass(frozen=True)
class Ragged:
    """For each row, some records of an index (of an item or warehouse) and numbers."""

    start: Ints
    index: Ints
    values: Floats  # records × numbers

    def take(self, rows: Ints) -> "Ragged":
        entries, _ = expand(self.start, rows)
        start = starts_of(np.diff(self.start)[rows])
        return Ragged(start, self.index[entries], self.values.take(entries, axis=0))

    def followed_by(self, other: "Ragged") -> "Ragged":
        return Ragged(
            np.concatenate((self.start, other.start[1:] + self.start[-1])),
            np.concatenate((self.index, other.index)),
            np.concatenate((self.values, other.values)),
        )

    def renumbered(self, old: Mapping[str, int], new: Mapping[str, int]) -> "Ragged":
        if old == new:
            return self
        numbers = np.array([new.get(name, -1) for name in old], dtype=np.int64)
        return Ragged(self.start, numbers[self.index], self.values)


@dataclass(frozen=True)
class OrderArrays:
    week: Week
    delivery: Ints  # date ordinals
    lines: Ragged  # item; quantity. An item appears once in an order.
    own_options: Ragged  # warehouse; cost, delay
    postponed: Flags  # its agreed date is later than the one asked for


def compile_orders(week: Week, previous: OrderArrays | None = None) -> OrderArrays:
    old_orders = previous.week.orders if previous else ()
    old_row = {id(order): row for row, order in enumerate(old_orders)}
    rows = np.array([old_row.get(id(order), -1) for order in week.orders], dtype=np.int64)
    new = np.flatnonzero(rows < 0)
    fresh = [week.orders[row] for row in new.tolist()]
    delivery = np.array([order.date.toordinal() for order in fresh], dtype=np.int64)
    postponed = np.array([o.date > (o.asked_date or o.date) for o in fresh], dtype=bool)
    lines = _ragged([_merged(order.lines) for order in fresh], week.item_index, 1)
    options = compile_options(week, [order.options for order in fresh])
    if previous:
        rows[new] = len(old_orders) + np.arange(len(new))
        old = previous.week
        delivery = np.concatenate((previous.delivery, delivery))[rows]
        postponed = np.concatenate((previous.postponed, postponed))[rows]
        old_lines = previous.lines.renumbered(old.item_index, week.item_index)
        lines = old_lines.followed_by(lines).take(rows)
        old_options = previous.own_options.renumbered(old.warehouse_index, week.warehouse_index)
        options = old_options.followed_by(options).take(rows)
        if (lines.index < 0).any() or (options.index < 0).any():
            return compile_orders(week)  # raises the error that names the missing id
    return OrderArrays(week, delivery, lines, options, postponed)


def compile_options(week: Week, rows: Sequence[Sequence[Option]]) -> Ragged:
    return _ragged(rows, week.warehouse_index, 2)


def _merged(lines: tuple[Line, ...]) -> Sequence[Line]:
    if len(lines) < 2 or len(dict(lines)) == len(lines):
        return lines
    totals: dict[str, int] = {}
    for item, quantity in lines:
        totals[item] = totals.get(item, 0) + quantity
    return [Line(*total) for total in totals.items()]


def _ragged(
    rows: Sequence[Sequence[Line | Option]], numbering: Mapping[str, int], width: int
) -> Ragged:
    records = [record for row in rows for record in row]
    try:
        index = np.array([numbering[record[0]] for record in records], dtype=np.int64)
    except KeyError as error:
        message = tr("{name} is used, but is no warehouse or item of the week.", name=error.args[0])
        raise InputError(message) from None
    values = np.empty((len(records), width))
    for column in range(width):
        values[:, column] = [record[column + 1] for record in records]
    return Ragged(starts_of([len(row) for row in rows]), index, values)
