"""A week as the bound sees it: options draw on pools, and going over a pool's room has a price.

A *pool* is an item at a warehouse, or a counted limit. A *cell* is a pool on a day when it can run
out. A *group* is the cells that one shortage covers: one cell, or for `peak` all of a pool's.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import (
    Flags,
    Floats,
    Ints,
    expand,
    least_in_rows,
    owners_of,
    runs,
    starts_of,
    sum_by,
)
from solver.search.costs import Costs


class Loads(NamedTuple):
    """Each takes units from a pool, from a day on, if its option is chosen."""

    option: Ints
    pool: Ints
    day: Ints
    units: Floats


class Pools(NamedTuple):
    levels: Floats  # pools × days, before any load
    price: Floats  # of a unit short
    daily: Flags  # whether each day's shortage is charged, or only the largest


@dataclass(frozen=True, eq=False)
class Relaxation:
    option_start: Ints
    option_cost: Floats
    # The loads of the orders that have a choice, by pool and day. So a cell's are a run of them.
    load_option: Ints
    load_units: Floats
    first_load: Ints  # by cell, as are the next three
    end_load: Ints
    room: Floats  # never negative
    group: Ints
    price: Floats  # by group
    unavoidable: float  # the shortages that every plan has

    @cached_property
    def option_order(self) -> Ints:
        return owners_of(self.option_start)

    @cached_property
    def free_options(self) -> Ints:
        return np.flatnonzero(np.diff(self.option_start)[self.option_order] > 1)

    @cached_property
    def free_orders(self) -> int:
        return int((np.diff(self.option_start) > 1).sum())

    @cached_property
    def typical_load(self) -> Floats:
        """By group. Rows count its shortage in these: a power of two, which loses no digit."""
        loads = np.maximum(self.end_load - self.first_load, 1)
        mean = np.maximum(self.drawn(np.ones(len(self.option_cost))) / loads, 1.0)
        typical = np.ones(len(self.price))
        typical[self.group] = 2 ** np.round(np.log2(mean))
        return typical

    @cached_property
    def variable_cost(self) -> Floats:
        """Of each option, and then of a typical load short in each group."""
        return np.append(self.option_cost, self.price * self.typical_load)

    @cached_property
    def most_short(self) -> Floats:
        return self.shortages(np.ones(len(self.option_cost))) / self.typical_load

    @cached_property
    def large_loads(self) -> tuple[Ints, Ints, Floats]:
        """The loads that alone leave their group short, by group: group, option and units short."""
        same_group = np.diff(self.group, prepend=-1) == 0
        first = np.where(same_group, np.roll(self.end_load, 1), self.first_load)
        # A load is shortest in its group's first cell that holds it, and larger ones are rare.
        edges = np.column_stack((first, self.end_load)).ravel()
        largest = np.maximum.reduceat(np.append(self.load_units, 0), edges)
        cells = np.flatnonzero(largest[::2] > self.room)
        loads, position = runs(first[cells], self.end_load[cells])
        over = self.load_units[loads] - self.room[cells][position]
        large = over > 0
        return self.group[cells][position[large]], self.load_option[loads[large]], over[large]

    def shortages(self, shares: Floats) -> Floats:
        """The units that these shares of the options leave missing in each group."""
        short = np.zeros(len(self.price))
        np.maximum.at(short, self.group, self.drawn(shares) - self.room)
        return short

    def drawn(self, shares: Floats) -> Floats:
        """The units that these shares of the options take from each cell."""
        so_far = np.concatenate(([0.0], np.cumsum(self.load_units * shares[self.load_option])))
        return so_far[self.end_load] - so_far[self.first_load]

    def least(self, values: Floats) -> Ints:
        """The choice with the least of these values, which are by option."""
        return least_in_rows(self.option_start, values)


def relaxation_of(costs: Costs) -> Relaxation:
    return relax(costs.problem.option_start, costs.option, *loads_and_pools(costs))


def loads_and_pools(costs: Costs) -> tuple[Loads, Pools]:
    """The stock's pools come first, by warehouse and item. The limits follow."""
    problem, limits = costs.problem, costs.limits
    warehouses, items, days = problem.stock.shape
    lines, option = expand(problem.line_start, problem.option_order)
    counted, kind = np.nonzero(limits.drawn >= 0)
    stock_pool = problem.option_warehouse[option] * items + problem.line_item[lines]
    loads = Loads(
        np.concatenate((option, counted)),
        np.concatenate((stock_pool, warehouses * items + limits.drawn[counted, kind])),
        np.concatenate((problem.option_day[option], np.zeros_like(counted))),
        np.concatenate((problem.line_quantity[lines], np.ones(len(counted)))),
    )
    pools = Pools(
        np.vstack((problem.stock.reshape(-1, days), np.repeat(limits.room[:, None], days, axis=1))),
        np.concatenate((np.tile(costs.price, warehouses), costs.excess_price * limits.weight)),
        np.repeat([costs.stock_cost == "daily", False], [warehouses * items, len(limits.room)]),
    )
    return loads, pools


def relax(option_start: Ints, option_cost: Floats, loads: Loads, pools: Pools) -> Relaxation:
    """No load may be negative, and an option has at most one in a pool."""
    count, days = pools.levels.shape
    is_forced = (np.diff(option_start) == 1)[owners_of(option_start)][loads.option]
    matters = (loads.day < days) & (pools.price[loads.pool] > 0) & (loads.units > 0)
    where = loads.pool * days + loads.day

    def by_cell(which: Ints, values: Floats) -> Floats:
        return sum_by(where[which], values, count * days).reshape(count, days).cumsum(axis=1)

    forced, free = np.flatnonzero(matters & is_forced), np.flatnonzero(matters & ~is_forced)
    free = free[np.argsort(where[free], kind="stable")]
    levels = pools.levels - by_cell(forced, loads.units[forced])
    daily = pools.daily[:, None]
    short = np.maximum(-levels, 0.0)
    largest = short.max(axis=1, keepdims=True)
    room = levels + np.where(daily, short, largest)
    charged = np.where(pools.daily, short.sum(axis=1), largest[:, 0])

    # Where only the largest shortage counts, a later day with no more room stands for this one.
    later = np.full_like(room, np.inf)
    later[:, :-1] = np.minimum.accumulate(room[:, :0:-1], axis=1)[:, ::-1]
    is_cell = (room < by_cell(free, loads.units[free])) & (daily | (room < later))
    pool, day = np.nonzero(is_cell)
    load_start = starts_of(np.bincount(where[free], minlength=count * days))
    opens_group = pools.daily[pool] | (np.diff(pool, prepend=-1) > 0)
    return Relaxation(
        option_start=option_start,
        option_cost=option_cost,
        load_option=loads.option[free],
        load_units=loads.units[free],
        first_load=load_start[pool * days],
        end_load=load_start[pool * days + day + 1],
        room=room[is_cell],
        group=np.cumsum(opens_group) - 1,
        price=pools.price[pool[opens_group]],
        unavoidable=float((charged * pools.price).sum()),
    )
