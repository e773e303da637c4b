"""Rows that every whole plan keeps and a split plan breaks: mixed-integer rounding of a cell's row.

Count the loads in multiples of a *divisor*, with some options *turned*: taken as loaded already, so
that not choosing one gives its units back. A part of a multiple that does not fit is then short in
full, where a split plan would pay for only a share of it.
"""

from typing import NamedTuple

import numpy as np

from solver.scoring.arrays import Floats, Ints, runs, starts_of, sum_by
from solver.search.bound.relaxation import Relaxation
from solver.search.bound.rows import Rows, shortage_rows
from solver.search.bound.splitting import Split

_NOISE = 1e-6  # of a share
_WHOLE, _NEVER = 1 - _NOISE, 2.0
_MOST_LOADS_UNTURNED = 40  # with more, the rounding loses more than it gains


class Trials(NamedTuple):
    divisors: int  # of a cell's split loads
    parts: tuple[int, ...]  # each is also tried in so many parts
    turned_from: tuple[float, ...]  # shares


FEW_TRIALS = Trials(6, (1,), (_NEVER, 0.5, _WHOLE))
MANY_TRIALS = Trials(16, (1, 2, 3), (_NEVER, _NOISE, 0.25, 0.5, 0.75, _WHOLE))


class Roundings(NamedTuple):
    cell: Ints
    divisor: Floats
    turned_from: Floats  # options with this share or more are turned
    room: Floats  # less the turned loads


def large_order_cuts(relaxation: Relaxation, plan: Split, least_gain: float) -> Rows:
    """Loads that are each too large are together short by at least the sum of what each lacks."""
    group, option, over = relaxation.large_loads
    missed = sum_by(group, over * plan.shares[option], len(plan.short)) - plan.short
    broken = missed * relaxation.price > least_gain
    groups, kept = np.flatnonzero(broken), broken[group]
    row = np.searchsorted(groups, group[kept])
    return shortage_rows(relaxation, groups, np.zeros(len(groups)), row, option[kept], over[kept])


def rounding_cuts(relaxation: Relaxation, plan: Split, least_gain: float, trials: Trials) -> Rows:
    """Each cell's deepest cut, if the shortage that it uncovers costs at least `least_gain`."""
    shares, short = plan.shares, plan.short
    used = np.flatnonzero(shares[relaxation.load_option] > _NOISE)
    share, units = shares[relaxation.load_option[used]], relaxation.load_units[used]
    first, end = np.searchsorted(used, (relaxation.first_load, relaxation.end_load))
    split = np.flatnonzero(share < _WHOLE)
    first_split, end_split = np.searchsorted(split, (first, end))
    whole = np.append(0.0, np.cumsum(units * (share >= _WHOLE)))
    cell, divisor = _divisors(first_split, end_split, share[split], units[split], trials)
    cells, stack = _stacks(first, end, units, np.unique(cell))
    cell, divisor = np.append(cell, cells), np.append(divisor, stack)
    above_all = relaxation.load_units.max(initial=0.0) + 1

    found, depths = [], []
    for turned_from in trials.turned_from:
        if turned_from == _NEVER:
            few = (end - first)[cell] <= _MOST_LOADS_UNTURNED
            at, by = cell[few], divisor[few]
            loads, trial = runs(first[at], end[at])
            room = relaxation.room[at]
        else:  # a whole load that is turned only takes up room
            at, by = cell, divisor
            loads, trial = runs(first_split[at], end_split[at])
            loads, room = split[loads], relaxation.room[at] - whole[end[at]] + whole[first[at]]
        room = room - sum_by(trial, units[loads] * (share[loads] >= turned_from), len(at))
        by = np.where(by > 0, by, above_all + np.abs(room))
        tried = Roundings(at, by, np.full(len(at), turned_from), room)
        value, limit = _rounded(tried, trial, units[loads], share[loads])
        group = relaxation.group[at]
        missed = sum_by(trial, value * share[loads], len(at)) - limit - short[group]
        worth_it = missed * relaxation.price[group] > least_gain
        found.append([field[worth_it] for field in tried])
        depths.append((missed / (1 + np.sqrt(sum_by(trial, value**2, len(at)))))[worth_it])
    every = Roundings(*map(np.concatenate, zip(*found, strict=True)))
    ranked = np.lexsort((-np.concatenate(depths), every.cell))
    deepest = ranked[np.diff(every.cell[ranked], prepend=-1) > 0]
    return _rows(relaxation, Roundings._make(field[deepest] for field in every), shares)


def _divisors(
    first: Ints, end: Ints, share: Floats, units: Floats, trials: Trials
) -> tuple[Ints, Floats]:
    """For each cell with a split load: the most split loads, and a 0 for one above them all."""
    loads, cell = runs(first, end)
    doubt = units * np.minimum(share, 1 - share)
    rank = np.arange(len(loads)) - starts_of(end - first)[cell]
    best = np.lexsort((-doubt[loads], cell))[rank < trials.divisors]
    cells = np.flatnonzero(end > first)
    parts = np.ceil(units[loads[best], None] / trials.parts).ravel()
    at = np.repeat(cell[best], len(trials.parts))
    return np.append(at, cells), np.append(parts, np.zeros(len(cells)))


def _stacks(first: Ints, end: Ints, units: Floats, cells: Ints) -> tuple[Ints, Floats]:
    """The largest number that divides each cell's used loads: orders come in whole stacks."""
    edges = np.column_stack((first[cells], end[cells])).ravel()
    return cells, np.gcd.reduceat(np.append(units, 0).astype(np.int64), edges)[::2] * 1.0


def _rows(relaxation: Relaxation, roundings: Roundings, shares: Floats) -> Rows:
    cell = roundings.cell
    loads, row = runs(relaxation.first_load[cell], relaxation.end_load[cell])
    option, units = relaxation.load_option[loads], relaxation.load_units[loads]
    # Counted anew from the very loads that are turned, since the proof rests on it.
    turned = sum_by(row, units * (shares[option] >= roundings.turned_from[row]), len(cell))
    roundings = roundings._replace(room=relaxation.room[cell] - turned)
    value, room = _rounded(roundings, row, units, shares[option])
    kept = value != 0
    group = relaxation.group[cell]
    return shortage_rows(relaxation, group, room, row[kept], option[kept], value[kept])


def _rounded(
    roundings: Roundings, row: Ints, units: Floats, share: Floats
) -> tuple[Floats, Floats]:
    """The loads' values in their rows, and the rows' room. Whole units give whole numbers."""
    multiples = np.floor(roundings.room / roundings.divisor)
    rest = roundings.room - multiples * roundings.divisor
    lacking = roundings.divisor - rest  # for one multiple more
    turned = share >= roundings.turned_from[row]
    sign = np.where(turned, -1.0, 1.0)
    divisor, signed = roundings.divisor[row], sign * units
    times = np.floor(signed / divisor)
    value = sign * (lacking[row] * times + np.maximum(signed - times * divisor - rest[row], 0.0))
    return value, lacking * multiples + sum_by(row, value * turned, len(rest))
